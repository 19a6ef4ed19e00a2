package dev.quilt.engine.internal.decoders.hypergraph;

import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.internal.Interruption;
import dev.quilt.engine.internal.kernels.beliefs.ParityCheck;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Belief propagation on the parts that matter to one shot. One thread's scratch state.
 *
 * <p>Only <em>active</em> parts pass messages. The {@link Outsiders} count as a small chance, the <em>leak</em>, that a detector is
 * flipped from outside. A part becomes active once the detectors' messages would give it fair odds, so the work follows
 * the defects and not the size of the model. Active parts have <em>slots</em>, in one range for each basis.
 *
 * <p>The bases take turns. Before its turn, a part's prior takes in the beliefs in its partners. Errors of both bases
 * thus form no short cycles, as in GARI (arXiv:2510.14060).
 */
final class PartBeliefs {
    /** This and the next two are in units of {@link #noise}. */
    private static final double LEAK = 0.025;

    /** A detector that tells outsiders less than this cannot make one active. */
    private static final double HOT = 0.4;

    /** The inverse of what a defect tells before any message has been passed. */
    private static final double FIRST_MESSAGE = 0.25;

    private static final int NO_SLOT = -1;

    final int[] partAt;
    final double[] prior;
    final double[] posterior;

    /** For each detector, at its place in {@link PartTable#atDetector}: the slots of its active parts. */
    final int[] rows;

    final int[] rowSize;

    private final PartTable table;
    private final EventOdds events;

    /** The mean odds that a detector fires. The thresholds follow it, so that one setting serves at any error rate. */
    private final double noise;

    private final double leak;

    private final Outsiders outsiders;
    private final IndexList newcomers = new IndexList();

    private final int[] slotOf;
    private final int[] firstSlot;
    private final int[] endSlot;
    private final double[] message;
    private final double[] scale;
    private final double[] own;
    private final double[] influence;
    private final double[] nextPrior;
    private final boolean[] hasRaisedPartners;
    private final double[] sign;
    private final double[] toOutsiders;
    private final boolean[] isListed;
    private final IndexList[] detectors = {new IndexList(), new IndexList()};

    /** Two slots for each pair of active partners: that in basis 0, then that in basis 1. */
    private final int[] links;

    private final double[] linkOdds;
    private final int[] activePairs;
    private int linkCount;
    private Variation member = new Variation(0);

    PartBeliefs(PartTable table, EventOdds events) {
        this.table = table;
        this.events = events;
        int parts = table.partCount;
        double load = IntStream.range(0, parts)
                .mapToDouble(part -> events.total[part] * table.detectors.size(part))
                .sum();
        noise = Math.max(1e-7, Math.min(0.5, load / Math.max(1, table.detectorCount())));
        leak = LEAK * noise;
        partAt = new int[parts];
        slotOf = new int[parts];
        Arrays.fill(slotOf, NO_SLOT);
        prior = new double[parts];
        posterior = new double[parts];
        scale = new double[parts];
        own = new double[parts];
        influence = new double[parts];
        nextPrior = new double[parts];
        hasRaisedPartners = new boolean[parts];
        firstSlot = new int[] {0, table.firstOfSecondBasis};
        endSlot = firstSlot.clone();
        rows = new int[table.atDetector.entryCount()];
        message = new double[rows.length];
        rowSize = new int[table.detectorCount()];
        sign = new double[rowSize.length];
        Arrays.fill(sign, 1);
        toOutsiders = new double[rowSize.length];
        isListed = new boolean[rowSize.length];
        outsiders = new Outsiders(table, events, leak);
        links = new int[table.pairs.entryCount()];
        activePairs = new int[parts];
        linkOdds = new double[links.length / 2];
    }

    void startShot(IndexList defects) {
        for (int basis = 0; basis < 2; basis++) {
            for (int slot = firstSlot[basis]; slot < endSlot[basis]; slot++) {
                slotOf[partAt[slot]] = NO_SLOT;
            }
            endSlot[basis] = firstSlot[basis];
            for (int i = 0; i < detectors[basis].size(); i++) {
                int detector = detectors[basis].get(i);
                rowSize[detector] = 0;
                sign[detector] = 1;
                isListed[detector] = false;
            }
            detectors[basis].clear();
        }
        linkCount = 0;
        outsiders.startShot();
        for (int i = 0; i < defects.size(); i++) {
            list(defects.get(i));
            sign[defects.get(i)] = -1;
            toOutsiders[defects.get(i)] = 1 / (FIRST_MESSAGE * noise);
        }
        // A chain of erased parts needs no defect to be likely.
        for (int i = 0; i < events.changedParts.size(); i++) {
            if (events.total[events.changedParts.get(i)] > noise) {
                activate(events.changedParts.get(i));
            }
        }
    }

    int firstSlot(int basis) {
        return firstSlot[basis];
    }

    int endSlot(int basis) {
        return endSlot[basis];
    }

    int slotOf(int part) {
        return slotOf[part];
    }

    /** The slot of a possible part, which becomes active if it was not. */
    int activeSlotOf(int part) {
        activate(part);
        return slotOf[part];
    }

    IndexList detectors(int basis) {
        return detectors[basis];
    }

    double totalOdds(int slot) {
        return scale[slot] * events.total[partAt[slot]];
    }

    /** The expected number of active parts of a basis that are not as believed. */
    double uncertainty(int basis) {
        double sum = 0;
        for (int slot = firstSlot[basis], end = endSlot[basis]; slot < end; slot++) {
            sum += (posterior[slot] < 1 ? posterior[slot] : 1) / (1 + posterior[slot]);
        }
        return sum;
    }

