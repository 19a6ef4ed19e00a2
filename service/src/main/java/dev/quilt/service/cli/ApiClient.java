package dev.quilt.service.cli;

import dev.quilt.service.database.Endpoint;
import dev.quilt.service.json.Json;
import dev.quilt.service.problem.Refusal;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;

/** Calls a server's API. Once the server has answered, it waits out a restart of the server or its database. */
final class ApiClient {
    private static final Duration PATIENCE = Duration.ofMinutes(5);
    private static final Duration RETRY_DELAY = Duration.ofSeconds(2);
    private static final Duration REQUEST_TIMEOUT = Duration.ofMinutes(2);
    private static final Set<Integer> PASSING_STATUSES = Set.of(429, 502, 503, 504);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private final Locator locator;
    private volatile Endpoint server;
    private boolean hasAnswered;

    /** Finds the server. It is asked again when the server has gone. */
    interface Locator {
        Endpoint locate() throws IOException, InterruptedException;
    }

    ApiClient(Locator locator) throws IOException, InterruptedException {
        this.locator = locator;
        this.server = locator.locate();
    }

    URI server() {
        return server.url();
    }

    <T> T get(String path, Class<T> answer) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(), path, answer);
    }

    /** Every try carries the same key, so a retried submission is one experiment. */
    <T> T post(String path, Object body, Class<T> answer) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder()
                .header("Content-Type", "application/json")
                .header("Idempotency-Key", UUID.randomUUID().toString())
                .POST(BodyPublishers.ofString(Json.write(body)));
        return send(request, path, answer);
    }

    <T> T put(String path, Object body, Class<T> answer) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder()
                .header("Content-Type", "application/json")
                .PUT(BodyPublishers.ofString(Json.write(body)));
        return send(request, path, answer);
    }

    /** One quick try, for when the process is about to end. Returns whether it worked. */
    boolean postOnce(String path) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder().POST(BodyPublishers.noBody());
        return http.send(addressed(request, path).timeout(RETRY_DELAY).build(), BodyHandlers.discarding())
                        .statusCode()
                < 300;
    }

    private <T> T send(HttpRequest.Builder request, String path, Class<T> answer)
            throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (true) {
            HttpResponse<String> response = attempt(request, path, deadline);
            if (response != null
                    && (!PASSING_STATUSES.contains(response.statusCode())
                            || Instant.now().isAfter(deadline))) {
                return read(response, answer);
            }
            Thread.sleep(RETRY_DELAY.toMillis());
            if (response == null) {
                server = locator.locate();
            }
        }
    }

    private @Nullable HttpResponse<String> attempt(HttpRequest.Builder request, String path, Instant deadline)
            throws IOException, InterruptedException {
        try {
            var response = http.send(addressed(request, path).build(), BodyHandlers.ofString());
            hasAnswered = true;
            return response;
        } catch (IOException e) {
            if (!hasAnswered || Instant.now().isAfter(deadline)) {
                String reason = e.getMessage() == null ? "" : ": " + e.getMessage();
                throw new IOException("No Quilt server answers at " + server() + reason, e);
            }
            return null;
        }
    }

    private HttpRequest.Builder addressed(HttpRequest.Builder request, String path) {
        request.uri(URI.create(server() + "/api/v1" + path)).timeout(REQUEST_TIMEOUT);
        String token = server.token();
        return token.isEmpty() ? request : request.setHeader("Authorization", "Bearer " + token);
    }

    private <T> T read(HttpResponse<String> response, Class<T> answer) throws IOException {
        int status = response.statusCode();
        try {
            if (status < 300) {
                return Json.read(response.body(), answer);
            }
            String detail = Json.MAPPER.readTree(response.body()).path("detail").asString("status " + status);
            if (status < 500 && !PASSING_STATUSES.contains(status)) {
                throw Refusal.invalid(detail);
            }
            throw new IOException(detail);
        } catch (JacksonException e) {
            throw new IOException(server() + " gave an answer with status " + status + " that is not Quilt's", e);
        }
    }
}
