package dev.quilt.service.app.cli.files;

import dev.quilt.service.web.problem.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.Objects;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Finds the circuits, models and folders of recorded shots that a path, a folder or a glob stands for. */
public final class Globs {
    private static final String WILDCARDS = "*?[{";
    private static final String MODEL_NAME = "(?is).*\\.(stim|dem)";

    private Globs() {}

    /** Whether an argument of `run` means circuits or models, and not a spec file or a preset. */
    public static boolean meansModels(String argument) {
        Path path = Path.of(argument);
        return argument.matches(MODEL_NAME)
                || Files.isDirectory(path)
                || (!Files.exists(path) && StringUtils.containsAny(argument, WILDCARDS));
    }

    private static boolean hasModelName(Path file) {
        return file.toString().matches(MODEL_NAME);
    }

    /** At least one file or folder of recorded shots, sorted. A name that exists is never taken for a glob. */
    static List<Path> expand(Path base, String pattern) throws IOException {
        Path path = base.resolve(pattern);
        if (holdsShots(path)) {
            return List.of(path);
        }
        if (Files.isDirectory(path)) {
            List<Path> found = search(
                    path,
                    1,
                    name -> hasModelName(name) || Files.isDirectory(path.resolve(name)),
                    path + " has no .stim or .dem file");
            List<Path> models =
                    found.stream().filter(file -> !Files.isDirectory(file)).toList();
            return models.isEmpty() ? found : models;
        }
        if (Files.exists(path) || !StringUtils.containsAny(pattern, WILDCARDS)) {
            return List.of(path);
        }
        int folderEnd = pattern.lastIndexOf('/', StringUtils.indexOfAny(pattern, WILDCARDS)) + 1;
        String glob = pattern.substring(folderEnd);
        int depth = glob.contains("**") ? Integer.MAX_VALUE : Path.of(glob).getNameCount();
        try {
            // As in a shell, **/ also stands for no folder at all.
            PathMatcher matcher = path.getFileSystem().getPathMatcher("glob:" + glob.replace("**/", "{**/,}"));
            return search(base.resolve(pattern.substring(0, folderEnd)), depth, matcher, "no file matches " + path);
        } catch (PatternSyntaxException e) {
            throw Refusal.invalid(Refusal.quote(pattern) + " is not a glob: " + e.getDescription());
        }
    }

    /** Empty for what is not a folder that can be read. */
    static List<String> namesIn(Path folder) {
        return List.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]));
    }

    private static boolean holdsShots(Path path) {
        return namesIn(path).stream().anyMatch(name -> name.matches("(?i)(detection_events|obs_flips_actual)\\..*"));
    }

    private static List<Path> search(Path folder, int depth, PathMatcher matcher, String ifNone) throws IOException {
        try (Stream<Path> walk = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> files = walk.filter(file -> (!Files.isDirectory(file) || holdsShots(file))
                            && !String.valueOf(file.getFileName()).startsWith(".")
                            && matcher.matches(folder.relativize(file)))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw Refusal.invalid(ifNone);
            }
            return files;
        } catch (UncheckedIOException e) {
            throw new IOException("Cannot search " + folder + ": " + e.getMessage(), e);
        }
    }
}
