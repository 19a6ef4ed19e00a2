import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useMayWrite } from "../api/caller";
import { api } from "../api/client";
import { type Baseline, kindNames } from "../api/types";
import type { Query } from "../api/useQuery";
import { link } from "../shell/route";
import { Dialog } from "../ui/Dialog";
import { dateTime } from "../ui/format";
import { Loaded } from "../ui/Loaded";
import { Section } from "../ui/Section";
import { Table } from "../ui/Table";

export function BaselineTable({ baselines }: { baselines: Query<Baseline[]> }): JSX.Element {
  const source = ({ experimentId: id, experimentName: name }: Baseline) =>
    id === undefined ? `${name} (deleted)` : <a href={link(`/experiments/${id}`)}>{name}</a>;
  return (
    <Section title="Pinned baselines">
      <Loaded query={baselines} what="the baselines">
        {(rows) =>
          rows.length === 0 ? (
            <p class="empty">None yet. A finished experiment's page can pin it.</p>
          ) : (
            <div class="card">
              <Table
                label="Baselines"
                rows={rows}
                keyOf={({ name }) => name}
                columns={[
                  { title: "Name", cell: ({ name }) => name },
                  { title: "Experiment", cell: source, class: "prose" },
                  { title: "Kind", cell: ({ kind }) => kindNames[kind], class: "minor" },
                  { title: "Pinned", cell: (row) => `${dateTime(row.pinnedAt)} by ${row.pinnedBy}`, class: "minor" },
                  { title: "Action", cell: (row) => <Unpin baseline={row} onDone={baselines.reload} /> },
                ]}
              />
            </div>
          )
        }
      </Loaded>
    </Section>
  );
}

function Unpin({ baseline: { name, pinnedBy }, onDone }: { baseline: Baseline; onDone(): void }): JSX.Element | null {
  const [asking, setAsking] = useState(false);
  const unpin = () => api.DELETE("/api/v1/baselines/{name}", { params: { path: { name } } }).then(onDone);
  if (!useMayWrite(pinnedBy)) return null;
  return (
    <>
      <button type="button" onClick={() => setAsking(true)}>
        Unpin
      </button>
      {asking && (
        <Dialog title="Unpin the baseline?" verb="Unpin" dangerous onConfirm={unpin} onClose={() => setAsking(false)}>
          {() => <p>A run that names “{name}” as its baseline will be refused.</p>}
        </Dialog>
      )}
    </>
  );
}
