import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Point } from "../api/types";
import { cutWithin, postselectionChart } from "../figures/postselection";
import { Figure } from "../plot/Figure";
import { ascending } from "../ui/collections";
import { plainOptions, SelectField, TextField } from "../ui/fields";
import { percent } from "../ui/format";
import { Section } from "../ui/Section";
import { Interval } from "../ui/status";
import { Table } from "../ui/Table";

/** What discarding the shots with the smallest complementary gaps would gain, for a cut that is chosen here. */
export function PostselectionPlot({ points }: { points: Point[] }): JSX.Element | null {
  const [chosenRate, setRate] = useState<number>();
  const [chosenDistance, setDistance] = useState<number>();
  const [text, setText] = useState("10");
  const withGaps = points.filter((point) => point.postselection?.length);
  if (withGaps.length === 0) return null;
  const errorRates = ascending(withGaps.map((point) => point.errorRate));
  const errorRate = errorRates.find((rate) => rate === chosenRate) ?? errorRates[0];
  const shown = withGaps.filter((point) => point.errorRate === errorRate);
  const share = text.trim() === "" ? Number.NaN : Number(text) / 100;
  const valid = share >= 0 && share <= 1;
  const distances = ascending(shown.map((point) => point.distance));
  // Several series at several distances would bury one another.
  const isCrowded = distances.length > 1 && shown.length > distances.length;
  const distance = distances.find((one) => one === chosenDistance) ?? distances[0];
  const rows = shown.flatMap((point) => {
    const cut = valid && cutWithin(point, share);
    return cut ? [{ ...point, ...cut }] : [];
  });
  const controls = errorRates.length > 1 && (
    <SelectField label="Physical error rate" options={plainOptions(errorRates)} value={errorRate} onChange={setRate} />
  );
  return (
    <Section title="Postselection" controls={controls}>
      <div class="figures">
        <Figure
          chart={postselectionChart(shown.filter((point) => !isCrowded || point.distance === distance))}
          caption="The shots with the smallest complementary gaps are discarded first. Bars are 95% intervals."
        >
          {isCrowded && (
            <div class="row inline-fields">
              <SelectField
                label="At distance"
                options={plainOptions(distances)}
                value={distance}
                onChange={setDistance}
              />
            </div>
          )}
        </Figure>
        <div class="card stack">
          <div class="inline-fields">
            <TextField
              label="Discard at most (%)"
              size="short"
              value={text}
              onChange={setText}
              error={valid ? undefined : "expected a number from 0 to 100"}
            />
          </div>
          <Table
            label="Cuts"
            rows={rows}
            columns={[
              { title: "Decoder", cell: (row) => row.series, class: "subject" },
              { title: "*d*", cell: (row) => row.distance, class: "number" },
              { title: "Least gap", cell: (row) => row.gap, class: "number" },
              { title: "Discarded", cell: (row) => percent(row.discarded), class: "number" },
              {
                title: "Logical error rate",
                cell: ({ rate, low, high }) => <Interval of={{ value: rate, low, high }} />,
                class: "number",
              },
            ]}
          />
        </div>
      </div>
    </Section>
  );
}
