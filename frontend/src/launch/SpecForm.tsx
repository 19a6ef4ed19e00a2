import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { DecoderType, ExperimentSpec } from "../api/types";
import { useAction } from "../api/useAction";
import { useQuery } from "../api/useQuery";
import { CodeBlock } from "../ui/CodeBlock";
import { Facts } from "../ui/Facts";
import { Form } from "../ui/fields";
import { count, percent } from "../ui/format";
import { Alert } from "../ui/Loaded";
import { draftOf, specOf } from "./draft";
import { SpecFields } from "./SpecFields";
import { launch, sizeOf } from "./submit";
import { WithCatalogue } from "./WithCatalogue";

const TYPING_MS = 250;

interface Props {
  initial: ExperimentSpec;
  /** The experiment that takes the points, if they make no new one. */
  grown?: number;
}

export function SpecForm(props: Props): JSX.Element {
  return <WithCatalogue>{(catalogue) => <CheckedForm {...props} catalogue={catalogue} />}</WithCatalogue>;
}

/** The service checks the spec while it is typed, so the form and the API never disagree. */
function CheckedForm({ initial, grown, catalogue }: Props & { catalogue: DecoderType[] }): JSX.Element {
  const [draft, setDraft] = useState(() => draftOf(initial));
  const [submitted, setSubmitted] = useState<unknown>();
  const launching = useAction();
  const preview = useQuery(
    draft,
    async (signal) => {
      const spec = specOf(draft, catalogue);
      return { spec, ...(await sizeOf(spec, signal)) };
    },
    { settle: TYPING_MS },
  );
  const problem = (submitted === draft ? launching.problem : undefined) ?? preview.problem;
  const size = preview.problem ? undefined : preview.data;

  function submit(): void {
    setSubmitted(draft);
    launching.run(async () => launch(specOf(draft, catalogue), grown));
  }

  return (
    <Form class="with-aside" onSubmit={submit}>
      <SpecFields value={draft} onChange={setDraft} catalogue={catalogue} problem={problem} isNew={!grown} />
      <aside class="card stack" aria-label="Size">
        <Facts
          large
          facts={[
            ["Points", size ? count(size.points) : "–"],
            size?.spec.precision
              ? ["Precision", `±${percent(size.spec.precision)}`]
              : [size?.spec.maxFailures ? "Shots, at most" : "Shots in all", size ? count(size.shots) : "–"],
          ]}
        />
        <Alert problem={problem} />
        <button type="submit" class="primary" aria-busy={launching.busy}>
          {grown ? "Add the points" : "Launch"}
        </button>
        {size && (
          <details>
            <summary>As a file for quilt run</summary>
            <CodeBlock label="Spec" text={JSON.stringify(size.spec)} />
          </details>
        )}
      </aside>
    </Form>
  );
}
