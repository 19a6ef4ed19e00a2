package dev.quilt.engine.internal.decoders.hypergraph;

import dev.quilt.engine.InvalidInputException;
import dev.quilt.engine.decoder.Predictor;
import dev.quilt.engine.decoder.Solution;
import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.graph.ParitySet;
import dev.quilt.engine.graph.Presumption;
import dev.quilt.engine.graph.WeightChanges;
import dev.quilt.engine.internal.decoders.hypergraph.Explanations.Explanation;
import dev.quilt.engine.internal.kernels.table.IndexTable;
import dev.quilt.engine.internal.kernels.trellis.StoppingRule;
import dev.quilt.engine.noise.ErrorModel;
import dev.quilt.engine.noise.Symptoms;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The ensemble on a model that matching cannot decode. {@link Members} propose explanations, and {@link Explanations}
 * splices them, until the class that leads the {@link Contest} has earned enough trust. A {@link CloseCall} then goes to
 * the trellis. One thread's scratch state.
 */
public final class HypergraphEnsemble implements Predictor {
    /** The matrix of a region and the trellis. All else is linear in the model, and less than matching members take. */
    public static final long FIXED_BYTES = 6 << 20;

    /** A member here takes a fraction of the time of a matching one with its trellis, so a shot may get more. */
    private static final int MEMBERS_PER_EFFORT = 6;

    /** Members miss rivals, so a gap says less than their own doubt does. It halves the members twice at most. */
    private static final double HALVING_GAP = 15;

    /** A member that agrees with the leader counts for its worth in members, divided by its doubt plus this. */
    private static final double LEAST_DOUBT = 0.15;

    private static final double WORTH = 18;

    /** The first member has had no other to disagree with. */
    private static final double FIRST_WORTH = 6;

    /** Below this lead, the explanations that exchanges do not reach can turn the contest. */
    private static final double CLOSE_LEAD = 0.8;

    /** Below this gap, a search for rivals would change little. */
    private static final double CLOSE_GAP = 2;

    private final ErrorModel model;
    private final int effort;
    private final StoppingRule rule;
    private final PartTable table;
    private final EventOdds odds;
    private final Members members;
    private final Explanations explanations;
    private final Contest contest;
    private final CloseCall closeCall;
    private final ParitySet syndrome;
    private final IndexList remaining = new IndexList();
    private final IndexList chosen = new IndexList();
    private final IndexList events = new IndexList();

    /** Takes the shots whose soft information forbids a part to occur alone. */
    private @Nullable HypergraphEnsemble withoutPairs;

    private HypergraphEnsemble last = this;

    /** NaN until it has been asked for. */
    private double gap;

    public HypergraphEnsemble(ErrorModel model, int effort) {
        this(model, model.table(PartTable.class, whole -> new PartTable(whole, true)), effort);
    }

    private HypergraphEnsemble(ErrorModel model, PartTable table, int effort) {
        this.model = model;
        this.table = table;
        this.effort = effort;
        rule = new StoppingRule(MEMBERS_PER_EFFORT * effort, HALVING_GAP, Double.POSITIVE_INFINITY);
        odds = new EventOdds(model, table);
        var beliefs = new PartBeliefs(table, odds);
        members = new Members(table, beliefs);
        explanations = new Explanations(table, odds);
        contest = new Contest(table, odds, explanations);
        closeCall = new CloseCall(table, odds, beliefs);
        syndrome = new ParitySet(model.detectorCount());
    }

    @Override
    public void predict(IndexList defects, WeightChanges changes, Solution solution) {
        last = this;
        startShot(defects, changes);
        search();
        long work = (long) members.count() * model.detectorCount();
        solution.addStep(work, work);
        if (readErrors(solution.errors())) {
            flipObservables(solution);
            solution.endGlobalRound();
        } else {
            if (withoutPairs == null) {
                withoutPairs = new HypergraphEnsemble(model, new PartTable(model, false), effort);
            }
            last = withoutPairs;
            last.predict(defects, changes, solution);
        }
    }

