import type { JSX } from "preact";
import type { Estimate, Fit } from "../api/types";
import { distinct } from "../ui/collections";
import { counted, significant, withShortNumbers } from "../ui/format";
import { Interval, Warnings } from "../ui/status";
import { type Column, Table } from "../ui/Table";

const OPEN_ROWS = 12;

function estimate(title: string, of: (fit: Fit) => Estimate | undefined): Column<Fit> {
  return { title, class: "number", cell: (fit) => <Interval of={of(fit)} /> };
}

const SUBJECT: Column<Fit> = { title: "Fitted to", cell: (fit) => withShortNumbers(fit.subject), class: "subject" };
const WINDOW: Column<Fit> = {
  title: "Window of *p*",
  cell: ({ window }) =>
    window && `${significant(window.minErrorRate ?? 0, 4)} to ${significant(window.maxErrorRate ?? 0, 4)}`,
};
const TARGET_RATE = 1e-12;
const XI = estimate("*ξ*", (fit) => fit.xi);
const QUALITY: Column<Fit>[] = [
  {
    title: "*χ*^{2}/dof",
    class: "number",
    cell: ({ chi2PerDof, dof }) =>
      chi2PerDof === undefined ? (
        <span class="muted">–</span>
      ) : (
        <>
          {chi2PerDof.toFixed(chi2PerDof < 10 ? 2 : 0)} <small class="muted">({dof} dof)</small>
        </>
      ),
  },
  {
    title: "Warnings",
    class: "prose remarks",
    cell: ({ warnings }) => (warnings.length > 0 ? <Warnings warnings={warnings} /> : <span class="muted">none</span>),
  },
];

const TABLES: { title: string; models: Fit["model"][]; columns: Column<Fit>[]; eitherUnit?: boolean }[] = [
  {
    title: "Ansatz",
    models: ["ansatz"],
    columns: [estimate("*C*", (fit) => fit.amplitude), estimate("*α*", (fit) => fit.alpha), XI],
  },
  {
    title: "Free powers",
    models: ["target-scan", "buffer-scan", "diagonal-scan"],
    columns: [{ title: "Scan", cell: (fit) => EXPECTED_POWERS[fit.model] }, estimate("Power", (fit) => fit.power), XI],
  },
  {
    title: "Finite-size scaling collapse",
    models: ["collapse"],
    eitherUnit: true,
    columns: [
      estimate("*p*_{0}", (fit) => fit.p0),
      estimate("*ν*", (fit) => fit.nu),
      estimate("Shift of *p*_{0} without the smallest *d*", (fit) => fit.p0Shift),
      WINDOW,
    ],
  },
  { title: "Crossings", models: ["crossing"], eitherUnit: true, columns: [estimate("*p*_{×}", (fit) => fit.p0)] },
  {
    title: "Suppression",
    models: ["suppression"],
    columns: [
      estimate("Λ per round", (fit) => fit.lambda),
      estimate(
        "*d* for 10^{−12} per round (extrapolation)",
        (fit) => fit.extrapolations?.find(({ targetRate }) => targetRate === TARGET_RATE)?.distance,
      ),
    ],
  },
  {
    title: "Round scans",
    models: ["round-scan"],
    columns: [estimate("Logical error rate per round", (fit) => fit.rate)],
  },
];

const EXPECTED_POWERS: Partial<Record<Fit["model"], string>> = {
  "target-scan": "target, expect +α",
  "buffer-scan": "buffer, expect −α",
  "diagonal-scan": "a = b, expect 0",
};

export function FitTables({ fits }: { fits: Fit[] }): JSX.Element {
  const perRound = fits.some((fit) => fit.unit === "round");
  const tables = TABLES.flatMap(({ title, models, columns, eitherUnit }) => {
    const own = fits.filter((fit) => models.includes(fit.model));
    if (!eitherUnit || !perRound) return [{ title, columns, own }];
    return ["shot", "round"].map((unit) => ({
      title: `${title} per ${unit}`,
      columns,
      own: own.filter((fit) => fit.unit === unit),
    }));
  });
  return (
    <>
      {tables.map(({ title, columns, own }) => {
        const rows = own.filter((fit) => !fit.refusal);
        if (rows.length === 0) return null;
        return (
          <details key={title} class="card" open={rows.length <= OPEN_ROWS || title === "Ansatz"}>
            <summary>
              <h3>{title}</h3> <span class="muted">{counted(rows.length, "fit")}</span>
            </summary>
            <Table label={title} columns={[SUBJECT, ...columns, ...QUALITY]} rows={rows} />
            {distinct(rows.map((fit) => fit.method)).map((method) => (
              <p key={method} class="method">
                Method: {method}.
              </p>
            ))}
          </details>
        );
      })}
    </>
  );
}
