import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { DecodeRequest } from "../api/types";
import { PageTitle } from "../ui/PageTitle";
import { Replay } from "./Replay";
import { Sandbox } from "./Sandbox";
import { Torus } from "./torus";

function firstShot(): DecodeRequest {
  const [distance, errorRate] = [24, 0.07];
  return {
    code: { type: "toric", distance },
    decoder: { type: "composite", a: 6, b: 2 },
    errorRate,
    errors: new Torus(distance).sampleErrors(errorRate),
  };
}

export function PlaygroundPage({ query }: { query: URLSearchParams }): JSX.Element {
  const sampled = useMemo(firstShot, []);
  const experiment = query.get("experiment");
  return (
    <>
      <PageTitle title="Decode playground" />
      {experiment === null ? (
        <Sandbox initial={sampled} />
      ) : (
        <Replay
          key={query.toString()}
          experiment={experiment}
          point={query.get("point") ?? "0"}
          shot={query.get("shot") ?? "0"}
        />
      )}
    </>
  );
}
