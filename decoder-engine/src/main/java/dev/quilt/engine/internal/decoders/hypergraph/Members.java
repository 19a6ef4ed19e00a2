package dev.quilt.engine.internal.decoders.hypergraph;

import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.graph.ParitySet;

/**
 * Proposes explanations of a shot on hyperedges: belief propagation, and ordered statistics where that does not
 * converge. Each member has its own {@link Variation}. One thread's scratch state.
 */
final class Members {
    private static final int SWEEPS = 3;

    /**
     * How much less likely every second member makes the best explanation's parts: all of them to bring out a new rival, or
     * those that the runner-up lacks to find a lighter form of it.
     */
    private static final double HANDICAP = StrictMath.exp(-2.3);

    /** The search for a gap holds the runner-up fast, while the other basis adapts to it. */
    private static final double PINNED = 1e6;

    /** The odds at which the first member makes a part active, in units of the model's noise. Later ones look further. */
    private static final double FIRST_BAR = 1e-2;

    /**
     * A member that had to take a part with lower odds than these is <em>lost</em>, and seldom right. The next one goes on
     * from its messages, and looks much further.
     */
    private static final double LOST_ODDS = 3e-4;

    private static final double LOST_BAR = 3e-5;
    private static final double DOUBT_PER_OVERLAP = 0.2;

    private final PartTable table;
    private final PartBeliefs beliefs;
    private final OrderedStatistics statistics;
    private final ParitySet syndrome;
    private final IndexList proposal = new IndexList();
    private final IndexList rival = new IndexList();
    private final IndexList disputed = new IndexList();

    /** By basis: whether it flips no observable while the other does. It then only informs the other, and goes first. */
    private final boolean[] isAuxiliary;

    private int number;
    private boolean isLost;

    Members(PartTable table, PartBeliefs beliefs) {
        this.table = table;
        this.beliefs = beliefs;
        statistics = new OrderedStatistics(table, beliefs);
        syndrome = new ParitySet(table.detectorCount());
        isAuxiliary = new boolean[] {
            !table.flipsObservables(0) && table.flipsObservables(1),
            !table.flipsObservables(1) && table.flipsObservables(0)
        };
    }

    /** @param defects ascending */
    void startShot(IndexList defects) {
        syndrome.clear();
        syndrome.flipAll(defects);
        beliefs.startShot(defects);
        number = 0;
        isLost = false;
    }

    /** How many have proposed. */
    int count() {
        return number;
    }

    /** The next member's parts, valid until the next call. */
    IndexList propose(Explanations known) {
        startMember();
        if (number % 4 == 1) {
            beliefs.scalePriors(known.best().parts, HANDICAP);
        } else if (number % 4 == 3) {
            known.readDisputed(disputed);
            beliefs.scalePriors(disputed, HANDICAP);
        }
        return explain();
    }

    /** Offers the rival that the last member came across, if any. */
    void offerRival(Explanations known) {
        if (statistics.takeRival(rival)) {
            known.offer(rival);
        }
    }

    /**
     * How far the last member was from believing its own proposal. It adds up the log-odds against the proposal's unlikely
     * parts, each part's chance of being the other way than believed, and the detectors at which believed parts overlap.
     * Doubts in places far apart seldom make one logical error, so the sum counts for less in a long proposal.
     */
    double doubt() {
        double doubt = 0;
        int parts = 1;
        for (int i = 0; i < proposal.size(); i++) {
            if (!isAuxiliary[table.basisOf(proposal.get(i))]) {
                doubt -= StrictMath.log(Math.min(1, beliefs.posterior[beliefs.slotOf(proposal.get(i))]));
                parts++;
            }
        }
        for (int basis = 0; basis < 2; basis++) {
            if (!isAuxiliary[basis]) {
                doubt += beliefs.uncertainty(basis) + DOUBT_PER_OVERLAP * statistics.overlaps(basis);
            }
        }
        return doubt / Math.sqrt(parts);
    }

    /** The next member looks at all parts, and also hands over the lightest explanations that it sees in other classes. */
    void searchForRivals(Explanations known) {
        beliefs.activateAll();
        if (number % 2 == 1 && known.size() > 1) {
            startMember();
            beliefs.scalePriors(known.best().parts, 1 / PINNED);
            beliefs.scalePriors(known.get(1).parts, PINNED);
            known.offer(explain());
        } else {
            known.offer(propose(known));
        }
        statistics.searchForRivals(number % 4 < 2, known::offer);
    }

    private void startMember() {
        if (isLost) {
            beliefs.continueAs(new Variation(number));
        } else {
            beliefs.startMember(new Variation(number));
        }
        if (number == 0) {
            beliefs.grow(0, FIRST_BAR);
            beliefs.grow(1, FIRST_BAR);
        }
    }

    private IndexList explain() {
        double bar = isLost ? LOST_BAR : FIRST_BAR / (1 + 4 * number);
        // Later members inherit their predecessors' parts, and so need to look for more only once.
        int firstGrowth = number == 0 || isLost ? 1 : SWEEPS - 1;
        int firstBasis = isAuxiliary[1] ? 1 : 0;
        boolean hasConverged = false;
        for (int sweep = 0; sweep < SWEEPS && !hasConverged; sweep++) {
            for (int turn = 0; turn < 2; turn++) {
                if (sweep >= firstGrowth) {
                    beliefs.grow(firstBasis ^ turn, bar);
                }
                beliefs.sweep(firstBasis ^ turn, sweep + turn > 0);
            }
            hasConverged = statistics.chooseBelieved(syndrome);
        }
        statistics.explain(proposal);
        isLost = false;
        for (int i = 0; i < proposal.size(); i++) {
            isLost |= beliefs.posterior[beliefs.slotOf(proposal.get(i))] < LOST_ODDS;
        }
        number++;
        return proposal;
    }
}
