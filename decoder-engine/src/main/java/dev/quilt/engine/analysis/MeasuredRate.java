package dev.quilt.engine.analysis;

/** What is known of one point's rate. Fits and verdicts take both kinds, also side by side. */
public sealed interface MeasuredRate permits Counts, EstimatedRate {
    /** The rate with its 95% interval. */
    Estimate rate();
}
