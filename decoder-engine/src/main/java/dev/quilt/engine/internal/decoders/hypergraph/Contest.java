package dev.quilt.engine.internal.decoders.hypergraph;

import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.internal.decoders.hypergraph.Explanations.Explanation;

/**
 * Which class leads, once {@link Exchanges} have lightened the best explanation and its near rivals, and counted their
 * other forms. One thread's scratch state.
 */
final class Contest {
    /** Exchanges seldom close a wider gap. */
    private static final double NEAR_RIVAL = 10;

    private final PartTable table;
    private final Explanations explanations;
    private final Exchanges exchanges;
    private final IndexList bestEvents = new IndexList();
    private final IndexList rivalEvents = new IndexList();
    private final IndexList parts = new IndexList();
    private long changesSeen = -1;
    private long leader;
    private double lead;

    Contest(PartTable table, EventOdds odds, Explanations explanations) {
        this.table = table;
        this.explanations = explanations;
        exchanges = new Exchanges(table.events, odds);
    }

    void startShot() {
        exchanges.startShot();
    }

    /** The likeliest logical class. */
    long leader() {
        return leader;
    }

    /** The log-odds by which it is likelier than the next. */
    double lead() {
        return lead;
    }

    /** Takes in what has changed among the explanations. */
    void update() {
        if (changesSeen == explanations.changes()) {
            return;
        }
        Explanation best = explanations.best();
        leader = best.logicalClass;
        double least = 0;
        double next = Double.POSITIVE_INFINITY;
        for (int rank = 1; rank < explanations.size(); rank++) {
            Explanation rival = explanations.get(rank);
            double behind = rival.weight - best.weight;
            behind = behind < NEAR_RIVAL ? compare(best, rival) : behind;
            next = Math.min(next, Math.max(least, behind));
            if (behind < least) {
                least = behind;
                leader = rival.logicalClass;
            }
        }
        lead = next - least;
        explanations.rank();
        changesSeen = explanations.changes();
    }

    private double compare(Explanation best, Explanation rival) {
        explanations.readEvents(best.parts, bestEvents);
        explanations.readEvents(rival.parts, rivalEvents);
        long before = exchanges.made();
        double behind = exchanges.compare(bestEvents, rivalEvents);
        if (exchanges.made() > before) {
            explanations.improve(best, partsOf(bestEvents));
            explanations.improve(rival, partsOf(rivalEvents));
        }
        return behind;
    }

    private IndexList partsOf(IndexList events) {
        parts.clear();
        for (int i = 0; i < events.size(); i++) {
            table.partsOf.appendRow(events.get(i), parts);
        }
        parts.cancelPairs();
        return parts;
    }
}
