import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { DecoderSummary, Experiment, Kind, Point } from "../api/types";
import { familyOf, measured } from "../figures/datum";
import { rateChart } from "../figures/threshold";
import { Figure } from "../plot/Figure";
import { ascending, distinct, groupBy } from "../ui/collections";
import { Checkbox } from "../ui/fields";
import { Section } from "../ui/Section";

export interface Run {
  experiment: Experiment;
  points: Point[];
  decoders: DecoderSummary[];
}

/** The measured points of several experiments, each series under its experiment's number. */
export function overlaid(runs: Run[]): (Point & { kind: Kind })[] {
  return runs.flatMap(({ experiment: { id, kind }, points }) =>
    measured(points).map((point) => ({
      ...point,
      kind,
      series: runs.length > 1 ? `#${id} ${point.series}` : point.series,
    })),
  );
}

/** The curves of several experiments in one frame for each kind, and apart where there is no physical error rate. */
export function Overlay({ runs }: { runs: Run[] }): JSX.Element {
  const [hidden, setHidden] = useState<(string | number)[]>([]);
  const points = overlaid(runs);
  const curveOf = ({ series, errorRate }: Point) => (errorRate > 0 ? series : familyOf(series));
  const visible = (point: Point) => !hidden.includes(curveOf(point)) && !hidden.includes(point.distance);
  const ticks = (legend: string, keys: (string | number)[], layout: string) => (
    <fieldset class={layout}>
      <legend>{legend}</legend>
      {keys.map((key) => (
        <Checkbox
          key={key}
          checked={!hidden.includes(key)}
          onChange={(shown) => setHidden(shown ? hidden.filter((other) => other !== key) : [...hidden, key])}
        >
          {key}
        </Checkbox>
      ))}
    </fieldset>
  );

  return (
    <Section title="Overlay">
      {points.length === 0 ? (
        <p class="empty">No shot has been counted yet.</p>
      ) : (
        <div class="with-aside">
          <div class="stack">
            {[...groupBy(points, (point) => `${point.kind} ${point.errorRate > 0}`)].map(([key, own]) => (
              <Figure
                key={key}
                chart={rateChart(own[0]?.kind ?? "logical-failure", own.filter(visible))}
                caption="Bars are 95% intervals."
              />
            ))}
          </div>
          <aside class="card stack" aria-label="Curves">
            {ticks("Series", distinct(points.map(curveOf)), "ticks")}
            {ticks("Distances", ascending(points.map((point) => point.distance)), "row")}
          </aside>
        </div>
      )}
    </Section>
  );
}
