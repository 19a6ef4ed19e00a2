package dev.quilt.engine.sampling;

import dev.quilt.engine.analysis.Estimate;
import dev.quilt.engine.analysis.EstimatedRate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a range of replicates of splitting found. Every field but {@code nanos} is fixed by the stream and the replicates' numbers.
 *
 * @param values each replicate's unbiased estimate of the logical error rate, in order
 * @param decodes how many syndromes the replicates decoded
 * @param lightestFailure the mechanisms, ascending, of the first failing shot with the fewest; empty if none failed
 */
public record Replicates(
        List<Double> values, long decodes, long nanos, List<Integer> lightestFailure, SelfCheck check) {
    /** Fewer replicates than this say too little about their upper tail to give an interval. */
    public static final int MIN_COUNT = 32;

    /** An estimate rests on a few replicates if they weigh no more than this many equal ones would. */
    private static final double MIN_EFFECTIVE_COUNT = 12;

    /** A replicate's variance over its squared mean, as it typically is. */
    private static final double TYPICAL_VARIANCE = 0.2;

    /** The mean of the two halves of an interval, in standard errors. */
    private static final double HALF_WIDTH = 2.25;

    public Replicates {
        values = List.copyOf(values);
        lightestFailure = List.copyOf(lightestFailure);
    }

    public static Replicates empty() {
        return new Replicates(List.of(), 0, 0, List.of(), SelfCheck.NONE);
    }

    public int count() {
        return values.size();
    }

    /** The tally of this range of replicates followed by a later one. Associative. */
    public Replicates plus(Replicates later) {
        boolean isLighter = lightestFailure.isEmpty()
                || (!later.lightestFailure.isEmpty() && later.lightestFailure.size() < lightestFailure.size());
        return new Replicates(
                Stream.concat(values.stream(), later.values.stream()).toList(),
                decodes + later.decodes,
                nanos + later.nanos,
                isLighter ? later.lightestFailure : lightestFailure,
                check.plus(later.check));
    }

    /** This tally with {@code nanos} at zero, so that two runs of the same replicates are equal. */
    public Replicates withoutTime() {
        return new Replicates(values, decodes, 0, lightestFailure, check);
    }

    /** The rate with its 95% interval, as fits and verdicts take it. It is [0, 1] while it rests on a few replicates. */
    public EstimatedRate estimate() {
        return new EstimatedRate(estimateOf(values));
    }

    /**
     * How many replicates a precision needs, as far as these tell: run up to that number, and ask again. The point is
     * finished once the answer is no more than {@link #count}. The interval is looked at only after fixed numbers of
     * replicates, each about a fifth above the last, so the answer does not depend on how the work was cut.
     *
     * @param precision the half-width of the interval, as a share of the rate
     */
    public int needed(double precision) {
        int look = MIN_COUNT;
        while (look <= count() && !isWithin(estimateOf(values.subList(0, look)), precision)) {
            look += 4 * (look / 20 + 1);
        }
        return look;
    }

    /** A guess at where {@link #needed} will end, from the scatter so far. It serves to plan, and never to stop. */
    public long expected(double precision) {
        double variance = count() < 4 || mean(values) == 0 ? TYPICAL_VARIANCE : relativeMeanSquare(values) - 1;
        return Math.max(MIN_COUNT, (long) (variance * HALF_WIDTH * HALF_WIDTH / (precision * precision)));
    }

    /** What a user should know about the estimate, in whole sentences. */
    public List<String> caveats() {
        var caveats = new ArrayList<String>();
        if (count() > 0 && restsOnFew(values)) {
            caveats.add("This estimate by splitting rests on a few replicates, so it has no interval and may be far too"
                    + " low. It needs more decodes.");
        }
        check.disagreement().ifPresent(caveats::add);
        return caveats;
    }

    private static boolean isWithin(Estimate rate, double precision) {
        return rate.low() > 0 && rate.high() - rate.low() <= 2 * precision * rate.value();
    }

    private static Estimate estimateOf(List<Double> values) {
        double mean = mean(values);
        if (restsOnFew(values)) {
            return new Estimate(Math.min(mean, 1), 0, 1);
        }
        // The squares of very low rates would underflow, so the interval is found for a mean of one in a million.
        double unit = mean * 1e6;
        Estimate scaled = EstimatedRate.ofReplicates(
                        values.stream().mapToDouble(value -> value / unit).toArray())
                .rate();
        return new Estimate(
                Math.min(mean, 1), Math.min(scaled.low() * unit, 1 - 1e-9), Math.min(scaled.high() * unit, 1));
    }

    private static boolean restsOnFew(List<Double> values) {
        return values.size() < MIN_COUNT
                || mean(values) == 0
                || values.size() / relativeMeanSquare(values) <= MIN_EFFECTIVE_COUNT;
    }

    private static double relativeMeanSquare(List<Double> values) {
        double mean = mean(values);
        return mean(
                values.stream().map(value -> (value / mean) * (value / mean)).toList());
    }

    private static double mean(List<Double> values) {
        return values.stream().mapToDouble(value -> value).average().orElse(0);
    }
}
