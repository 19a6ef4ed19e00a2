import type { JSX } from "preact";
import { useBaselines } from "../api/baselines";
import { getDecoders, getExperiment, getPoints } from "../api/experiments";
import { isActive } from "../api/types";
import { useQuery } from "../api/useQuery";
import { DecoderTable } from "../experiment/DecoderTable";
import { paletteFor } from "../figures/colours";
import { PagePalette } from "../plot/Figure";
import { amend, link } from "../shell/route";
import { distinct } from "../ui/collections";
import { Loaded } from "../ui/Loaded";
import { PageTitle } from "../ui/PageTitle";
import { BaselineTable } from "./BaselineTable";
import { ExperimentPicker } from "./ExperimentPicker";
import { Overlay, overlaid, type Run } from "./Overlay";
import { Verdict } from "./Verdict";

const LIVE_MS = 2000;

async function loadRun(id: number, signal: AbortSignal): Promise<Run> {
  // In this order, the points of an experiment that shows as finished are final.
  return {
    experiment: await getExperiment(id, signal),
    points: await getPoints(id, signal),
    decoders: await getDecoders(id, signal),
  };
}

export function ComparePage({ query }: { query: URLSearchParams }): JSX.Element {
  const ids = distinct((query.get("ids")?.match(/\d+/g) ?? []).map(Number));
  const choose = (chosen: number[]) => amend({ ids: chosen.join(",") });
  const baselines = useBaselines();
  const runs = useQuery(ids, (signal) => Promise.all(ids.map((id) => loadRun(id, signal))), {
    every: (loaded) => (loaded.some((run) => isActive(run.experiment)) ? LIVE_MS : undefined),
  });

  return (
    <>
      <PageTitle title="Compare" lead="Overlay experiments or decoders, and judge a run against a baseline." />
      <div class="card stack">
        <ExperimentPicker without={ids} onPick={(id) => choose([...ids, id])} />
        {ids.length > 0 && (
          <ul class="row" aria-label="Chosen experiments">
            {ids.map((id) => (
              <li key={id} class="chip">
                <a href={link(`/experiments/${id}`)}>
                  #{id} {runs.data?.find((run) => run.experiment.id === id)?.experiment.name}
                </a>
                <button
                  type="button"
                  class="quiet"
                  aria-label={`Remove experiment ${id}`}
                  onClick={() => choose(ids.filter((other) => other !== id))}
                >
                  ×
                </button>
              </li>
            ))}
          </ul>
        )}
      </div>
      <Loaded query={runs} what="the experiments">
        {(loaded) =>
          loaded.length === 0 ? (
            <p class="empty">Add an experiment to begin.</p>
          ) : (
            <PagePalette.Provider value={paletteFor(overlaid(loaded))}>
              <Overlay runs={loaded} />
              <Verdict runs={loaded} baselines={baselines.data ?? []} query={query} />
              {loaded.map((run) => (
                <DecoderTable key={run.experiment.id} title={`Decoders of #${run.experiment.id}`} {...run} />
              ))}
            </PagePalette.Provider>
          )
        }
      </Loaded>
      <BaselineTable baselines={baselines} />
    </>
  );
}
