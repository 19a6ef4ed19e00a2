package dev.quilt.service.decoding.http;

import dev.quilt.engine.code.Channel;
import dev.quilt.engine.code.Code;
import dev.quilt.engine.code.Memory;
import dev.quilt.engine.decoder.DecoderSpec;
import dev.quilt.engine.streaming.RoundDecoder;
import dev.quilt.service.decoding.catalogue.BufferCalibration;
import dev.quilt.service.decoding.catalogue.DecoderOptions;
import dev.quilt.service.decoding.catalogue.Trait;
import dev.quilt.service.models.scenario.CodeSpec;
import dev.quilt.service.models.scenario.Length;
import dev.quilt.service.models.scenario.Noise;
import dev.quilt.service.models.scenario.NoiseSpec;
import dev.quilt.service.models.uploads.Models;
import dev.quilt.service.web.limits.Limits;
import dev.quilt.service.web.problem.Refusal;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Finds the batches that a streaming decoder can take with neither the unrolled model nor a whole shot. A short
 * memory is decoded whole, which gives the same answers from a cached model and on several threads.
 */
@Component
class LongMemories {
    /** Unrolling more would take a good part of a small heap. */
    private static final long LONG_MEMORY_DETECTORS = 20_000;

    private final Limits limits;
    private final Models models;
    private final BufferCalibration calibration;

    /** A memory whose decoder is built once memory can be reserved for it. */
    interface LongMemory {
        RoundDecoder newDecoder(LongConsumer reserve);
    }

    LongMemories(Limits limits, Models models, BufferCalibration calibration) {
        this.limits = limits;
        this.models = models;
        this.calibration = calibration;
    }

    /** The memory that a query is about, or null if it is short or the query needs whole shots. */
    @Nullable
    LongMemory find(BatchQuery query, DecoderOptions decoder) {
        if (!decoder.has(Trait.TIME_AXIS) || query.needsWholeShots()) {
            return null;
        }
        String model = query.model();
        return model == null ? builtIn(query, decoder) : uploaded(model, decoder);
    }

    private @Nullable LongMemory uploaded(String id, DecoderOptions decoder) {
        DecoderSpec.Sliding spec =
                models.foldableDetectors(id) < LONG_MEMORY_DETECTORS ? null : window(decoder::resolveOnModel);
        if (spec == null) {
            return null;
        }
        return reserve -> Refusal.at("decoder", () -> models.roundDecoder(id, spec, reserve));
    }

    private static DecoderSpec.@Nullable Sliding window(Supplier<DecoderSpec> decoder) {
        return Refusal.at("decoder", decoder).streaming().orElse(null);
    }

    /** Depolarising noise is left out, because its shots list all rounds of one kind of check before the other. */
    private @Nullable LongMemory builtIn(BatchQuery query, DecoderOptions decoder) {
        NoiseSpec noise = query.noiseSpec();
        Length length = noise.rounds();
        if (noise.noise() != Noise.PHENOMENOLOGICAL || length == null) {
            return null;
        }
        CodeSpec codeSpec = query.codeSpec();
        Code code = Refusal.at("distance", () -> codeSpec.within(limits));
        int rounds = Refusal.at("rounds", () -> length.at(code.distance()));
        DecoderSpec.Sliding spec = (long) rounds * code.checkCount() < LONG_MEMORY_DETECTORS
                ? null
                : window(() -> decoder.resolve(decoder.lengths(code.distance(), null, calibration)));
        if (spec == null) {
            return null;
        }
        if (query.errorRate() != null) {
            noise.checkErrorRate("errorRate", query.errorRate());
        }
        Channel channel = noise.graphChannel(query.errorRate());
        Memory held = new NoiseSpec(noise.noise(), Length.of(RoundDecoder.heldRounds(rounds, spec)), null, null)
                .memory(code, limits);
        return reserve -> {
            reserve.accept(2 * held.estimateBytes(channel));
            return Refusal.at("decoder", () -> RoundDecoder.of(code, channel, rounds, spec));
        };
    }
}
