package dev.quilt.engine.graph;

import java.util.Arrays;

/** A reusable list of node or edge indices. It keeps its storage when cleared, so a warm list never allocates. */
public final class IndexList {
    private static final int BITS_AT_A_TIME = 8;

    private int[] items;
    private int size;

    public IndexList() {
        items = new int[16];
    }

    private IndexList(int[] items) {
        this.items = items;
        size = items.length;
    }

    public static IndexList of(int... indices) {
        return new IndexList(indices.clone());
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** The item at a position, which must be below {@link #size()}. */
    public int get(int position) {
        return items[position];
    }

    public void set(int position, int index) {
        items[position] = index;
    }

    public void add(int index) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size + 16);
        }
        items[size++] = index;
    }

    public void addAll(IndexList other) {
        addAll(other, 0, other.size);
    }

    /** Appends the other's items at the positions {@code [from, to)}. */
    public void addAll(IndexList other, int from, int to) {
        int count = to - from;
        if (size + count > items.length) {
            items = Arrays.copyOf(items, size + Math.max(size, count));
        }
        System.arraycopy(other.items, from, items, size, count);
        size += count;
    }

    /** Appends {@code offset + k} for each bit k that is set, in ascending order. */
    void addBits(int offset, long bits) {
        if (size + Long.SIZE > items.length) {
            items = Arrays.copyOf(items, 2 * size + Long.SIZE);
        }
        int end = size + Long.bitCount(bits);
        long rest = bits;
        // Writing past the end is cheaper than a branch for each bit, which would be mispredicted once a word.
        for (int next = size; next < end; next += BITS_AT_A_TIME) {
            for (int i = 0; i < BITS_AT_A_TIME; i++) {
                items[next + i] = offset + Long.numberOfTrailingZeros(rest);
                rest &= rest - 1;
            }
        }
        size = end;
    }

    public int removeLast() {
        return items[--size];
    }

    /** Keeps the first {@code length} items. */
    public void truncate(int length) {
        size = length;
    }

    public void clear() {
        size = 0;
    }

    /** Sorts the list, and keeps one of each index that stood in it an odd number of times. */
    public void cancelPairs() {
        Arrays.sort(items, 0, size);
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (kept > 0 && items[kept - 1] == items[i]) {
                kept--;
            } else {
                items[kept++] = items[i];
            }
        }
        size = kept;
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }

    /** A copy of the items from a position on. */
    public int[] tail(int from) {
        return Arrays.copyOfRange(items, from, size);
    }

    public int[] toSortedArray() {
        int[] sorted = toArray();
        Arrays.sort(sorted);
        return sorted;
    }
}
