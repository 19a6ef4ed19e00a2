import type { DecodeResponse, Patch } from "../api/types";
import { groupBy, symmetricDifference } from "../ui/collections";
import { counted } from "../ui/format";
import type { Torus } from "./torus";

/** The state after one parallel step: the patches of one colour in one round. */
export interface Step {
  /** From 1. The bare syndrome is round 0. */
  round: number;
  title: string;
  /** Those of the whole round, and those that this step solved. */
  patches: Patch[];
  solved: Patch[];
  correction: number[];
  /** The edges that this step added to the correction or took from it. */
  changed: number[];
  residualDefects: number[];
}

/** Replays a trace, from the bare syndrome to the final correction. */
export function stepsOf(torus: Torus, decoderType: string, { defects = [], trace = [] }: DecodeResponse): Step[] {
  const steps: Step[] = [
    { round: 0, title: "The syndrome", patches: [], solved: [], correction: [], changed: [], residualDefects: defects },
  ];
  let correction: number[] = [];
  for (const [index, { a, b, windows }] of trace.entries()) {
    const colours = [...groupBy(windows, (patch) => patch.colour).values()];
    for (const [turn, solved] of (colours.length > 0 ? colours : [[]]).entries()) {
      const committed = solved.flatMap((patch) => patch.edges);
      const overwritten = decoderType === "revising" ? ownedBy(torus, solved, correction) : [];
      const changed = symmetricDifference(overwritten, committed);
      correction = symmetricDifference(correction, changed);
      const part = colours.length > 1 ? `, step ${turn + 1} of ${colours.length}` : "";
      const global = decoderType === "mwpm";
      steps.push({
        round: index + 1,
        title: global
          ? "One global solve"
          : `Round ${index + 1}${part}: ${counted(solved.length, "window")} with a = ${a}, b = ${b}`,
        patches: global ? [] : windows,
        solved: global ? [] : solved,
        correction,
        changed,
        residualDefects: symmetricDifference(defects, torus.defectsOf(correction)),
      });
    }
  }
  return steps;
}

function ownedBy(torus: Torus, patches: Patch[], edges: number[]): number[] {
  return edges.filter((edge) => patches.some((patch) => torus.holds(patch.target, torus.endsOf(edge)[0])));
}
