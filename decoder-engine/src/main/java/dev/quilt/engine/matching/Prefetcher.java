package dev.quilt.engine.matching;

import dev.quilt.engine.graph.Adjacency;
import dev.quilt.engine.graph.IndexList;

/**
 * Reads arcs shortly before the matcher needs them. The matcher branches on everything it reads, so it would wait for
 * each cache miss in turn; these loops do not, so their misses overlap. Java has no prefetch instruction.
 */
final class Prefetcher {
    /** A graph with fewer arcs than this stays in a core's own cache. */
    private static final int MIN_ARCS = 1 << 16;

    private final Adjacency arcs;
    private final Claims claims;
    private final boolean pays;

    /** Keeps the compiler from dropping the reads. */
    @SuppressWarnings("unused")
    private long sink;

    Prefetcher(Adjacency arcs, Claims claims) {
        this.arcs = arcs;
        this.claims = claims;
        pays = arcs.firstArc(arcs.boundaryNode()) > MIN_ARCS;
    }

    void atSources(int from, int to) {
        if (pays) {
            long sum = 0;
            for (int source = from; source < to; source++) {
                sum += read(claims.node(source));
            }
            sink = sum;
        }
    }

    void aroundRoots(IndexList roots, int firstRoot) {
        if (pays) {
            long sum = 0;
            for (int i = firstRoot; i < roots.size(); i++) {
                int node = claims.node(roots.get(i));
                for (int arc = arcs.firstArc(node); arc < arcs.endArc(node); arc++) {
                    sum += read(Math.min(arcs.head(arc), arcs.boundaryNode() - 1));
                }
            }
            sink = sum;
        }
    }

    /** The two ends of a node's arcs, or a neighbour's if it has none. */
    private long read(int node) {
        int last = Math.max(arcs.endArc(node) - 1, 0);
        return arcs.length(Math.min(arcs.firstArc(node), last)) + arcs.head(last);
    }
}
