import type { Patch } from "../api/types";
import { symmetricDifference } from "../ui/collections";
import type { Decode } from "./decode";
import { boxesPath, edgesPath, verticesPath } from "./shapes";
import type { Step } from "./steps";

/** From the bottom up. Each is also a CSS class. */
export const LAYERS = {
  buffers: "Buffers",
  "targets-even": "Commit regions, first colour",
  "targets-odd": "Commit regions, second colour",
  differences: "Differs from global",
  errors: "Errors",
  correction: "Correction",
  changed: "Committed in this step",
  global: "Global correction",
  defects: "Defects",
  residual: "Residual or waiting defects",
};

export type Layer = keyof typeof LAYERS;

export interface Drawn {
  layer: Layer;
  path: string;
  /** The round's targets that this step does not solve. */
  waiting?: boolean;
}

export function drawingOf(decode: Decode, step: Step): Drawn[] {
  const paths = pathsOf(decode, step);
  const others = step.patches.filter((patch) => patch.colour !== step.solved[0]?.colour);
  return [
    { layer: "targets-even", path: targetsPath(decode, others, 0), waiting: true },
    { layer: "targets-odd", path: targetsPath(decode, others, 1), waiting: true },
    ...(Object.keys(LAYERS) as Layer[]).map((layer) => ({ layer, path: paths[layer] })),
  ];
}

/** The layers that some step of this decode draws. */
export function layersOf(decode: Decode): Layer[] {
  const drawn = decode.steps.flatMap((step) => drawingOf(decode, step)).filter(({ path }) => path !== "");
  return (Object.keys(LAYERS) as Layer[]).filter((layer) => drawn.some((one) => one.layer === layer));
}

function targetsPath({ torus }: Decode, patches: Patch[], parity: number): string {
  return boxesPath(
    torus,
    patches.flatMap(({ colour, target }) => (colour % 2 === parity ? [target] : [])),
  );
}

function pathsOf(decode: Decode, step: Step): Record<Layer, string> {
  const { torus, request, answer, global, steps } = decode;
  const inCorrection = new Set(step.correction);
  const final = step === steps.at(-1);
  return {
    buffers: boxesPath(
      torus,
      step.solved.flatMap(({ window, target }) => (String(window.size) === String(target.size) ? [] : [window])),
    ),
    "targets-even": targetsPath(decode, step.solved, 0),
    "targets-odd": targetsPath(decode, step.solved, 1),
    differences: edgesPath(torus, final ? differencesOf(decode) : []),
    errors: edgesPath(torus, request.errors ?? []),
    correction: edgesPath(torus, step.correction),
    changed: edgesPath(
      torus,
      step.changed.filter((edge) => inCorrection.has(edge)),
    ),
    global: edgesPath(torus, final ? global.correction : []),
    defects: verticesPath(torus, answer.defects ?? []),
    residual: verticesPath(torus, step.residualDefects),
  };
}

/** The edges that are in only one of the two corrections. A patch decoder answers for its target alone. */
export function differencesOf({ torus, request, answer, global }: Decode): number[] {
  const edges = symmetricDifference(answer.correction, global.correction);
  if (request.decoder?.type !== "patch") return edges;
  const a = answer.trace?.[0]?.a ?? 0;
  const target = { origin: request.decoder.origin ?? [], size: [a, a] };
  return edges.filter((edge) => torus.holds(target, torus.endsOf(edge)[0]));
}
