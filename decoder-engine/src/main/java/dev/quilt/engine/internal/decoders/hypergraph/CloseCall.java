package dev.quilt.engine.internal.decoders.hypergraph;

import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.internal.kernels.beliefs.Beliefs;
import dev.quilt.engine.internal.kernels.table.IndexTable;
import dev.quilt.engine.internal.kernels.trellis.Beam;
import dev.quilt.engine.internal.kernels.trellis.Candidates;
import dev.quilt.engine.internal.kernels.trellis.Events;
import dev.quilt.engine.internal.kernels.trellis.Trellis;
import java.util.Arrays;

/**
 * Settles a close call between logical classes of hyperedges. The {@link Trellis} adds up all explanations that can be
 * made of the parts near the rivals' difference, where the members have found only the lightest. One thread's scratch state.
 */
final class CloseCall {
    /** Rivals within this gap take part. */
    private static final double NEAR_RIVAL = 4;

    private static final int WIDTH = 256;

    /** Few of the open detectors can be odd at once, since the candidates are few. */
    private static final int MOST_OPEN = 37;

    private static final double LEAST_PROMISE = 0.01;
    private static final double PROMISE_OF_A_PROPOSAL = 0.1;

    /** How many steps from the contested parts the candidates reach. */
    private static final int RINGS = 2;

    private final PartTable table;
    private final EventOdds odds;
    private final PartBeliefs beliefs;
    private final Beam beam = new Beam(WIDTH);

    /** By slot: the members' beliefs in the part, added up. */
    private final double[] promise;

    /** These two hold a local number plus one, or zero. */
    private final int[] localPart;

    private final int[] localDetector;
    private final IndexList parts = new IndexList();
    private final IndexList detectors = new IndexList();
    private double[] eventOdds = {};

    CloseCall(PartTable table, EventOdds odds, PartBeliefs beliefs) {
        this.table = table;
        this.odds = odds;
        this.beliefs = beliefs;
        promise = new double[table.partCount];
        localPart = new int[table.partCount];
        localDetector = new int[table.detectorCount()];
    }

    /** Takes note of a member's beliefs and of its proposal. */
    void note(IndexList proposal, boolean isFirst) {
        if (isFirst) {
            Arrays.fill(promise, 0);
        }
        for (int basis = 0; basis < 2; basis++) {
            for (int slot = beliefs.firstSlot(basis), end = beliefs.endSlot(basis); slot < end; slot++) {
                promise[slot] += beliefs.posterior[slot] / (1 + beliefs.posterior[slot]);
            }
        }
        for (int i = 0; i < proposal.size(); i++) {
            promise[beliefs.slotOf(proposal.get(i))] += PROMISE_OF_A_PROPOSAL;
        }
    }

    /** An explanation in the likeliest class. */
    IndexList settle(Explanations explanations) {
        IndexList best = explanations.best().parts;
        var contested = new IndexList();
        for (int rank = 1;
                rank < explanations.size() && explanations.get(rank).weight - explanations.best().weight < NEAR_RIVAL;
                rank++) {
            var difference = IndexList.of(best.toArray());
            difference.addAll(explanations.get(rank).parts);
            difference.cancelPairs();
            contested.addAll(difference);
        }
        gather(contested, best);
        Events events = localEvents();
        var first = new IndexList();
        var defects = new IndexList();
        var settled = new IndexList();
        for (int i = 0; i < best.size(); i++) {
            int local = localPart[best.get(i)] - 1;
            if (local < 0) {
                settled.add(best.get(i));
            } else {
                first.add(local);
                events.detectors.appendRow(local, defects);
            }
        }
        defects.cancelPairs();
        improve(first, events, defects);
        for (int i = 0; i < first.size(); i++) {
            settled.add(parts.get(first.get(i)));
        }
        return settled;
    }

