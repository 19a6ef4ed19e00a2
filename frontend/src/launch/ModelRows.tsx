import type { JSX } from "preact";
import { api, body, upload } from "../api/client";
import { useAction } from "../api/useAction";
import { useQuery } from "../api/useQuery";
import { distinct } from "../ui/collections";
import { Field, SelectField, TextField } from "../ui/fields";
import { counted } from "../ui/format";
import { binder, type Part } from "./binding";
import type { Draft } from "./draft";
import { Rows } from "./Rows";

const SHOWN_DIGITS = 12;

export function ModelRows(part: Part<Draft["models"]>): JSX.Element {
  const stored = useQuery("models", (signal) => body(api.GET("/api/v1/models", { signal })));
  const uploading = useAction();
  const models = stored.data?.models ?? [];
  const options = distinct([...models.map(({ id }) => id), ...part.value.map(({ model }) => model)]).map((id) => {
    const detectors = models.find((model) => model.id === id)?.detectors;
    const size = detectors === undefined ? "" : ` (${counted(detectors, "detector")})`;
    return [id, id.slice(0, SHOWN_DIGITS) + size] as const;
  });
  const rowFor = (model: string) => ({ model, distance: "", errorRate: "" });
  const add = (file?: File) =>
    file &&
    uploading.run(async () => {
      const { id } = await body(api.POST("/api/v1/models", upload(file, "application/octet-stream")));
      part.onChange([...part.value, rowFor(id)]);
      stored.reload();
    });

  return (
    <>
      <Rows {...part} path="models" noun="model" fresh={rowFor(models[0]?.id ?? "")}>
        {(row) => (
          <>
            <SelectField label="Model" options={options} {...binder(row)("model")} />
            <TextField label="Distance *d*" size="short" {...binder(row)("distance")} />
            <TextField label="Error rate *p*" size="short" {...binder(row)("errorRate")} />
          </>
        )}
      </Rows>
      <Field
        label="Or upload one"
        hint="A Stim detector error model, or a check matrix as JSON."
        error={uploading.problem?.message}
      >
        {(control) => <input {...control} type="file" onChange={(event) => add(event.currentTarget.files?.[0])} />}
      </Field>
    </>
  );
}
