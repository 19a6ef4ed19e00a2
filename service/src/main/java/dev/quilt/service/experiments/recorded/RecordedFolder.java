package dev.quilt.service.experiments.recorded;

import dev.quilt.engine.InvalidInputException;
import dev.quilt.engine.stim.ShotFormat;
import dev.quilt.engine.stim.TextInput;
import dev.quilt.service.models.labels.FileLabels;
import dev.quilt.service.web.json.Documents;
import dev.quilt.service.web.problem.Refusal;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * A folder of shots from hardware, laid out as in Google's published data sets. The commands, Python and the dashboard
 * only list its files, and learn here what each of them is.
 */
@SuppressWarnings("ArrayRecordComponent") // Folders are never compared.
public record RecordedFolder(
        String name,
        @Schema(description = "The names of its files") List<String> files,

        @Schema(description = "The content of its `properties.yml`")
        byte @Nullable [] properties,

        @Schema(description = "The file to decode with; by default `circuit_noisy.stim`, or the only one") @Nullable
        String model,

        @Schema(description = "In place of what the folder says") @Nullable
        Integer distance) {

    public static final String FORMATS =
            "a file of shots must be named for its format: .01, .b8, .r8, .hits, .dets or .ptb64";
    private static final String PREDICTIONS = "obs_flips_predicted_by_";
    private static final String USUAL_MODEL = "circuit_noisy.stim";
    private static final int MAX_DEPTH = 32;

    /** A spec's entry for the folder, with the names of files in place of ids. */
    public record FolderEntry(String model, FileLabels labels, RecordedFiles recorded) {}

    private record Properties(
            @Nullable Integer distance,
            @Nullable Integer rounds,
            @Nullable String basis) {}

    public FolderEntry entry() {
        Map<String, String> predictions = new TreeMap<>();
        for (String file : files) {
            if (file.regionMatches(true, 0, PREDICTIONS, 0, PREDICTIONS.length())) {
                // Only a backup such as NAME.01.bak may be passed over, since no decoder may go missing unnoticed.
                String stem = file.replaceFirst("(?i)\\.((01|b8|r8|hits|dets|ptb64)\\b.*|[^.]*)$", "");
                predictions.put(stem.substring(PREDICTIONS.length()), shotFile(stem));
            }
        }
        var recorded = new RecordedFiles(shotFile("detection_events"), shotFile("obs_flips_actual"), predictions);
        String chosen = chosenModel();
        return new FolderEntry(chosen, labels(chosen), recorded);
    }

    /** The same shots may be there in several formats. */
    private String shotFile(String stem) {
        return firstOf(Stream.of(ShotFormat.values()).map(format -> stem + "." + format))
                .orElseThrow(() -> Refusal.invalid("has no " + stem + ".* that can be read: " + FORMATS));
    }

    private String chosenModel() {
        String wanted = Objects.requireNonNullElse(model, USUAL_MODEL);
        List<String> models = files.stream()
                .filter(file -> file.matches("(?is)[^.].*\\.(stim|dem)"))
                .sorted()
                .toList();
        return firstOf(Stream.of(wanted, wanted + ".dem", wanted + ".stim"))
                .or(() -> models.stream()
                        .filter(only -> model == null && models.size() == 1)
                        .findFirst())
                .orElseThrow(() -> Refusal.invalid("has no " + wanted
                        + (models.isEmpty()
                                ? ", nor any other circuit or model to decode its shots with"
                                : ". Choose the model from " + String.join(", ", models))));
    }

    private Optional<String> firstOf(Stream<String> names) {
        return names.flatMap(wanted -> files.stream().filter(wanted::equalsIgnoreCase))
                .findFirst();
    }

    /** The properties win over the folder's name. */
    private FileLabels labels(String chosenModel) {
        Properties stated = stated();
        // With the comma, no part of the name is taken for an extension.
        FileLabels named = FileLabels.of(name + ",", distance != null ? distance : stated.distance());
        ObjectNode metadata = named.metadata();
        metadata.setAll(FileLabels.of(chosenModel).metadata().retain(FileLabels.FITTED_ON));
        if (stated.basis() != null) {
            metadata.put("basis", stated.basis());
        }
        Integer rounds = stated.rounds() != null ? stated.rounds() : named.rounds();
        return new FileLabels(named.distance(), named.errorRate(), rounds, metadata);
    }

    private Properties stated() {
        try {
            return properties == null || TextInput.decode(properties).isBlank()
                    ? new Properties(null, null, null)
                    : Documents.yaml(MAX_DEPTH).ignoringUnknownFields().read(properties, Properties.class);
        } catch (Refusal | InvalidInputException e) {
            throw Refusal.invalid("properties.yml: " + e.getMessage());
        }
    }
}
