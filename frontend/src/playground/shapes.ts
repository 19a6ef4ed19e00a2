import type { Box } from "../api/types";
import type { Torus } from "./torus";

/**
 * SVG path data in lattice units. A whole layer is one path, which keeps a large torus smooth. The view runs from
 * −1/2 to d − 1/2 and clips, so whatever crosses the seam is drawn on both sides.
 */

export function latticePath({ distance: d }: Torus): string {
  return Array.from({ length: d }, (_, i) => `M-1 ${i}H${d}M${i} -1V${d}`).join("");
}

export function edgesPath(torus: Torus, edges: number[]): string {
  const last = torus.distance - 1;
  return edges
    .map((edge) => {
      const [x, y] = torus.placeOf(edge >> 1);
      if (edge % 2 === 0) return `M${x} ${y}h1${x === last ? `M-1 ${y}h1` : ""}`;
      return `M${x} ${y}v1${y === last ? `M${x} -1v1` : ""}`;
    })
    .join("");
}

/** Strokes of no length, which round caps turn into discs. */
export function verticesPath(torus: Torus, vertices: number[]): string {
  return vertices.map((vertex) => `M${torus.placeOf(vertex).join(" ")}h0`).join("");
}

/** A box starts a little before its first vertex, so that it covers the middles of the edges that it owns. */
export function boxesPath(torus: Torus, boxes: Box[]): string {
  const d = torus.distance;
  const spans = ({ origin, size }: Box, axis: number): [start: number, length: number][] => {
    const [start, length] = [torus.wrap(origin[axis] ?? 0) - 0.25, size[axis] ?? 0];
    if (length >= d) return [[-1, d + 1]];
    return (start + length > d - 0.5 ? [start, start - d] : [start]).map((copy) => [copy, length]);
  };
  return boxes
    .flatMap((box) =>
      spans(box, 0).flatMap(([x, width]) =>
        spans(box, 1).map(([y, height]) => `M${x} ${y}h${width}v${height}h${-width}z`),
      ),
    )
    .join("");
}
