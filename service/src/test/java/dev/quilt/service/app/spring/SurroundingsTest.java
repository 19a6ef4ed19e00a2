package dev.quilt.service.app.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import dev.quilt.service.Quilt;
import dev.quilt.service.support.QuiltProcess;
import dev.quilt.service.support.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real processes on machines that are not quite right. */
class SurroundingsTest {
    @TempDir
    Path folder;

    /** Puts a shell script in front of the real program, and returns the PATH. */
    private String pathWith(String program, String script) throws IOException {
        Path bin = Files.createDirectories(folder.resolve("bin"));
        assertThat(Files.writeString(bin.resolve(program), "#!/bin/sh\n" + script)
                        .toFile()
                        .setExecutable(true))
                .isTrue();
        return bin + ":" + System.getenv("PATH");
    }

    /** Only root needs the namespace, and only there does this test the way round it. */
    @Test
    @Execution(CONCURRENT)
    void startsQuietlyInAContainerJob() throws IOException {
        var job = Map.of("PATH", pathWith("unshare", "exit 1"), "DEBUG", "1", "TRACE", "1");

        var created = QuiltProcess.start(job, "token", "create", "ci", "--data-dir", folder.resolve("data"))
                .expectExit(0);

        assertThat(created.out()).startsWith("quilt_").hasLineCount(1);
        assertThat(created.err()).isEmpty();
    }

    /** Java's account database cannot be changed in a test, so the process starts through {@link InAccount}. */
    @Test
    @Execution(CONCURRENT)
    void aRedirectedHomeGetsItsOwnDataInAnyTimeZoneAndHearsOfTheAccounts() throws IOException {
        Path account = Files.createDirectories(folder.resolve("account/.quilt/postgres"));
        Path home = Files.createDirectory(folder.resolve("a $job's `home`"));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        var builder = new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", InAccount.class.getName(), "token", "list")
                .redirectErrorStream(true);
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(name -> name.startsWith("QUILT_") || name.startsWith("XDG_"));
        environment.put("CLASSPATH", System.getProperty("java.class.path"));
        environment.put("ACCOUNT_HOME", folder.resolve("account").toString());
        environment.putAll(Map.of("HOME", home.toString(), "TZ", "JST", "PGTZ", "Nowhere", "PGPORT", "none"));

        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);

        assertThat(process.onExit().join().exitValue()).as(output).isZero();
        assertThat(output).containsOnlyOnce("other experiments in " + account.getParent());
        assertThat(home.resolve(".quilt/postgres/PG_VERSION")).exists();
        assertThat(home.resolve(".cache/quilt")).isNotEmptyDirectory();
        assertThat(account).isEmptyDirectory();
    }

    static final class InAccount {
        private InAccount() {}

        public static void main(String[] args) {
            System.setProperty("user.home", System.getenv("ACCOUNT_HOME"));
            Quilt.main(args);
        }
    }

    @Test
    @Execution(CONCURRENT)
    void anUnusableCacheFolderIsNamed() throws IOException {
        String cache = Files.createFile(folder.resolve("cache")).toString();

        var failed = QuiltProcess.start(
                        Map.of("XDG_CACHE_HOME", cache), "token", "list", "--data-dir", folder.resolve("data"))
                .expectExit(1);

        assertThat(failed.err()).hasLineCount(1).contains(cache, "XDG_CACHE_HOME");
    }

    @Test
    @Execution(CONCURRENT)
    void aServerWhosePartitionRunsOutOfMemoryExits() {
        Map<String, String> environment = QuiltProcess.environmentFor(TestDatabase.empty());
        environment.putAll(Map.of("_JAVA_OPTIONS", "-Xmx150m", "QUILT_LIMITS_WORKING_MEMORY", "100GB"));

        try (var server = QuiltProcess.start(environment, "serve", "--port", 0)) {
            server.awaitApi().submit("""
                    {"kind": "logical-failure", "noise": "phenomenological", "distances": [150],
                     "errorRates": [0.01], "shots": 10}""");

            assertThat(server.expectExit(3).err()).contains("quilt: out of memory");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "javac, echo Unable to locate a Java Runtime; exit 1, 2, Unable to locate a Java Runtime",
        "javac, echo javac 11.0.2, 2, javac is version 11",
        "node, echo no such shim; exit 127, 2, no such shim",
        "node, echo v20.18.3, 2, node is v20.18.3",
        "node, echo v21.7.3, 2, node is v21.7.3",
        "node, echo v22.11.0, 2, node is v22.11.0",
        "node, echo v20.19.0, 0, usable",
        "node, echo v22.12.0, 0, usable",
        "node, echo v24.0.0, 0, usable"
    })
    void theLauncherSaysWhatIsWrongWithATool(String tool, String script, int exitCode, String message)
            throws IOException {
        pathWith("javac", "echo javac 17.0.1");
        String check = "set -euo pipefail; root=..; . ../scripts/build.sh; require_toolchain; echo usable";
        var builder = new ProcessBuilder("bash", "-c", check).redirectErrorStream(true);
        builder.environment().put("PATH", pathWith(tool, script));
        builder.environment().remove("JAVA_HOME");

        Process launcher = builder.start();

        assertThat(new String(launcher.getInputStream().readAllBytes(), UTF_8)).contains(message);
        assertThat(launcher.onExit().join().exitValue()).isEqualTo(exitCode);
    }
}
