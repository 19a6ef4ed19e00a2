package dev.quilt.engine.analysis;

/**
 * A {@link MeasuredRate} as fits and verdicts weigh it. An estimate stands as the binomial count that would be as precise
 * as the wider side of its interval, so one set of rules serves both kinds. Such counts are never reported.
 *
 * @param effectiveTrials how many independent trials would give the same variance
 */
record Evidence(double rate, double failures, double trials, double effectiveTrials) {
    static Evidence of(MeasuredRate measurement) {
        if (measurement instanceof Counts counts) {
            return new Evidence(
                    counts.fraction(), (double) counts.failures(), (double) counts.trials(), counts.effectiveTrials());
        }
        var estimated = (EstimatedRate) measurement;
        Estimate rate = estimated.rate();
        double trials = rate.low() == 0
                ? Estimate.Z95 * Estimate.Z95 * (1 - rate.high()) / rate.high()
                : (1 - rate.value())
                        / rate.value()
                        / Math.pow(Math.max(estimated.spread(true), estimated.spread(false)), 2);
        return new Evidence(rate.value(), rate.value() * trials, trials, trials);
    }

    boolean isEmpty() {
        return trials == 0;
    }

    /** The logarithm of a smaller count is too skewed for least squares. */
    boolean isWellCounted() {
        return failures >= Points.MIN_FAILURES;
    }

    /** Half a count on either side keeps zero counts finite, and removes a logarithm's leading bias. */
    double smoothed() {
        return (failures + 0.5) / (trials + 1);
    }

    double standardError() {
        return Math.sqrt(smoothed() * (1 - smoothed()) / (effectiveTrials * (1 + 1 / trials)));
    }
}
