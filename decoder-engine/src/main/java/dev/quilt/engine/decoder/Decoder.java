package dev.quilt.engine.decoder;

import dev.quilt.engine.InvalidInputException;
import dev.quilt.engine.graph.DecodingGraph;
import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.graph.Presumption;

/**
 * Decodes syndromes of one graph, one after another. Made by a {@link DecoderSpec}, and used by one thread at a time.
 * It stays usable after a refusal.
 */
public abstract class Decoder {
    final DecodingGraph graph;
    final IndexList correction = new IndexList();
    final IndexList residualDefects = new IndexList();
    final Ledger ledger = new Ledger();
    private final Presumption presumption;
    private final long[] observables;

    Decoder(DecodingGraph graph) {
        this.graph = graph;
        presumption = new Presumption(graph);
        observables = new long[graph.observableWords()];
    }

    /** About how much heap each thread of a decoder holds after a syndrome with this many defects. */
    public static long estimateBytes(long nodeCount, long defects) {
        return 4096 + 64 * nodeCount + 400 * defects;
    }

    /** Fills {@link #correction} and {@link #residualDefects}, both empty on entry, and keeps the ledger. */
    abstract void solve(IndexList defects);

    /**
     * Decodes one syndrome.
     *
     * @throws InvalidInputException naming a detector that is out of range, repeated, or cannot be matched
     */
    public final Decoding decode(int... defects) {
        run(IndexList.of(defects));
        return result();
    }

    /**
     * Decodes and records every round.
     *
     * @param maxItems how many windows, edges and residual defects the trace may hold in all
     * @throws InvalidInputException also as soon as the trace outgrows that
     */
    public final Decoding trace(int[] defects, long maxItems) {
        ledger.startTrace(maxItems);
        try {
            run(IndexList.of(defects));
            return result();
        } finally {
            ledger.stopTrace();
        }
    }

    /** Decodes without allocating. The accessors below give the result, until the next decode overwrites it. */
    public final void run(IndexList defects) {
        correction.clear();
        residualDefects.clear();
        ledger.clear();
        solve(presumption.remainingDefects(defects));
        presumption.complete(correction);
    }

    /** The correction's edges, in no particular order. */
    public final IndexList correction() {
        return correction;
    }

    /** The predicted observables, 64 to a word. */
    public final long[] observables() {
        graph.predict(correction, observables);
        return observables;
    }

    public final double weight() {
        return graph.weight(correction);
    }

    /** Whether the correction clears every defect. */
    public final boolean isResolved() {
        return residualDefects.isEmpty();
    }

    public final int rounds() {
        return ledger.rounds();
    }

    public final long work() {
        return ledger.work();
    }

    public final long depth() {
        return ledger.depth();
    }

    private Decoding result() {
        long[] words = observables();
        int[] bits = new int[graph.observableCount()];
        for (int k = 0; k < bits.length; k++) {
            bits[k] = (int) (words[k >>> 6] >>> k) & 1;
        }
        // Summing in ascending order keeps the last digits of the weight the same on any number of threads.
        int[] edges = correction.toSortedArray();
        double weight = graph.weight(IndexList.of(edges));
        return new Decoding(
                edges, weight, bits, residualDefects.toSortedArray(), rounds(), work(), depth(), ledger.trace());
    }
}
