package dev.quilt.service.experiments.store;

import dev.quilt.engine.analysis.Estimate;
import dev.quilt.engine.sampling.Replicates;
import dev.quilt.service.models.scenario.RecordedShots;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Which units of work every point of an experiment is to count, and when it has enough. A point stops at its last unit,
 * or at the unit that spends its budget.
 *
 * @param shots the most decodes for a point
 */
public record StoppingRule(
        long seed, long shots, long maxFailures, @Nullable Double precision) {
    public static final long UNLIMITED = Long.MAX_VALUE;
    private static final double Z95 = 1.96;

    public StoppingRule(long seed, long shots, long maxFailures) {
        this(seed, shots, maxFailures, null);
    }

    /** Of a stored spec, which has a seed and shots. */
    public static StoppingRule of(ExperimentSpec spec) {
        Double precision = spec.precision();
        long maxFailures = Objects.requireNonNullElse(spec.maxFailures(), UNLIMITED);
        return new StoppingRule(
                Objects.requireNonNull(spec.seed()),
                spec.mostShots(),
                precision == null ? maxFailures : Math.min(maxFailures, failuresFor(precision)),
                precision);
    }

    /** Stopping at a number of failures that was fixed beforehand leaves the interval its coverage. */
    static long failuresFor(double precision) {
        return (long) Math.ceil(Z95 * Z95 / (precision * precision)) + 1;
    }

    public boolean isReachedBy(TalliedPoint point) {
        return budgetLeft(point) <= 0 || point.units() >= lastUnit(point);
    }

    /** In the terms of {@link Method#spent}. */
    public long budgetLeft(TalliedPoint point) {
        Method method = point.definition().method();
        long budget = method == Method.SPLITTING ? shots : method == Method.PILOT ? UNLIMITED : maxFailures;
        return budget == UNLIMITED ? UNLIMITED : budget - method.spent(point.tally());
    }

    /** No unit past this may be counted. For splitting it moves on when the point gets there and is not yet precise. */
    public long lastUnit(TalliedPoint point) {
        RecordedShots recorded = point.definition().scenario().recorded();
        return switch (point.definition().method()) {
            case PILOT -> 1;
            case SPLITTING -> precision == null ? shots : point.replicates().needed(precision);
            case DIRECT, PATCHES, RECORDED -> recorded == null ? shots : Math.min(shots, recorded.shots());
        };
    }

    /** Where an unfinished point will end at its rate so far; always past what it has. One failure stands in for none. */
    public long expectedUnits(TalliedPoint point) {
        Method method = point.definition().method();
        long last = method == Method.SPLITTING && precision != null
                ? Math.max(lastUnit(point), point.replicates().expected(precision))
                : lastUnit(point);
        long left = budgetLeft(point);
        if (left == UNLIMITED) {
            return last;
        }
        long spent = method.spent(point.tally());
        if (method == Method.SPLITTING && spent == 0) {
            return Math.min(last, Replicates.MIN_COUNT);
        }
        double unitsPerSpent = (point.units() + 1.0) / Math.max(1, spent);
        return (long) Math.min((double) last, Math.ceil(unitsPerSpent * ((double) spent + left)));
    }

    /** Whether a point that has stopped did so before its interval was as narrow as the spec asked. */
    boolean isImprecise(TalliedPoint point) {
        if (precision == null) {
            return false;
        }
        return point.definition().method() == Method.SPLITTING
                ? point.units() < lastUnit(point)
                : point.tally().failures() < failuresFor(precision) && halfWidth(point) > precision;
    }

    private static double halfWidth(TalliedPoint point) {
        Estimate rate = point.estimate();
        return rate == null || rate.low() == 0
                ? Double.POSITIVE_INFINITY
                : (rate.high() - rate.low()) / (2 * rate.value());
    }
}
