package dev.quilt.engine.graph;

import java.util.Arrays;

/** Changes the edges of a private adjacency, each in constant time, and undoes the changes down to the arcs' order. */
final class LengthEditor {
    /** A change's entry: the edge, its cost and its length, then for each end its arc and its shortest length. */
    private static final int ENTRY = 7;

    static final int NO_ARC = -1;

    private final DecodingGraph graph;
    private final Adjacency arcs;
    private final double[] costs;

    /** Two entries for each edge: the arc that leaves its owner, and the one that leaves its other end. */
    private final int[] arcOf;

    private long[] log = new long[16 * ENTRY];
    private int changeCount;

    LengthEditor(DecodingGraph graph, Adjacency arcs) {
        this.graph = graph;
        this.arcs = arcs;
        arcs.detach();
        costs = new double[graph.edgeCount()];
        for (int edge = 0; edge < costs.length; edge++) {
            costs[edge] = Math.abs(graph.weight(edge));
        }
        arcOf = arcsOfEdges(graph);
    }

    /** The graph's own arcs, in the form of {@link #arcOf}. */
    static int[] arcsOfEdges(DecodingGraph graph) {
        Adjacency arcs = graph.adjacency();
        int[] arcOf = new int[2 * graph.edgeCount()];
        Arrays.fill(arcOf, NO_ARC);
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int arc = arcs.firstArc(node); arc < arcs.firstArc(node + 1); arc++) {
                arcOf[slot(graph, arcs.edge(arc), node)] = arc;
            }
        }
        return arcOf;
    }

    double cost(int edge) {
        return costs[edge];
    }

    /** The arc that leaves an edge's owner (side 0) or its other end, or {@link #NO_ARC}. */
    int arc(int edge, int side) {
        return arcOf[2 * edge + side];
    }

    int changeCount() {
        return changeCount;
    }

    int changedEdge(int change) {
        return (int) log[ENTRY * change];
    }

    /** An infinite cost closes the edge's arcs, and a finite one opens them. */
    void change(int edge, double cost, long length) {
        int entry = ENTRY * changeCount++;
        if (entry == log.length) {
            log = Arrays.copyOf(log, ENTRY * (changeCount + changeCount / 2));
        }
        log[entry] = edge;
        log[entry + 1] = Double.doubleToRawLongBits(costs[edge]);
        log[entry + 2] = arcs.length(arcOf[2 * edge]);
        int opening = opening(costs[edge], cost);
        costs[edge] = cost;
        for (int side = 0; side < 2 && arcOf[2 * edge + side] != NO_ARC; side++) {
            int node = end(edge, side);
            int arc = arcOf[2 * edge + side];
            long shortest = arcs.shortestLength(node);
            log[entry + 3 + 2 * side] = arc;
            log[entry + 4 + 2 * side] = shortest;
            arcs.setLength(arc, length);
            if (Double.isFinite(cost)) {
                // The first radii come from this bound, and one that is too high would make matching inexact.
                arcs.setShortestLength(node, Math.min(shortest, length));
            }
            if (opening != 0) {
                swap(node, arc, opening > 0 ? arcs.endArc(node) : arcs.endArc(node) - 1);
                arcs.moveEndArc(node, opening);
            }
        }
    }

    void undoTo(int count) {
        while (changeCount > count) {
            int entry = ENTRY * --changeCount;
            int edge = (int) log[entry];
            double cost = Double.longBitsToDouble(log[entry + 1]);
            int opening = opening(costs[edge], cost);
            costs[edge] = cost;
            for (int side = 0; side < 2 && arcOf[2 * edge + side] != NO_ARC; side++) {
                int node = end(edge, side);
                int arc = (int) log[entry + 3 + 2 * side];
                if (opening != 0) {
                    swap(node, arc, arcOf[2 * edge + side]);
                    arcs.moveEndArc(node, opening);
                }
                arcs.setLength(arc, log[entry + 2]);
                arcs.setShortestLength(node, log[entry + 4 + 2 * side]);
            }
        }
    }

    /** 1 if the change opens the edge, −1 if it closes it, and otherwise 0. */
    private static int opening(double from, double to) {
        return (Double.isFinite(to) ? 1 : 0) - (Double.isFinite(from) ? 1 : 0);
    }

    private int end(int edge, int side) {
        return side == 0 ? graph.owner(edge) : graph.other(edge);
    }

    private void swap(int node, int arc, int otherArc) {
        arcs.swap(arc, otherArc);
        arcOf[slot(graph, arcs.edge(arc), node)] = arc;
        arcOf[slot(graph, arcs.edge(otherArc), node)] = otherArc;
    }

    private static int slot(DecodingGraph graph, int edge, int tail) {
        return 2 * edge + (graph.owner(edge) == tail ? 0 : 1);
    }
}
