package dev.quilt.service.app.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import dev.quilt.service.support.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.springframework.util.FileSystemUtils;

class EmbeddedDatabaseTest {
    @TempDir
    Path folder;

    @Test
    @Execution(CONCURRENT)
    void isDurableOnLoopbackAndBehindAPassword() throws IOException {
        Path directory = folder.resolve("with space, $dollar and 'quote'");
        try (var database = EmbeddedDatabase.start(new DataDirectory(directory))) {
            DatabaseAddress address = database.address();

            assertThat(List.of("fsync", "synchronous_commit", "listen_addresses", "unix_socket_directories"))
                    .map(setting -> TestDatabase.sql(address)
                            .sql("show " + setting)
                            .query(String.class)
                            .single())
                    .containsExactly("on", "on", "127.0.0.1", "");
            assertThatThrownBy(() -> new DatabaseAddress(address.url(), address.user(), "guess").connect())
                    .isInstanceOf(SQLException.class)
                    .hasMessageContaining("password authentication failed");
            assertThat(Files.getPosixFilePermissions(directory.resolve("database.password")))
                    .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        }
    }

    @Test
    @Execution(CONCURRENT)
    void oneThatStartsAndThenRefusesTheConnectionIsStoppedAgain() throws IOException {
        var directory = new DataDirectory(folder);
        EmbeddedDatabase.start(directory).close();
        directory.write("database.password", "another");

        assertThatThrownBy(() -> EmbeddedDatabase.start(directory)).hasMessageContaining("authentication failed");

        assertThat(EmbeddedDatabase.runningIn(directory)).isEmpty();
    }

    @Test
    @Execution(CONCURRENT)
    void aCopyOfARunningDirectoryGetsADatabaseOfItsOwn() throws IOException {
        var original = new DataDirectory(folder.resolve("original"));
        var copy = new DataDirectory(folder.resolve("copy"));
        try (var first = EmbeddedDatabase.start(original)) {
            var sql = TestDatabase.sql(first.address());
            sql.sql("create table kept as select 42 as answer").update();
            FileSystemUtils.copyRecursively(original.root(), copy.root());
            assertThat(EmbeddedDatabase.runningIn(copy)).isEmpty();

            try (var second = EmbeddedDatabase.start(copy)) {
                assertThat(TestDatabase.sql(second.address())
                                .sql("delete from kept")
                                .update())
                        .isOne();
            }

            assertThat(sql.sql("select answer from kept").query(Integer.class).list())
                    .containsExactly(42);
        }
    }

    @Test
    @Execution(CONCURRENT)
    void aFailedStartQuotesPostgresql() throws IOException {
        var directory = new DataDirectory(folder);
        EmbeddedDatabase.start(directory).close();
        Files.writeString(folder.resolve("postgres/PG_VERSION"), "12");

        assertThatThrownBy(() -> EmbeddedDatabase.start(directory)).hasMessageContaining("incompatible with server");
    }

    /** A plain copy loses the folders' permissions, as a backup that went through an archive or a share may. */
    @Test
    @Execution(CONCURRENT)
    void aCopyOfAStoppedDirectoryRunsBesideTheOriginal() throws IOException {
        var original = new DataDirectory(folder.resolve("original"));
        var restored = new DataDirectory(folder.resolve("restored"));
        try (var database = EmbeddedDatabase.start(original)) {
            TestDatabase.sql(database.address())
                    .sql("create table kept as select 42 as answer")
                    .update();
        }

        FileSystemUtils.copyRecursively(original.root(), restored.root());

        try (var first = EmbeddedDatabase.start(original);
                var second = EmbeddedDatabase.start(restored)) {
            TestDatabase.sql(first.address()).sql("delete from kept").update();
            assertThat(TestDatabase.sql(second.address())
                            .sql("select answer from kept")
                            .query(Integer.class)
                            .list())
                    .containsExactly(42);
        }
    }
}
