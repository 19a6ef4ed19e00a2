package dev.quilt.service.support;

import dev.quilt.service.app.database.DatabaseAddress;
import dev.quilt.service.app.spring.QuiltApplication;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The real service in the tests' own process, on a real database and a real port. */
public record TestServer(ConfigurableApplicationContext context, DatabaseAddress database) implements AutoCloseable {
    /** Started on first use. If that fails, every later use fails at once. */
    private static final class Shared {
        /** Hundreds of small experiments would each wait twice for a queue's next poll. */
        static final TestServer SERVER = start(TestDatabase.empty(), Map.of("quilt.poll", "50ms"));

        static {
            TestDatabase.closeOnExit(SERVER);
        }
    }

    /** The one with default limits and two sampling threads. Tests must leave nothing running on it. */
    public static TestServer shared() {
        return Shared.SERVER;
    }

    public static TestServer start(DatabaseAddress database, Map<String, Object> settings) {
        Map<String, Object> all = new HashMap<>(Map.of("server.port", 0, "quilt.threads", 2));
        all.putAll(settings);
        return new TestServer(QuiltApplication.startServer(database, all), database);
    }

    public Api api() {
        return new Api(URI.create("http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port")));
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    public JdbcClient sql() {
        return bean(JdbcClient.class);
    }

    @Override
    public void close() {
        context.close();
    }
}
