import type { JSX } from "preact";
import type { DecodeResponse } from "../api/types";
import { Facts } from "../ui/Facts";
import { count, counted } from "../ui/format";
import type { Decode } from "./decode";
import { differencesOf } from "./layers";

function fate({ failed, residualDefects }: DecodeResponse): string {
  if (!failed) return "The shot succeeded.";
  const left = residualDefects.length;
  return `The shot failed: ${left > 0 ? `${counted(left, "defect")} left` : "errors and correction flip a logical observable"}.`;
}

export function Outcome({ decode }: { decode: Decode }): JSX.Element {
  const { request, answer, global } = decode;
  const patch = request.decoder?.type === "patch";
  const differences = differencesOf(decode).length;
  const agreement =
    differences === 0 ? "the same correction" : `a correction that differs on ${counted(differences, "edge")}`;
  return (
    <div
      class={`card stack tight verdict ${patch ? "" : answer.failed ? "regressed" : "passed"}`}
      role="status"
      aria-label="Outcome"
    >
      <strong>{patch ? "A patch corrects its commit region and no more." : fate(answer)}</strong>
      <p>
        Global matching {global.failed ? "fails" : "succeeds"}, with {agreement}
        {patch && " in the commit region"}.
      </p>
      <Facts
        facts={[
          ["Errors", count(request.errors?.length ?? 0)],
          ["Defects", count(answer.defects?.length ?? 0)],
          ["Passes", answer.rounds],
          ["Weight", count(answer.weight)],
          ["Global weight", count(global.weight)],
        ]}
      />
    </div>
  );
}
