package dev.quilt.service.app.cli.files;

import dev.quilt.engine.graph.DecodingGraph;
import dev.quilt.service.app.cli.client.ApiClient;
import dev.quilt.service.experiments.recorded.RecordedFiles;
import dev.quilt.service.experiments.recorded.RecordedFolder;
import dev.quilt.service.experiments.recorded.RecordedFolder.FolderEntry;
import dev.quilt.service.experiments.store.ExperimentSpec.LabelledModel;
import dev.quilt.service.models.circuit.CircuitConverter;
import dev.quilt.service.models.circuit.ModelFile;
import dev.quilt.service.models.labels.FileLabels;
import dev.quilt.service.web.problem.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The models of a sweep, read from their files and converted, so that only uploading them and their shots is left. */
public final class ModelFiles {
    private static final int MAX_BYTES = 1 << 30;
    private static final int MAX_PROPERTIES_BYTES = 1 << 20;
    private static final Pattern ENTRY = Pattern.compile("models\\[(\\d+)](\\.model)?(\\.|: )");
    private static final CircuitConverter CONVERTER =
            new CircuitConverter(DecodingGraph.MAX_NODES, MAX_BYTES, 8L << 30, Duration.ofHours(1));

    /** By name, d=11 would come before d=3. */
    private static final Comparator<ModelEntry> BY_LABELS = Comparator.<ModelEntry>comparingInt(
                    entry -> Objects.requireNonNull(entry.distance()))
            .thenComparingDouble(entry -> Objects.requireNonNullElse(entry.errorRate(), 0.0));

    private final List<Source> sources;

    /** Stores a model, and returns its id. */
    public interface Uploader {
        String upload(ModelFile model) throws IOException, InterruptedException;
    }

    /** A stored model has no file. */
    private record Source(ModelEntry entry, @Nullable ModelFile file) {}

    private ModelFiles(List<Source> sources) {
        this.sources = sources;
    }

    /** Paths are relative to {@code base}, and {@code modelName} to each folder of recorded shots. */
    public static ModelFiles read(Path base, List<ModelEntry> entries, @Nullable String modelName)
            throws IOException, InterruptedException {
        List<Source> sources = new ArrayList<>();
        for (ModelEntry entry : entries) {
            RecordedFiles shots = entry.recorded() == null ? null : ShotFiles.locate(base, entry.recorded());
            if (entry.file() == null) {
                sources.add(new Source(entry.labelled(FileLabels.of("", entry.distance()), shots), null));
                continue;
            }
            for (Path path : Globs.expand(base, entry.file())) {
                sources.add(
                        Files.isDirectory(path) ? ofFolder(path, entry, shots, modelName) : ofFile(path, entry, shots));
            }
        }
        if (modelName != null
                && sources.stream().allMatch(source -> source.entry().recorded() == null)) {
            throw Refusal.invalid(
                    "--model", "applies only to folders of recorded shots, which hold detection_events.b8");
        }
        if (sources.stream().allMatch(source -> source.file() != null)) {
            sources.sort(Comparator.comparing(Source::entry, BY_LABELS));
        }
        Iterator<ModelFile> converted = CONVERTER
                .convert(
                        sources.stream()
                                .map(Source::file)
                                .filter(Objects::nonNull)
                                .toList(),
                        () -> {})
                .iterator();
        sources.replaceAll(source -> source.file() == null ? source : new Source(source.entry(), converted.next()));
        return new ModelFiles(sources);
    }

    private static Source ofFile(Path path, ModelEntry entry, @Nullable RecordedFiles shots) throws IOException {
        ModelFile model = readModel(path);
        FileLabels named = FileLabels.of(String.valueOf(path.getFileName()), entry.distance());
        return new Source(Refusal.at(path.toString(), () -> entry.labelled(named, shots)), model);
    }

    private static Source ofFolder(
            Path path, ModelEntry entry, @Nullable RecordedFiles given, @Nullable String modelName) throws IOException {
        List<String> files = new ArrayList<>(Globs.namesIn(path));
        if (modelName != null && !files.contains(modelName) && Files.exists(path.resolve(modelName))) {
            files.add(modelName);
        }
        byte[] properties = null;
        for (String file : files) {
            if (file.matches("(?i)properties\\.ya?ml")) {
                properties = InputFile.read(path.resolve(file), "file of properties", MAX_PROPERTIES_BYTES, all -> all);
            }
        }
        String name = String.valueOf(path.toAbsolutePath().normalize().getFileName());
        var folder = new RecordedFolder(name, files, properties, modelName, entry.distance());
        FolderEntry found = Refusal.at(path.toString(), folder::entry);
        RecordedFiles shots = given != null ? given : ShotFiles.locate(path, found.recorded());
        return new Source(
                Refusal.at(path.toString(), () -> entry.labelled(found.labels(), shots)),
                readModel(path.resolve(found.model())));
    }

    private static ModelFile readModel(Path path) throws IOException {
        return InputFile.read(path, "circuit or model", MAX_BYTES, content -> ModelFile.of(path.toString(), content));
    }

    /** Whether every model comes with its shots. */
    public boolean areRecorded() {
        return sources.stream().allMatch(source -> source.entry().recorded() != null);
    }

    public List<LabelledModel> upload(ApiClient api, Uploader uploader) throws IOException, InterruptedException {
        List<LabelledModel> models = new ArrayList<>();
        for (Source source : sources) {
            ModelFile file = source.file();
            RecordedFiles shots = source.entry().recorded();
            String id = file == null ? Objects.requireNonNull(source.entry().model()) : uploader.upload(file);
            models.add(source.entry().stored(id, shots == null ? null : new ShotFiles(api, id).upload(shots)));
        }
        return models;
    }

    /** A server's refusal of one of the models, with the file's name in place of its number. */
    public Refusal retell(Refusal refusal) {
        String message = String.valueOf(refusal.getMessage());
        Matcher entry = ENTRY.matcher(message);
        if (!entry.lookingAt()) {
            return refusal;
        }
        Source source = sources.get(Integer.parseInt(entry.group(1)));
        String complaint = message.substring(entry.end());
        RecordedFiles shots = source.entry().recorded();
        if (shots != null) {
            Map<String, String> byField = new HashMap<>(Map.of("recorded.observables: ", shots.observables()));
            shots.predictionsByName().forEach((name, path) -> byField.put("recorded.predictions." + name + ": ", path));
            for (Map.Entry<String, String> file : byField.entrySet()) {
                if (complaint.startsWith(file.getKey())) {
                    return Refusal.invalid(
                            file.getValue(), complaint.substring(file.getKey().length()));
                }
            }
        }
        return source.file() == null ? refusal : Refusal.invalid(source.file().blame(complaint));
    }
}
