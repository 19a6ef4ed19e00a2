package dev.quilt.service.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.zonky.test.db.postgres.util.LinuxUtils;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The work on a PostgreSQL cluster's files that the embedding library leaves undone. */
final class PostgresSetup {
    static final String SECURED_MARKER = "quilt-password-set";

    private PostgresSetup() {}

    /** A private folder: the library's default is a world-writable one that others could plant programs in. */
    static Path binariesDirectory() throws IOException {
        String cacheHome = System.getenv("XDG_CACHE_HOME");
        Path cache = cacheHome == null || cacheHome.isBlank()
                ? Path.of(System.getProperty("user.home"), ".cache", "quilt")
                : Path.of(cacheHome, "quilt");
        DataDirectory.createPrivate(cache);
        return cache.resolve("postgres");
    }

    static boolean isRunning(Path cluster) throws IOException {
        try (Stream<String> lines = Files.lines(cluster.resolve("postmaster.pid"))) {
            // After a reboot the number may belong to another program.
            return lines.findFirst()
                    .filter(pid -> pid.matches("\\d+"))
                    .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
                    .flatMap(process -> process.info().commandLine())
                    .filter(command -> command.contains("postgres"))
                    .isPresent();
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    /** Sets the password before the cluster first listens, so that it never trusts a connection. */
    static void prepare(Path binaries, Path cluster, String password) {
        try {
            // PostgreSQL refuses a cluster that others can read, as a restored copy often is.
            DataDirectory.makePrivate(cluster);
            if (Files.exists(cluster.resolve(SECURED_MARKER))) {
                return;
            }
            runOffline(binaries, cluster, "alter role postgres password '" + password + "'\n");
            Files.writeString(cluster.resolve("pg_hba.conf"), "host all all 127.0.0.1/32 scram-sha-256\n");
            Files.createFile(cluster.resolve(SECURED_MARKER));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void runOffline(Path binaries, Path cluster, String sql) throws IOException {
        List<String> command = new ArrayList<>();
        if (LinuxUtils.isUnshareAvailable()) {
            // PostgreSQL refuses to run as root, unless a user namespace hides that.
            command.addAll(List.of("unshare", "-U"));
        }
        command.addAll(List.of(postgresProgram(binaries).toString(), "--single", "-D", cluster.toString()));
        command.addAll(List.of("-c", "exit_on_error=on", "postgres"));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        try (var input = process.outputWriter(UTF_8)) {
            input.write(sql);
        }
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException("Could not set the database's password: " + output);
        }
    }

    private static Path postgresProgram(Path binaries) throws IOException {
        try (Stream<Path> unpacked = Files.list(binaries)) {
            return unpacked.max(
                            Comparator.comparingLong(folder -> folder.toFile().lastModified()))
                    .orElseThrow(() -> new NoSuchFileException(binaries.toString()))
                    .resolve("bin/postgres");
        }
    }
}
