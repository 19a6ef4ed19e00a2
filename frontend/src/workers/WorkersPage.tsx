import type { JSX } from "preact";
import { api, body } from "../api/client";
import type { Status } from "../api/types";
import { useQuery } from "../api/useQuery";
import { ExperimentTable } from "../list/ExperimentTable";
import { Facts } from "../ui/Facts";
import { count, dateTime } from "../ui/format";
import { Loaded } from "../ui/Loaded";
import { PageTitle } from "../ui/PageTitle";
import { Section } from "../ui/Section";
import { Warnings } from "../ui/status";
import { Table } from "../ui/Table";

const LIVE_MS = 2000;

async function load(signal: AbortSignal) {
  const having = (status: Status) => body(api.GET("/api/v1/experiments", { params: { query: { status } }, signal }));
  const [pool, running, queued] = await Promise.all([
    body(api.GET("/api/v1/workers", { signal })),
    having("running"),
    having("queued"),
  ]);
  // One that starts between the two requests is in both answers.
  const active = new Map(
    [...running.experiments, ...queued.experiments].map((experiment) => [experiment.id, experiment]),
  );
  return { ...pool, active: [...active.values()] };
}

export function WorkersPage(): JSX.Element {
  const query = useQuery("workers", load, { every: () => LIVE_MS });
  return (
    <>
      <PageTitle title="Workers and queue" />
      <Loaded query={query} what="the workers">
        {({ workers, engineVersion, partitionsRunning, partitionsWaiting, active }) => {
          const sum = (field: "threads" | "busyThreads" | "shotsPerSecond") =>
            count(workers.reduce((total, worker) => total + worker[field], 0));
          const mismatch = (version: number) =>
            version === engineVersion ? [] : [`takes no work: the server's engine is version ${engineVersion}`];
          return (
            <>
              <Facts
                large
                facts={[
                  ["Workers", count(workers.length)],
                  ["Threads busy", `${sum("busyThreads")} of ${sum("threads")}`],
                  ["Shots per second", sum("shotsPerSecond")],
                  ["Partitions running", count(partitionsRunning)],
                  ["Partitions waiting", count(partitionsWaiting)],
                ]}
              />
              <Section title="Workers">
                {workers.length === 0 ? (
                  <p class="empty">
                    No worker is alive, so experiments wait. Start one with <code>quilt worker</code>.
                  </p>
                ) : (
                  <div class="card">
                    <Table
                      label="Workers"
                      rows={workers}
                      columns={[
                        {
                          title: "Host",
                          cell: (worker) => <span title={worker.id}>{worker.host}</span>,
                          class: "subject",
                        },
                        {
                          title: "Threads busy",
                          cell: (worker) => `${worker.busyThreads} of ${worker.threads}`,
                          class: "number",
                        },
                        { title: "Shots per second", cell: (worker) => count(worker.shotsPerSecond), class: "number" },
                        { title: "Shots", cell: (worker) => count(worker.shots), class: "number minor" },
                        { title: "Started", cell: (worker) => dateTime(worker.startedAt), class: "minor" },
                        {
                          title: "Engine",
                          cell: (worker) => [
                            worker.engineVersion,
                            <Warnings key="" warnings={mismatch(worker.engineVersion)} />,
                          ],
                        },
                      ]}
                    />
                  </div>
                )}
              </Section>
              <Section title="Queue">
                {active.length === 0 ? (
                  <p class="empty">Nothing is running or waiting.</p>
                ) : (
                  <ExperimentTable experiments={active} />
                )}
              </Section>
            </>
          );
        }}
      </Loaded>
    </>
  );
}
