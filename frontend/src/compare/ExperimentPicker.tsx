import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { api, body } from "../api/client";
import { useQuery } from "../api/useQuery";
import { Form, type Option, SelectField, TextField } from "../ui/fields";

const TYPING_MS = 120;

export function ExperimentPicker({ without, onPick }: { without: number[]; onPick(id: number): void }): JSX.Element {
  const [name, setName] = useState("");
  const [chosen, choose] = useState<number>();
  const found = useQuery(
    name,
    (signal) => body(api.GET("/api/v1/experiments", { params: { query: { name } }, signal })),
    {
      settle: TYPING_MS,
    },
  );
  const offered = (found.data?.experiments ?? []).filter(({ id }) => !without.includes(id));
  const id = (offered.find((experiment) => experiment.id === chosen) ?? offered[0])?.id;
  const options: Option<number | undefined>[] = offered.map(({ id, name }) => [id, `#${id} ${name}`]);
  return (
    <Form class="fields" onSubmit={() => id !== undefined && onPick(id)}>
      <TextField label="Find by name" type="search" value={name} onChange={setName} error={found.problem?.message} />
      <SelectField
        label="Experiment"
        size="wide"
        options={id === undefined ? [[undefined, found.pending ? "Loading…" : "None to add"]] : options}
        value={id}
        onChange={choose}
      />
      <button type="submit" disabled={id === undefined}>
        Add
      </button>
    </Form>
  );
}
