import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Fit } from "../api/types";
import { ascending, distinct, groupBy } from "../ui/collections";
import { count, withShortNumbers } from "../ui/format";
import { CollapseFigure } from "./CollapseFigure";
import type { Results } from "./results";

const LISTED_SUBJECTS = 3;

/** Why the data support no further fits. A collapse that was refused can still be tried by hand. */
export function MissingFits({ experiment, points, fits }: Results): JSX.Element | null {
  const [open, setOpen] = useState(false);
  const refused = fits.filter((fit) => fit.refusal);
  if (refused.length === 0) return null;
  const varies = (field: "distance" | "errorRate") => ascending(points.map((point) => point[field])).length > 1;
  const perShot = fits.filter((fit) => fit.unit === "shot");
  return (
    <details class="card" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <h3>Fits that the data do not support</h3> <span class="muted">{count(refused.length)}</span>
      </summary>
      {[...groupBy(refused, (fit) => `${fit.model.replace("-", " ")}: ${fit.refusal}`)].map(([reason, alike]) => (
        <p key={reason} class="refusal">
          No {reason}. <span class="muted">{subjects(alike)}</span>
        </p>
      ))}
      {open && varies("distance") && varies("errorRate") && (
        <div class="medium refusal">
          <CollapseFigure
            kind={experiment.kind}
            points={points}
            fits={perShot.filter((fit) => fit.model === "collapse" && fit.refusal)}
            crossings={perShot.filter((fit) => fit.model === "crossing" && fit.p0)}
          />
        </div>
      )}
    </details>
  );
}

function subjects(fits: Fit[]): string {
  const all = distinct(fits.map((fit) => fit.subject)).filter(Boolean);
  const listed = all.slice(0, LISTED_SUBJECTS).map((subject) => `(${withShortNumbers(subject)})`);
  return listed.join(" ") + (all.length > LISTED_SUBJECTS ? ` and ${all.length - LISTED_SUBJECTS} more` : "");
}
