package dev.quilt.service.app.cli;

import dev.quilt.service.app.cli.client.ApiClient;
import dev.quilt.service.app.cli.client.Query;
import dev.quilt.service.app.cli.files.ModelEntry;
import dev.quilt.service.app.cli.files.ModelFiles;
import dev.quilt.service.models.circuit.ModelFile;
import dev.quilt.service.models.scenario.Length;
import dev.quilt.service.web.problem.Refusal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tools.jackson.databind.JsonNode;

/** The options of `run` that label circuits and models, and say how to upload them. */
final class ModelOptions {
    @Option(
            names = "--distance",
            paramLabel = "D",
            description = "The code distance of the circuits or models. Default: d in their file names.")
    private @Nullable Integer distance;

    @Option(
            names = "--error-rate",
            paramLabel = "P",
            description = "The physical error rate of the circuits or models. Default: p in their file names.")
    private @Nullable Double errorRate;

    @Option(
            names = "--rounds",
            paramLabel = "R",
            description =
                    "The number of rounds of the circuits or models, such as 15 or 3d. Default: r in their file names.")
    private @Nullable String rounds;

    @Option(
            names = {"--drop-hyperedges", "--drop_hyperedges"},
            description = "With no decoder named, take mwpm even where it must leave hyperedges out.")
    private boolean dropHyperedges;

    @Option(
            names = "--model",
            paramLabel = "NAME",
            description = "The circuit or model in each folder of recorded shots. Default: circuit_noisy.stim.")
    private @Nullable String modelName;

    boolean dropsHyperedges() {
        return dropHyperedges;
    }

    ModelFiles read(Path base, List<ModelEntry> entries) throws IOException, InterruptedException {
        return ModelFiles.read(base, entries, modelName);
    }

    List<ModelEntry> entriesFor(List<String> files) {
        String given = rounds;
        Length length = given == null ? null : Refusal.at("--rounds", () -> Length.of(given));
        return files.stream()
                .map(file -> new ModelEntry(null, file, distance, errorRate, length, null))
                .toList();
    }

    void refuseModelName() {
        if (modelName != null) {
            throw Refusal.invalid("--model", "applies only to folders of recorded shots");
        }
    }

    void refuseLabels() {
        if (distance != null || errorRate != null || rounds != null) {
            throw Refusal.invalid("--distance, --error-rate and --rounds label circuits or models, not a spec");
        }
    }

    String upload(ModelFile model, ApiClient api) throws IOException, InterruptedException {
        String name =
                String.valueOf(Path.of(Objects.requireNonNull(model.name())).getFileName());
        var query = new Query().with("name", name);
        ModelFile.Origin origin = model.origin();
        if (origin != null) {
            query.with("circuitSha256", origin.circuitSha256())
                    .with("stimVersion", origin.stimVersion())
                    .with(
                            "exclusiveChannels",
                            String.valueOf(origin.exclusiveChannels()).toLowerCase(Locale.ROOT));
        }
        try {
            return api.upload("/models" + query, model.content(), JsonNode.class)
                    .path("id")
                    .asString();
        } catch (Refusal e) {
            throw Refusal.invalid(model.blame(String.valueOf(e.getMessage()).replace(name + ": ", "")));
        }
    }
}
