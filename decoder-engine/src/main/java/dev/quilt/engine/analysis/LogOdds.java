package dev.quilt.engine.analysis;

/**
 * The scale ln(r / (1 − r)), on which curves near a threshold are close to straight. Half a count is added to either
 * side, which keeps zero counts finite and removes the leading bias.
 */
final class LogOdds {
    private LogOdds() {}

    static double of(double rate, Counts counts) {
        double half = 0.5 / counts.trials();
        return Math.log((rate + half) / (1 - rate + half));
    }

    static double variance(Counts counts) {
        double ifIndependent = 1 / (counts.failures() + 0.5) + 1 / (counts.trials() - counts.failures() + 0.5);
        return ifIndependent * counts.trials() / counts.effectiveTrials();
    }

    static double toRate(double logOdds) {
        return 1 / (1 + Math.exp(-logOdds));
    }
}
