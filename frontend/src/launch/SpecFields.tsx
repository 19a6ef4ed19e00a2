import type { JSX } from "preact";
import { type DecoderType, kindNames } from "../api/types";
import { optionsOf, SelectField, Switch, TextField } from "../ui/fields";
import { binder, type Part } from "./binding";
import { DecoderFields } from "./DecoderFields";
import { decoderDraftOf } from "./decoderDraft";
import { type Draft, decodersOf, hasHyperedges, takesRounds } from "./draft";
import { ModelRows } from "./ModelRows";
import { RecordedRows } from "./RecordedRows";
import { Rows } from "./Rows";
import { SamplingFields } from "./SamplingFields";

const SOURCES: Record<Draft["source"], string> = {
  circuits: "Circuits",
  "built-in": "Built-in code",
  recorded: "Recorded shots",
};
const CODES: Record<Draft["code"], string> = {
  toric: "Toric",
  "rotated-surface": "Rotated surface",
};
const NOISES: Record<Draft["noise"], string> = {
  dephasing: "Dephasing",
  phenomenological: "Phenomenological",
  depolarizing: "Depolarizing",
  erasure: "Erasure alone",
};

interface Props extends Part<Draft> {
  catalogue: DecoderType[];
  /** An experiment that grows keeps its name, its tags and what it measures. */
  isNew: boolean;
}

export function SpecFields({ catalogue, isNew, ...part }: Props): JSX.Element {
  const { value: draft, problem } = part;
  const bind = binder(part);
  return (
    <div class="stack">
      {isNew && (
        <div class="card fields">
          <TextField label="Name" size="wide" {...bind("name")} />
          <TextField label="Tags" size="wide" placeholder="between commas" {...bind("tags")} />
          <SelectField label="Measure" options={optionsOf(kindNames)} {...bind("kind")} />
        </div>
      )}
      <div class="card stack">
        <div class="section-title">
          <h2>What to decode</h2>
          <Switch<Draft["source"]> label="What to decode" options={optionsOf(SOURCES)} {...bind("source")} />
        </div>
        {draft.source === "circuits" && <ModelRows {...bind("models")} problem={problem} />}
        {draft.source === "recorded" && <RecordedRows {...bind("recorded")} problem={problem} />}
        {draft.source === "built-in" && <CodeFields {...part} />}
      </div>
      <div class="card stack">
        <h2>{draft.kind === "logical-failure" ? "Decoders" : "Geometries"}</h2>
        <p class="muted">
          All see the same shots. A length is a whole number, or a fraction of the distance such as d/8.
        </p>
        {hasHyperedges(draft) && (
          <p role="status">
            Some errors of these circuits flip more than two detectors. The decoder ensemble uses them, and matching
            leaves them out.
          </p>
        )}
        {draft.kind === "logical-failure" ? (
          <Rows
            {...bind("decoders")}
            value={decodersOf(draft)}
            path="decoders"
            problem={problem}
            noun="decoder"
            fresh={decoderDraftOf({
              type: draft.source === "built-in" ? "revising" : hasHyperedges(draft) ? "ensemble" : "regularized",
            })}
          >
            {(row) => (
              <DecoderFields {...row} catalogue={catalogue.filter(({ singleDecodesOnly }) => !singleDecodesOnly)} />
            )}
          </Rows>
        ) : (
          <Rows {...bind("geometries")} path="geometries" problem={problem} noun="geometry" fresh={{ a: "4", b: "4" }}>
            {(row) => (
              <>
                <TextField label="Target *a*" size="short" {...binder(row)("a")} />
                <TextField label="Buffer *b*" size="short" {...binder(row)("b")} />
              </>
            )}
          </Rows>
        )}
      </div>
      <SamplingFields {...part} />
    </div>
  );
}

function CodeFields(part: Part<Draft>): JSX.Element {
  const { noise } = part.value;
  const bind = binder(part);
  return (
    <>
      <div class="fields">
        <SelectField label="Code" options={optionsOf(CODES)} {...bind("code")} />
        <SelectField label="Noise" options={optionsOf(NOISES)} {...bind("noise")} />
        {takesRounds(noise) && (
          <>
            <TextField
              label="Rounds"
              size="short"
              placeholder={noise === "depolarizing" ? "1" : "d"}
              {...bind("rounds")}
            />
            <TextField label="Measurement error rate" placeholder="p" {...bind("measurementErrorRate")} />
          </>
        )}
        {noise !== "erasure" && (
          <TextField label="Erasure rate" size="short" placeholder="0" {...bind("erasureRate")} />
        )}
      </div>
      <div class="fields">
        <TextField label="Distances" size="wide" hint="A list, such as 16, 32, 64" {...bind("distances")} />
        <TextField
          label={noise === "erasure" ? "Erasure rates" : "Physical error rates"}
          size="wide"
          hint="A list, or a range such as 0.08 to 0.11 step 0.005"
          {...bind("errorRates")}
        />
      </div>
    </>
  );
}
