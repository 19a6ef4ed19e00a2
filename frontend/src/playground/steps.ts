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
  /** Whether those defects touch a seam, and wait for the next round's larger tiles. */
  waiting?: boolean;
}

/** Replays a trace, from the bare syndrome to the final correction. */
export function stepsOf(torus: Torus, answer: DecodeResponse): Step[] {
  const { defects = [], trace = [], replacesEdges } = answer;
  const steps: Step[] = [];
  let correction: number[] = [];
  function add(changed: number[], step: Pick<Step, "round" | "title"> & Partial<Step>): void {
    correction = symmetricDifference(correction, changed);
    const residualDefects = symmetricDifference(defects, torus.defectsOf(correction));
    steps.push({ patches: [], solved: [], correction, changed, residualDefects, ...step });
  }

  add([], { round: 0, title: "The syndrome" });
  for (const [index, { a, b, windows }] of trace.entries()) {
    const round = index + 1;
    const colours = [...groupBy(windows, (patch) => patch.colour).values()];
    for (const [turn, solved] of (colours.length > 0 ? colours : [[]]).entries()) {
      const committed = solved.flatMap((patch) => patch.edges);
      if (a === 0) {
        add(committed, { round, title: "One global solve" });
        continue;
      }
      const waiting = replacesEdges && b === 0;
      const part = colours.length > 1 ? `, step ${turn + 1} of ${colours.length}` : "";
      const what = waiting
        ? `${counted(solved.length, "tile")} with a = ${a}`
        : `${counted(solved.length, "window")} with a = ${a}, b = ${b}`;
      const overwritten = replacesEdges ? ownedBy(torus, solved, correction) : [];
      add(symmetricDifference(overwritten, committed), {
        round,
        title: `Pass ${round}${part}: ${what}`,
        patches: windows,
        solved,
        waiting,
      });
    }
  }
  return steps;
}

function ownedBy(torus: Torus, patches: Patch[], edges: number[]): number[] {
  return edges.filter((edge) => patches.some((patch) => torus.holds(patch.target, torus.endsOf(edge)[0])));
}
