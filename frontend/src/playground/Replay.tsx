import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { api, body } from "../api/client";
import { getPoints } from "../api/experiments";
import type { Point } from "../api/types";
import { useQuery } from "../api/useQuery";
import { placeOf } from "../figures/datum";
import { go, link } from "../shell/route";
import { Form, TextField } from "../ui/fields";
import { Loaded } from "../ui/Loaded";
import { whole } from "../ui/parse";
import { Warnings } from "../ui/status";
import { Curl } from "./DecodeView";
import { decodeBothWays } from "./decode";
import { ListedShot } from "./ListedShot";
import { Outcome } from "./Outcome";
import { Sandbox } from "./Sandbox";

interface Props {
  experiment: string;
  point: string;
  shot: string;
}

async function replay(given: Props, signal: AbortSignal) {
  const ofPoint = { id: whole("experiment", given.experiment), index: whole("point", given.point) };
  const shot = given.shot === "lightest" ? undefined : whole("shot", given.shot);
  const [replayed, points] = await Promise.all([
    body(
      shot === undefined
        ? api.GET("/api/v1/experiments/{id}/points/{index}/lightest-failure", { params: { path: ofPoint }, signal })
        : api.GET("/api/v1/experiments/{id}/points/{index}/shots/{shot}", {
            params: { path: { ...ofPoint, shot } },
            signal,
          }),
    ),
    getPoints(ofPoint.id, signal),
  ]);
  const point = points[ofPoint.index] as Point;
  const { request } = replayed;
  if (!request) return { point, shot, replayed };
  // A matching ratio has no decoder. The first pass of the revising one is the patch decoder on every tile.
  request.decoder ??= { type: "revising", a: point.a, b: point.b };
  const drawable = request.code.type === "toric" && request.noise === undefined && !request.erasures;
  return { point, shot, replayed, undrawn: drawable ? undefined : await decodeBothWays(request, signal) };
}

/** One shot of an experiment, drawn again from its seed. The shot "lightest" is the failure with the fewest faults. */
export function Replay(props: Props): JSX.Element {
  const { experiment, point } = props;
  const query = useQuery(props, (signal) => replay(props, signal));
  const [number, setNumber] = useState(props.shot);
  const failed = query.data?.point.failedShots ?? [];
  const linkTo = (shot: number) => link("/playground", { experiment, point, shot });
  return (
    <>
      <Form class="card stack tight" onSubmit={() => go("/playground", { experiment, point, shot: number })}>
        <div class="row inline-fields">
          <TextField label="Shot" size="short" value={number} onChange={setNumber} />
          <button type="submit">Open</button>
          <span>
            of <a href={link(`/experiments/${encodeURIComponent(experiment)}`)}>experiment {experiment}</a>
            {query.data && `, ${query.data.point.series}, ${placeOf(query.data.point)}`}
          </span>
        </div>
        {failed.length > 0 && (
          <p class="muted">
            {query.data?.point.geometry ? "The first shots with a mismatch: " : "The first shots that failed: "}
            {failed.map((shot) => (
              <a
                key={shot}
                class="shot"
                href={linkTo(shot)}
                aria-current={shot === query.data?.shot ? "page" : undefined}
              >
                {shot}
              </a>
            ))}
          </p>
        )}
        {query.data?.point.geometry && (
          <p class="muted">
            Pass 1 of the revising decoder solves a patch on every tile. The experiment placed its patches by itself.
          </p>
        )}
        <Warnings warnings={query.data?.replayed.caveats ?? []} />
      </Form>
      <Loaded query={query} what="the shot">
        {({ replayed, replayed: { request }, undrawn }) =>
          !request ? (
            <ListedShot shot={replayed} />
          ) : undrawn ? (
            <div class="stack medium">
              <p class="muted">Only the toric code under dephasing, without erasures, can be drawn.</p>
              <Outcome decode={undrawn} />
              <Curl request={request} />
            </div>
          ) : (
            <Sandbox initial={request} />
          )
        }
      </Loaded>
    </>
  );
}
