import type { JSX } from "preact";
import { plainOptions, SelectField, TextField } from "../ui/fields";
import { binder, type Part } from "./binding";
import type { DecoderDraft } from "./decoderDraft";

const LENGTHS = [
  [false, "given"],
  [true, "adaptive"],
] as const;

export function DecoderFields({ types, ...part }: Part<DecoderDraft> & { types: string[] }): JSX.Element {
  const { type, adaptive } = part.value;
  const bind = binder(part);
  const tiled = type === "composite" || type === "revising";
  const windowed = tiled || type === "patch";
  return (
    <>
      <SelectField label="Decoder" options={plainOptions(types)} {...bind("type")} />
      {windowed && <SelectField<boolean> label="Lengths" options={LENGTHS} {...bind("adaptive")} error={undefined} />}
      {windowed && !adaptive && (
        <>
          <TextField label="Target *a*" size="short" {...bind("a")} />
          <TextField label="Buffer *b*" size="short" {...bind("b")} />
        </>
      )}
      {windowed && adaptive && (
        <>
          <TextField
            label="Calibration"
            size="short"
            placeholder="experiment #"
            {...bind("calibration", "adaptive.calibration")}
          />
          <TextField
            label="Tolerance *η*"
            size="short"
            placeholder="0.02"
            {...bind("tolerance", "adaptive.tolerance")}
          />
          <TextField label="Ratio *a*/*b*" size="short" placeholder="1" {...bind("ratio", "adaptive.ratio")} />
        </>
      )}
      {type === "patch" && <TextField label="Origin *x*, *y*" size="short" {...bind("origin")} />}
      {type === "composite" && (
        <SelectField<DecoderDraft["schedule"]>
          label="Schedule"
          options={plainOptions(["checkerboard", "sequential"])}
          {...bind("schedule")}
        />
      )}
      {tiled && <TextField label="Most rounds" size="short" placeholder="no limit" {...bind("maxRounds")} />}
    </>
  );
}
