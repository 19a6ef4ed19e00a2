import type { JSX } from "preact";
import { useMayWrite } from "../api/caller";
import { api } from "../api/client";
import { type Experiment, type FitWindow, isActive, type Point } from "../api/types";
import { useAction } from "../api/useAction";
import { ascending } from "../ui/collections";
import { plainOptions, SelectField } from "../ui/fields";
import { Alert } from "../ui/Loaded";

const RANGES = [
  { symbol: "*d*", field: "distance", min: "minDistance", max: "maxDistance" },
  { symbol: "*p*", field: "errorRate", min: "minErrorRate", max: "maxErrorRate" },
  { symbol: "*a*", field: "a", min: "minA", max: "maxA" },
  { symbol: "*b*", field: "b", min: "minB", max: "maxB" },
] as const;

interface Props {
  experiment: Experiment;
  points: Point[];
  window: FitWindow;
  /** The window being tried, if it is not the stored one. */
  trial?: FitWindow;
  pending: boolean;
  onTrial(window?: FitWindow): void;
}

/** Each change refits at once. Nothing is stored until the owner says so. */
export function FitWindowForm({ experiment, points, window, trial, pending, onTrial }: Props): JSX.Element {
  const mayStore = useMayWrite(experiment.owner) && !isActive(experiment);
  const storing = useAction();
  const store = () =>
    storing.run(async () => {
      await api.POST("/api/v1/experiments/{id}/fits", { params: { path: { id: experiment.id } }, body: window });
      onTrial(undefined);
    });
  const ranges = RANGES.slice(0, experiment.kind === "matching-ratio" ? 4 : 2).flatMap((range) => {
    const values = ascending([...points.map((point) => point[range.field]), window[range.min], window[range.max]]);
    return values.length > 1 ? [{ ...range, values }] : [];
  });
  const state = trial ? "A trial window, not stored." : isActive(experiment) ? "Fitted to the counts so far." : "";

  return (
    <fieldset class="row inline-fields" aria-label="Fit window">
      {ranges.length > 0 && <span>Refit on</span>}
      {ranges.map(({ symbol, field, min, max, values }) => {
        const bound = (name: keyof FitWindow, label: string, allowed: number[]) => (
          <SelectField
            label={`${symbol} ${label}`}
            options={[[undefined, "any"], ...plainOptions(allowed)]}
            value={window[name]}
            onChange={(value) => onTrial({ ...window, [name]: value })}
          />
        );
        return (
          <div key={field} class="row range">
            {bound(
              min,
              "≥",
              values.filter((value) => value <= (window[max] ?? Infinity)),
            )}
            {bound(
              max,
              "≤",
              values.filter((value) => value >= (window[min] ?? 0)),
            )}
          </div>
        );
      })}
      {trial && mayStore && (
        <button type="button" class="primary" aria-busy={storing.busy} onClick={store}>
          Store this window
        </button>
      )}
      {trial && (
        <button type="button" onClick={() => onTrial(undefined)}>
          Discard
        </button>
      )}
      <span class="muted" role="status">
        {pending ? "Fitting…" : state}
      </span>
      <Alert problem={storing.problem} />
    </fieldset>
  );
}
