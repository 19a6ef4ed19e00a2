import { api, body } from "./client";
import type { Baseline } from "./types";
import { type Query, useQuery } from "./useQuery";

export function useBaselines(): Query<Baseline[]> {
  return useQuery("baselines", async (signal) => (await body(api.GET("/api/v1/baselines", { signal }))).baselines);
}
