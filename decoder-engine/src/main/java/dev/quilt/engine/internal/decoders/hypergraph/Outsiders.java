package dev.quilt.engine.internal.decoders.hypergraph;

import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.internal.kernels.table.IndexTable;

/**
 * The odds of the parts that pass no messages in {@link PartBeliefs}, which tell when they should begin to. One thread's
 * scratch state.
 */
final class Outsiders {
    /** The share of its pairs' odds that a part is credited with while its partners are not known to be likely. */
    private static final double SHARE = 0.5;

    private final PartTable table;
    private final EventOdds events;

    /** By part: what its detectors tell it together, if they are quiet and have no active part. */
    private final float[] whenQuiet;

    /** By part: its odds if its detectors are so. Zero once it is no outsider. */
    private final float[] quietOdds;

    private final float[] usualQuietOdds;

    /** By part: its odds under the messages told since {@link #forgetMessages}. */
    private final float[] odds;

    /** @param quietMessage what one such detector tells a part */
    Outsiders(PartTable table, EventOdds events, double quietMessage) {
        this.table = table;
        this.events = events;
        whenQuiet = new float[table.partCount];
        usualQuietOdds = new float[table.partCount];
        for (int part = 0; part < table.partCount; part++) {
            whenQuiet[part] = (float) Math.max(1e-30, StrictMath.pow(quietMessage, table.detectors.size(part)));
            usualQuietOdds[part] =
                    (float) (events.odds[part] + SHARE * (events.total[part] - events.odds[part])) * whenQuiet[part];
        }
        quietOdds = new float[table.partCount];
        odds = new float[table.partCount];
    }

    void startShot() {
        System.arraycopy(usualQuietOdds, 0, quietOdds, 0, quietOdds.length);
        for (int i = 0; i < events.changedParts.size(); i++) {
            int part = events.changedParts.get(i);
            quietOdds[part] = (float) events.total[part] * whenQuiet[part];
        }
    }

    void remove(int part) {
        odds[part] = 0;
        quietOdds[part] = 0;
    }

    /** Makes the partners of a likely part likelier. */
    void raisePartners(int part) {
        double share = 1 / events.total[part];
        for (int k = table.pairs.start(part); k < table.pairs.end(part); k++) {
            int partner = table.partner[k];
            if (quietOdds[partner] > 0) {
                quietOdds[partner] += (float) (share * events.odds[table.pairs.at(k)]) * whenQuiet[partner];
            }
        }
    }

    void forgetMessages(int basis) {
        int first = basis == 0 ? 0 : table.firstOfSecondBasis;
        int end = basis == 0 ? table.firstOfSecondBasis : table.partCount;
        System.arraycopy(quietOdds, first, odds, first, end - first);
    }

    /** Multiplies the odds of the parts at a detector, and appends those that then exceed the bar. */
    void tell(int detector, float factor, float bar, IndexList likely) {
        IndexTable atDetector = table.atDetector;
        for (int k = atDetector.start(detector), end = atDetector.end(detector); k < end; k++) {
            int part = atDetector.at(k);
            float told = odds[part] * factor;
            odds[part] = told;
            if (told > bar) {
                likely.add(part);
            }
        }
    }
}
