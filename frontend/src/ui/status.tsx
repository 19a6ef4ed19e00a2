import type { JSX } from "preact";
import { type Estimate, type Experiment, isActive } from "../api/types";
import { link } from "../shell/route";
import { duration, estimateParts } from "./format";

const TONES: Record<string, string> = {
  running: "busy",
  completed: "good",
  passed: "good",
  improved: "good",
  failed: "bad",
  regressed: "bad",
  inconclusive: "doubtful",
  changed: "doubtful",
};

/** A status, a verdict or a finding. */
export function Badge({ word }: { word: string }): JSX.Element {
  return <span class={`badge ${TONES[word] ?? ""}`}>{word}</span>;
}

/** The status and, while shots are missing, how far the experiment has come. */
export function Progress({ experiment }: { experiment: Experiment }): JSX.Element {
  const { fraction, secondsLeft } = experiment.progress;
  const left = isActive(experiment) && secondsLeft !== undefined ? ` · ${duration(secondsLeft)} left` : "";
  return (
    <span class="progress">
      <Badge word={experiment.status} />
      {experiment.status !== "completed" && (
        <>
          <progress value={fraction} aria-label="Progress" />
          <span class="muted">{`${Math.floor(100 * fraction)}%${left}`}</span>
        </>
      )}
    </span>
  );
}

export function Tags({ tags }: { tags: string[] }): JSX.Element {
  return (
    <>
      {tags.map((tag) => (
        <a key={tag} class="tag" href={link("/experiments", { tag })}>
          {tag}
        </a>
      ))}
    </>
  );
}

export function Interval({ of }: { of?: Estimate }): JSX.Element {
  if (!of) return <span class="muted">–</span>;
  const [value, interval] = estimateParts(of);
  return (
    <span class="interval">
      {value} <small class="muted">{interval}</small>
    </span>
  );
}

export function Warnings({ warnings }: { warnings: string[] }): JSX.Element | null {
  if (warnings.length === 0) return null;
  return (
    <ul class="warnings">
      {warnings.map((warning) => (
        <li key={warning}>{warning}</li>
      ))}
    </ul>
  );
}
