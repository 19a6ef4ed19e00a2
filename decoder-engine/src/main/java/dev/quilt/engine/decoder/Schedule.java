package dev.quilt.engine.decoder;

/** The order in which the composite decoder's patches see each other's commits. */
public enum Schedule {
    /** One colour at a time. Targets of one colour share no side, and their patches can run in parallel. */
    CHECKERBOARD,
    /** One patch at a time, row by row. */
    SEQUENTIAL
}
