package dev.quilt.service.experiments.job;

import dev.quilt.engine.sampling.Tally;
import dev.quilt.service.decoding.catalogue.DecoderOptions;
import dev.quilt.service.decoding.catalogue.Trait;
import dev.quilt.service.experiments.store.Method;
import dev.quilt.service.experiments.store.PointDefinition;
import dev.quilt.service.experiments.store.StoppingRule;
import dev.quilt.service.experiments.store.TalliedPoint;
import dev.quilt.service.experiments.worker.Partition;
import dev.quilt.service.experiments.worker.Partition.Share;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Points that go through the same shots together. Partitions are handed out ahead and come back in any order, but are
 * counted strictly in shot order. So a tally always covers a gapless run from shot 0, and where {@code maxFailures}
 * stops a point depends on the shots alone.
 */
final class PointGroup {
    /** A rough cost that only sizes the first partition. Later ones go by the measured cost. */
    private static final double GUESSED_NANOS_PER_NODE = 150;

    private static final int GUESSED_WINDOWED_FACTOR = 5;
    private static final int GUESSED_LIKELIHOOD_FACTOR = 50;

    /** Other groups may have been far cheaper, as at a low error rate. */
    private static final double LEAST_SHARE_OF_GUESS = 0.1;

    /** A replicate makes more decodes than this, but of shots with few errors. */
    private static final int GUESSED_SHOTS_PER_REPLICATE = 5_000;

    private final StoppingRule rule;
    private final Method method;

    /** The points that still need shots, by index. Each has tallied exactly {@link #counted}. */
    private final Map<Integer, TalliedPoint> open = new LinkedHashMap<>();

    /** Partitions that came back before an earlier one, by first shot. */
    private final Map<Long, Returned> early = new HashMap<>();

    private final double guessedNanosPerShot;

    private long counted;
    private long handedOut;
    private long lastUnit;
    private long expectedUnits;
    private @Nullable Partition repeat;
    private double nanosPerShot;
    private boolean costMeasured;

    private record Returned(Partition partition, List<Tally> tallies) {}

    PointGroup(StoppingRule rule, List<TalliedPoint> points) {
        this.rule = rule;
        points.forEach(point -> open.put(point.index(), point));
        method = points.get(0).definition().method();
        counted = points.get(0).units();
        handedOut = counted;
        guessedNanosPerShot = points.stream()
                .mapToDouble(point -> guessNanosPerShot(point.definition()))
                .sum();
        nanosPerShot = guessedNanosPerShot;
        lookAhead();
    }

    /** Asks the rule only when a tally has grown, since for splitting its answers take a bootstrap. */
    private void lookAhead() {
        lastUnit = open.values().stream().mapToLong(rule::lastUnit).max().orElse(counted);
        expectedUnits =
                open.values().stream().mapToLong(rule::expectedUnits).max().orElse(counted);
    }

    private static double guessNanosPerShot(PointDefinition point) {
        DecoderOptions decoder = point.decoder();
        int factor = decoder == null
                ? 1
                : decoder.has(Trait.PROBABILITIES)
                        ? GUESSED_LIKELIHOOD_FACTOR
                        : point.lengths() != null ? GUESSED_WINDOWED_FACTOR : 1;
        int shots = point.method().sharesUnits() ? 1 : GUESSED_SHOTS_PER_REPLICATE;
        return GUESSED_NANOS_PER_NODE * Math.max(1, point.scenario().nodes()) * factor * shots;
    }

    boolean isFinished() {
        return open.isEmpty();
    }

    boolean isCostMeasured() {
        return costMeasured;
    }

    double costOverGuess() {
        return nanosPerShot / guessedNanosPerShot;
    }

    /** Learns from other groups, until this one has been measured itself. */
    void correctGuess(double costOverGuess) {
        if (!costMeasured) {
            nanosPerShot = guessedNanosPerShot * Math.max(LEAST_SHARE_OF_GUESS, costOverGuess);
        }
    }

    /** Whether nothing is out, so that the group stands still until it gets a turn. */
    boolean isStalled() {
        return !isFinished() && (repeat != null || handedOut == counted);
    }

    boolean hasShotsToHandOut() {
        return !isFinished() && (repeat != null || handedOut < expectedEnd());
    }

    double fractionHandedOut() {
        return (double) handedOut / expectedUnits;
    }

    double nanosLeft() {
        return isFinished() ? 0 : (expectedUnits - counted) * nanosPerShot;
    }

    double nanosToHandOut() {
        return isFinished() ? 0 : Math.max(0, expectedEnd() - handedOut) * nanosPerShot;
    }

    double nanosOf(Partition partition) {
        return partition.shots() * nanosPerShot;
    }

    /** The next shots, as many as take about the given time. */
    Partition handOut(double nanos) {
        Partition next = repeat;
        repeat = null;
        if (next == null) {
            long affordable = Math.max(1, (long) (nanos / nanosPerShot));
            // With nothing out the budgets are exact, so a partition may run past the expected end at no cost.
            long end = handedOut == counted ? lastUnit : expectedEnd();
            next = partition(handedOut, Math.min(affordable, end - handedOut));
            handedOut += next.shots();
        }
        return next;
    }

    /** Takes a partition back, and returns the points whose tallies grew, in the order that they grew. */
    List<TalliedPoint> takeBack(Partition partition, List<Tally> tallies) {
        long shots = tallies.stream().mapToLong(Tally::shots).max().orElseThrow();
        if (shots > 0) {
            nanosPerShot = (double)
                            Math.max(1, tallies.stream().mapToLong(Tally::nanos).sum())
                    / shots;
            costMeasured = true;
        }
        early.put(partition.firstShot(), new Returned(partition, tallies));

        List<TalliedPoint> grown = new ArrayList<>();
        while (!isFinished() && early.containsKey(counted)) {
            Returned next = early.remove(counted);
            Optional<List<TalliedPoint>> advanced = advance(next);
            if (advanced.isEmpty()) {
                repeat = partition(counted, next.partition().shots());
                break;
            }
            counted += next.partition().shots();
            advanced.get().forEach(point -> open.put(point.index(), point));
            open.values().removeIf(point -> point.definition().method() != method || rule.isReachedBy(point));
            grown.addAll(advanced.get());
        }
        lookAhead();
        return grown;
    }

    /**
     * The open points after the next partition, or nothing if one of them ran past its budget. That happens when
     * the partition left before the earlier ones' tallies were known, with too large a budget.
     */
    private Optional<List<TalliedPoint>> advance(Returned next) {
        List<TalliedPoint> advanced = new ArrayList<>();
        for (int i = 0; i < next.tallies().size(); i++) {
            Share share = next.partition().shares().get(i);
            TalliedPoint point = open.get(share.point());
            if (point != null) {
                Tally tally = next.tallies().get(i);
                long budget = rule.budgetLeft(point);
                if (method.spent(tally) >= budget && share.failureBudget() != budget) {
                    return Optional.empty();
                }
                advanced.add(point.plus(tally));
            }
        }
        return Optional.of(advanced);
    }

    private Partition partition(long firstShot, long shots) {
        List<Share> shares = open.values().stream()
                .map(point -> new Share(point.index(), point.definition(), rule.budgetLeft(point)))
                .toList();
        return new Partition(rule.seed(), firstShot, shots, shares);
    }

    private long expectedEnd() {
        return Math.min(lastUnit, expectedUnits);
    }
}
