package dev.quilt.engine.internal.decoders.hypergraph;

import dev.quilt.engine.InvalidInputException;
import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.graph.ParitySet;
import dev.quilt.engine.internal.Interruption;
import java.util.function.Consumer;

/**
 * Turns beliefs into an explanation by ordered statistics (Panteleev and Kalachev, arXiv:1904.02703). It eliminates a
 * {@link Region} until its parts span the defects, and then exchanges whatever cycles make the answer lighter. A cycle that
 * changes the logical class shows a <em>rival</em>. One thread's scratch state.
 */
final class OrderedStatistics {
    private static final int FURTHER_COLUMNS = 100;

    /** A rival that seems less than this much heavier is worth weighing exactly. */
    private static final double NEAR_RIVAL = 12 / Region.UNIT;

    private final PartTable table;
    private final PartBeliefs beliefs;
    private final Region region;
    private final boolean[] isChosen;
    private final ParitySet residual;
    private final IndexList unexplained = new IndexList();
    private final IndexList solution = new IndexList();
    private final IndexList cycle = new IndexList();
    private final IndexList rival = new IndexList();
    private final boolean[] isSolved = new boolean[2];

    /** By basis: how often a believed part has flipped a detector that was quiet or explained already. */
    private final int[] overlaps = new int[2];

    private double rivalCost;

    OrderedStatistics(PartTable table, PartBeliefs beliefs) {
        this.table = table;
        this.beliefs = beliefs;
        region = new Region(table, beliefs);
        isChosen = new boolean[table.partCount];
        residual = new ParitySet(table.detectorCount());
    }

    /** Chooses the parts that are likelier than not, and says whether they explain the defects. */
    boolean chooseBelieved(ParitySet defects) {
        residual.copyFrom(defects);
        for (int basis = 0; basis < 2; basis++) {
            isSolved[basis] = false;
            overlaps[basis] = 0;
            for (int slot = beliefs.firstSlot(basis), end = beliefs.endSlot(basis); slot < end; slot++) {
                isChosen[slot] = false;
                if (beliefs.posterior[slot] > 1) {
                    overlaps[basis] += toggle(slot);
                    beliefs.raisePartners(slot);
                }
            }
        }
        return residual.isEmpty();
    }

    int overlaps(int basis) {
        return overlaps[basis];
    }

    /**
     * Completes what {@link #chooseBelieved} began, and lists the parts.
     *
     * @throws InvalidInputException if no errors explain the defects
     */
    void explain(IndexList parts) {
        forgetRival(NEAR_RIVAL);
        unexplained.clear();
        residual.collect(0, table.detectorCount(), unexplained);
        for (int i = 0; i < unexplained.size(); i++) {
            explainDefect(unexplained.get(i));
        }
        for (int basis = 0; basis < 2; basis++) {
            // Beliefs that have converged can still be caught in a short cycle, whose parts then overlap.
            boolean isDoubted = !isSolved[basis] && overlaps[basis] > 0;
            for (int centre = 0; isDoubted && centre < table.detectorCount(); centre += Region.REACH) {
                solve(basis, centre, Region.REACH, FURTHER_COLUMNS);
            }
        }
        listChosen(parts);
    }

    /** Moves on to the nearest rival that was seen and lists its parts, or returns false if there was none. */
    boolean takeRival(IndexList parts) {
        if (rival.isEmpty()) {
            return false;
        }
        toggleAll(rival);
        listChosen(parts);
        return true;
    }

    /**
     * After {@link #explain}, hands over for each region the lightest rival that one cycle makes, however heavy.
     *
     * @param asPairs whether parts are weighed as if their partners came with them
     */
    void searchForRivals(boolean asPairs, Consumer<IndexList> taker) {
        var parts = new IndexList();
        for (int basis = 0; basis < 2; basis++) {
            for (int centre = 0;
                    table.flipsObservables(basis) && centre < table.detectorCount();
                    centre += Region.REACH) {
                solve(basis, centre, Region.REACH, table.partCount);
                forgetRival(Double.POSITIVE_INFINITY);
                for (int i = 0; i < region.dependent.size(); i++) {
                    weighRival(region.dependent.get(i), asPairs);
                }
                if (takeRival(parts)) {
                    taker.accept(parts);
                }
            }
        }
    }

