package dev.quilt.service.database;

import static dev.quilt.service.support.Answer.parse;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.quilt.service.support.Api;
import dev.quilt.service.support.TestDatabase;
import dev.quilt.service.support.TestServer;
import java.io.IOException;
import java.util.Map;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.ClassPathResource;
import tools.jackson.databind.JsonNode;

/** Opens rows exactly as a release wrote them. A release that changes a format adds a file; none is ever edited. */
class StoredDataTest {
    /** The secret of the token in the stored rows. It opens nothing else. */
    private static final String TOKEN = "quilt_stored";

    private static DatabaseAddress databaseWith(JsonNode tables, int schemaVersion) {
        DatabaseAddress database = TestDatabase.empty();
        Flyway.configure()
                .dataSource(database.url(), database.user(), database.password())
                .locations("classpath:db")
                .target(Integer.toString(schemaVersion))
                .load()
                .migrate();
        tables.forEachEntry((table, rows) -> TestDatabase.sql(database)
                .sql(
                        "insert into %s overriding system value select * from json_populate_recordset(null::public.%s, ?::json)"
                                .formatted(table, table))
                .param(rows.toString())
                .update());
        return database;
    }

    @ParameterizedTest
    @ValueSource(ints = 7)
    void everythingOpensWhole(int schemaVersion) throws IOException {
        JsonNode stored =
                parse(new ClassPathResource("stored/schema-" + schemaVersion + ".json").getContentAsString(UTF_8));
        assertThat(stored.values()).hasSize(6).noneMatch(JsonNode::isEmpty);

        try (var server = TestServer.start(databaseWith(stored, schemaVersion), Map.of("quilt.threads", 0))) {
            Api api = server.api().withToken(TOKEN);
            for (JsonNode row : stored.path("experiment")) {
                JsonNode experiment = api.experiment(row.path("id").asLong());
                assertThat(experiment.path("name")).isEqualTo(row.path("name"));
                assertThat(experiment.get("spec")).isEqualTo(row.hasNonNull("spec") ? row.get("spec") : null);
            }
            for (JsonNode row : stored.path("point")) {
                JsonNode point = api.points(row.path("experiment_id").asLong())
                        .get(row.path("position").asInt());
                assertThat(point.path("series")).isEqualTo(row.at("/definition/series"));
                assertThat(point.path("errorRate")).isEqualTo(row.at("/definition/scenario/errorRate"));
                assertThat(point.path("b")).isEqualTo(row.at("/definition/lengths/b"));
                assertThat(point.path("failures")).isEqualTo(row.at("/tally/failures"));
                assertThat(point.path("failuresByGroup")).isEqualTo(row.at("/tally/failuresByGroup"));
            }
            for (JsonNode row : stored.path("experiment_fits")) {
                JsonNode fits = api.get("/experiments/" + row.path("experiment_id") + "/fits")
                        .expect(200);
                assertThat(fits.path("fits")).isEqualTo(row.path("fits"));
            }
            assertThat(api.get("/baselines/main/counts").expect(200)).isEqualTo(stored.at("/baseline/0/counts"));
            String model = "/models/" + stored.at("/model/0/id").asString();
            assertThat(api.post(model + "/decode", "{\"defects\": [0]}")
                            .expect(200)
                            .path("observables"))
                    .isEqualTo(parse("[1]"));
        }
    }
}
