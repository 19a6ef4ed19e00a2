package dev.quilt.engine.decoder;

import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.graph.Lattice;
import dev.quilt.engine.graph.ParitySet;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * A movable box on a lattice, as a test on nodes. The matcher works on the graph itself and asks this test where the
 * window ends, so no window needs a topology of its own.
 */
final class Cuboid implements IntPredicate {
    private final Lattice lattice;
    private final int[] start = new int[Lattice.AXES];
    private final int[] length = new int[Lattice.AXES];

    Cuboid(Lattice lattice) {
        this.lattice = lattice;
    }

    static Cuboid everything(Lattice lattice) {
        var box = new Cuboid(lattice);
        for (int axis = 0; axis < Lattice.AXES; axis++) {
            box.span(axis, 0, lattice.extent(axis));
        }
        return box;
    }

    /** Covers the layers {@code [from, to)}, wrapping round a periodic axis and stopping at the ends of an open one. */
    void span(int axis, int from, int to) {
        int extent = lattice.extent(axis);
        if (!lattice.isPeriodic(axis)) {
            start[axis] = Math.max(from, 0);
            length[axis] = Math.min(to, extent) - start[axis];
        } else if (to - from < extent) {
            start[axis] = Math.floorMod(from, extent);
            length[axis] = to - from;
        } else {
            start[axis] = 0;
            length[axis] = extent;
        }
    }

    boolean isEverything() {
        return length[0] == lattice.extent(0) && length[1] == lattice.extent(1) && length[2] == lattice.extent(2);
    }

    @Override
    public boolean test(int node) {
        return (room(node, 0) | room(node, 1) | room(node, 2)) >= 0;
    }

    /** How many layers of the box lie beyond the node's. Negative if the node is outside. */
    private int room(int node, int axis) {
        int offset = lattice.layer(node, axis) - start[axis];
        return length[axis] - 1 - (offset + (lattice.extent(axis) & (offset >> 31)));
    }

    /** Lists the nodes in the box whose positions are in a set, and returns how many nodes the box has in all. */
    int select(ParitySet positions, IndexList nodes) {
        int endX = start[0] + length[0];
        int wrapped = Math.max(0, endX - lattice.extent(0));
        int nodeCount = 0;
        nodes.clear();
        for (int k = 0; k < length[2]; k++) {
            int z = layerAt(2, k);
            for (int j = 0; j < length[1]; j++) {
                int y = layerAt(1, j);
                nodeCount += selectInRow(start[0], endX - wrapped, y, z, positions, nodes);
                if (wrapped > 0) {
                    nodeCount += selectInRow(0, wrapped, y, z, positions, nodes);
                }
            }
        }
        for (int i = 0; i < nodes.size(); i++) {
            nodes.set(i, lattice.nodeAt(nodes.get(i)));
        }
        return nodeCount;
    }

    private int selectInRow(int fromX, int toX, int y, int z, ParitySet positions, IndexList into) {
        int from = lattice.firstPosition(fromX, y, z);
        int to = lattice.firstPosition(toX, y, z);
        positions.collect(from, to, into);
        return to - from;
    }

    private int layerAt(int axis, int offset) {
        int layer = start[axis] + offset;
        return layer < lattice.extent(axis) ? layer : layer - lattice.extent(axis);
    }

    Decoding.Box toBox() {
        return new Decoding.Box(
                Arrays.stream(start, 0, lattice.dimensions()).boxed().toList(),
                Arrays.stream(length, 0, lattice.dimensions()).boxed().toList());
    }
}
