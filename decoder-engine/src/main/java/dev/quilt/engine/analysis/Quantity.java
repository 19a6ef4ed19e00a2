package dev.quilt.engine.analysis;

/** What a sweep's failures are. */
public enum Quantity {
    /** Patches whose correction differs from the global one: the rate is ε_match = 1 − R_match. */
    MISMATCH,
    /** Shots that a decoder got wrong. */
    LOGICAL_FAILURE
}
