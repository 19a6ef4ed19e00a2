package dev.quilt.service.models.scenario;

import org.jspecify.annotations.Nullable;

/**
 * The two recordings that hold a scenario's shots, by their ids.
 *
 * @param parity 0 or 1 if the scenario takes only their even or their odd shots
 */
public record RecordedShots(
        String detectionEvents,
        String observables,
        long shots,
        @Nullable Integer parity) {
    /** Where in the recordings one of the scenario's shots is. */
    public long positionOf(long shot) {
        return parity == null ? shot : 2 * shot + parity;
    }
}
