import type { Estimate, Point } from "../api/types";
import type { Results } from "../experiment/results";
import { placeOf } from "../figures/datum";
import { caveatsOf } from "../ui/caveats";
import { distinct, groupBy } from "../ui/collections";
import type { Answer, Finding } from "./findings";

interface Rival {
  series: string;
  /** Over the reference, pooled. */
  ratio: Estimate;
  points: Point[];
}

/** The decoder with the lowest pooled ratio, among those of each reference. */
export function bestDecoder({ points, decoders }: Results): Finding[] {
  const answers = [...groupBy(decoders, ({ reference }) => reference)].flatMap(([reference, own]) => {
    const rivals = own.flatMap(({ series, ratio }) =>
      ratio ? [{ series, ratio, points: points.filter((point) => point.series === series) }] : [],
    );
    const caveats = caveatsOf(points.filter(({ series }) => series === reference));
    return reference
      ? bestOf(reference, rivals).map((best) => ({ ...best, doubts: distinct([...best.doubts, ...caveats]) }))
      : [];
  });
  return answers.length > 0 ? [{ title: "Best decoder", answers }] : [];
}

/** Ratios that are pooled over different points cannot be ranked, so only those with the most points compete. */
function bestOf(reference: string, rivals: Rival[]): Answer[] {
  const most = Math.max(...rivals.map(({ points }) => points.length));
  const [least, ...others] = rivals
    .filter(({ points }) => points.length === most)
    .toSorted((a, b) => a.ratio.value - b.ratio.value);
  if (!least) return [];
  const wins = least.ratio.value < 1;
  const [best, other] = wins ? [least.series, reference] : [reference, least.series];
  const estimate = wins ? least.ratio : inverse(least.ratio);
  const close = [
    ...(estimate.high >= 1 ? [other] : []),
    ...others.filter(({ ratio }) => ratio.low <= (wins ? estimate.high : 1)).map(({ series }) => series),
  ];
  const reversed = least.points.filter(({ ratio }) => ratio && (wins ? ratio.low > 1 : ratio.high < 1));
  const partial = rivals.filter(({ points }) => points.length < most).map(({ series }) => series);
  return [
    {
      series: best,
      estimate,
      basis: `times the rate of ${other}${close.length > 0 ? `, and not clearly below ${close.join(" or ")}` : ""}`,
      doubts: [
        ...(reversed.length > 0 ? [`${other} does better at ${reversed.map(placeOf).join("; ")}.`] : []),
        ...(partial.length > 0 ? [`These lack some points, and are not ranked: ${partial.join(", ")}.`] : []),
        ...caveatsOf(least.points),
      ],
    },
  ];
}

function inverse({ value, low, high }: Estimate): Estimate {
  return { value: 1 / value, low: 1 / high, high: 1 / low };
}
