import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useMayWrite } from "../api/caller";
import { api, body } from "../api/client";
import { isActive, type Kind, kindNames, type Status } from "../api/types";
import { useQuery } from "../api/useQuery";
import { Presets } from "../launch/Presets";
import { amend, go, link } from "../shell/route";
import { optionsOf, plainOptions, SelectField, TextField } from "../ui/fields";
import { count } from "../ui/format";
import { Loaded } from "../ui/Loaded";
import { PageTitle } from "../ui/PageTitle";
import { ExperimentTable } from "./ExperimentTable";

const PAGE_SIZE = 25;
const LIVE_MS = 1000;
const IDLE_MS = 5000;
const TYPING_MS = 120;
const STATUSES: Status[] = ["queued", "running", "completed", "failed", "cancelled"];

export function ExperimentListPage({ query }: { query: URLSearchParams }): JSX.Element {
  const mayCreate = useMayWrite();
  const [ticked, setTicked] = useState<number[]>([]);
  const given = (name: string) => query.get(name) ?? undefined;
  const filters = {
    name: given("name"),
    tag: given("tag"),
    kind: given("kind") as Kind | undefined,
    status: given("status") as Status | undefined,
    owner: given("owner"),
  };
  const page = Number(given("page")) || 0;
  const list = useQuery(
    [filters, page],
    async (signal) => ({
      filtered: Object.values(filters).some(Boolean),
      ...(await body(
        api.GET("/api/v1/experiments", { params: { query: { ...filters, page, size: PAGE_SIZE } }, signal }),
      )),
    }),
    { settle: TYPING_MS, every: ({ experiments }) => (experiments.some(isActive) ? LIVE_MS : IDLE_MS) },
  );
  const filter = (name: keyof typeof filters) => ({
    value: filters[name] ?? "",
    onChange: (value: string) => amend({ [name]: value, page: undefined }),
  });

  if (list.data?.total === 0 && !list.data.filtered) {
    return (
      <>
        <PageTitle title="No experiments yet" lead="Start with a figure of the paper, or set up a sweep of your own.">
          {mayCreate && <NewLinks />}
        </PageTitle>
        <Presets />
      </>
    );
  }
  return (
    <>
      <PageTitle title="Experiments">
        <div class="row">
          {ticked.length > 0 && (
            <button type="button" onClick={() => go("/compare", { ids: ticked.toSorted((a, b) => a - b).join(",") })}>
              Compare {ticked.length}
            </button>
          )}
          {mayCreate && <NewLinks />}
        </div>
      </PageTitle>
      <search class="fields filters">
        <TextField label="Name" type="search" placeholder="Any part of it" {...filter("name")} />
        <TextField label="Tag" type="search" {...filter("tag")} />
        <SelectField label="Kind" options={[["", "Any"], ...optionsOf(kindNames)]} {...filter("kind")} />
        <SelectField label="Status" options={[["", "Any"], ...plainOptions(STATUSES)]} {...filter("status")} />
        <TextField label="Owner" type="search" {...filter("owner")} />
      </search>
      <Loaded query={list} what="the experiments">
        {({ experiments, total }) =>
          experiments.length === 0 ? (
            <p class="empty" role="status">
              No experiment matches. <a href={link("/experiments")}>Show all</a>
            </p>
          ) : (
            <div class="stack">
              <ExperimentTable experiments={experiments} ticks={{ ids: ticked, onChange: setTicked }} />
              <Pager page={page} total={total} />
            </div>
          )
        }
      </Loaded>
    </>
  );
}

function NewLinks(): JSX.Element {
  return (
    <div class="row">
      <a class="button" href={link("/new", { from: "sinter" })}>
        Import sinter CSV
      </a>
      <a class="button primary" href={link("/new")}>
        New experiment
      </a>
    </div>
  );
}

function Pager({ page, total }: { page: number; total: number }): JSX.Element {
  const end = Math.min(total, (page + 1) * PAGE_SIZE);
  return (
    <div class="row end">
      <span class="muted" role="status">
        {count(page * PAGE_SIZE + 1)}–{count(end)} of {count(total)}
      </span>
      {total > PAGE_SIZE && (
        <>
          <button type="button" disabled={page === 0} onClick={() => amend({ page: page - 1 || undefined })}>
            Newer
          </button>
          <button type="button" disabled={end === total} onClick={() => amend({ page: page + 1 })}>
            Older
          </button>
        </>
      )}
    </div>
  );
}
