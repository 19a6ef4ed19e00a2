package dev.quilt.service.cli;

import dev.quilt.engine.InvalidInputException;
import dev.quilt.engine.stim.TextInput;
import dev.quilt.service.experiment.ExperimentSpec;
import dev.quilt.service.json.Documents;
import dev.quilt.service.problem.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Reads a spec from a JSON or YAML file. */
final class SpecFile {
    private static final int MAX_BYTES = 16 << 20;
    private static final int MAX_DEPTH = 32;
    private static final Documents JSON = Documents.json(MAX_DEPTH);
    private static final Documents YAML = Documents.yaml(MAX_DEPTH);

    private SpecFile() {}

    static ExperimentSpec read(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw Refusal.invalid(file + " is a folder, not a spec file");
        }
        try (InputStream input = Files.newInputStream(file)) {
            byte[] content = input.readNBytes(MAX_BYTES + 1);
            if (content.length > MAX_BYTES) {
                throw Refusal.invalid("is larger than " + MAX_BYTES + " bytes, which no spec is");
            }
            Documents syntax = isJson(file, content) ? JSON : YAML;
            return syntax.read(content, ExperimentSpec.class);
        } catch (Refusal | InvalidInputException e) {
            throw Refusal.invalid(file + ": " + e.getMessage());
        }
    }

    /** The content decides, since names mislead. Only a YAML name makes an opening brace YAML's. */
    private static boolean isJson(Path file, byte[] content) {
        String text = TextInput.decode(content).stripLeading();
        return (text.startsWith("{") || text.startsWith("/"))
                && !file.toString().toLowerCase(Locale.ROOT).matches(".*\\.ya?ml");
    }
}
