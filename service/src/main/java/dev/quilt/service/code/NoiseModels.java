package dev.quilt.service.code;

import dev.quilt.engine.decoder.Decoder;
import dev.quilt.engine.noise.NoiseModel;
import org.springframework.stereotype.Component;

/** Finds the noise model of a scenario, whether it is built in or uploaded. */
@Component
public class NoiseModels {
    private final GraphCache builtIn;
    private final UploadedModels uploaded;

    NoiseModels(GraphCache builtIn, UploadedModels uploaded) {
        this.builtIn = builtIn;
        this.uploaded = uploaded;
    }

    public NoiseModel of(Scenario scenario) {
        String model = scenario.model();
        return model == null ? builtIn.builtInModel(scenario) : uploaded.noiseModel(model);
    }

    /** The working memory that sampling a scenario takes, with this many decoders. */
    public long bytesToSample(Scenario scenario, int decoders) {
        long scratch = decoders * Decoder.estimateBytes(scenario.nodes(), scenario.expectedDefectsAtMost());
        return scenario.model() == null
                ? GraphCache.bytesToUse(scenario.memory(), scratch)
                : of(scenario).bytes() + scratch;
    }
}
