package dev.quilt.service.experiments.store;

import static dev.quilt.service.experiments.store.Chains.spec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.quilt.service.support.Api;
import dev.quilt.service.support.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class PrecisionApiTest {
    private final Api api = TestServer.shared().api();
    private final String common = Chains.entry(api, Chains.model(3, 0.1), 3, "");
    private final String rare = Chains.entry(api, Chains.model(7, 0.001), 7, "");

    @Test
    void eachPointTakesTheCheaperMethodAndReplaysItsLightestFailure() {
        long id = api.run(spec("\"precision\": 0.2", common, rare));
        JsonNode points = api.points(id);

        assertThat(points.findValuesAsString("method")).containsExactly("direct", "splitting");
        assertThat(points.at("/0/rate").asDouble()).isCloseTo(Chains.flips(3, 0.1, 2, 3), withinPercentage(30));
        assertThat(points.at("/1/rate").asDouble()).isCloseTo(Chains.flips(7, 0.001, 4, 7), withinPercentage(30));
        assertThat(points.at("/1/shots").asLong() + points.at("/1/failures").asLong())
                .isZero();
        assertThat(api.get("/experiments/" + id + "/decoders").expect(200).at("/decoders/0/points"))
                .map(point -> point.has("secondsPerShot"))
                .containsExactly(true, false);
        for (JsonNode point : points) {
            int faults = (point.get("distance").asInt() + 1) / 2;
            assertThat(point.get("high").asDouble() - point.get("low").asDouble())
                    .isLessThanOrEqualTo(0.4 * point.get("rate").asDouble());
            assertThat(point.get("lightestFailure").asInt()).isEqualTo(faults);
            JsonNode shot = api.get("/experiments/" + id + "/points/" + point.get("index") + "/lightest-failure")
                    .expect(200);
            assertThat(shot.get("errors")).hasSize(faults);
            JsonNode decoded = api.post(
                            "/models/" + point.get("model").asString() + "/decode",
                            "{\"defects\": " + shot.get("defects") + "}")
                    .expect(200);
            assertThat(decoded.get("observables")).isNotNull().isNotEqualTo(shot.get("observables"));
        }
    }

    @Test
    void aRunThatIsCancelledAndMadeFinerEndsAsAWholeOne() {
        long whole = api.submit(spec("\"precision\": 0.06", common, rare));
        long id = api.run(spec("\"precision\": 0.4", common, rare));
        int coarse = api.points(id).at("/1/replicates").asInt();
        api.post("/experiments/" + id + "/extend", "{\"precision\": 0.06}").expect(202);
        api.post("/experiments/" + id + "/cancel").expect(200);
        api.post("/experiments/" + id + "/resume").expect(202);
        api.awaitCompletion(id);
        api.awaitCompletion(whole);

        assertThat(api.points(id)).isEqualTo(api.points(whole));
        assertThat(api.points(id).at("/1/replicates").asInt()).isGreaterThan(coarse);
        assertThat(api.post("/experiments/" + id + "/extend", "{\"precision\": 0.1}")
                        .problem(400))
                .contains("not finer");
    }

    @Test
    void aCapOnDecodesLeavesNoNarrowInterval() {
        JsonNode point = api.points(
                        api.run(spec("\"precision\": 0.1, \"method\": \"splitting\", \"shots\": 100000", rare)))
                .get(0);

        long decodes = point.get("decodes").asLong();
        assertThat(decodes)
                .isBetween(
                        100_000L,
                        100_000 + 2 * decodes / point.get("replicates").asInt());
        assertThat(point.get("low").asDouble()).isZero();
        assertThat(point.get("caveats").toString()).contains("few replicates", "precision");
    }

    @Test
    void noiseThatSplittingCannotTreatIsSampledOrRefused() {
        String spec =
                "{\"kind\": \"logical-failure\", \"distances\": [4], \"errorRates\": [0.05], \"erasureRate\": 0.1, \"precision\": 0.5 %s}";

        assertThat(api.post("/experiments", spec.formatted(", \"method\": \"splitting\""))
                        .problem(400))
                .contains("erasures");
        assertThat(api.points(api.run(spec.formatted(""))).at("/0/method").asString())
                .isEqualTo("direct");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"precision\": 10 | such as 0.1",
                "\"precision\": 0 | such as 0.1",
                "\"method\": \"splitting\" | shots",
                "\"precision\": 0.1, \"method\": \"recorded\" | direct or splitting",
                "\"precision\": 0.1, \"method\": \"splitting\", \"gaps\": true | gaps"
            })
    void aSpecThatCannotBeMetIsRefused(String fields, String cause) {
        assertThat(api.post("/experiments", spec(fields, rare)).problem(400)).contains(cause);
    }
}
