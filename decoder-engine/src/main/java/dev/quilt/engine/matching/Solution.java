package dev.quilt.engine.matching;

import dev.quilt.engine.graph.IndexList;

/** The edges that a matching chose and, on request, their ends: the claims have those in cache, and the graph not. */
final class Solution {
    private final IndexList edges = new IndexList();
    private final IndexList ends = new IndexList();
    private boolean keepsEnds;

    void clear(boolean keepEnds) {
        edges.clear();
        ends.clear();
        keepsEnds = keepEnds;
    }

    void add(int edge, int oneEnd, int otherEnd) {
        edges.add(edge);
        if (keepsEnds) {
            ends.add(oneEnd);
            ends.add(otherEnd);
        }
    }

    IndexList edges() {
        return edges;
    }

    IndexList ends() {
        return ends;
    }
}
