package dev.quilt.service.code;

import dev.quilt.engine.code.Code;
import dev.quilt.engine.code.Memory;
import dev.quilt.service.limits.Limits;
import dev.quilt.service.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** The three fields that describe the noise on a built-in code, wherever a request has them. */
public record NoiseSpec(
        @Nullable Noise noise,
        @Nullable Length rounds,
        @Nullable Double measurementErrorRate) {
    public NoiseSpec {
        if (noise != Noise.PHENOMENOLOGICAL && (rounds != null || measurementErrorRate != null)) {
            throw Refusal.invalid(
                    rounds != null ? "rounds" : "measurementErrorRate", "applies only to \"phenomenological\" noise");
        }
        if (measurementErrorRate != null) {
            checkRate("measurementErrorRate", measurementErrorRate);
        }
    }

    public static double checkRate(String field, double rate) {
        if (!(rate > 0 && rate <= 0.5)) {
            throw Refusal.invalid(field, rate + " is outside (0, 0.5]");
        }
        return rate;
    }

    public Memory memory(Code code, Limits limits) {
        Memory memory = noise == Noise.PHENOMENOLOGICAL
                ? Refusal.at(
                        "rounds",
                        () -> code.phenomenological(rounds == null ? code.distance() : rounds.at(code.distance())))
                : code.dephasing();
        if (memory.nodeCount() > limits.nodes()) {
            throw Refusal.invalid(
                    "rounds",
                    "%d rounds at d = %d make %d detectors, past the limit of %d"
                            .formatted(memory.rounds(), code.distance(), memory.nodeCount(), limits.nodes()));
        }
        return memory;
    }
}
