package dev.quilt.service.database;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Quilt's own PostgreSQL: durable, on loopback, behind a password. The caller holds the data directory's lock. */
public final class EmbeddedDatabase implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedDatabase.class);
    private static final String PORT_FILE = "database.port";
    private static final String PASSWORD_FILE = "database.password";

    private static final Duration STARTUP_WAIT = Duration.ofSeconds(4);
    private static final Duration RECOVERY_WAIT = Duration.ofMinutes(10);

    /** A killed PostgreSQL's last processes take a moment to go, and block a new one until they have. */
    private static final int LAUNCH_TRIES = 3;

    private final DataDirectory directory;
    private final int port;
    private final String password;
    private final ScheduledExecutorService watchdog = Executors.newSingleThreadScheduledExecutor();
    private EmbeddedPostgres postgres;

    private EmbeddedDatabase(DataDirectory directory) throws IOException {
        this.directory = directory;
        this.port = choosePort(directory);
        this.password = keptPassword(directory);
        this.postgres = launch();
    }

    /** Starts PostgreSQL, or takes over the one that a killed Quilt left running. */
    public static EmbeddedDatabase start(DataDirectory directory) throws IOException {
        DataDirectory.createPrivate(directory.root());
        var database = new EmbeddedDatabase(directory);
        var unused = database.watchdog.scheduleWithFixedDelay(database::reviveIfDead, 2, 2, TimeUnit.SECONDS);
        return database;
    }

    /** The address of the database that another process runs in this directory. */
    public static Optional<DatabaseAddress> runningIn(DataDirectory directory) throws IOException {
        if (!isRunning(directory)) {
            return Optional.empty();
        }
        Optional<String> password = directory.read(PASSWORD_FILE);
        return directory
                .read(PORT_FILE)
                .flatMap(port -> password.map(secret -> address(Integer.parseInt(port), secret)));
    }

    public DatabaseAddress address() {
        return address(port, password);
    }

    private static DatabaseAddress address(int port, String password) {
        return new DatabaseAddress("jdbc:postgresql://127.0.0.1:" + port + "/postgres", "postgres", password);
    }

    /** Waits for as long as crash recovery takes, but not for a PostgreSQL that has given up. */
    private EmbeddedPostgres launch() throws IOException {
        Path log = directory.root().resolve("postgres.log");
        Instant deadline = Instant.now().plus(RECOVERY_WAIT);
        for (int tries = 1; ; tries++) {
            try {
                return tryLaunch(ProcessBuilder.Redirect.appendTo(log.toFile()));
            } catch (IOException | RuntimeException e) {
                boolean recovering = isRunning(directory) && Instant.now().isBefore(deadline);
                if (!recovering && tries >= LAUNCH_TRIES) {
                    throw new IOException("PostgreSQL did not start. Its log, " + log + ", has the cause.", e);
                }
            }
        }
    }

    private EmbeddedPostgres tryLaunch(ProcessBuilder.Redirect toLog) throws IOException {
        Path binaries = PostgresSetup.binariesDirectory();
        // The library never lets go of its own lock after a failed try. The directory's lock does that job.
        Files.deleteIfExists(directory.root().resolve("postgres/epg-lock"));
        // The library's defaults suit throwaway test databases, so each one that matters is set here.
        return EmbeddedPostgres.builder()
                .setDataDirectory(directory.root().resolve("postgres"))
                .setCleanDataDirectory(false)
                .setRegisterShutdownHook(false)
                .setOverrideWorkingDirectory(binaries.toFile())
                .setPort(port)
                .setPGStartupWait(STARTUP_WAIT)
                .setOutputRedirector(toLog)
                .setErrorRedirector(toLog)
                .setLocaleConfig("locale", "C")
                .setLocaleConfig("locale-provider", "builtin")
                .setLocaleConfig("builtin-locale", "C.UTF-8")
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .setServerConfig("listen_addresses", "127.0.0.1")
                .setServerConfig("unix_socket_directories", "")
                .setConnectConfig("password", password)
                .setDataDirectoryCustomizer(cluster -> PostgresSetup.prepare(binaries, cluster.toPath(), password))
                .start();
    }

    private synchronized void reviveIfDead() {
        try {
            if (!watchdog.isShutdown() && !isRunning(directory)) {
                LOG.warn("PostgreSQL has stopped; starting it again");
                postgres.close();
                postgres = launch();
            }
        } catch (IOException e) {
            LOG.error("{}", e.getMessage());
        }
    }

    private static boolean isRunning(DataDirectory directory) throws IOException {
        return PostgresSetup.isRunning(directory.root().resolve("postgres"));
    }

    private static String keptPassword(DataDirectory directory) throws IOException {
        Optional<String> kept = directory.read(PASSWORD_FILE);
        if (kept.isPresent()) {
            return kept.get();
        }
        // Without the marker, the cluster is given the new password.
        Files.deleteIfExists(directory.root().resolve("postgres").resolve(PostgresSetup.SECURED_MARKER));
        String password = UUID.randomUUID().toString();
        directory.write(PASSWORD_FILE, password);
        return password;
    }

    /** Keeps the port with the data: an orphaned PostgreSQL still listens there, and local workers look there. */
    private static int choosePort(DataDirectory directory) throws IOException {
        int kept = directory.read(PORT_FILE).map(Integer::parseInt).orElse(0);
        if (kept != 0 && isRunning(directory)) {
            return kept;
        }
        int port = freePort(kept);
        directory.write(PORT_FILE, Integer.toString(port));
        return port;
    }

    private static int freePort(int preferred) throws IOException {
        try (var socket = new ServerSocket(preferred, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            return socket.getLocalPort();
        } catch (IOException taken) {
            if (preferred == 0) {
                throw taken;
            }
            return freePort(0);
        }
    }

    @Override
    public synchronized void close() throws IOException {
        watchdog.shutdown();
        postgres.close();
    }
}
