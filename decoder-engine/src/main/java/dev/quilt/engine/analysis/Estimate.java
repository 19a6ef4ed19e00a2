package dev.quilt.engine.analysis;

/** A number with its 95% interval. */
public record Estimate(double value, double low, double high) {
    /** The half-width of a normal 95% interval, in standard errors. */
    static final double Z95 = 1.959963984540054;

    boolean contains(double number) {
        return low <= number && number <= high;
    }

    double standardError() {
        return (high - low) / (2 * Z95);
    }
}
