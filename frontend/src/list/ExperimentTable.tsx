import type { JSX } from "preact";
import { type Experiment, kindNames } from "../api/types";
import { link } from "../shell/route";
import { symmetricDifference } from "../ui/collections";
import { count, dateTime } from "../ui/format";
import { Progress, Tags } from "../ui/status";
import { Table } from "../ui/Table";

interface Props {
  experiments: Experiment[];
  ticks?: { ids: number[]; onChange(ids: number[]): void };
}

export function ExperimentTable({ experiments, ticks }: Props): JSX.Element {
  const name = ({ id, name, tags }: Experiment) => (
    <div class="named">
      {ticks && (
        <input
          type="checkbox"
          aria-label={`Tick ${name} to compare`}
          checked={ticks.ids.includes(id)}
          onChange={() => ticks.onChange(symmetricDifference(ticks.ids, [id]))}
        />
      )}
      <div>
        <a class="name" href={link(`/experiments/${id}`)}>
          {name}
        </a>{" "}
        <span class="muted">#{id}</span> <Tags tags={tags} />
      </div>
    </div>
  );
  return (
    <div class="card">
      <Table
        label="Experiments"
        rows={experiments}
        keyOf={({ id }) => id}
        columns={[
          { title: "Name", cell: name, class: "prose" },
          { title: "Status", cell: (experiment) => <Progress experiment={experiment} /> },
          { title: "Kind", cell: ({ kind }) => kindNames[kind], class: "minor" },
          { title: "Points", cell: ({ progress }) => count(progress.points), class: "number minor" },
          { title: "Shots", cell: ({ progress }) => count(progress.shotsDone), class: "number minor" },
          { title: "Owner", cell: ({ owner }) => owner, class: "minor" },
          { title: "Created", cell: ({ createdAt }) => dateTime(createdAt), class: "minor" },
        ]}
      />
    </div>
  );
}
