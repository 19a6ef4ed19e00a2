package dev.quilt.engine.graph;

import java.util.Arrays;

/**
 * Rows of {@link Discounts} written straight into a private adjacency that is otherwise as the graph built it. No step
 * branches on what it reads, so the cache misses of one row overlap.
 */
final class AppliedDiscounts {
    private final Adjacency arcs;
    private final IndexList rows = new IndexList();

    /** The entries in the order in which they were applied. */
    private int[] entries = new int[64];

    /** For each of them, what it found: the edge's length, and the shortest length at each end. */
    private long[] found = new long[3 * entries.length];

    private int count;
    private Discounts discounts;

    AppliedDiscounts(Discounts discounts, Adjacency arcs) {
        this.discounts = discounts;
        this.arcs = arcs;
    }

    Discounts discounts() {
        return discounts;
    }

    /** The rows that were applied last. */
    IndexList rows() {
        return rows;
    }

    boolean isEmpty() {
        return count == 0;
    }

    /** Nothing may be applied yet. */
    void apply(Discounts newDiscounts, IndexList newRows) {
        discounts = newDiscounts;
        rows.clear();
        rows.addAll(newRows);
        int listed = 0;
        for (int i = 0; i < rows.size(); i++) {
            listed = list(discounts.start(rows.get(i)), discounts.end(rows.get(i)), listed);
        }
        for (int i = 0; i < listed; i++) {
            int entry = entries[i];
            long length = discounts.length(entry);
            long oldLength = arcs.length(discounts.arc(entry, 0));
            long oneShortest = arcs.shortestLength(discounts.node(entry, 0));
            long otherShortest = arcs.shortestLength(discounts.node(entry, 1));
            found[3 * i] = oldLength;
            found[3 * i + 1] = oneShortest;
            found[3 * i + 2] = otherShortest;
            write(entry, lesser(length, oldLength), lesser(length, oneShortest), lesser(length, otherShortest));
        }
        count = listed;
    }

    void undo() {
        for (int i = count - 1; i >= 0; i--) {
            write(entries[i], found[3 * i], found[3 * i + 1], found[3 * i + 2]);
        }
        count = 0;
    }

    private int list(int start, int end, int listed) {
        if (listed + end - start > entries.length) {
            int capacity = 2 * (listed + end - start);
            found = new long[3 * capacity];
            entries = Arrays.copyOf(entries, capacity);
        }
        for (int entry = start; entry < end; entry++) {
            entries[listed + entry - start] = entry;
        }
        return listed + end - start;
    }

    private void write(int entry, long length, long oneShortest, long otherShortest) {
        arcs.setLength(discounts.arc(entry, 0), length);
        arcs.setLength(discounts.arc(entry, 1), length);
        arcs.setShortestLength(discounts.node(entry, 0), oneShortest);
        arcs.setShortestLength(discounts.node(entry, 1), otherShortest);
    }

    /** {@link Math#min(long, long)} compiles to a branch, which would be a coin toss here. */
    private static long lesser(long first, long second) {
        return second + ((first - second) & ((first - second) >> 63));
    }
}
