import * as Plot from "@observablehq/plot";
import { distinct } from "../ui/collections";
import type { Keyed } from "./chart";

export const INK = "currentColor";

/** Okabe and Ito's colours for colour-blind readers, without the yellow that vanishes on paper. */
const PALETTE = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", INK, "#999999"];
const SYMBOLS: Plot.SymbolName[] = ["circle", "square", "triangle", "diamond", "cross", "star", "wye"];
const DASHES = ["none", "5 3", "1.5 2.5", "7 2.5 1.5 2.5", "10 4"];

export interface Style {
  colour: string;
  symbol: Plot.SymbolName;
  dash: string;
  hollow: boolean;
}

export interface Styles {
  of(key: Partial<Keyed>): Style;
  legend: (Style & { label: string })[];
}

/** Without variants the symbol follows the colour, so that a plot printed in grey can still be read. */
export function stylesFor(keys: Partial<Keyed>[]): Styles {
  const groups = distinct(keys.map((key) => key.group)).filter((group) => group !== undefined);
  const variants = distinct(keys.map((key) => key.variant)).filter((variant) => variant !== undefined);
  const colours = groups.length <= PALETTE.length ? PALETTE : ramp(groups.length);
  const varied = variants.length > 1;

  function of({ group, variant }: Partial<Keyed>): Style {
    const hue = group === undefined ? -1 : groups.indexOf(group);
    const shape = Math.max(0, varied ? variants.indexOf(variant ?? "") : hue);
    return {
      colour: colours[hue] ?? INK,
      symbol: SYMBOLS[shape % SYMBOLS.length] ?? "circle",
      dash: (varied && DASHES[shape % DASHES.length]) || "none",
      hollow: varied && shape % 2 === 1,
    };
  }

  const legend = [
    ...groups.map((group) => ({ ...of({ group }), label: group })),
    ...(varied ? variants : []).map((variant) => ({ ...of({ variant }), label: variant })),
  ];
  return { of, legend };
}

/** The part of viridis that shows on both light and dark paper. */
function ramp(length: number): string[] {
  const viridis = Plot.scale({ color: { type: "linear", scheme: "viridis", domain: [0, 1] } });
  return Array.from({ length }, (_, i) => viridis.apply(0.25 + (0.65 * i) / (length - 1)));
}
