package dev.quilt.service.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import tools.jackson.databind.JsonNode;

/** Talks to a server over HTTP as a user's script would. Paths are below {@code /api/v1}. */
public record Api(URI server, Map<String, String> headers) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public Api(URI server) {
        this(server, Map.of());
    }

    public Api with(String header, String value) {
        var more = new HashMap<>(headers);
        more.put(header, value);
        return new Api(server, more);
    }

    public Api withToken(String token) {
        return with("Authorization", "Bearer " + token);
    }

    public Answer get(String path) {
        return getFromRoot("/api/v1" + path);
    }

    public Answer getFromRoot(String path) {
        return send("GET", path, null, BodyPublishers.noBody());
    }

    public Answer post(String path) {
        return send("POST", "/api/v1" + path, null, BodyPublishers.noBody());
    }

    public Answer post(String path, String json) {
        return post(path, "application/json", json.getBytes(UTF_8));
    }

    public Answer post(String path, String contentType, byte[] body) {
        return send("POST", "/api/v1" + path, contentType, BodyPublishers.ofByteArray(body));
    }

    public Answer put(String path, String json) {
        return send("PUT", "/api/v1" + path, "application/json", BodyPublishers.ofString(json));
    }

    public Answer delete(String path) {
        return send("DELETE", "/api/v1" + path, null, BodyPublishers.noBody());
    }

    public Answer send(String method, String pathFromRoot, String contentType, BodyPublisher body) {
        var request = HttpRequest.newBuilder(URI.create(server + pathFromRoot)).method(method, body);
        headers.forEach(request::header);
        if (contentType != null) {
            request.header("Content-Type", contentType);
        }
        try {
            return new Answer(HTTP.send(request.build(), BodyHandlers.ofByteArray()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    public long submit(String spec) {
        return post("/experiments", spec).expect(202).path("id").asLong();
    }

    /** Submits a spec, waits for it to complete, and returns its id. */
    public long run(String spec) {
        long id = submit(spec);
        awaitCompletion(id);
        return id;
    }

    public JsonNode experiment(long id) {
        return get("/experiments/" + id).expect(200);
    }

    public JsonNode points(long id) {
        return get("/experiments/" + id + "/points?groups=true").expect(200).path("points");
    }

    public JsonNode awaitEnd(long id) {
        return awaitExperiment(id, experiment -> experiment.has("finishedAt"));
    }

    public void awaitCompletion(long id) {
        JsonNode experiment = awaitEnd(id);
        assertThat(experiment.path("status").asString()).as("%s", experiment).isEqualTo("completed");
    }

    public JsonNode awaitExperiment(long id, Predicate<JsonNode> condition) {
        return await().atMost(Duration.ofMinutes(3)).until(() -> experiment(id), condition);
    }
}
