import type { Fit, Kind, Point } from "../api/types";
import type { Axis, Datum, Keyed } from "../plot/chart";
import { count, counted, estimateText } from "../ui/format";

/** What is plotted of a point's rate. The service's `rate` is always the rate of failures or mismatches. */
export interface Quantity {
  axis: Axis;
  name: string;
  /** Plots 1 − rate. */
  complement?: boolean;
}

export const FAILURE_RATE: Quantity = { axis: { label: "Logical failure rate" }, name: "failure rate" };
export const MISMATCH: Quantity = { axis: { label: "Mismatch *ε*_{match}", scale: "log" }, name: "ε" };
export const MATCHING_RATIO: Quantity = { axis: { label: "Matching ratio *R*_{match}" }, name: "R", complement: true };

export const ERROR_RATE: Axis = { label: "Physical error rate *p*" };
export const BUFFER_WIDTH: Axis = { label: "Buffer width *b*", whole: true };

export type Measured = Pick<Point, "series" | "distance" | "errorRate" | "a" | "b"> &
  Pick<Point, "shots" | "trials" | "failures" | "rate" | "low" | "high">;

export function quantityOf(kind: Kind): Quantity {
  return kind === "matching-ratio" ? MATCHING_RATIO : FAILURE_RATE;
}

export function heightOf(rate: number, quantity: Quantity): number {
  return quantity.complement ? 1 - rate : rate;
}

/** A point with no failures stands at the end of its interval, as a limit. */
export function datumOf(point: Measured, quantity: Quantity, x: number, key: Keyed): Datum {
  const { shots, trials, failures } = point;
  const ends = [heightOf(point.low, quantity), heightOf(point.high, quantity)];
  const estimate = { value: heightOf(point.rate, quantity), low: Math.min(...ends), high: Math.max(...ends) };
  const limit = failures > 0 ? undefined : quantity.complement ? "lower" : "upper";
  const tally =
    quantity === FAILURE_RATE
      ? `${count(failures)} of ${counted(trials, "shot")} failed`
      : `${count(failures)} of ${count(trials)} patches differ (${counted(shots, "shot")})`;
  return {
    ...key,
    x,
    y: limit ? heightOf(point.high, quantity) : estimate.value,
    low: estimate.low,
    high: estimate.high,
    limit,
    counts: { shots, trials, failures },
    tip: [point.series, placeOf(point), `${quantity.name} = ${estimateText(estimate)}`, tally],
  };
}

export function placeOf({ distance, errorRate, a, b }: Pick<Point, "distance" | "errorRate" | "a" | "b">): string {
  return `d = ${distance}, p = ${errorRate}${a === undefined ? "" : `, a = ${a}, b = ${b}`}`;
}

/** Colour goes to whichever of distance and series has more values, since colours are easier to tell apart. */
export function curveKeys(points: Measured[]): (point: Measured) => Keyed {
  const distances = new Set(points.map((point) => point.distance)).size;
  const series = new Set(points.map((point) => point.series)).size;
  return series > distances
    ? (point) => ({ group: point.series, variant: `d = ${point.distance}` })
    : (point) => ({ group: `d = ${point.distance}`, variant: point.series });
}

/** Fades the points that these fits left out. */
export function emphasisFrom(fits: Fit[]): (point: Point) => Datum["emphasis"] {
  const fitted = new Set(fits.flatMap((fit) => (fit.refusal ? [] : fit.points.map((point) => point.index))));
  return (point) => (fitted.size > 0 && !fitted.has(point.index) ? "faint" : undefined);
}
