package dev.quilt.engine.matching;

import java.util.Arrays;

/** A binary min-heap of timed events. It serves one tree at a time, so it stays small and is emptied for free. */
final class EventQueue {
    private long[] times = new long[64];
    private long[] events = new long[64];
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    long nextTime() {
        return times[0];
    }

    void push(long time, long event) {
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            events = Arrays.copyOf(events, 2 * size);
        }
        siftUp(size++, time, event);
    }

    long pop() {
        long next = events[0];
        int last = --size;
        int hole = 0;
        // The hole sinks along the earlier children, chosen by a sign bit: a branch would be a coin toss.
        for (int child = 1; child < last; child = 2 * hole + 1) {
            child += (int) ((times[child + 1] - times[child]) >>> 63);
            times[hole] = times[child];
            events[hole] = events[child];
            hole = child;
        }
        siftUp(hole, times[last], events[last]);
        return next;
    }

    void clear() {
        size = 0;
    }

    private void siftUp(int start, long time, long event) {
        int hole = start;
        while (hole > 0 && times[(hole - 1) >> 1] > time) {
            int parent = (hole - 1) >> 1;
            times[hole] = times[parent];
            events[hole] = events[parent];
            hole = parent;
        }
        times[hole] = time;
        events[hole] = event;
    }
}
