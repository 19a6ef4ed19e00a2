package dev.quilt.engine.stim;

import java.util.function.LongConsumer;

/** Announces, a generous estimate at a time, the heap that reading a model is about to take. */
final class Footprint {
    /** An object of a few fields with its array, or a map's entry with its key. */
    private static final int ITEM_BYTES = 100;

    private final LongConsumer reserve;

    Footprint(LongConsumer reserve) {
        this.reserve = reserve;
    }

    /** An instruction, or a part of one, that stays in memory. */
    void hold(double size) {
        reserve.accept((long) (ITEM_BYTES * size));
    }

    /** As it is merged, and then in the graph's builder and in the graph. */
    void edge(Symptoms symptoms) {
        reserve.accept(3 * ITEM_BYTES + 16L * symptoms.observables.length);
    }

    void mechanism(Symptoms symptoms) {
        reserve.accept(48 + 16L * (symptoms.detectors.length + symptoms.observables.length));
    }

    void detectors(int count) {
        reserve.accept((long) ITEM_BYTES * count);
    }

    void coordinates(int dimensions) {
        reserve.accept(ITEM_BYTES + 8L * dimensions);
    }
}
