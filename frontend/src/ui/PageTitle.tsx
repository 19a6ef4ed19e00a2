import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";

interface Props {
  title: string;
  lead?: ComponentChildren;
  /** The page's actions. */
  children?: ComponentChildren;
}

/** Names the tab too, and takes the focus, so that a keyboard or screen reader starts at the new page. */
export function PageTitle({ title, lead, children }: Props): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    document.title = `${title} · Quilt`;
  }, [title]);
  useEffect(() => {
    scrollTo(0, 0);
    heading.current?.focus();
  }, []);
  return (
    <div class="page-title">
      <div>
        <h1 ref={heading} tabIndex={-1}>
          {title}
        </h1>
        {lead && <div class="row muted">{lead}</div>}
      </div>
      {children}
    </div>
  );
}
