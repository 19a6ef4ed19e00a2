import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useAction } from "../api/useAction";
import { download } from "../ui/download";
import { Switch } from "../ui/fields";
import { counted } from "../ui/format";
import { Alert } from "../ui/Loaded";
import { Notation } from "../ui/Notation";
import type { Chart, Scale } from "./chart";
import { draw } from "./draw";
import { FORMATS, type Format, fileOf } from "./files";

const SCALES = [
  ["linear", "Linear"],
  ["log", "Log"],
] as const;

interface Props {
  chart: Chart;
  /** In markup. */
  caption: string;
  /** Controls of this figure alone. */
  children?: ComponentChildren;
}

export function Figure({ chart: given, caption, children }: Props): JSX.Element {
  const [chosen, choose] = useState<Scale>();
  const scale = chosen ?? given.y.scale ?? "linear";
  const chart = { ...given, y: { ...given.y, scale } };
  const offScale = scale === "log" ? chart.data.filter((datum) => datum.y <= 0).length : 0;
  const saving = useAction();
  const save = (format: Format) => saving.run(async () => download(await fileOf(chart, format), chart.title, format));
  return (
    <figure class="card figure" aria-label={chart.title}>
      <div class="figure-title">
        <h3>{chart.title}</h3>
        <Switch label="Vertical scale" options={SCALES} value={scale} onChange={choose} />
        <fieldset class="joined" aria-label="Download">
          {FORMATS.map((format) => (
            <button
              key={format}
              type="button"
              title={`Download as ${format.toUpperCase()}`}
              onClick={() => save(format)}
            >
              {format.toUpperCase()}
            </button>
          ))}
        </fieldset>
      </div>
      <Drawing chart={chart} />
      {children}
      <Alert problem={saving.problem} />
      <figcaption>
        <Notation text={caption} />
        {chart.data.some((datum) => datum.emphasis === "faint") && " Faint points are not in the fit."}
        {offScale > 0 && ` A log scale cannot show ${counted(offScale, "point")} at or below zero.`}
      </figcaption>
    </figure>
  );
}

function Drawing({ chart }: { chart: Chart }): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const node = holder.current as HTMLDivElement;
    const observer = new ResizeObserver(() => setWidth(node.clientWidth));
    observer.observe(node);
    return () => observer.disconnect();
  }, []);

  // Compared by value, so that a poll which brings nothing new leaves an open tooltip alone.
  const content = JSON.stringify(chart);
  useLayoutEffect(() => {
    if (width > 0) holder.current?.replaceChildren(draw(JSON.parse(content), width, { tooltips: true }));
  }, [content, width]);
  return <div ref={holder} class="drawing" />;
}
