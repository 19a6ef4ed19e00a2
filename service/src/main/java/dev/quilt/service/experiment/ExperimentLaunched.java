package dev.quilt.service.experiment;

/** Published inside the transaction that submits, resumes or extends an experiment. */
public record ExperimentLaunched(long experimentId, int launch) {}
