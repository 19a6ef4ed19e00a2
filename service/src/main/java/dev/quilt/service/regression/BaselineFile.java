package dev.quilt.service.regression;

import dev.quilt.engine.InvalidInputException;
import dev.quilt.engine.stim.TextInput;
import dev.quilt.service.json.Json;
import dev.quilt.service.problem.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import tools.jackson.core.JacksonException;

/** Reads a file from {@code quilt run --out} as a baseline. Fields that a comparison does not need are passed over. */
public final class BaselineFile {
    private static final int MAX_BYTES = 128 << 20;

    private BaselineFile() {}

    public static RunCounts read(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw notResults(file, "it is a folder");
        }
        try (InputStream input = Files.newInputStream(file)) {
            byte[] content = input.readNBytes(MAX_BYTES + 1);
            if (content.length > MAX_BYTES) {
                throw notResults(file, "it is larger than " + MAX_BYTES + " bytes");
            }
            String text = TextInput.decode(content);
            if (!text.stripLeading().startsWith("{")) {
                throw notResults(file, text.isBlank() ? "it is empty" : "it is not a JSON object");
            }
            RunCounts counts = Json.read(text, RunCounts.class);
            counts.measured();
            return counts;
        } catch (JacksonException e) {
            throw notResults(file, explain(e));
        } catch (InvalidInputException e) {
            throw notResults(file, String.valueOf(e.getMessage()));
        }
    }

    private static String explain(JacksonException failure) {
        List<String> fields = failure.getPath().stream()
                .map(JacksonException.Reference::getPropertyName)
                .filter(Objects::nonNull)
                .toList();
        String line = failure.getLocation() == null
                ? ""
                : "line " + failure.getLocation().getLineNr() + ": ";
        return line
                + (fields.isEmpty()
                        ? failure.getOriginalMessage()
                        : String.join(".", fields) + " is missing or malformed");
    }

    private static Refusal notResults(Path file, String why) {
        return Refusal.invalid(file + " is not a results file from `quilt run --out`: " + why);
    }
}