    @Override
    public boolean hasErrors() {
        return true;
    }

    @Override
    public double weight(Solution solution) {
        double weight = 0;
        for (int i = 0; i < solution.errors().size(); i++) {
            weight += odds.weight(solution.errors().get(i));
        }
        return weight;
    }

    @Override
    public void requireGap() {}

    @Override
    public double gap(Solution solution) {
        return last.gapOfChosen();
    }

    /** Members that were sure have not looked for a rival, so further ones do. */
    private double gapOfChosen() {
        if (Double.isNaN(gap)) {
            int count = explanations.gap() > CLOSE_GAP ? Math.max(2, effort) : 0;
            for (int i = 0; i < count; i++) {
                members.searchForRivals(explanations);
                contest.update();
            }
            gap = Math.min(explanations.gapOf(table.classOf(chosen)), odds.lightestUndetectable());
        }
        return gap;
    }

    private void startShot(IndexList defects, WeightChanges changes) {
        gap = Double.NaN;
        odds.startShot(changes);
        syndrome.clear();
        for (int i = 0; i < defects.size(); i++) {
            int defect = defects.get(i);
            if (defect < 0 || defect >= model.detectorCount()) {
                throw new InvalidInputException(
                        "Detector " + defect + " is out of range: the model has " + model.detectorCount());
            }
            if (syndrome.contains(defect)) {
                throw Presumption.repeated(defect);
            }
            syndrome.flip(defect);
        }
        for (int i = 0; i < odds.presumed().size(); i++) {
            Symptoms presumed = model.symptoms(odds.presumed().get(i));
            for (int k = 0; k < presumed.detectorCount(); k++) {
                syndrome.flip(presumed.detector(k));
            }
        }
        syndrome.drainTo(remaining);
        members.startShot(remaining);
        contest.startShot();
    }

    private void search() {
        IndexList proposal = members.propose(explanations);
        explanations.start(proposal);
        double trust = FIRST_WORTH * takeIn(proposal);
        while (members.count() < rule.members() && trust < rule.membersFor(Math.min(contest.lead(), 2 * HALVING_GAP))) {
            closeCall.note(proposal, members.count() == 1);
            long before = contest.leader();
            proposal = members.propose(explanations);
            explanations.offer(proposal);
            double earned = WORTH * takeIn(proposal);
            trust = earned + (contest.leader() == before ? trust : 0);
        }
        Explanation leader = Objects.requireNonNull(explanations.find(contest.leader()));
        IndexList parts = leader.parts;
        if (contest.lead() < CLOSE_LEAD && explanations.gap() < CLOSE_GAP && members.count() > 1) {
            IndexList settled = closeCall.settle(explanations);
            explanations.offer(settled);
            Explanation lightest = explanations.find(table.classOf(settled));
            parts = lightest == null ? settled : lightest.parts;
        }
        chosen.clear();
        chosen.addAll(parts);
    }

    /** Weighs what the last member has found, and returns the share of its worth that goes to the leading class. */
    private double takeIn(IndexList proposal) {
        double doubt = members.doubt();
        members.offerRival(explanations);
        contest.update();
        return table.classOf(proposal) == contest.leader() ? 1 / (LEAST_DOUBT + doubt) : 0;
    }

    /** Says whether all the chosen events can occur. */
    private boolean readErrors(IndexList errors) {
        explanations.readEvents(chosen, events);
        errors.clear();
        errors.addAll(odds.presumed());
        for (int i = 0; i < events.size(); i++) {
            if (odds.odds[events.get(i)] == 0) {
                return false;
            }
            errors.add(odds.likeliestMechanism(events.get(i)));
        }
        errors.cancelPairs();
        return true;
    }

    private void flipObservables(Solution solution) {
        IndexTable rows = table.observablesOf;
        for (int i = 0; i < solution.errors().size(); i++) {
            int error = solution.errors().get(i);
            for (int k = rows.start(error); k < rows.end(error); k++) {
                solution.observables()[rows.at(k) >>> 6] ^= 1L << rows.at(k);
            }
        }
    }
}
