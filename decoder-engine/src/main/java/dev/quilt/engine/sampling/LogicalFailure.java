package dev.quilt.engine.sampling;

import dev.quilt.engine.decoder.Decoder;
import dev.quilt.engine.decoder.DecoderSpec;
import dev.quilt.engine.graph.DecodingGraph;
import dev.quilt.engine.noise.Sampler;
import java.util.Arrays;
import java.util.List;

/** A shot fails when error ⊕ correction flips an observable or leaves a defect. */
final class LogicalFailure implements Trial {
    private final Decoder[] decoders;

    LogicalFailure(DecodingGraph graph, List<? extends DecoderSpec> specs) {
        decoders = specs.stream().map(spec -> spec.newDecoder(graph)).toArray(Decoder[]::new);
    }

    @Override
    public void run(int series, long shot, Sampler sampled, Counter counter) {
        Decoder decoder = decoders[series];
        decoder.run(sampled.defects());
        boolean succeeded = decoder.isResolved() && Arrays.equals(decoder.observables(), sampled.observables());
        counter.addShot(shot, 1, succeeded ? 0 : 1);
        counter.addRounds(decoder.rounds(), decoder.isResolved());
        counter.addCost(decoder.work(), decoder.depth());
    }
}
