package dev.quilt.engine.internal.ensemble;

import dev.quilt.engine.graph.DecodingGraph;
import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.graph.ParitySet;
import dev.quilt.engine.internal.table.DisjointSets;

/**
 * The edges in which two corrections of one syndrome differ. They fall into connected pieces, each of which could be
 * exchanged by itself. One thread's scratch state.
 */
final class Difference {
    private final DecodingGraph graph;
    private final Events events;
    private final IndexList edges = new IndexList();
    private final ParitySet isInSecond;

    private final DisjointSets pieces;

    /** At each piece's root. */
    private final int[] logicalClass;

    Difference(DecodingGraph graph, Events events) {
        this.graph = graph;
        this.events = events;
        isInSecond = new ParitySet(graph.edgeCount());
        pieces = new DisjointSets(graph.nodeCount());
        logicalClass = new int[graph.nodeCount()];
    }

    /** Whether any piece flips an observable. The whole might not: in a noisy shot, two such pieces often cancel. */
    boolean hasLogicalPiece(IndexList first, IndexList second) {
        list(first, second);
        for (int i = 0; i < edges.size(); i++) {
            separate(graph.owner(edges.get(i)));
            separate(farEnd(edges.get(i)));
        }
        for (int i = 0; i < edges.size(); i++) {
            int root = pieces.root(graph.owner(edges.get(i)));
            int otherRoot = pieces.root(farEnd(edges.get(i)));
            logicalClass[root] ^= events.logicalClass[edges.get(i)] ^ (otherRoot == root ? 0 : logicalClass[otherRoot]);
            pieces.join(root, otherRoot);
        }
        for (int i = 0; i < edges.size(); i++) {
            if (logicalClass[pieces.root(graph.owner(edges.get(i)))] != 0) {
                return true;
            }
        }
        return false;
    }

    /** How many of the first one's edges the second lacks. */
    int onlyInFirst(IndexList first, IndexList second) {
        list(first, second);
        return (edges.size() + first.size() - second.size()) / 2;
    }

    /** Lists the edges that just one of them has. */
    private void list(IndexList first, IndexList second) {
        edges.clear();
        isInSecond.flipAll(second);
        for (int i = 0; i < first.size(); i++) {
            if (isInSecond.contains(first.get(i))) {
                isInSecond.flip(first.get(i));
            } else {
                edges.add(first.get(i));
            }
        }
        for (int i = 0; i < second.size(); i++) {
            if (isInSecond.contains(second.get(i))) {
                isInSecond.flip(second.get(i));
                edges.add(second.get(i));
            }
        }
    }

    /** The boundary joins no pieces. */
    private int farEnd(int edge) {
        return graph.other(edge) == DecodingGraph.BOUNDARY ? graph.owner(edge) : graph.other(edge);
    }

    private void separate(int node) {
        pieces.separate(node);
        logicalClass[node] = 0;
    }
}
