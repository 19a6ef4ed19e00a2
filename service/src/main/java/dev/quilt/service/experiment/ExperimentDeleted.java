package dev.quilt.service.experiment;

/** Published inside the deleting transaction, before the rows go. A listener may refuse. */
public record ExperimentDeleted(long experimentId) {}
