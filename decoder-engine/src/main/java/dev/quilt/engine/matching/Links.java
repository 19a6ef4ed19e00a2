package dev.quilt.engine.matching;

import dev.quilt.engine.graph.Adjacency;
import dev.quilt.engine.graph.IndexList;
import java.util.Arrays;

/**
 * Shortest paths between two sources whose regions touch. A link is either an arc between two claims, with their
 * trails, or two links joined end to end. Links are directed, and 2k and 2k + 1 are the two directions of one path.
 */
final class Links {
    static final int NONE = -1;
    private static final int JOINED = -1;

    private final Claims claims;
    private final Adjacency arcs;
    private final IndexList pending = new IndexList();

    private int[] from = new int[32];

    /** The claim on the near side of the arc or, for a joined link, its near half. */
    private int[] nearPart = new int[32];

    private int[] middleEdge = new int[16];
    private int count;

    Links(Claims claims, Adjacency arcs) {
        this.claims = claims;
        this.arcs = arcs;
    }

    static int reverse(int link) {
        return link ^ 1;
    }

    /** 1 if the link runs the way it was made, as one that ends at the boundary always does, and otherwise 0. */
    static int forwardBit(int link) {
        return ~link & 1;
    }

    void clear() {
        count = 0;
    }

    int from(int link) {
        return from[link];
    }

    int to(int link) {
        return from[reverse(link)];
    }

    int across(int nearClaim, int arc, int farClaim) {
        return add(claims.source(nearClaim), nearClaim, arcs.edge(arc), farClaim, claims.source(farClaim));
    }

    /** One link, then another that starts where it ends. */
    int join(int first, int second) {
        return add(from(first), first, JOINED, second, to(second));
    }

    void appendEdges(int link, EdgeSink sink) {
        int next = link;
        while (true) {
            int edge = middleEdge[next >> 1];
            int near = nearPart[next];
            int far = nearPart[reverse(next)];
            if (edge == JOINED) {
                pending.add(far);
                next = near;
                continue;
            }
            sink.accept(edge, claims.node(near), claims.node(far));
            claims.appendTrail(near, sink);
            claims.appendTrail(far, sink);
            if (pending.isEmpty()) {
                return;
            }
            next = pending.removeLast();
        }
    }

    private int add(int nearSource, int near, int edge, int far, int farSource) {
        if (count == from.length) {
            from = Arrays.copyOf(from, 2 * count);
            nearPart = Arrays.copyOf(nearPart, 2 * count);
            middleEdge = Arrays.copyOf(middleEdge, count);
        }
        int link = count;
        count += 2;
        from[link] = nearSource;
        from[link + 1] = farSource;
        nearPart[link] = near;
        nearPart[link + 1] = far;
        middleEdge[link >> 1] = edge;
        return link;
    }
}
