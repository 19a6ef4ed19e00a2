import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { api } from "../api/client";
import type { Experiment } from "../api/types";
import { binder } from "../launch/binding";
import { Dialog } from "../ui/Dialog";
import { TextField } from "../ui/fields";
import { count } from "../ui/format";
import { decimal, optional, whole } from "../ui/parse";

interface Props {
  experiment: Experiment;
  onChange(): void;
  onClose(): void;
}

export function ExtendDialog({ experiment: { id, spec }, onClose, onChange }: Props): JSX.Element {
  const { shots = 0, maxFailures, precision } = spec ?? {};
  const [draft, setDraft] = useState({
    shots: precision ? "" : String(2 * shots),
    maxFailures: maxFailures ? String(2 * maxFailures) : "",
    precision: precision ? String(precision / 2) : "",
  });
  async function extend(): Promise<void> {
    const body = {
      shots: optional("shots", draft.shots, whole),
      maxFailures: optional("maxFailures", draft.maxFailures, whole),
      precision: optional("precision", draft.precision, decimal),
    };
    await api.POST("/api/v1/experiments/{id}/extend", { params: { path: { id } }, body });
    onChange();
  }
  return (
    <Dialog
      title="Extend the experiment"
      verb="Extend"
      fields={Object.keys(draft)}
      onConfirm={extend}
      onClose={onClose}
    >
      {(problem) => {
        const bind = binder<typeof draft>({ value: draft, onChange: setDraft, problem });
        return (
          <>
            {precision && <TextField label="Precision" hint={`Now ${precision}.`} {...bind("precision")} />}
            <TextField
              label={precision ? "Decodes per point, at most" : "Shots per point, in all"}
              placeholder="as before"
              hint={`${precision ? "" : `Now ${count(shots)}. `}The counts will be those of one longer run.`}
              {...bind("shots")}
            />
            {maxFailures && (
              <TextField
                label="Stop a point at this many failures"
                hint={`Now ${count(maxFailures)}.`}
                {...bind("maxFailures")}
              />
            )}
          </>
        );
      }}
    </Dialog>
  );
}
