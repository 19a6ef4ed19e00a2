package dev.quilt.service.experiments.store;

/** Published inside the transaction that cancels an experiment, puts it aside or deletes it. Its jobs are then unwanted. */
public record ExperimentStopped(long experimentId) {}
