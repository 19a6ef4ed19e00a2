import type { JSX } from "preact";
import { useMayWrite } from "../api/caller";
import { getExperiment } from "../api/experiments";
import { Problem } from "../api/problem";
import type { ExperimentSpec } from "../api/types";
import { useQuery } from "../api/useQuery";
import { link } from "../shell/route";
import { Loaded } from "../ui/Loaded";
import { PageTitle } from "../ui/PageTitle";
import { whole } from "../ui/parse";
import { FIRST_SPEC } from "./draft";
import { Presets } from "./Presets";
import { SinterImport } from "./SinterImport";
import { SpecForm } from "./SpecForm";
import { presetSpec, sizeOf } from "./submit";

const SOURCES = [
  [undefined, "Form"],
  ["presets", "Presets"],
  ["sinter", "Import sinter CSV"],
] as const;

export function NewExperimentPage({ query }: { query: URLSearchParams }): JSX.Element {
  const mayCreate = useMayWrite();
  const from = query.get("from") ?? undefined;
  const initial = useQuery(null, (signal) => initialSpec(query, signal));
  const grown = Number(query.get("grow")) || undefined;
  const form = (
    <Loaded query={initial} what="the spec">
      {(spec) => <SpecForm initial={spec} grown={grown} />}
    </Loaded>
  );
  if (grown) {
    return (
      <>
        <PageTitle
          title={`Add points to experiment ${grown}`}
          lead="Add distances, error rates, circuits or decoders. Every point that it has stays, and only what is missing is sampled."
        />
        {form}
      </>
    );
  }
  return (
    <>
      <PageTitle
        title="New experiment"
        lead={mayCreate ? undefined : "Your token may only read, so it cannot launch or import."}
      >
        <nav class="joined" aria-label="Source">
          {SOURCES.map(([source, name]) => (
            <a
              key={name}
              class="button"
              href={link("/new", { from: source })}
              aria-current={source === from ? "page" : undefined}
            >
              {name}
            </a>
          ))}
        </nav>
      </PageTitle>
      {from === "presets" ? <Presets /> : from === "sinter" ? <SinterImport /> : form}
    </>
  );
}

async function initialSpec(query: URLSearchParams, signal: AbortSignal): Promise<ExperimentSpec> {
  const [preset, copy] = [query.get("preset"), query.get("grow") ?? query.get("copy")];
  if (preset) return presetSpec(preset, query.get("size") === "full" ? "full" : "quick", signal);
  if (!copy) return FIRST_SPEC;
  const { spec, name } = await getExperiment(whole("copy", copy), signal);
  if (!spec) throw new Problem(`Experiment ${copy} was imported, so it has no spec to copy.`, 409);
  // Without a cap of its own, each point got a share of the server's limit, which more points would exceed.
  const uncapped = { ...spec, shots: undefined };
  const free = spec.precision && (await sizeOf(uncapped, signal));
  const asked = free && free.shots === free.points * (spec.shots ?? 0) ? uncapped : spec;
  return query.has("grow") ? asked : { ...asked, name: `${name} (copy)` };
}
