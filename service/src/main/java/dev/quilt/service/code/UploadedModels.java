package dev.quilt.service.code;

import dev.quilt.engine.noise.NoiseModel;

/** The models that users uploaded, by their content hash. */
public interface UploadedModels {
    /** Refuses as bad input if no model has this id, or if it has no probabilities to sample from. */
    NoiseModel noiseModel(String id);
}
