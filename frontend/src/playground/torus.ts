import type { Box } from "../api/types";
import { symmetricDifference } from "../ui/collections";

/** Vertex (x, y) has index y·d + x. It owns edge 2v, to (x + 1, y), and edge 2v + 1, to (x, y + 1). */
export class Torus {
  constructor(readonly distance: number) {}

  vertexAt(x: number, y: number): number {
    return this.wrap(y) * this.distance + this.wrap(x);
  }

  placeOf(vertex: number): [x: number, y: number] {
    return [vertex % this.distance, Math.floor(vertex / this.distance)];
  }

  endsOf(edge: number): [owner: number, other: number] {
    const [x, y] = this.placeOf(edge >> 1);
    return [edge >> 1, edge % 2 === 0 ? this.vertexAt(x + 1, y) : this.vertexAt(x, y + 1)];
  }

  /** The vertices that an odd number of these edges touch. */
  defectsOf(edges: number[]): number[] {
    return symmetricDifference(
      [],
      edges.flatMap((edge) => this.endsOf(edge)),
    );
  }

  edgeNearest(x: number, y: number): number {
    const horizontal = Math.abs(y - Math.round(y)) < Math.abs(x - Math.round(x));
    return horizontal
      ? 2 * this.vertexAt(Math.floor(x), Math.round(y))
      : 2 * this.vertexAt(Math.round(x), Math.floor(y)) + 1;
  }

  holds({ origin, size }: Box, vertex: number): boolean {
    return this.placeOf(vertex).every((place, axis) => this.wrap(place - (origin[axis] ?? 0)) < (size[axis] ?? 0));
  }

  sampleErrors(errorRate: number): number[] {
    return Array.from({ length: 2 * this.distance ** 2 }, (_, edge) => edge).filter(() => Math.random() < errorRate);
  }

  wrap(place: number): number {
    return ((place % this.distance) + this.distance) % this.distance;
  }
}
