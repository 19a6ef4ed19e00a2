package dev.quilt.service.support;

import dev.quilt.service.app.database.DataDirectory;
import dev.quilt.service.app.database.DatabaseAddress;
import dev.quilt.service.app.database.EmbeddedDatabase;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.util.FileSystemUtils;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** One real PostgreSQL for all tests. It is the embedded one, unless QUILT_TEST_DATABASE=docker asks for a container. */
public final class TestDatabase {
    private static final Deque<AutoCloseable> TO_CLOSE = new ArrayDeque<>();
    private static final AtomicInteger DATABASES = new AtomicInteger();
    private static final DatabaseAddress CLUSTER = startCluster();

    private TestDatabase() {}

    public static DatabaseAddress empty() {
        String name = "test_" + DATABASES.incrementAndGet();
        try (var connection = CLUSTER.connect();
                var statement = connection.createStatement()) {
            statement.execute("create database " + name);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return new DatabaseAddress(
                CLUSTER.url().replaceFirst("/[^/]*$", "/" + name), CLUSTER.user(), CLUSTER.password());
    }

    public static JdbcClient sql(DatabaseAddress database) {
        return JdbcClient.create(new DriverManagerDataSource(database.url(), database.credentials()));
    }

    /** Closes something before the cluster goes. */
    static void closeOnExit(AutoCloseable resource) {
        TO_CLOSE.push(resource);
    }

    private static DatabaseAddress startCluster() {
        Runtime.getRuntime().addShutdownHook(new Thread(TestDatabase::closeAll));
        String choice = System.getenv().getOrDefault("QUILT_TEST_DATABASE", "");
        return switch (choice) {
            case "", "embedded" -> startEmbedded();
            case "docker" -> startContainer();
            default -> throw new IllegalStateException("QUILT_TEST_DATABASE is embedded or docker, not " + choice);
        };
    }

    private static DatabaseAddress startContainer() {
        var container = new PostgreSQLContainer("postgres:17");
        container.start();
        closeOnExit(container);
        return new DatabaseAddress(container.getJdbcUrl(), container.getUsername(), container.getPassword());
    }

    private static DatabaseAddress startEmbedded() {
        try {
            Path directory = Files.createTempDirectory("quilt-test");
            closeOnExit(() -> FileSystemUtils.deleteRecursively(directory));
            var embedded = EmbeddedDatabase.start(new DataDirectory(directory));
            closeOnExit(embedded);
            // Nothing crashes this cluster, and Testcontainers turns fsync off too.
            sql(embedded.address()).sql("alter system set fsync = off").update();
            sql(embedded.address()).sql("select pg_reload_conf()").query().singleValue();
            return embedded.address();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void closeAll() {
        for (AutoCloseable resource : TO_CLOSE) {
            try {
                resource.close();
            } catch (Exception e) {
                System.err.println("While closing " + resource + ": " + e);
            }
        }
    }
}
