import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";

export function CodeBlock({ label, text }: { label: string; text: string }): JSX.Element {
  const area = useRef<HTMLTextAreaElement>(null);
  const [copied, setCopied] = useState<string>();
  async function copy(): Promise<void> {
    area.current?.select();
    // A page served over plain HTTP has no clipboard API.
    if (navigator.clipboard) await navigator.clipboard.writeText(text);
    else document.execCommand("copy");
    setCopied(text);
  }
  return (
    <div class="code">
      <textarea ref={area} aria-label={label} readOnly rows={5} value={text} />
      <button type="button" onClick={copy}>
        {copied === text ? "Copied" : "Copy"}
      </button>
    </div>
  );
}
