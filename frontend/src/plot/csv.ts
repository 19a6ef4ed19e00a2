import { plainText } from "../ui/markup";
import type { Chart } from "./chart";

type Cell = string | number | undefined;

const BYTE_ORDER_MARK = "\uFEFF";

/** One row for each datum and for each vertex of a fitted line. Excel needs the mark to read UTF-8. */
export function csvOf(chart: Chart): string {
  const header = ["mark", "group", "variant", plainText(chart.x.label), plainText(chart.y.label)];
  const rows: Cell[][] = [
    [...header, "low", "high", "shots", "trials", "failures"],
    ...chart.data.map(({ limit, group, variant, x, y, low, high, counts }) => [
      ...[limit ? `${limit} limit` : "point", group, variant, x, y, low, high],
      ...[counts?.shots, counts?.trials, counts?.failures],
    ]),
    ...(chart.curves ?? []).flatMap(({ group, variant, points }) =>
      points.map(({ x, y }) => ["fit", group, variant, x, y, ...Array<Cell>(5).fill(undefined)]),
    ),
  ];
  return BYTE_ORDER_MARK + rows.map((row) => `${row.map(cellText).join(",")}\r\n`).join("");
}

/** An apostrophe keeps a spreadsheet from running text as a formula, also where it splits cells at semicolons. */
function cellText(cell: Cell): string {
  if (typeof cell !== "string") return String(cell ?? "");
  const inert = cell.replace(/(^|[;\t\r\n])(?=[\s"]*[=+\-@])/g, "$1'");
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
