package dev.quilt.engine;

/** Facts about this build of the engine. */
public final class Engine {
    private Engine() {}

    /** Rises whenever a seed would give other counts, so that tallies of two versions are never added together. */
    public static int version() {
        return 1;
    }
}
