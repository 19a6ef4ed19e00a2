package dev.quilt.service.decoding.http;

import dev.quilt.engine.code.Memory;
import dev.quilt.engine.decoder.Geometry;
import dev.quilt.engine.graph.Lattice;
import dev.quilt.engine.noise.ErrorModel;
import dev.quilt.engine.noise.NoiseModel;
import dev.quilt.service.decoding.catalogue.BufferCalibration;
import dev.quilt.service.decoding.catalogue.DecoderOptions;
import dev.quilt.service.decoding.catalogue.Trait;
import dev.quilt.service.models.cache.GraphCache;
import dev.quilt.service.models.cache.PendingModel;
import dev.quilt.service.models.scenario.CodeSpec;
import dev.quilt.service.models.scenario.Noise;
import dev.quilt.service.models.scenario.NoiseSpec;
import dev.quilt.service.models.scenario.Scenario;
import dev.quilt.service.models.uploads.Model;
import dev.quilt.service.models.uploads.Models;
import dev.quilt.service.web.limits.Limits;
import dev.quilt.service.web.problem.Refusal;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Checks what a request says about its model and decoder. From here on, codes and uploads are decoded alike. */
@Component
class DecodeTargets {
    private final Limits limits;
    private final GraphCache graphs;
    private final Models models;
    private final BufferCalibration calibration;

    DecodeTargets(Limits limits, GraphCache graphs, Models models, BufferCalibration calibration) {
        this.limits = limits;
        this.graphs = graphs;
        this.models = models;
        this.calibration = calibration;
    }

    DecodeTarget ofModel(String id, @Nullable DecoderOptions decoder) {
        Model model = models.get(id);
        DecoderOptions options = checked(decoder);
        return new DecodeTarget(
                PendingModel.built(model.errors(), model.errors(), model.bytes()),
                model.unmatchedEdges(),
                model.isCheckMatrix(),
                false,
                Refusal.at("decoder", options::resolveOnModel),
                options.has(Trait.TILED),
                () -> IntStream.range(0, Lattice.AXES)
                        .map(model.errors().graph().lattice()::extent)
                        .toArray());
    }

    /** @param distanceField where the request has the distance */
    DecodeTarget ofCode(
            CodeSpec code,
            String distanceField,
            NoiseSpec noise,
            @Nullable Double errorRate,
            @Nullable DecoderOptions decoder) {
        Memory memory = noise.memory(Refusal.at(distanceField, () -> code.within(limits)), limits);
        if (errorRate != null) {
            noise.checkErrorRate("errorRate", errorRate);
        }
        Scenario scenario = errorRate == null ? null : Scenario.builtIn(code.type(), memory, noise, errorRate);
        DecoderOptions options = checked(decoder);
        Geometry lengths = Refusal.at("decoder", () -> options.lengths(code.distance(), scenario, calibration));
        return new DecodeTarget(
                errorModel(memory, noise, errorRate, options),
                new BitSet(),
                false,
                memory.code().isPeriodic(),
                Refusal.at("decoder", () -> options.resolve(lengths)),
                options.has(Trait.TILED),
                () -> new int[] {code.distance(), code.distance(), memory.rounds()});
    }

    /** The graph alone where that is enough, since one graph then serves every error rate. */
    private PendingModel<ErrorModel> errorModel(
            Memory memory, NoiseSpec noise, @Nullable Double errorRate, DecoderOptions decoder) {
        boolean isCorrelated = noise.noise() == Noise.DEPOLARIZING && decoder.has(Trait.CORRELATIONS);
        if (!isCorrelated && !decoder.has(Trait.PROBABILITIES)) {
            return graphs.graph(memory, noise.graphChannel(errorRate)).map(ErrorModel::of);
        }
        if (errorRate == null) {
            throw Refusal.invalid("errorRate", "is needed by the " + decoder.type() + " decoder");
        }
        return graphs.model(memory, noise.channel(errorRate)).map(NoiseModel::errors);
    }

    private static DecoderOptions checked(@Nullable DecoderOptions decoder) {
        return decoder == null ? DecoderOptions.MWPM : Refusal.at("decoder", decoder::checked);
    }
}