    /** Forgets all messages, and takes a member's priors and its order of the detectors. */
    void startMember(Variation next) {
        member = next;
        for (int basis = 0; basis < 2; basis++) {
            for (int slot = firstSlot[basis]; slot < endSlot[basis]; slot++) {
                reset(slot);
            }
            IndexList order = detectors[basis];
            for (int i = 0; i < order.size(); i++) {
                int start = table.atDetector.start(order.get(i));
                for (int k = start, end = start + rowSize[order.get(i)]; k < end; k++) {
                    message[k] = 1;
                }
            }
            member.shuffle(order);
        }
    }

    /** Takes a member's priors and its order of the detectors, and keeps the messages. */
    void continueAs(Variation next) {
        member = next;
        for (int basis = 0; basis < 2; basis++) {
            for (int slot = firstSlot[basis]; slot < endSlot[basis]; slot++) {
                rescale(slot, member.jitter(partAt[slot]) / scale[slot]);
            }
            member.shuffle(detectors[basis]);
        }
    }

    /** Changes the priors of some possible parts for this member. */
    void scalePriors(IndexList parts, double factor) {
        for (int i = 0; i < parts.size(); i++) {
            rescale(activeSlotOf(parts.get(i)), factor);
        }
    }

    private void rescale(int slot, double factor) {
        scale[slot] *= factor;
        prior[slot] *= factor;
        posterior[slot] *= factor;
    }

    /** Updates each detector of a basis once. */
    void sweep(int basis, boolean coupled) {
        Interruption.check();
        if (coupled) {
            takeInPartners(basis);
        }
        IndexList order = detectors[basis];
        for (int i = 0; i < order.size(); i++) {
            update(order.get(i));
        }
    }

    private void update(int detector) {
        int start = table.atDetector.start(detector);
        toOutsiders[detector] = ParityCheck.update(
                rows, message, start, start + rowSize[detector], sign[detector] * (1 - 2 * leak), posterior);
    }

    /** Activates the parts of a basis that the detectors would give these odds, in units of the noise. */
    void grow(int basis, double leastOdds) {
        outsiders.forgetMessages(basis);
        IndexList order = detectors[basis];
        for (int i = 0, count = order.size(); i < count; i++) {
            double told = toOutsiders[order.get(i)];
            if (told > HOT * noise) {
                newcomers.clear();
                outsiders.tell(order.get(i), (float) (told / leak), (float) (leastOdds * noise), newcomers);
                for (int k = 0; k < newcomers.size(); k++) {
                    activate(newcomers.get(k));
                }
            }
        }
    }

    /** Lets the partners of a likely part become active sooner. */
    void raisePartners(int slot) {
        if (!hasRaisedPartners[slot]) {
            hasRaisedPartners[slot] = true;
            outsiders.raisePartners(partAt[slot]);
        }
    }

    /** Says whether the part was possible, and not yet active. */
    boolean activate(int part) {
        outsiders.remove(part);
        if (slotOf[part] != NO_SLOT || events.total[part] == 0) {
            return false;
        }
        int basis = table.basisOf(part);
        int slot = endSlot[basis]++;
        slotOf[part] = slot;
        partAt[slot] = part;
        own[slot] = events.alone(part);
        hasRaisedPartners[slot] = false;
        reset(slot);
        for (int k = table.detectors.start(part); k < table.detectors.end(part); k++) {
            int detector = table.detectors.at(k);
            list(detector);
            int place = table.atDetector.start(detector) + rowSize[detector]++;
            rows[place] = slot;
            message[place] = toOutsiders[detector];
            posterior[slot] *= message[place];
        }
        link(part, slot, basis);
        return true;
    }

    void activateAll() {
        for (int part = 0; part < table.partCount; part++) {
            activate(part);
        }
    }

    private void link(int part, int slot, int basis) {
        int found = 0;
        // Which partners are active is a coin toss, so they are kept without a branch.
        for (int k = table.pairs.start(part), end = table.pairs.end(part); k < end; k++) {
            activePairs[found] = k;
            found += ~slotOf[table.partner[k]] >>> 31;
        }
        for (int i = 0; i < found; i++) {
            links[2 * linkCount + basis] = slot;
            links[2 * linkCount + 1 - basis] = slotOf[table.partner[activePairs[i]]];
            linkOdds[linkCount++] = events.odds[table.pairs.at(activePairs[i])];
        }
    }

    private void reset(int slot) {
        scale[slot] = member.jitter(partAt[slot]);
        prior[slot] = totalOdds(slot);
        posterior[slot] = prior[slot];
    }

    private void list(int detector) {
        if (!isListed[detector]) {
            isListed[detector] = true;
            toOutsiders[detector] = leak;
            detectors[table.bases.of(detector)].add(detector);
        }
    }

    /** A partner with the total odds S, whose detectors tell it Λ, multiplies the odds of their pair by Λ / (1 + ΛS). */
    private void takeInPartners(int basis) {
        int other = 1 - basis;
        for (int slot = firstSlot[other]; slot < endSlot[other]; slot++) {
            influence[slot] = posterior[slot] / (prior[slot] + posterior[slot] * events.total[partAt[slot]]);
        }
        System.arraycopy(own, firstSlot[basis], nextPrior, firstSlot[basis], endSlot[basis] - firstSlot[basis]);
        for (int link = 0; link < linkCount; link++) {
            nextPrior[links[2 * link + basis]] += linkOdds[link] * influence[links[2 * link + other]];
        }
        for (int slot = firstSlot[basis]; slot < endSlot[basis]; slot++) {
            double next = nextPrior[slot] * scale[slot];
            posterior[slot] *= next / prior[slot];
            prior[slot] = next;
        }
    }
}