    private void improve(IndexList first, Events events, IndexList defects) {
        var local = new Beliefs(events.atDetector, events.count());
        local.propagate(eventOdds, defects);
        var candidates = new Candidates(events);
        for (int event = 0; event < events.count(); event++) {
            double least = Double.POSITIVE_INFINITY;
            for (int k = events.edges.start(event); k < events.edges.end(event); k++) {
                least = Math.min(least, promise[beliefs.slotOf(parts.get(events.edges.at(k)))]);
            }
            candidates.add(event, least);
        }

        new Trellis(events, local, beam).improve(first, candidates, LEAST_PROMISE, eventOdds, WIDTH, MOST_OPEN);
    }

    /** The contested parts, the best explanation's parts that pair with them, and the promising parts around those. */
    private void gather(IndexList contested, IndexList best) {
        for (int i = 0; i < parts.size(); i++) {
            localPart[parts.get(i)] = 0;
        }
        for (int i = 0; i < detectors.size(); i++) {
            localDetector[detectors.get(i)] = 0;
        }
        parts.clear();
        detectors.clear();
        for (int i = 0; i < contested.size(); i++) {
            promise[beliefs.activeSlotOf(contested.get(i))] = Double.POSITIVE_INFINITY;
            add(contested.get(i));
        }
        for (int i = 0; i < best.size(); i++) {
            promise[beliefs.activeSlotOf(best.get(i))] = Double.POSITIVE_INFINITY;
        }
        for (int ring = 0, row = 0; ring < RINGS; ring++) {
            addPartnersAmong(best);
            for (int end = detectors.size(); row < end; row++) {
                int start = table.atDetector.start(detectors.get(row));
                for (int k = start; k < start + beliefs.rowSize[detectors.get(row)]; k++) {
                    if (promise[beliefs.rows[k]] > LEAST_PROMISE) {
                        add(beliefs.partAt[beliefs.rows[k]]);
                    }
                }
            }
        }
        addPartnersAmong(best);
    }

    /** The second pass finds the partners of what the first has added. */
    private void addPartnersAmong(IndexList best) {
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0; i < best.size(); i++) {
                int part = best.get(i);
                for (int k = table.pairs.start(part); localPart[part] == 0 && k < table.pairs.end(part); k++) {
                    if (localPart[table.partner[k]] > 0) {
                        add(part);
                    }
                }
            }
        }
    }

    private void add(int part) {
        if (localPart[part] == 0 && table.detectors.size(part) <= Trellis.MOST_DETECTORS / 2) {
            parts.add(part);
            localPart[part] = parts.size();
            for (int k = table.detectors.start(part); k < table.detectors.end(part); k++) {
                if (localDetector[table.detectors.at(k)] == 0) {
                    detectors.add(table.detectors.at(k));
                    localDetector[table.detectors.at(k)] = detectors.size();
                }
            }
        }
    }

    private Events localEvents() {
        var events = IndexList.of(parts.toArray());
        for (int i = 0; i < parts.size(); i++) {
            int part = parts.get(i);
            for (int k = table.pairs.start(part); part < table.firstOfSecondBasis && k < table.pairs.end(part); k++) {
                if (localPart[table.partner[k]] > 0 && odds.odds[table.pairs.at(k)] > 0) {
                    events.add(table.pairs.at(k));
                }
            }
        }
        var partRows = new IndexTable.Builder();
        var detectorRows = new IndexTable.Builder();
        int[] classes = new int[events.size()];
        eventOdds = new double[events.size()];
        for (int i = 0; i < events.size(); i++) {
            for (int k = table.partsOf.start(events.get(i)); k < table.partsOf.end(events.get(i)); k++) {
                int part = table.partsOf.at(k);
                partRows.add(localPart[part] - 1);
                for (int j = table.detectors.start(part); j < table.detectors.end(part); j++) {
                    detectorRows.add(localDetector[table.detectors.at(j)] - 1);
                }
                long code = table.logicalClass[part];
                classes[i] ^= (char) (code ^ code >>> 16 ^ code >>> 32 ^ code >>> 48);
            }
            partRows.endRow();
            detectorRows.endRow();
            eventOdds[i] = odds.alone(events.get(i));
        }
        double[] probabilities =
                Arrays.stream(eventOdds).map(own -> own / (1 + own)).toArray();
        return new Events(
                partRows.build(), parts.size(), detectorRows.build(), detectors.size(), classes, probabilities);
    }
}
