package dev.quilt.service.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

public record Answer(HttpResponse<byte[]> response) {
    public static JsonNode parse(String json) {
        return JsonMapper.shared().readTree(json);
    }

    public int status() {
        return response.statusCode();
    }

    public String text() {
        return new String(response.body(), UTF_8);
    }

    public String header(String name) {
        return response.headers().firstValue(name).orElse(null);
    }

    /** The JSON body of an answer with this status. */
    public JsonNode expect(int status) {
        assertThat(status()).as("%s", text()).isEqualTo(status);
        return parse(text());
    }

    /** The detail of a problem with this status. */
    public String problem(int status) {
        JsonNode problem = expect(status);
        assertThat(header("Content-Type")).startsWith("application/problem+json");
        assertThat(problem.path("status").asInt()).isEqualTo(status);
        return problem.path("detail").asString();
    }
}
