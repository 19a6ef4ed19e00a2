package dev.quilt.service.models.scenario;

import dev.quilt.engine.code.Channel;
import dev.quilt.engine.code.Memory;
import dev.quilt.engine.noise.ErrorModel;
import dev.quilt.engine.noise.ShotStream;
import dev.quilt.service.web.problem.Refusal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What shots are drawn from: a built-in code under noise, or an uploaded model. Imported counts have neither. Points
 * with equal scenarios and seeds see the same shots.
 *
 * @param rounds of measurement; absent if the checks are read once
 * @param laterNoise absent for dephasing and phenomenological noise, which the rounds tell apart
 * @param droppedHyperedges how many errors of an uploaded model a matching graph leaves out; absent if none
 * @param exclusiveChannels absent unless an uploaded model has some
 * @param recorded the shots of an uploaded model, if they are not sampled
 * @param nodes the number of detectors, or 0 if it is unknown
 */
public record Scenario(
        @Nullable CodeType code,
        @Nullable String model,
        int distance,
        double errorRate,
        @Nullable Integer rounds,
        @Nullable Double measurementErrorRate,
        int nodes,
        @Nullable Noise laterNoise,
        @Nullable Double erasureRate,
        @Nullable Integer droppedHyperedges,
        @Nullable Boolean exclusiveChannels,
        @Nullable RecordedShots recorded) {

    public static Scenario builtIn(CodeType code, Memory memory, NoiseSpec noise, double errorRate) {
        boolean isLater = noise.noise() == Noise.DEPOLARIZING || noise.noise() == Noise.ERASURE;
        return new Scenario(
                code,
                null,
                memory.code().distance(),
                errorRate,
                noise.hasRounds() ? memory.rounds() : null,
                noise.measurementErrorRate(),
                memory.nodeCount(noise.channel(errorRate)),
                isLater ? noise.noise() : null,
                noise.erasureRate(),
                null,
                null,
                null);
    }

    public static Scenario uploaded(
            String model, int distance, double errorRate, ErrorModel errors, @Nullable RecordedShots recorded) {
        return new Scenario(
                null,
                model,
                distance,
                errorRate,
                null,
                null,
                errors.detectorCount(),
                null,
                null,
                errors.hasHyperedges() ? errors.droppedHyperedges() : null,
                errors.hasExclusiveErrors() ? true : null,
                recorded);
    }

    public static Scenario imported(int distance, double errorRate) {
        return new Scenario(null, null, distance, errorRate, null, null, 0, null, null, null, null, null);
    }

    /** Of a built-in code. */
    public Noise noise() {
        return Objects.requireNonNullElse(laterNoise, rounds == null ? Noise.DEPHASING : Noise.PHENOMENOLOGICAL);
    }

    /** How the shots are drawn, or null for imported counts. */
    public @Nullable Sampling sampling() {
        if (recorded != null) {
            return Sampling.RECORDED;
        }
        if (model != null) {
            return exclusiveChannels == null ? Sampling.MODELS : Sampling.EXCLUSIVE_CHANNELS;
        }
        if (code == null) {
            return null;
        }
        if (hasErasures()) {
            return Sampling.ERASURES;
        }
        return laterNoise == Noise.DEPOLARIZING ? Sampling.DEPOLARIZING : Sampling.DEPHASING;
    }

    /** Only recorded shots come to an end. */
    public long shotsAvailable() {
        return recorded == null ? Long.MAX_VALUE : recorded.shots();
    }

    /** Earlier releases read a model's exclusive channels as independent errors, which gave other shots. */
    public void requireSameSampling(ErrorModel errors) {
        if (errors.hasExclusiveErrors() && exclusiveChannels == null) {
            throw Refusal.conflict(
                    "An earlier release sampled this model's exclusive channels as independent errors, so its shots cannot be continued or drawn again. Submit the spec again.");
        }
    }

    /** In words, all that sets this scenario apart other than its size and its error rate. */
    public String family() {
        if (code == null) {
            return "uploaded models";
        }
        return noise() + " noise on the " + code + " code"
                + (noise() == Noise.DEPOLARIZING && rounds != null ? " with rounds" : "")
                + (measurementErrorRate == null ? "" : " with measurementErrorRate " + measurementErrorRate)
                + (erasureRate == null ? "" : " with erasureRate " + erasureRate);
    }

    public ShotStream stream(long seed) {
        return model != null ? new ShotStream(seed, model, distance, errorRate) : memory().stream(seed, channel());
    }

    /** A built-in detector touches four qubits and two readings. An uploaded model's rate is only a label. */
    public long expectedDefectsAtMost() {
        double qubitRate = errorRate + Objects.requireNonNullElse(erasureRate, 0.0);
        double density = model != null
                ? 1
                : 4 * qubitRate + (rounds == null ? 0 : 2 * channel().measurementErrorRate());
        return (long) (Math.min(0.5, density) * nodes);
    }

    public Memory memory() {
        return new Memory(new CodeSpec(Objects.requireNonNull(code), distance).code(), rounds == null ? 1 : rounds);
    }

    public Channel channel() {
        return new NoiseSpec(noise(), rounds == null ? null : Length.of(rounds), measurementErrorRate, erasureRate)
                .channel(errorRate);
    }

    public boolean hasErasures() {
        return erasureRate != null || laterNoise == Noise.ERASURE;
    }
}
