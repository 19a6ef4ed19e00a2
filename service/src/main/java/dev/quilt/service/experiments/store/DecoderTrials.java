package dev.quilt.service.experiments.store;

import dev.quilt.engine.decoder.Decoder;
import dev.quilt.engine.decoder.DecoderSpec;
import dev.quilt.engine.internal.splitting.Splitting;
import dev.quilt.engine.noise.ErrorModel;
import dev.quilt.engine.noise.NoiseModel;
import dev.quilt.service.decoding.catalogue.DecoderOptions;
import dev.quilt.service.decoding.catalogue.Trait;
import dev.quilt.service.models.cache.PendingModel;
import dev.quilt.service.models.scenario.Scenario;
import dev.quilt.service.models.uploads.Models;
import dev.quilt.service.web.limits.DecodeSlots;
import dev.quilt.service.web.problem.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Tries a sweep's decoders on its models, so that their refusals come before anything is queued. */
@Component
class DecoderTrials {
    private final Models models;
    private final DecodeSlots slots;

    /** Scenarios of one sweep that differ only in their error rate have the same graph. */
    record Trial(@Nullable String model, int distance, String series) {}

    DecoderTrials(Models models, DecodeSlots slots) {
        this.models = models;
        this.slots = slots;
    }

    /**
     * Refuses a point that could not be measured, in the name of one of the spec's fields, or returns its caveats.
     *
     * @param tried the decoders that this sweep has built so far
     */
    List<String> check(PointDefinition point, String modelField, String decoderField, Set<Trial> tried) {
        Scenario scenario = point.scenario();
        Method method = point.method();
        DecoderOptions options = method.decoder(point);
        DecoderSpec decoder = method.decoders(List.of(point)).get(0);
        method.requireSuitable(scenario);
        // Every error of a built-in code is made of edges, so only an uploaded model can be unsuitable.
        List<String> caveats = scenario.model() == null
                ? List.of()
                : Refusal.at(modelField + ".model", () -> {
                    ErrorModel errors = models.of(scenario).get().errors();
                    if (options.has(Trait.COORDINATES)) {
                        errors.graph().lattice();
                    }
                    method.requireSuitable(errors);
                    decoder.requireSuitable(errors);
                    return decoder.caveats(errors);
                });
        boolean needsGap = point.postselectionOrNone().gaps();
        if ((options.has(Trait.TIME_AXIS) || options.has(Trait.DEPHASED_TORUS) || needsGap)
                && tried.add(new Trial(scenario.model(), scenario.distance(), point.series()))) {
            Refusal.at(decoderField, () -> build(decoder, scenario, needsGap));
        }
        return caveats;
    }

    /** Why splitting cannot measure a point faithfully, if it cannot. */
    Optional<String> splittingRefusal(PointDefinition point) {
        if (!point.method().drawsShots()) {
            return Optional.of("Splitting draws its own shots, so it cannot take recorded ones.");
        }
        if (point.postselection() != null) {
            return Optional.of(
                    "Splitting follows only failing shots, so it gives neither discards nor gaps. Use direct sampling.");
        }
        PendingModel<NoiseModel> model = models.of(point.scenario());
        try (var unused = slots.take(model.bytesWith(0))) {
            return Splitting.refusal(model.get());
        }
    }

    private Decoder build(DecoderSpec decoder, Scenario scenario, boolean needsGap) {
        PendingModel<NoiseModel> model = models.of(scenario);
        try (var unused = slots.take(model.bytesWith(model.decoderBytes(decoder, 0)))) {
            Decoder built = decoder.newDecoder(model.get().errors());
            if (needsGap) {
                built.requireGap();
            }
            return built;
        }
    }
}
