import type { Fit, Kind, Point } from "../api/types";
import type { Chart, Crossing } from "../plot/chart";
import { ascending, distinct } from "../ui/collections";
import { estimateParts, significant } from "../ui/format";
import { curveKeys, datumOf, ERROR_RATE, emphasisFrom, heightOf, type Measured, quantityOf } from "./datum";

const MOST_CROSSINGS = 3;
/** Values that span more than these factors start on a log scale. */
const WIDE_RATES = 300;
const WIDE_ERROR_RATES = 15;

/** The rate against p, with a curve for each distance and series. */
export function rateChart(kind: Kind, points: Measured[], fits: Fit[] = []): Chart {
  const quantity = quantityOf(kind);
  const keyOf = curveKeys(points);
  const data = points
    .toSorted((a, b) => a.distance - b.distance)
    .map((point) => datumOf(point, quantity, point.errorRate, keyOf(point)));
  const crossings = crossingsOf(distinct(points.map((point) => point.series)), fits);
  const wide = !quantity.complement && crossings.length === 0 && spread(data.map(({ y }) => y)) > WIDE_RATES;
  return {
    title: quantity.complement ? "Matching ratio" : "Failure rate",
    x: { ...ERROR_RATE, scale: spread(data.map(({ x }) => x)) > WIDE_ERROR_RATES ? "log" : "linear" },
    y: { ...quantity.axis, scale: wide ? "log" : "linear" },
    data,
    joined: true,
    crossings: crossings.length <= MOST_CROSSINGS ? crossings : [],
  };
}

/** The largest value over the smallest, if all are positive. */
function spread(values: number[]): number {
  const [least = 0, ...rest] = ascending(values);
  return least > 0 ? (rest.at(-1) ?? least) / least : 1;
}

/** Each series' crossing of the largest distances, which has the least finite-size drift. */
function crossingsOf(series: string[], fits: Fit[]): Crossing[] {
  const size = (fit: Fit) => fit.distances.reduce((product, distance) => product * distance);
  return series.flatMap((name) => {
    const [fit] = fits
      .filter((fit) => fit.model === "crossing" && fit.series === name && fit.p0)
      .sort((a, b) => size(b) - size(a));
    if (!fit?.p0) return [];
    const [value, interval] = estimateParts(fit.p0);
    const label = `p× = ${value} ${series.length > 1 ? `for ${name}` : `${interval} for d = ${fit.distances.join(", ")}`}`;
    return [{ group: name, x: fit.p0.value, low: fit.p0.low, high: fit.p0.high, label }];
  });
}

export interface Scaling {
  p0: number;
  nu: number;
}

/** One series against (p − p0) d^(1/ν). The fitted function belongs to the fitted p0 and ν, and shows only there. */
export function collapseChart(kind: Kind, points: Point[], { p0, nu }: Scaling, fit?: Fit): Chart {
  const quantity = quantityOf(kind);
  const emphasisOf = emphasisFrom(fit ? [fit] : []);
  const atFit = fit?.p0?.value === p0 && fit.nu?.value === nu;
  return {
    title: "Finite-size collapse",
    x: { label: "(*p* − *p*_{0}) *d*^{ 1/ν}" },
    y: quantity.axis,
    data: points
      .toSorted((a, b) => a.distance - b.distance)
      .map((point) => {
        const x = (point.errorRate - p0) * point.distance ** (1 / nu);
        return { ...datumOf(point, quantity, x, { group: `d = ${point.distance}` }), emphasis: emphasisOf(point) };
      }),
    curves: atFit ? [{ points: fit.curve.map(({ x, y }) => ({ x, y: heightOf(y, quantity) })) }] : [],
    inset: `*p*_{0} = ${significant(p0, 4)}, *ν* = ${nu.toFixed(2)}`,
  };
}
