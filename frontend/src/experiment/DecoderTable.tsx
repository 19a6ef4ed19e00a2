import type { JSX } from "preact";
import { distinct, groupBy } from "../ui/collections";
import { shortTime } from "../ui/format";
import { Section } from "../ui/Section";
import { Interval } from "../ui/status";
import { Table } from "../ui/Table";
import type { Results } from "./results";

/** Each decoder's logical error rate over that of the first, and its speed. */
export function DecoderTable({
  title,
  experiment,
  points,
  decoders,
}: Omit<Results, "fits"> & { title: string }): JSX.Element | null {
  if (experiment.kind !== "logical-failure" || !decoders.some(({ reference }) => reference)) return null;
  const rows = [...groupBy(decoders, ({ series, reference = series }) => reference).values()].flat().map((decoder) => ({
    ...decoder,
    caveats: points.flatMap(({ series, caveats = [] }) => (series === decoder.series ? caveats : [])),
  }));
  const isUneven = distinct(decoders.map(({ points }) => points.length)).length > 1;
  return (
    <Section title={title}>
      <div class="card">
        <Table
          label={title}
          rows={rows}
          columns={[
            { title: "Decoder", cell: ({ series }) => series, class: "subject" },
            { title: "Ratio of logical error rates", cell: ({ ratio }) => <Interval of={ratio} />, class: "number" },
            { title: "To", cell: ({ reference }) => reference, class: "subject detail" },
            isUneven && { title: "Points", cell: ({ points }) => points.length, class: "number" },
            { title: "Time per shot", cell: ({ secondsPerShot }) => shortTime(secondsPerShot), class: "number" },
          ]}
        />
        <p class="method">
          A ratio is pooled over the counted points, and its 95% interval allows for the shared shots. A time is that of
          one thread, with a share of the sampling.
          {isUneven && " Rows with different points cannot be compared with one another."}
        </p>
      </div>
    </Section>
  );
}
