import type { ComponentChildren, JSX } from "preact";
import type { Problem } from "../api/problem";
import type { Query } from "../api/useQuery";

interface Props<T> {
  query: Query<T>;
  /** Completes "Loading …". */
  what: string;
  children(data: T): ComponentChildren;
}

/** Shows a query's data, or says why there are none. Data outlive an outage, which the shell announces. */
export function Loaded<T>({ query: { data, problem }, what, children }: Props<T>): JSX.Element {
  if (problem && !problem.isPassing) return <Alert problem={problem} />;
  if (data !== undefined) return <>{children(data)}</>;
  return (
    <p class="empty" role="status">
      {problem ? `Waiting for the server, to load ${what}. Trying again every few seconds.` : `Loading ${what}…`}
    </p>
  );
}

export function Alert({ problem }: { problem?: Problem }): JSX.Element | null {
  if (!problem) return null;
  return (
    <p class="alert" role="alert">
      {problem.message}
    </p>
  );
}
