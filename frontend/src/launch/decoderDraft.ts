import type { DecoderOptions } from "../api/types";
import { decimal, list, numberOrText, optional, whole } from "../ui/parse";

/** A decoder as typed. It keeps what another type of decoder would need, so that switching back loses nothing. */
export interface DecoderDraft {
  type: string;
  a: string;
  b: string;
  adaptive: boolean;
  calibration: string;
  tolerance: string;
  ratio: string;
  origin: string;
  schedule: NonNullable<DecoderOptions["schedule"]>;
  maxRounds: string;
}

export function decoderDraftOf(decoder: DecoderOptions): DecoderDraft {
  const { adaptive } = decoder;
  return {
    type: decoder.type,
    a: String(decoder.a ?? "d/8"),
    b: String(decoder.b ?? "d/8"),
    adaptive: adaptive !== undefined,
    calibration: String(adaptive?.calibration ?? ""),
    tolerance: String(adaptive?.tolerance ?? ""),
    ratio: String(adaptive?.ratio ?? ""),
    origin: decoder.origin?.join(", ") ?? "0, 0",
    schedule: decoder.schedule ?? "checkerboard",
    maxRounds: String(decoder.maxRounds ?? ""),
  };
}

/** `path` is where the decoder stands in its request. */
export function decoderOf(path: string, draft: DecoderDraft): DecoderOptions {
  const { type } = draft;
  if (type === "mwpm") return { type };
  const lengths = draft.adaptive
    ? {
        adaptive: {
          calibration: whole(`${path}.adaptive.calibration`, draft.calibration),
          tolerance: optional(`${path}.adaptive.tolerance`, draft.tolerance, decimal),
          ratio: optional(`${path}.adaptive.ratio`, draft.ratio, decimal),
        },
      }
    : { a: numberOrText(`${path}.a`, draft.a), b: numberOrText(`${path}.b`, draft.b) };
  if (type === "patch") return { type, ...lengths, origin: list(`${path}.origin`, draft.origin, whole) };
  return {
    type,
    ...lengths,
    schedule: type === "composite" && draft.schedule === "sequential" ? "sequential" : undefined,
    maxRounds: optional(`${path}.maxRounds`, draft.maxRounds, whole),
  };
}
