package dev.quilt.engine.sampling;

import dev.quilt.engine.decoder.Decoder;
import dev.quilt.engine.decoder.DecoderSpec;
import dev.quilt.engine.noise.ErrorModel;
import dev.quilt.engine.noise.Sampler;
import java.util.List;

/** Counts the shots that each decoder {@link Decoder#fails}. */
final class LogicalFailure implements Trial {
    private final Decoder[] decoders;

    LogicalFailure(ErrorModel model, List<? extends DecoderSpec> specs) {
        decoders = specs.stream().map(spec -> spec.newDecoder(model)).toArray(Decoder[]::new);
    }

    @Override
    public void run(int series, long shot, Sampler sampled, Counter counter) {
        Decoder decoder = decoders[series];
        decoder.predict(sampled.defects(), sampled.weightChanges());
        counter.addShot(shot, 1, decoder.fails(sampled.observables()) ? 1 : 0);
        counter.addRounds(decoder.rounds(), decoder.isResolved());
        counter.addWaiting(decoder.waiting());
        counter.addCost(decoder.work(), decoder.depth());
    }
}
