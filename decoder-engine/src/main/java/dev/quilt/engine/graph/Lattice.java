package dev.quilt.engine.graph;

import dev.quilt.engine.InvalidInputException;
import java.util.Arrays;

/**
 * A graph's nodes sorted into a grid of cells. Along each axis, the distinct coordinate values are numbered 0, 1, 2, …
 * and called <em>layers</em>. Window lengths count layers, so they do not depend on the scale of the coordinates.
 *
 * <p>A node's <em>position</em> is its place in the order by cell, with axis 0 running fastest. One row of a box is
 * therefore one range of positions.
 */
public final class Lattice {
    /** An axis that the graph does not use has one layer. */
    public static final int AXES = 3;

    private static final int CELLS_ALWAYS_ALLOWED = 1 << 20;
    private static final int CELLS_ALLOWED_PER_NODE = 16;

    private final Coordinates coordinates;
    private final int[] extent = new int[AXES];
    private final int[] layers;
    private final int[] firstPosition;
    private final int[] nodeAt;
    private final int[] position;
    private final Islands islands;

    Lattice(Adjacency adjacency, Coordinates coordinates) {
        int nodeCount = adjacency.boundaryNode();
        requireCoordinates(adjacency, coordinates);
        this.coordinates = coordinates;
        layers = new int[AXES * nodeCount];
        for (int axis = 0; axis < AXES; axis++) {
            double[] values = coordinates.distinct(axis);
            extent[axis] = Math.max(1, values.length);
            for (int node = 0; node < nodeCount; node++) {
                layers[AXES * node + axis] = Math.max(0, Arrays.binarySearch(values, coordinates.get(node, axis)));
            }
        }

        firstPosition = new int[cellCount(extent, nodeCount) + 1];
        for (int node = 0; node < nodeCount; node++) {
            firstPosition[cellOf(node) + 1]++;
        }
        for (int cell = 1; cell < firstPosition.length; cell++) {
            firstPosition[cell] += firstPosition[cell - 1];
        }
        nodeAt = new int[nodeCount];
        position = new int[nodeCount];
        int[] nextPosition = firstPosition.clone();
        for (int node = 0; node < nodeCount; node++) {
            position[node] = nextPosition[cellOf(node)]++;
            nodeAt[position[node]] = node;
        }
        islands = new Islands(adjacency);
    }

    private static void requireCoordinates(Adjacency adjacency, Coordinates coordinates) {
        for (int node = 0; node < adjacency.boundaryNode(); node++) {
            if (Double.isNaN(coordinates.get(node, 0)) && adjacency.firstArc(node) < adjacency.endArc(node)) {
                throw new InvalidInputException(
                        "Detector " + node + " has no coordinates, and windows are cut by coordinates");
            }
        }
    }

    private static int cellCount(int[] extent, int nodeCount) {
        double cells = (double) extent[0] * extent[1] * extent[2];
        if (cells > Math.max(CELLS_ALWAYS_ALLOWED, (double) CELLS_ALLOWED_PER_NODE * nodeCount)) {
            throw new InvalidInputException("The coordinates do not form a grid that windows can be cut from: "
                    + nodeCount + " detectors take " + Arrays.toString(extent) + " distinct values along the axes");
        }
        return (int) cells;
    }

    private int cellOf(int node) {
        return (layer(node, 2) * extent[1] + layer(node, 1)) * extent[0] + layer(node, 0);
    }

    /** How many axes the graph's coordinates use. */
    public int dimensions() {
        return coordinates.dimensions();
    }

    /** The number of layers along an axis. */
    public int extent(int axis) {
        return extent[axis];
    }

    public boolean isPeriodic(int axis) {
        return coordinates.isPeriodic(axis);
    }

    public int layer(int node, int axis) {
        return layers[AXES * node + axis];
    }

    public int position(int node) {
        return position[node];
    }

    public int nodeAt(int position) {
        return nodeAt[position];
    }

    /** The first position at or after cell (x, y, z). Here x may equal the extent, which gives the end of the row. */
    public int firstPosition(int x, int y, int z) {
        return firstPosition[(z * extent[1] + y) * extent[0] + x];
    }

    public Islands islands() {
        return islands;
    }
}
