import { useEffect, useRef, useState } from "preact/hooks";
import { Problem } from "./problem";

const RETRY_MS = 2000;

export interface Query<T> {
  /** The latest answer. It stays while the next one loads, or fails. */
  data?: T;
  problem?: Problem;
  /** The inputs have changed, and their answer is not here yet. */
  pending: boolean;
  reload(): void;
}

interface Timing<T> {
  /** Milliseconds until the next request, given an answer; none if it is final. */
  every?(data: T): number | undefined;
  /** Milliseconds that the inputs must rest, while somebody types. */
  settle?: number;
}

/** Loads again whenever `inputs` change in value. It outlasts an outage, and does not poll from a hidden tab. */
export function useQuery<T>(
  inputs: unknown,
  load: (signal: AbortSignal) => Promise<T>,
  timing: Timing<T> = {},
): Query<T> {
  const [reloads, setReloads] = useState(0);
  const [answer, setAnswer] = useState<{ key?: string; data?: T; problem?: Problem }>({});
  const key = JSON.stringify([inputs, reloads]);
  const latest = useRef({ load, timing });
  latest.current = { load, timing };

  useEffect(() => {
    const stop = new AbortController();
    const { signal } = stop;
    let timer = setTimeout(ask, latest.current.timing.settle ?? 0);

    async function ask(): Promise<void> {
      let wait: number | undefined;
      try {
        const data = await latest.current.load(signal);
        if (signal.aborted) return;
        setAnswer({ key, data });
        wait = latest.current.timing.every?.(data);
      } catch (thrown) {
        if (signal.aborted) return;
        const problem = Problem.from(thrown);
        setAnswer(({ data }) => ({ key, data, problem }));
        wait = problem.isPassing ? RETRY_MS : undefined;
      }
      if (wait !== undefined) timer = setTimeout(askWhenVisible, wait);
    }

    function askWhenVisible(): void {
      if (document.hidden) document.addEventListener("visibilitychange", ask, { once: true, signal });
      else void ask();
    }

    return () => {
      stop.abort();
      clearTimeout(timer);
    };
  }, [key]);

  return { ...answer, pending: answer.key !== key, reload: () => setReloads((count) => count + 1) };
}
