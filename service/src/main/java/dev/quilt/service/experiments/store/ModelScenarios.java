package dev.quilt.service.experiments.store;

import dev.quilt.engine.decoder.Geometry;
import dev.quilt.engine.noise.ErrorModel;
import dev.quilt.engine.sampling.Postselection;
import dev.quilt.service.decoding.catalogue.DecoderOptions;
import dev.quilt.service.decoding.catalogue.GeometrySpec;
import dev.quilt.service.experiments.recorded.RecordedFiles;
import dev.quilt.service.experiments.recorded.Recordings;
import dev.quilt.service.experiments.store.ExperimentSpec.LabelledModel;
import dev.quilt.service.models.labels.CommonKey;
import dev.quilt.service.models.labels.FileLabels;
import dev.quilt.service.models.labels.MetadataJson;
import dev.quilt.service.models.labels.SeriesNames;
import dev.quilt.service.models.scenario.Length;
import dev.quilt.service.models.scenario.NoiseSpec;
import dev.quilt.service.models.scenario.RecordedShots;
import dev.quilt.service.models.scenario.Scenario;
import dev.quilt.service.web.problem.Labels;
import dev.quilt.service.web.problem.Refusal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Turns a spec's {@code models} into scenarios. Their metadata split a decoder's series as those of an import do. */
final class ModelScenarios {
    private static final int MAX_METADATA_LENGTH = 2000;

    /** The suffix tells a model from others at its distance and error rate, such as {@code " b=X"}. */
    record LabelledScenario(
            Scenario scenario,
            String seriesSuffix,
            @Nullable PointMetadata metadata,
            List<String> caveats,
            Postselection postselection,
            Map<String, String> predictions) {

        static LabelledScenario plain(Scenario scenario, boolean gaps) {
            return new LabelledScenario(
                    scenario, "", null, List.of(), new Postselection(List.of(), List.of(), gaps), Map.of());
        }

        PointDefinition point(
                String series,
                @Nullable DecoderOptions decoder,
                @Nullable GeometrySpec geometry,
                @Nullable Geometry lengths) {
            return point(series, decoder, geometry, lengths, null);
        }

        /** One for each file of predictions. */
        List<PointDefinition> predictedPoints() {
            return predictions.entrySet().stream()
                    .map(file -> point(file.getKey(), null, null, null, file.getValue()))
                    .toList();
        }

        private PointDefinition point(
                String series,
                @Nullable DecoderOptions decoder,
                @Nullable GeometrySpec geometry,
                @Nullable Geometry lengths,
                @Nullable String recording) {
            return new PointDefinition(
                            scenario,
                            series + seriesSuffix,
                            decoder,
                            geometry,
                            lengths,
                            metadata,
                            null,
                            recording,
                            postselection.equals(Postselection.NONE) ? null : postselection,
                            null,
                            null)
                    .withCurrentRevisions();
        }
    }

    private ModelScenarios() {}

