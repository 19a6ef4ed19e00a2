import type { Point } from "../api/types";
import type { Chart } from "../plot/chart";
import { count, counted, significant } from "../ui/format";
import { abscissaOf } from "./abscissa";
import { placeOf, seriesOf, subjectOf } from "./datum";

interface Cost {
  title: string;
  label: string;
  caption: string;
  perShot(point: Point): number;
  rawCounts(point: Point): string;
}

export const COSTS: Cost[] = [
  {
    title: "Passes",
    label: "Mean passes per shot",
    caption: "Each pass doubles *a* and *b*. A point's tooltip gives the whole histogram.",
    perShot: (point) => point.roundsHistogram.reduce((sum, shots, rounds) => sum + shots * rounds, 0) / point.shots,
    rawCounts: (point) =>
      point.roundsHistogram
        .flatMap((shots, rounds) => (shots ? [`${counted(shots, "shot")} ended after pass ${rounds}`] : []))
        .join("\n"),
  },
  {
    title: "Work",
    label: "Mean work / graph size",
    caption: "The nodes of all windows solved. One global solve is 1.",
    perShot: (point) => point.work / point.shots / point.nodes,
    rawCounts: (point) => `${counted(point.work, "node")} in ${counted(point.shots, "shot")}`,
  },
  {
    title: "Parallel depth",
    label: "Mean depth / graph size",
    caption: "The nodes of the largest window, summed over passes and colours. One global solve is 1.",
    perShot: (point) => point.depth / point.shots / point.nodes,
    rawCounts: (point) => `${counted(point.depth, "node")} in ${counted(point.shots, "shot")}`,
  },
];

export function costChart(cost: Cost, points: Point[]): Chart {
  const { axis, place, key } = abscissaOf(points);
  return {
    title: cost.title,
    subject: subjectOf(points),
    series: seriesOf(points),
    x: axis,
    y: { label: cost.label },
    joined: true,
    data: points
      .toSorted((a, b) => a.distance - b.distance)
      .map((point) => {
        const { series, shots, trials, failures, unresolved } = point;
        const y = cost.perShot(point);
        const left = unresolved > 0 ? [`${count(unresolved)} unresolved`] : [];
        const tip = [series, placeOf(point), `mean ${significant(y)}`, cost.rawCounts(point), ...left];
        return {
          ...key(point),
          x: place(point),
          y,
          counts: { shots, trials, failures },
          caveats: point.caveats,
          tip,
        };
      }),
  };
}
