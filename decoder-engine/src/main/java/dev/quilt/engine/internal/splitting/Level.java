package dev.quilt.engine.internal.splitting;

import java.util.Arrays;

/** A noise level: the factor by which the rates of each group of {@link Rates} are raised. Immutable. */
final class Level {
    private final double[] logFactors;
    private final double[] factors;
    private final double expectedErrors;

    Level(Rates rates, double[] logFactors) {
        this.logFactors = logFactors;
        factors = Arrays.stream(logFactors).map(StrictMath::exp).toArray();
        double expected = 0;
        for (int group = 0; group < factors.length; group++) {
            expected += factors[group] * rates.total(group);
        }
        expectedErrors = expected;
    }

    boolean isSameAs(Level other) {
        return Arrays.equals(logFactors, other.logFactors);
    }

    double factor(int group) {
        return factors[group];
    }

    double largestLogFactor() {
        return Arrays.stream(logFactors).max().orElse(0);
    }

    double expectedErrors() {
        return expectedErrors;
    }
}
