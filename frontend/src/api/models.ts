import { api, body, upload } from "./client";
import type { ModelSummary } from "./types";

/** The service reads the distance, physical error rate and rounds from the file's name. */
export function uploadModel(file: File): Promise<ModelSummary> {
  const params = { query: { name: file.name } };
  return body(api.POST("/api/v1/models", { params, ...upload(file, "application/octet-stream") }));
}
