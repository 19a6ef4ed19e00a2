package dev.quilt.engine.decoder;

import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.graph.Lattice;
import dev.quilt.engine.graph.ParitySet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * A movable box on a lattice, as a test on nodes. The matcher works on the graph itself and asks this test where the
 * window ends, so no window needs a topology of its own.
 */
final class Cuboid implements IntPredicate {
    private final Lattice lattice;
    private final Span x;
    private final Span y;
    private final Span z;
    private final List<Span> spans;

    /** Starts out as the whole lattice. */
    Cuboid(Lattice lattice) {
        this.lattice = lattice;
        x = new Span(lattice.axis(0));
        y = new Span(lattice.axis(1));
        z = new Span(lattice.axis(2));
        spans = List.of(x, y, z);
    }

    Span along(int axis) {
        return spans.get(axis);
    }

    boolean isEverything() {
        return x.isWholeAxis() && y.isWholeAxis() && z.isWholeAxis();
    }

    @Override
    public boolean test(int node) {
        return holds(lattice.cell(node));
    }

    boolean holds(int cell) {
        return (x.room(cell) | y.room(cell) | z.room(cell)) >= 0;
    }

    /** Lists the nodes in the box whose positions are in a set, and returns how many nodes the box has in all. */
    int select(ParitySet positions, IndexList nodes) {
        int wrapped = x.wrapped();
        int nodeCount = 0;
        nodes.clear();
        for (int k = 0; k < z.length(); k++) {
            for (int j = 0; j < y.length(); j++) {
                nodeCount += selectInRow(x.start(), x.length() - wrapped, y.layerAt(j), z.layerAt(k), positions, nodes);
                if (wrapped > 0) {
                    nodeCount += selectInRow(0, wrapped, y.layerAt(j), z.layerAt(k), positions, nodes);
                }
            }
        }
        lattice.toNodes(nodes);
        return nodeCount;
    }

    private int selectInRow(int column, int length, int row, int sheet, ParitySet positions, IndexList into) {
        int from = lattice.firstPosition(column, row, sheet);
        int to = lattice.firstPosition(column + length, row, sheet);
        positions.collect(from, to, into);
        return to - from;
    }

    Decoding.Box toBox() {
        List<Span> used = spans.subList(0, lattice.dimensions());
        return new Decoding.Box(
                used.stream().map(Span::start).toList(),
                used.stream().map(Span::length).toList());
    }
}
