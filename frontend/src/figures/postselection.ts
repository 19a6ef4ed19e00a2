import type { Point } from "../api/types";
import type { Chart, Datum } from "../plot/chart";
import { percent } from "../ui/format";
import { curveKeys, datumOf, seriesOf, sharedOf, subjectOf } from "./datum";

type Cut = NonNullable<Point["postselection"]>[number];

const KEPT = { axis: { label: "Logical error rate of the kept shots", scale: "log" }, name: "rate per shot" } as const;
/** Cuts that discard nearly the same shots would be drawn on top of each other. */
const CLOSEST_SHARES = 0.02;

/** The strictest cut that discards at most this share of a point's shots. */
export function cutWithin({ postselection = [] }: Point, share: number): Cut | undefined {
  return postselection.findLast((cut) => cut.discarded <= share);
}

/** The rate against the share of shots discarded, for points of one physical error rate. */
export function postselectionChart(points: Point[]): Chart {
  const keyOf = curveKeys(points);
  const data = points.flatMap((point) =>
    spaced(point.postselection ?? []).map((cut): Datum => {
      const datum = datumOf({ ...point, ...cut, trials: cut.shots }, KEPT, 100 * cut.discarded, keyOf(point));
      return { ...datum, tip: [...datum.tip, `gap ≥ ${cut.gap} discards ${percent(cut.discarded)}`] };
    }),
  );
  return {
    title: "Logical error rate against the shots discarded",
    subject: subjectOf(points),
    series: seriesOf(points),
    x: { label: "Shots discarded (%)" },
    y: KEPT.axis,
    data,
    joined: true,
    inset: sharedOf(points),
  };
}

/** A cut that discards no further failure only loses shots, so it is not drawn. */
function spaced(cuts: Cut[]): Cut[] {
  const shown: Cut[] = [];
  for (const cut of cuts) {
    const last = shown.at(-1);
    if (last?.failures === cut.failures) continue;
    if (!last || cut.discarded - last.discarded >= CLOSEST_SHARES || cut.rate < 0.75 * last.rate) shown.push(cut);
  }
  return shown;
}
