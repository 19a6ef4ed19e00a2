import { useState } from "preact/hooks";
import { Problem } from "./problem";

export interface Action {
  busy: boolean;
  problem?: Problem;
  /** Does nothing while the last one is under way, so a double click acts once. */
  run(work: () => Promise<unknown>): void;
}

export function useAction(): Action {
  const [state, setState] = useState<Omit<Action, "run">>({ busy: false });
  return {
    ...state,
    async run(work) {
      if (state.busy) return;
      setState({ busy: true });
      try {
        await work();
        setState({ busy: false });
      } catch (thrown) {
        setState({ busy: false, problem: Problem.from(thrown) });
      }
    },
  };
}
