import type { JSX, TargetedMouseEvent } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Decode } from "./decode";
import { drawingOf, type Layer } from "./layers";
import { boxesPath, edgesPath, latticePath } from "./shapes";
import type { Step } from "./steps";

const MOVES: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

interface Props {
  decode: Decode;
  step: Step;
  hidden: Layer[];
  zoom: number;
  onFlip(edge: number): void;
}

/** The torus cut open. A cursor, moved by pointer or keys, picks an edge and the patch that owns it. */
export function TorusView({ decode, step, hidden, zoom, onFlip }: Props): JSX.Element {
  const { torus } = decode;
  const d = torus.distance;
  const drawing = useMemo(() => drawingOf(decode, step), [decode, step]);
  const [pointed, setCursor] = useState<number>();
  const cursor = pointed !== undefined && pointed < 2 * d * d ? pointed : undefined;
  const owner = torus.endsOf(cursor ?? 0)[0];
  const [x, y] = torus.placeOf(owner);
  const patch = cursor === undefined ? undefined : step.patches.find(({ target }) => torus.holds(target, owner));

  const cursorMark = useRef<SVGPathElement>(null);
  const byKey = useRef(false);
  useLayoutEffect(() => {
    if (byKey.current) cursorMark.current?.scrollIntoView({ block: "nearest", inline: "nearest" });
    byKey.current = false;
  });

  function edgeUnder(event: TargetedMouseEvent<SVGSVGElement>): number {
    const { left, top, width, height } = event.currentTarget.getBoundingClientRect();
    return torus.edgeNearest((d * (event.clientX - left)) / width - 0.5, (d * (event.clientY - top)) / height - 0.5);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const move = MOVES[event.key];
    const edge = cursor ?? 0;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (move) setCursor(2 * torus.vertexAt(x + move[0], y + move[1]) + (edge % 2));
    else if (event.key.toLowerCase() === "r") setCursor(edge ^ 1);
    else if (event.key === "Enter" || event.key === " ") onFlip(edge);
    else return;
    byKey.current = true;
    event.preventDefault();
  }

  return (
    <>
      <div class="torus-frame">
        <svg
          class="torus"
          role="application"
          aria-label={`The ${d} by ${d} torus`}
          tabindex={0}
          viewBox={`-0.5 -0.5 ${d} ${d}`}
          style={{ width: `${100 * zoom}%` }}
          onFocus={() => setCursor(cursor ?? 0)}
          onPointerMove={(event) => setCursor(edgeUnder(event))}
          onPointerLeave={() => setCursor(undefined)}
          onClick={(event) => onFlip(edgeUnder(event))}
          onKeyDown={onKeyDown}
        >
          <path class="lattice" d={latticePath(torus)} />
          {drawing
            .filter(({ layer }) => !hidden.includes(layer))
            .map(({ layer, path, waiting }) => (
              <path key={`${layer} ${waiting}`} class={waiting ? `${layer} waiting` : layer} d={path} />
            ))}
          {patch && <path class="pointed-window" d={boxesPath(torus, [patch.window])} />}
          {patch && <path class="pointed-target" d={boxesPath(torus, [patch.target])} />}
          {cursor !== undefined && <path ref={cursorMark} class="cursor" d={edgesPath(torus, [cursor])} />}
        </svg>
      </div>
      <p class="muted readout" aria-live="polite">
        {cursor === undefined
          ? "Click an edge to flip its error. By keyboard: arrows move, R turns, Enter flips."
          : `Edge ${cursor}, from (${x}, ${y}) ${cursor % 2 === 0 ? "to the right" : "down"}. Click or Enter flips it, R turns.`}
      </p>
    </>
  );
}
