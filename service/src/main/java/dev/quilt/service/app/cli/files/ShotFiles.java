package dev.quilt.service.app.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quilt.engine.InvalidInputException;
import dev.quilt.engine.stim.ShotFormat;
import dev.quilt.service.app.cli.client.ApiClient;
import dev.quilt.service.app.cli.client.Query;
import dev.quilt.service.experiments.recorded.Holds;
import dev.quilt.service.experiments.recorded.RecordedFiles;
import dev.quilt.service.experiments.recorded.RecordedFolder;
import dev.quilt.service.experiments.recorded.Recording;
import dev.quilt.service.experiments.recorded.RecordingPage;
import dev.quilt.service.experiments.recorded.Recordings;
import dev.quilt.service.web.problem.Refusal;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import tools.jackson.databind.JsonNode;

/** Files of recorded shots on their way to a server. They are streamed, and never held. */
final class ShotFiles {
    private static final Pattern RECORDING_ID = Pattern.compile("[0-9a-f]{64}");

    private final ApiClient api;
    private final String model;
    private final JsonNode modelSizes;
    private final long maxFileBytes;

    ShotFiles(ApiClient api, String model) throws IOException, InterruptedException {
        this.api = api;
        this.model = model;
        modelSizes = api.get("/models/" + URLEncoder.encode(model, UTF_8), JsonNode.class);
        maxFileBytes = api.get("/recordings?size=1", RecordingPage.class).maxFileBytes();
    }

    /** The same files with paths that start from {@code base}. Refuses any that could not be uploaded. */
    static RecordedFiles locate(Path base, RecordedFiles files) {
        Map<String, String> predictions = files.predictionsByName();
        predictions.replaceAll((name, file) -> locate(base, String.valueOf(file)));
        return new RecordedFiles(locate(base, files.detectionEvents()), locate(base, files.observables()), predictions);
    }

    private static String locate(Path base, String file) {
        if (RECORDING_ID.matcher(file).matches()) {
            return file;
        }
        Path path = base.resolve(file);
        if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
            throw Refusal.invalid(path + (Files.exists(path) ? " is not a file that can be read" : " does not exist"));
        }
        formatOf(path);
        return path.toString();
    }

    /** The same files by their ids. The flips go first, since they tell how large sparse detection events will be. */
    RecordedFiles upload(RecordedFiles files) throws IOException, InterruptedException {
        Recording observables = upload(files.observables(), Holds.OBSERVABLES, 0);
        Recording events = upload(files.detectionEvents(), Holds.DETECTION_EVENTS, observables.shots());
        Map<String, String> predictions = files.predictionsByName();
        for (Map.Entry<String, String> prediction : predictions.entrySet()) {
            prediction.setValue(
                    upload(prediction.getValue(), Holds.OBSERVABLES, 0).id());
        }
        return new RecordedFiles(events.id(), observables.id(), predictions);
    }

    private Recording upload(String file, Holds holds, long shots) throws IOException, InterruptedException {
        if (RECORDING_ID.matcher(file).matches()) {
            return api.get("/recordings/" + file, Recording.class);
        }
        Path path = Path.of(file);
        ShotFormat format = formatOf(path);
        int bits = modelSizes
                .path(holds == Holds.OBSERVABLES ? "observables" : "detectors")
                .asInt();
        Recordings.requireSmallEnough(file, Recordings.leastPackedBytes(format, Files.size(path), bits), maxFileBytes);
        Path absolute = path.toAbsolutePath().normalize();
        int depth = absolute.getNameCount();
        String name = absolute.subpath(Math.max(0, depth - 2), depth).toString().replaceAll("\\p{Cc}", " ");
        var query = new Query()
                .with("model", model)
                .with("holds", holds)
                .with("format", format)
                .with("name", name)
                .with("shots", shots);
        return api.upload("/recordings" + query, path, Recording.class);
    }

    private static ShotFormat formatOf(Path file) {
        try {
            return ShotFormat.named(StringUtils.substringAfterLast(file.toString(), '.'));
        } catch (InvalidInputException unknown) {
            throw Refusal.invalid(file + ": " + RecordedFolder.FORMATS);
        }
    }
}
