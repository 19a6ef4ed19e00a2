package dev.quilt.service.experiments.store;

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
        long budget = method.budget(this);
        return budget == UNLIMITED ? UNLIMITED : budget - method.spent(point.tally());
    }

    /** No unit past this may be counted, until the tally has grown. */
    public long lastUnit(TalliedPoint point) {
        return point.definition().method().lastUnit(this, point);
    }

    /** Where an unfinished point will end at its rate so far; always past what it has. One failure stands in for none. */
    public long expectedUnits(TalliedPoint point) {
        Method method = point.definition().method();
        long last = method.expectedLastUnit(this, point);
        long left = budgetLeft(point);
        if (left == UNLIMITED) {
            return last;
        }
        long spent = method.spent(point.tally());

        double unitsPerSpent = (point.units() + 1.0) / Math.max(1, spent);
        return (long) Math.min((double) last, Math.ceil(unitsPerSpent * ((double) spent + left)));
    }

    /** Whether a point that has stopped did so before its interval was as narrow as the spec asked. */
    boolean isImprecise(TalliedPoint point) {
        return precision != null && !point.definition().method().isPrecise(point, precision);
    }
}
