package dev.quilt.service.app.cli.client;

import dev.quilt.service.app.cli.client.HttpCall.Response;
import dev.quilt.service.app.database.Endpoint;
import dev.quilt.service.web.json.Json;
import dev.quilt.service.web.problem.Refusal;
import java.io.IOException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;

/** Calls a server's API. Once the server has answered, it waits out a restart of the server or its database. */
public final class ApiClient {
    private static final Duration RETRY_PERIOD = Duration.ofMinutes(5);
    private static final Duration RETRY_DELAY = Duration.ofSeconds(2);
    private static final Duration REQUEST_TIMEOUT = Duration.ofMinutes(2);
    private static final Set<Integer> TEMPORARY_STATUSES = Set.of(429, 502, 503, 504);

    private final Locator locator;
    private volatile Endpoint server;
    private boolean hasAnswered;

    /** Finds the server. It is asked again when the server has gone. */
    public interface Locator {
        Endpoint locate() throws IOException, InterruptedException;
    }

    public ApiClient(Locator locator) throws IOException, InterruptedException {
        this.locator = locator;
        this.server = locator.locate();
    }

    public Endpoint endpoint() {
        return server;
    }

    public URI server() {
        return server.url();
    }

    public <T> T get(String path, Class<T> answer) throws IOException, InterruptedException {
        return send(HttpCall.of("GET", path), answer);
    }

    public <T> T post(String path, Object body, Class<T> answer) throws IOException, InterruptedException {
        return send(HttpCall.withJson("POST", path, body), answer);
    }

    public <T> T put(String path, Object body, Class<T> answer) throws IOException, InterruptedException {
        return send(HttpCall.withJson("PUT", path, body), answer);
    }

    public <T> T delete(String path, Class<T> answer) throws IOException, InterruptedException {
        return send(HttpCall.of("DELETE", path), answer);
    }

    public <T> T upload(String path, byte[] file, Class<T> answer) throws IOException, InterruptedException {
        return send(HttpCall.withFile(path, HttpCall.Body.of(file)), answer);
    }

    /** Streams a regular file of any size. */
    public <T> T upload(String path, Path file, Class<T> answer) throws IOException, InterruptedException {
        return send(HttpCall.withFile(path, HttpCall.Body.of(file)), answer);
    }

    public String getText(String path) throws IOException, InterruptedException {
        return send(HttpCall.of("GET", path), String.class);
    }

    /** One quick try, for when the process is about to end. Returns whether it worked. */
    public boolean postOnce(String path) throws IOException {
        return HttpCall.of("POST", path).sendTo(server, RETRY_DELAY).status() < 300;
    }

    private <T> T send(HttpCall call, Class<T> answer) throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(RETRY_PERIOD);
        while (true) {
            Response response = attempt(call, deadline);
            if (response != null
                    && (!TEMPORARY_STATUSES.contains(response.status())
                            || Instant.now().isAfter(deadline))) {
                return read(response, answer);
            }
            Thread.sleep(RETRY_DELAY.toMillis());
            if (response == null) {
                server = locator.locate();
            }
        }
    }

    private @Nullable Response attempt(HttpCall call, Instant deadline) throws IOException {
        try {
            Response response = call.sendTo(server, REQUEST_TIMEOUT);
            hasAnswered = true;
            return response;
        } catch (FileSystemException unreadable) {
            throw unreadable;
        } catch (IOException e) {
            if (!hasAnswered || Instant.now().isAfter(deadline)) {
                String message = e instanceof UnknownHostException ? "unknown host" : e.getMessage();
                String reason = message == null ? "" : ": " + message;
                throw new IOException("No Quilt server answers at " + server() + reason, e);
            }
            return null;
        }
    }

    private <T> T read(Response response, Class<T> answer) throws IOException {
        int status = response.status();
        try {
            if (status < 300) {
                return answer == String.class ? answer.cast(response.body()) : Json.read(response.body(), answer);
            }
            String detail = Json.MAPPER.readTree(response.body()).path("detail").asString("status " + status);
            if (status < 500 && !TEMPORARY_STATUSES.contains(status)) {
                throw Refusal.invalid(detail);
            }
            throw new IOException(detail);
        } catch (JacksonException e) {
            throw new IOException(server() + " gave an answer with status " + status + " that is not Quilt's", e);
        }
    }
}
