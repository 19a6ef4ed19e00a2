import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { count } from "./format";
import { Notation } from "./Notation";

const ROWS_AT_ONCE = 200;

export interface Column<Row> {
  /** In the markup of {@link Notation}. */
  title: string;
  cell(row: Row): ComponentChildren;
  /** `number` aligns right. `prose` wraps. `minor` gives way on a narrow screen. */
  class?: string;
}

interface Props<Row> {
  label: string;
  columns: (Column<Row> | false)[];
  rows: Row[];
  /** Keeps a row's controls with it when rows come and go. Its position by default. */
  keyOf?(row: Row): string | number;
}

export function Table<Row>({ label, columns, rows, keyOf }: Props<Row>): JSX.Element {
  const [limit, setLimit] = useState(ROWS_AT_ONCE);
  const shown = columns.filter((column) => column !== false);
  return (
    <div class="table">
      <table aria-label={label}>
        <thead>
          <tr>
            {shown.map((column) => (
              <th key={column.title} scope="col" class={column.class}>
                <Notation text={column.title} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, limit).map((row, position) => (
            <tr key={keyOf?.(row) ?? position}>
              {shown.map((column) => (
                <td key={column.title} class={column.class}>
                  {column.cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > limit && (
        <button type="button" class="quiet" onClick={() => setLimit(limit * 4)}>
          Show more of the {count(rows.length)} rows
        </button>
      )}
    </div>
  );
}
