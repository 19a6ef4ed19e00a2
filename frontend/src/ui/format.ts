import type { Estimate } from "../api/types";

const MOST_DECIMALS = 6;

export function count(value: number): string {
  return Math.round(value).toLocaleString("en-US");
}

export function counted(value: number, noun: string): string {
  return `${count(value)} ${noun}${value === 1 ? "" : "s"}`;
}

export function significant(value: number, digits = 3): string {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return withMinus(size !== 0 && (size < 1e-4 || size >= 1e6) ? rounded.toExponential() : String(rounded));
}

/** Such as 10⁻¹², for plain text. */
export function powerOfTen(value: number): string {
  const exponent = String(Math.round(Math.log10(value)));
  return `10${exponent.replace(/./g, (letter) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(letter)] ?? "⁻")}`;
}

/** The value and its interval. As in the terminal, the last digit is at most a third of the interval's shorter arm. */
export function estimateParts({ value, low, high }: Estimate): [value: string, interval: string] {
  const arm = Math.min(value - low, high - value);
  const decimals = Math.max(0, -Math.floor(Math.log10((arm > 0 ? arm : high - low) / 3)));
  const digits = (x: number) => Math.min(6, Math.max(2, decimals + 1 + Math.floor(Math.log10(Math.abs(x) || 1))));
  const show = (x: number) =>
    x !== 0 && decimals <= MOST_DECIMALS ? withMinus(x.toFixed(decimals)) : significant(x, digits(x));
  return [show(value), `[${show(low)}, ${show(high)}]`];
}

export function estimateText(estimate: Estimate): string {
  return estimateParts(estimate).join(" ");
}

/** Error rates that a script spaced have sixteen digits, of which six tell them apart. */
export function withShortNumbers(text: string): string {
  return text.replace(/\b0\.\d{12,}\b/g, (number) => significant(Number(number), 6));
}

/** A few ascending values, or the ends of many. */
export function rangeText(values: number[]): string {
  return values.length > 4 ? `${values[0]} to ${values.at(-1)}` : values.join(", ");
}

export function duration(seconds: number): string {
  const minutes = Math.round(seconds / 60);
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  if (minutes < 60) return `${minutes} min`;
  if (minutes < 48 * 60) return `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
  return `${Math.round(minutes / (24 * 60))} days`;
}

/** To two digits, since a machine's speed drifts. */
export function shortTime(seconds?: number): string {
  if (seconds === undefined) return "–";
  const [scale, unit] = seconds < 1e-3 ? [1e6, "µs"] : seconds < 1 ? [1e3, "ms"] : [1, "s"];
  return `${significant(seconds * scale, 2)} ${unit}`;
}

export function percent(share: number): string {
  return `${significant(100 * share)}%`;
}

export function fileSize(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  return `${significant(bytes / 1024 ** power)} ${["B", "KiB", "MiB", "GiB", "TiB"][power]}`;
}

export function dateTime(instant: string): string {
  return new Date(instant).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
}

function withMinus(text: string): string {
  return text.replaceAll("-", "−");
}
