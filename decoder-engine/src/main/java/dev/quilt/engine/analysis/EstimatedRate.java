package dev.quilt.engine.analysis;

import dev.quilt.engine.InvalidInputException;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * A rate that was found otherwise than by counting failures, such as by splitting. Fits resample its logarithm with the
 * spread that the interval has on each side, so they are as honest as the interval is. An interval that reaches down
 * to 0 is taken as an upper limit only.
 */
public record EstimatedRate(Estimate rate) implements MeasuredRate {
    /** Fewer positive replicates than this say too little about their own tail. */
    private static final int MIN_REPLICATES = 20;

    private static final int RESAMPLES = 1000;

    public EstimatedRate {
        if (!(0 <= rate.low() && rate.contains(rate.value()) && rate.low() < rate.high() && rate.high() <= 1)) {
            throw new InvalidInputException(rate.describe() + " is not a possible rate with its interval");
        }
    }

    /**
     * The mean of independent, unbiased estimates of one rate, with the studentised bootstrap interval of its logarithm.
     * A sample understates its own upper tail, so the upper end is taken at 99% and not 97.5%. No interval allows for a
     * tail of which the replicates show nothing. Too few replicates give [0, 1].
     */
    public static EstimatedRate ofReplicates(double... replicates) {
        if (!Arrays.stream(replicates).allMatch(replicate -> replicate >= 0 && Double.isFinite(replicate))) {
            throw new InvalidInputException("a replicate must be a number from 0");
        }
        if (Arrays.stream(replicates).filter(replicate -> replicate > 0).count() < MIN_REPLICATES) {
            double mean = Arrays.stream(replicates).average().orElse(0);
            return new EstimatedRate(new Estimate(Math.min(mean, 1), 0, 1));
        }
        LogMean measured = LogMean.of(replicates, i -> i);
        var random = new SplitMix64(Arrays.hashCode(replicates));
        double[] scores = new double[RESAMPLES];
        Arrays.setAll(scores, resample -> {
            LogMean drawn = LogMean.of(replicates, i -> random.nextInt(replicates.length));
            return (drawn.value() - measured.value()) / drawn.standardError();
        });
        Arrays.sort(scores);
        double down = Math.max(Estimate.Z95, scores[RESAMPLES - RESAMPLES / 40]) * measured.standardError();
        double up = Math.max(Estimate.Z95, -scores[RESAMPLES / 100 - 1]) * measured.standardError();
        double value = Math.min(Math.exp(measured.value()), 1);
        return new EstimatedRate(new Estimate(value, value * Math.exp(-down), Math.min(value * Math.exp(up), 1)));
    }

    /** The standard error of the rate's logarithm, above the value or below it. */
    double spread(boolean above) {
        return Math.log(above ? rate.high() / rate.value() : rate.value() / rate.low()) / Estimate.Z95;
    }

    private record LogMean(double value, double standardError) {
        /** Replicates that are all equal still get an interval, of the width of rounding. */
        private static final double LEAST_ERROR = 1e-9;

        static LogMean of(double[] replicates, IntUnaryOperator choice) {
            int count = replicates.length;
            double sum = 0;
            double squares = 0;
            for (int i = 0; i < count; i++) {
                double replicate = replicates[choice.applyAsInt(i)];
                sum += replicate;
                squares += replicate * replicate;
            }
            double variance = (count * squares / (sum * sum) - 1) / (count - 1);
            return new LogMean(
                    Math.log(sum / count), variance > 0 ? Math.max(Math.sqrt(variance), LEAST_ERROR) : LEAST_ERROR);
        }
    }
}