    private void weighRival(int dependent, boolean asPairs) {
        Interruption.check();
        region.reduce(dependent);
        if (region.readCycle(dependent, cycle)) {
            double cost = 0;
            for (int i = 0; i < cycle.size(); i++) {
                int slot = cycle.get(i);
                cost += (isChosen[slot] ? -1 : 1)
                        * Region.weightOf(asPairs ? beliefs.totalOdds(slot) : beliefs.prior[slot]);
            }
            noteRival(cost);
        }
    }

    private void explainDefect(int defect) {
        int reach = Region.REACH;
        while (residual.contains(defect) && !solve(table.bases.of(defect), defect, reach, FURTHER_COLUMNS)) {
            if (activateMore()) {
                continue;
            }
            if (reach >= table.detectorCount()) {
                throw new InvalidInputException("No errors of the model explain this syndrome: detector " + defect
                        + " cannot fire together with just these others.");
            }
            reach *= 2;
        }
    }

    /** Activates the parts at the detectors that could not be explained, or else at the whole region. */
    private boolean activateMore() {
        boolean hasGrown = false;
        for (int pass = 0; pass < 2 && !hasGrown; pass++) {
            for (int row = 0; row < region.detectors.size(); row++) {
                if (pass == 1 || region.elimination.isLeftOver(row)) {
                    hasGrown |= activateAt(region.detectors.get(row));
                }
            }
        }
        return hasGrown;
    }

    private boolean activateAt(int detector) {
        boolean hasGrown = false;
        for (int k = table.atDetector.start(detector); k < table.atDetector.end(detector); k++) {
            if (beliefs.activate(table.atDetector.at(k))) {
                isChosen[beliefs.slotOf(table.atDetector.at(k))] = false;
                hasGrown = true;
            }
        }
        return hasGrown;
    }

    private boolean solve(int basis, int centre, int reach, int furtherColumns) {
        isSolved[basis] = true;
        region.gather(basis, centre, reach);
        for (int row = 0; row < region.detectors.size(); row++) {
            int detector = region.detectors.get(row);
            // The rim of a region lacks parts, so its defects wait for a region of their own.
            boolean isInner = reach >= table.detectorCount() || Math.abs(detector - centre) <= reach / 2;
            if (isInner && residual.contains(detector)) {
                region.elimination.addToColumn(row);
            }
        }
        for (int i = 0; i < region.columns.size(); i++) {
            if (isChosen[region.columns.get(i)]) {
                region.addToColumn(region.columns.get(i));
            }
        }
        region.elimination.addColumnToTarget();
        if (!region.eliminate(furtherColumns)) {
            return false;
        }
        exchangeCycles();
        for (int i = 0; i < region.columns.size(); i++) {
            if (isChosen[region.columns.get(i)]) {
                toggle(region.columns.get(i));
            }
        }
        toggleAll(solution);
        return true;
    }

    private void exchangeCycles() {
        solution.clear();
        for (int i = 0; i < region.dependent.size(); i++) {
            int slot = region.dependent.get(i);
            double cost = region.costOfCycle(slot);
            if (Math.abs(cost) < rivalCost && region.readCycle(slot, cycle)) {
                noteRival(Math.abs(cost));
            }
            if (cost < 0) {
                region.elimination.addColumnToTarget();
                solution.add(slot);
            }
        }
        region.addPivots(region.elimination.target, solution);
    }

    private void forgetRival(double heaviest) {
        rival.clear();
        rivalCost = heaviest;
    }

    private void noteRival(double cost) {
        if (cost < rivalCost) {
            forgetRival(cost);
            rival.addAll(cycle);
        }
    }

    private void listChosen(IndexList parts) {
        parts.clear();
        for (int basis = 0; basis < 2; basis++) {
            for (int slot = beliefs.firstSlot(basis), end = beliefs.endSlot(basis); slot < end; slot++) {
                if (isChosen[slot]) {
                    parts.add(beliefs.partAt[slot]);
                    beliefs.raisePartners(slot);
                }
            }
        }
    }

    private void toggleAll(IndexList slots) {
        for (int i = 0; i < slots.size(); i++) {
            toggle(slots.get(i));
        }
    }

    /** Returns how many detectors it adds to the residual. */
    private int toggle(int slot) {
        isChosen[slot] = !isChosen[slot];
        int part = beliefs.partAt[slot];
        int added = 0;
        for (int k = table.detectors.start(part); k < table.detectors.end(part); k++) {
            residual.flip(table.detectors.at(k));
            added += residual.contains(table.detectors.at(k)) ? 1 : 0;
        }
        return added;
    }
}
