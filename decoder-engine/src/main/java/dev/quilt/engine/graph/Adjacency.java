package dev.quilt.engine.graph;

import java.util.Arrays;

/**
 * A graph as the matcher walks it: the arcs that leave each node, with canonical integer lengths. Edges of infinite
 * weight have no arcs. Costs 16 bytes for each arc.
 */
public final class Adjacency {
    private final int nodeCount;
    private final int[] firstArc;
    private final int[] head;
    private final long[] length;
    private final int[] edge;
    private final long typicalLength;

    Adjacency(int nodeCount, int[] endpoints, double[] weights) {
        this.nodeCount = nodeCount;
        firstArc = new int[nodeCount + 1];
        for (int end = 0; end < endpoints.length; end++) {
            if (endpoints[end] != DecodingGraph.BOUNDARY && Double.isFinite(weights[end / 2])) {
                firstArc[endpoints[end] + 1]++;
            }
        }
        for (int node = 0; node < nodeCount; node++) {
            firstArc[node + 1] += firstArc[node];
        }
        head = new int[firstArc[nodeCount]];
        edge = new int[head.length];
        // One spare entry lets shortestLength read past a last node that has no arcs.
        length = new long[head.length + 1];

        var lengths = new CanonicalLengths(nodeCount, weights);
        int[] nextArc = Arrays.copyOf(firstArc, nodeCount);
        for (int end = 0; end < endpoints.length; end++) {
            int tail = endpoints[end];
            int e = end / 2;
            if (tail != DecodingGraph.BOUNDARY && Double.isFinite(weights[e])) {
                int far = endpoints[end ^ 1];
                insert(
                        tail,
                        nextArc[tail]++,
                        far == DecodingGraph.BOUNDARY ? nodeCount : far,
                        lengths.of(e, weights[e]),
                        e);
            }
        }
        long sum = 0;
        for (int node = 0; node < nodeCount; node++) {
            sum += shortestLength(node);
        }
        typicalLength = sum / Math.max(1, nodeCount);
    }

    /** Fills a free slot, keeping the node's shortest arc first. */
    private void insert(int tail, int freeSlot, int to, long arcLength, int arcEdge) {
        int first = firstArc[tail];
        int slot = freeSlot;
        if (arcLength < length[first]) {
            head[slot] = head[first];
            length[slot] = length[first];
            edge[slot] = edge[first];
            slot = first;
        }
        head[slot] = to;
        length[slot] = arcLength;
        edge[slot] = arcEdge;
    }

    /** The node, one past the real ones, at which every boundary edge ends. No arc leaves it. */
    public int boundaryNode() {
        return nodeCount;
    }

    public int firstArc(int node) {
        return firstArc[node];
    }

    /** One past the node's last arc. */
    public int endArc(int node) {
        return firstArc[node + 1];
    }

    /** The node that an arc leads to. */
    public int head(int arc) {
        return head[arc];
    }

    public long length(int arc) {
        return length[arc];
    }

    public int edge(int arc) {
        return edge[arc];
    }

    /** The mean over the nodes of {@link #shortestLength}. */
    public long typicalLength() {
        return typicalLength;
    }

    /** A length that none of the node's arcs falls below. */
    public long shortestLength(int node) {
        return length[firstArc[node]];
    }
}
