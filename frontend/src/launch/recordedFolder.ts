import { api, body, upload } from "../api/client";
import { uploadModel } from "../api/models";
import { Problem } from "../api/problem";
import type { Recording } from "../api/types";
import { groupBy } from "../ui/collections";
import { fileSize } from "../ui/format";
import { type ModelDraft, rowOf } from "./modelDraft";

const SHOTS = /^(detection_events|obs_flips_actual)\./i;

/** The chosen files by their folder's path, for the folders that hold shots. */
export function foldersOf(files: File[]): [path: string, files: File[]][] {
  return [...groupBy(files, (file) => file.webkitRelativePath.replace(/\/[^/]*$/, ""))]
    .filter(([, own]) => own.some(({ name }) => SHOTS.test(name)))
    .sort(([a], [b]) => a.localeCompare(b, undefined, { numeric: true }));
}

/** Stores a folder that is laid out as `quilt run` expects it. An empty `modelName` means the usual or the only one. */
export async function uploadFolder(path: string, files: File[], modelName: string): Promise<ModelDraft> {
  const folder = path.split("/").at(-1) ?? path;
  const properties = await files.find(({ name }) => /^properties\.ya?ml$/i.test(name))?.arrayBuffer();
  const listing = {
    name: folder,
    files: files.map(({ name }) => name),
    properties: properties && btoa(String.fromCharCode(...new Uint8Array(properties))),
    model: modelName || undefined,
  };
  const found = await body(api.POST("/api/v1/recordings/folder", { body: listing }));
  const named = (name: string) => files.find((file) => file.name === name) as File;

  const events = named(found.recorded.detectionEvents);
  const { maxFileBytes } = await body(api.GET("/api/v1/recordings", { params: { query: { size: 1 } } }));
  if (/\.b8$/i.test(events.name) && events.size > maxFileBytes) {
    throw new Problem(`${path}/${events.name} is larger than the server's limit of ${fileSize(maxFileBytes)}.`, 413);
  }
  const row = rowOf({ ...(await uploadModel(named(found.model))), labels: found.labels });
  function store(name: string, holds: Recording["holds"] = "observables", shots?: number): Promise<Recording> {
    const params = { query: { model: row.model, holds, name: `${folder}/${name}`, shots } };
    return body(api.POST("/api/v1/recordings", { params, ...upload(named(name), "application/octet-stream") }));
  }
  // The flips go first, since they tell how large sparse detection events will be.
  const { id: observables, shots } = await store(found.recorded.observables);
  const { id: detectionEvents } = await store(events.name, "detection-events", shots);
  const predictions = Object.entries(found.recorded.predictions ?? {});
  for (const prediction of predictions) prediction[1] = (await store(prediction[1])).id;
  return { ...row, folder, recorded: { detectionEvents, observables, predictions: Object.fromEntries(predictions) } };
}
