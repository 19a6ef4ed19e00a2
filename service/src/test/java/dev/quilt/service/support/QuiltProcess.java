package dev.quilt.service.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.quilt.service.Quilt;
import dev.quilt.service.app.database.DatabaseAddress;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Quilt command in a process of its own, which a test can kill, freeze and thaw. */
public record QuiltProcess(Process process, Path outFile, Path errFile) implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    public static Map<String, String> environmentFor(DatabaseAddress database) {
        return new HashMap<>(Map.of(
                "QUILT_DB_URL",
                database.url(),
                "QUILT_DB_USER",
                database.user(),
                "QUILT_DB_PASSWORD",
                database.password()));
    }

    public static QuiltProcess start(Map<String, String> environment, Object... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        // These processes are short-lived, and start in half the time without the optimising compiler.
        var command = new ArrayList<>(List.of(java, "-Xmx1g", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        // The tests' own process verifies the same classes, which takes a fifth of a start.
        command.addAll(List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:-BytecodeVerificationRemote"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Quilt.class.getName()));
        for (Object argument : arguments) {
            command.add(argument.toString());
        }
        try {
            Path out = temporaryFile();
            Path err = temporaryFile();
            var builder =
                    new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
            builder.environment().keySet().removeIf(name -> name.startsWith("QUILT_"));
            builder.environment().putAll(environment);
            return new QuiltProcess(builder.start(), out, err);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs a command to its end. */
    public static QuiltProcess run(int expectedExitCode, Object... arguments) {
        return start(Map.of(), arguments).expectExit(expectedExitCode);
    }

    public QuiltProcess expectExit(int exitCode) {
        await().atMost(PATIENCE).until(() -> !process.isAlive());
        assertThat(process.exitValue()).as("%s", err()).isEqualTo(exitCode);
        return this;
    }

    /** Waits until a {@code serve} command is ready. */
    public Api awaitApi() {
        Pattern ready = Pattern.compile("ready at (\\S+)\n");
        await().atMost(PATIENCE).until(() -> ready.matcher(out()).find() || !process.isAlive());
        Matcher url = ready.matcher(out());
        assertThat(url.find()).as("%s", err()).isTrue();
        return new Api(URI.create(url.group(1)));
    }

    public QuiltProcess awaitErr(String text) {
        await().atMost(PATIENCE).until(() -> err().contains(text) || !process.isAlive());
        assertThat(err()).contains(text);
        return this;
    }

    public String out() {
        return read(outFile);
    }

    public String err() {
        return read(errFile);
    }

    public void signal(String name) {
        try {
            Process kill = new ProcessBuilder("sh", "-c", "kill -s " + name + " " + process.pid()).start();
            assertThat(kill.onExit().join().exitValue()).isZero();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        process.destroy();
        try {
            await().atMost(Duration.ofMinutes(1)).until(() -> !process.isAlive());
        } finally {
            kill();
        }
    }

    private static Path temporaryFile() throws IOException {
        Path file = Files.createTempFile("quilt", ".log");
        file.toFile().deleteOnExit();
        return file;
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
