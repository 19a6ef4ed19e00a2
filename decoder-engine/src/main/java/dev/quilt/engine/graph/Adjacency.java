package dev.quilt.engine.graph;

import java.util.Arrays;

/**
 * A graph as the matcher walks it: the arcs that leave each node, with canonical integer lengths. Edges of infinite
 * weight have no arcs. Costs 16 bytes for each arc.
 */
public final class Adjacency {
    private final int nodeCount;
    private final int[] firstArc;

    /** Two words for each arc, side by side for the cache's sake: its length, then its edge above its head. */
    private final long[] words;

    private final long[] shortestLength;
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
        words = new long[2 * firstArc[nodeCount]];
        shortestLength = new long[nodeCount];

        var lengths = new CanonicalLengths(nodeCount, weights);
        int[] nextArc = Arrays.copyOf(firstArc, nodeCount);
        for (int end = 0; end < endpoints.length; end++) {
            int tail = endpoints[end];
            int e = end / 2;
            if (tail != DecodingGraph.BOUNDARY && Double.isFinite(weights[e])) {
                int head = endpoints[end ^ 1] == DecodingGraph.BOUNDARY ? nodeCount : endpoints[end ^ 1];
                int arc = nextArc[tail]++;
                words[2 * arc] = lengths.of(e, weights[e]);
                words[2 * arc + 1] = ((long) e << 32) | head;
                if (arc == firstArc[tail] || length(arc) < shortestLength[tail]) {
                    shortestLength[tail] = length(arc);
                }
            }
        }
        long sum = 0;
        for (long length : shortestLength) {
            sum += length;
        }
        typicalLength = sum / Math.max(1, nodeCount);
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
        return (int) words[2 * arc + 1];
    }

    public long length(int arc) {
        return words[2 * arc];
    }

    public int edge(int arc) {
        return (int) (words[2 * arc + 1] >>> 32);
    }

    /** The mean over the nodes of {@link #shortestLength}. */
    public long typicalLength() {
        return typicalLength;
    }

    /** A length that none of the node's arcs falls below. */
    public long shortestLength(int node) {
        return shortestLength[node];
    }
}
