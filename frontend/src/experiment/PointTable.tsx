import type { JSX } from "preact";
import type { Point } from "../api/types";
import { readableIn } from "../figures/datum";
import { link } from "../shell/route";
import { count, counted, shortTime, significant } from "../ui/format";
import { Section } from "../ui/Section";
import { Interval } from "../ui/status";
import { Table } from "../ui/Table";
import { hasLostDistance, LightestFailure } from "./LightestFailure";
import type { Results } from "./results";

const LINKED_SHOTS = 3;

function methodOf({ method, replicates, decodes }: Point): JSX.Element {
  return (
    <>
      {method}
      {replicates !== undefined && (
        <small class="muted below">
          {counted(replicates, "replicate")}, {counted(decodes ?? 0, "decode")}
        </small>
      )}
    </>
  );
}

export function PointTable({ experiment, points, decoders }: Results): JSX.Element {
  const { id, spec } = experiment;
  const patches = experiment.kind === "matching-ratio";
  const hasLengths = points.some((point) => point.a !== undefined);
  const hasRounds = points.some((point) => point.perRound);
  const times = new Map(
    decoders.flatMap((one) => one.points.map((time) => [time.index, time.secondsPerShot] as const)),
  );
  const counts = (point: Point, value: number) => (point.method === "splitting" ? "–" : count(value));
  const number = (title: string, cell: (point: Point) => JSX.Element | string | number | undefined) => ({
    title,
    cell,
    class: "number",
  });
  const detail: typeof number = (title, cell) => ({ title, cell, class: "number detail" });
  const shotLinks = (point: Point) =>
    point.method === "recorded"
      ? []
      : point.failedShots.slice(0, LINKED_SHOTS).map((shot) => (
          <a key={shot} class="shot" href={link("/playground", { experiment: id, point: point.index, shot })}>
            {shot}
          </a>
        ));
  return (
    <Section title="Points">
      <div class="card">
        <Table
          label="Points"
          rows={points}
          columns={[
            { title: patches ? "Geometry" : "Decoder", cell: (point) => point.series, class: "subject" },
            number("*d*", (point) => point.distance),
            points.some((point) => point.errorRate > 0) && number("*p*", (point) => significant(point.errorRate, 6)),
            hasRounds && detail("Rounds", (point) => point.rounds),
            hasLengths && detail("*a*", (point) => point.a),
            hasLengths && detail("*b*", (point) => point.b),
            points.some((point) => point.method === "splitting") && {
              title: "Method",
              cell: methodOf,
              class: "detail",
            },
            detail("Shots", (point) => counts(point, point.shots)),
            points.some((point) => point.discards) && detail("Discarded", (point) => count(point.discards ?? 0)),
            patches && detail("Patches", (point) => count(point.trials)),
            detail(patches ? "Mismatches" : "Failures", (point) => counts(point, point.failures)),
            points.some((point) => point.unresolved > 0) && detail("Unresolved", (point) => count(point.unresolved)),
            number(patches ? "*ε*_{match}" : hasRounds ? "Rate per shot" : "Logical error rate", (point) => (
              <Interval of={point.estimate} />
            )),
            hasRounds &&
              number("Rate per round", (point) => <Interval of={readableIn("round", [point])[0]?.perRound} />),
            points.some((point) => point.ratio) &&
              detail("Ratio to the first decoder", (point) => <Interval of={point.ratio} />),
            !patches &&
              points.some((point) => times.get(point.index)) &&
              detail("Time per shot", (point) => shortTime(times.get(point.index))),
            points.some((point) => point.lightestFailure !== undefined) &&
              detail("Lightest failure", (point) => (
                <>
                  {hasLostDistance(point) && (
                    <span class="marks" title="Less than half the distance">
                      ⚠︎{" "}
                    </span>
                  )}
                  <LightestFailure {...{ experiment, point }} />
                </>
              )),
            spec !== undefined &&
              points.some((point) => point.method !== "recorded" && point.failedShots.length > 0) && {
                title: patches ? "Open a mismatched shot" : "Open a failed shot",
                cell: shotLinks,
                class: "detail",
              },
          ]}
        />
      </div>
    </Section>
  );
}