    /** {@code load} gives the model with an id, or refuses it. */
    static List<LabelledScenario> of(
            ExperimentSpec spec,
            List<LabelledModel> entries,
            Function<String, ErrorModel> load,
            Recordings recordings) {
        Method method = spec.kind().method();
        List<SeriesNames.Task> tasks = IntStream.range(0, entries.size())
                .mapToObj(i -> Refusal.at(field(i), () -> task(entries.get(i))))
                .toList();
        String roundsKey = CommonKey.ROUNDS
                .findIn(tasks.stream().map(SeriesNames.Task::metadata).toList())
                .orElse(null);
        List<SeriesNames.Series> series = SeriesNames.group(tasks, List.of(), roundsKey);
        List<LabelledScenario> scenarios = new ArrayList<>();
        Set<String> places = new HashSet<>();
        for (int i = 0; i < entries.size(); i++) {
            LabelledModel entry = entries.get(i);
            SeriesNames.Task task = tasks.get(i);
            // The fits of a matching ratio pool all series, so they could not keep two models apart.
            String suffix = method.countsShots() ? series.get(i).name() : "";
            String place = "d = " + entry.distance() + ", p = " + entry.errorRateOrZero() + suffix;
            if (!places.add(Labels.check(field(i), place, MAX_METADATA_LENGTH))) {
                throw Refusal.invalid(field(i), place + " is repeated");
            }
            ErrorModel model = Refusal.at(field(i) + ".model", () -> load.apply(entry.model()));
            RecordedFiles files = entry.recorded();
            Integer parity = files == null ? null : heldOutParity(task.metadata());
            RecordedShots recorded = files == null
                    ? null
                    : Refusal.at(field(i) + ".recorded", () -> recordings.check(files, model, parity));
            List<String> caveats = new ArrayList<>(series.get(i).caveats());
            if (parity != null) {
                caveats.add("Only the %s shots are used, because the model was fitted on the others."
                        .formatted(parity == 0 ? "even" : "odd"));
            }
            var scenario = Scenario.uploaded(entry.model(), entry.distance(), entry.errorRateOrZero(), model, recorded);
            Postselection postselection = Refusal.at(field(i), () -> postselection(entry, spec.keepsGaps(), model));
            if (!method.countsShots() && (files != null || !postselection.equals(Postselection.NONE))) {
                throw Refusal.invalid(field(i), "a matching ratio takes neither recorded shots nor postselection");
            }
            PointMetadata metadata = task.metadata().isEmpty()
                    ? null
                    : new PointMetadata(
                            rounds(entry), model.observableCount(), MetadataJson.write(task.metadata()), null);
            scenarios.add(new LabelledScenario(
                    scenario,
                    suffix,
                    metadata,
                    caveats,
                    postselection,
                    files == null ? Map.of() : files.predictionsByName()));
        }
        return scenarios;
    }

    /** A model looks better than it is on the shots that it was fitted on, so those are left out. */
    private static @Nullable Integer heldOutParity(JsonNode metadata) {
        return switch (metadata.path(FileLabels.FITTED_ON).asString("")) {
            case "even" -> 1;
            case "odd" -> 0;
            default -> null;
        };
    }

    private static Postselection postselection(LabelledModel entry, boolean gaps, ErrorModel model) {
        var postselection = new Postselection(
                Objects.requireNonNullElse(entry.postselectedDetectors(), List.of()),
                Objects.requireNonNullElse(entry.postselectedObservables(), List.of()),
                gaps);
        postselection.requireWithin(model);
        return postselection;
    }

    private static SeriesNames.Task task(LabelledModel entry) {
        if (entry.distance() < 1) {
            throw Refusal.invalid("distance", "must be at least 1, but is " + entry.distance());
        }
        double errorRate = entry.errorRateOrZero();
        if (errorRate != 0) {
            NoiseSpec.checkRate("errorRate", errorRate);
        }
        ObjectNode given = entry.metadata();
        ObjectNode metadata = given == null ? JsonNodeFactory.instance.objectNode() : given.deepCopy();
        String text = MetadataJson.write(metadata);
        if (text.length() > MAX_METADATA_LENGTH || text.contains("\\u0000")) {
            throw Refusal.invalid("metadata", "may hold up to " + MAX_METADATA_LENGTH + " characters, and no U+0000");
        }
        // The metadata are exported, so they must not contradict the labels.
        if (metadata.has("d")) {
            metadata.put("d", entry.distance());
        }
        if (metadata.has("p") && errorRate != 0) {
            metadata.put("p", errorRate);
        }
        Integer rounds = rounds(entry);
        if (rounds != null) {
            metadata.put(CommonKey.ROUNDS.findIn(List.of(metadata)).orElse("r"), rounds);
        }
        return new SeriesNames.Task("", entry.distance(), entry.errorRateOrZero(), metadata);
    }

    private static @Nullable Integer rounds(LabelledModel entry) {
        Length rounds = entry.rounds();
        return rounds == null
                ? null
                : Refusal.at(
                        "rounds", () -> Refusal.requireWithin("", rounds.at(entry.distance()), 1, Integer.MAX_VALUE));
    }

    private static String field(int index) {
        return "models[" + index + "]";
    }
}
