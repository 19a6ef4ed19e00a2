package dev.quilt.service.experiments.store;

import dev.quilt.service.decoding.catalogue.DecoderOptions;
import dev.quilt.service.decoding.catalogue.GeometrySpec;
import dev.quilt.service.experiments.recorded.RecordedFiles;
import dev.quilt.service.models.scenario.CodeType;
import dev.quilt.service.models.scenario.Length;
import dev.quilt.service.models.scenario.Noise;
import dev.quilt.service.web.json.Json;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.node.ObjectNode;

/** What a user asks to have measured. {@link Sweep} checks it and expands it into points. */
public record ExperimentSpec(
        @Nullable String name,
        Kind kind,

        @Schema(description = "`toric`, unless `models` are given") @Nullable
        CodeType code,

        @Schema(description = "`dephasing` by default") @Nullable
        Noise noise,

        @Nullable List<Integer> distances,

        @JsonDeserialize(using = ErrorRatesReader.class) @Nullable
        List<Double> errorRates,

        @Nullable Length rounds,

        @Schema(description = "Of noise with rounds; the error rate by default") @Nullable
        Double measurementErrorRate,

        @Schema(description = "The chance that a qubit is erased in a round, which the decoder is told") @Nullable
        Double erasureRate,

        @Schema(description = "Uploaded models, in place of `code`, `distances` and `errorRates`")
        @JsonDeserialize(contentUsing = StoredModelReader.class)
        @Nullable
        List<LabelledModel> models,

        @Schema(description = "For `logical-failure`; exact matching by default") @Nullable
        List<DecoderOptions> decoders,

        @Schema(description = "Without `decoders`, takes `ensemble` if a model has hyperedges") @Nullable
        Boolean chooseDecoder,

        @Schema(description = "For `matching-ratio`") @Nullable
        List<GeometrySpec> geometries,

        @Schema(
                description =
                        "For each point. It caps the decodes of splitting, and is optional with `precision` or recorded shots. A stored spec always has it")
        @Nullable
        Long shots,

        @Schema(description = "A point stops when its 95% interval is within about this share of its rate") @Nullable
        Double precision,

        @Schema(description = "`direct` by default, or with `precision` the cheaper one for each point") @Nullable
        MethodName method,

        @Schema(description = "Gives each point a `postselection` curve") @Nullable
        Boolean gaps,

        @Schema(description = "A point stops at the shot that brings its failures to this") @Nullable
        Long maxFailures,

        @Schema(description = "Drawn and stored if left out") @Nullable
        Long seed,

        @Nullable List<String> tags) {

    /** An uploaded model, with the distance and error rate that fits and plots file it under. */
    public record LabelledModel(
            String model,
            int distance,

            @Schema(description = "0, the default, where there is none, as for hardware") @Nullable
            Double errorRate,

            @Schema(description = "Of measurement in one shot, which give the point a rate per round") @Nullable
            Length rounds,

            @Schema(description = "Tells apart models of one distance and error rate, and is exported") @Nullable
            ObjectNode metadata,

            @Schema(description = "Shots to decode in place of sampled ones") @Nullable
            RecordedFiles recorded,

            @Schema(description = "A shot that flips one of these is discarded") @Nullable
            List<Integer> postselectedDetectors,

            @Schema(description = "A shot in which one of these is predicted wrongly is discarded") @Nullable
            List<Integer> postselectedObservables) {

        public LabelledModel {
            errorRate = Objects.requireNonNullElse(errorRate, 0.0);
        }

        public double errorRateOrZero() {
            return Objects.requireNonNullElse(errorRate, 0.0);
        }
    }

    /** This spec with one field replaced, which is named as in JSON. */
    public ExperimentSpec with(String field, @Nullable Object value) {
        ObjectNode tree = Json.MAPPER.valueToTree(this);
        if (value == null) {
            tree.remove(field);
        } else {
            tree.set(field, Json.MAPPER.valueToTree(value));
        }
        return Json.MAPPER.treeToValue(tree, ExperimentSpec.class);
    }

    /** The shots of a spec that {@link Sweep} has completed. */
    long mostShots() {
        return Objects.requireNonNull(shots);
    }

    boolean keepsGaps() {
        return Boolean.TRUE.equals(gaps);
    }
}
