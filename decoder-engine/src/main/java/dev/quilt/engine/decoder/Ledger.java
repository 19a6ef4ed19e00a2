package dev.quilt.engine.decoder;

import dev.quilt.engine.InvalidInputException;
import dev.quilt.engine.graph.IndexList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one decode cost and, on request, what it did. */
final class Ledger {
    private final List<Decoding.Window> windows = new ArrayList<>();
    private @Nullable List<Decoding.Round> trace;
    private long maxItems;
    private long items;
    private int rounds;
    private long work;
    private long depth;

    void clear() {
        rounds = 0;
        work = 0;
        depth = 0;
    }

    int rounds() {
        return rounds;
    }

    long work() {
        return work;
    }

    long depth() {
        return depth;
    }

    /** Accounts for windows that can be solved at the same time. */
    void addStep(long nodesInAll, long nodesInLargest) {
        work += nodesInAll;
        depth += nodesInLargest;
    }

    void endRound(int a, int b, IndexList residualDefects) {
        rounds++;
        if (trace != null) {
            spend(residualDefects.size());
            trace.add(new Decoding.Round(a, b, List.copyOf(windows), ascending(residualDefects.toArray())));
            windows.clear();
        }
    }

    boolean isTracing() {
        return trace != null;
    }

    void traceWindow(Decoding.Box target, Decoding.Box window, int colour, int[] edges) {
        spend(1L + edges.length);
        windows.add(new Decoding.Window(target, window, colour, ascending(edges)));
    }

    void startTrace(long limit) {
        trace = new ArrayList<>();
        maxItems = limit;
        items = 0;
    }

    @Nullable
    List<Decoding.Round> trace() {
        return trace == null ? null : List.copyOf(trace);
    }

    void stopTrace() {
        trace = null;
        windows.clear();
    }

    private void spend(long count) {
        items += count;
        if (items > maxItems) {
            throw new InvalidInputException("The trace would hold more than " + maxItems
                    + " windows, edges and defects. Decode without a trace, or choose a smaller case.");
        }
    }

    private static List<Integer> ascending(int[] indices) {
        return Arrays.stream(indices).sorted().boxed().toList();
    }
}
