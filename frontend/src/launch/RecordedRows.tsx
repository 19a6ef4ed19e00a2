import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Problem } from "../api/problem";
import { link } from "../shell/route";
import { TextField } from "../ui/fields";
import { binder, type Part } from "./binding";
import type { ModelDraft } from "./modelDraft";
import { Rows } from "./Rows";
import { foldersOf, uploadFolder } from "./recordedFolder";
import { type Upload, UploadField } from "./UploadField";

export function RecordedRows(part: Part<ModelDraft[]>): JSX.Element {
  const [modelName, setModelName] = useState("");
  function uploadsOf(files: File[]): Upload[] {
    const folders = foldersOf(files);
    if (folders.length === 0) throw new Problem("No folder there has a file such as detection_events.b8.", 400);
    return folders.map(([path, own]) => ({ name: path, send: () => uploadFolder(path, own, modelName.trim()) }));
  }
  return (
    <>
      <div class="fields">
        <TextField
          label="Circuit or model in each folder"
          placeholder="circuit_noisy.stim"
          value={modelName}
          onChange={setModelName}
        />
        <UploadField
          {...part}
          folders
          label="Upload a folder, or a folder of folders"
          hint="Each has detection_events.b8 and obs_flips_actual.01. Every obs_flips_predicted_by_NAME.01 is one more series."
          uploadsOf={uploadsOf}
        />
      </div>
      <Rows {...part} path="models" noun="folder">
        {(row) => (
          <>
            <p class="field wide">
              {row.value.folder ?? "Stored shots"}
              <small class="muted">
                Predictions: {Object.keys(row.value.recorded?.predictions ?? {}).join(", ") || "none"}
              </small>
            </p>
            <TextField label="Distance *d*" size="short" {...binder(row)("distance")} />
            <TextField label="Rounds *r*" size="short" placeholder="unknown" {...binder(row)("rounds")} />
          </>
        )}
      </Rows>
      <a href={link("/recordings")}>See or delete the stored shots</a>
    </>
  );
}
