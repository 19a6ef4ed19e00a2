package dev.quilt.engine.sampling;

import dev.quilt.engine.noise.Sampler;

/** What a measurement does with a shot. */
interface Trial {
    /** Does the work that all series share. */
    default void prepare(Sampler sampled) {}

    void run(int series, long shot, Sampler sampled, Counter counter);
}
