package dev.quilt.service.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.function.Predicate;
import tools.jackson.databind.JsonNode;

/** A sweep of some seconds to disturb. One point stops on its failures, and one on its shots. */
public record SlowSweep(Api api, long id) {
    private static final String SPEC = """
            {"kind": "logical-failure", "distances": [32], "errorRates": [0.08, 0.1], "shots": 24000,
             "maxFailures": 2500, "seed": 11}""";
    private static final Duration TIME_TO_RESUME = Duration.ofSeconds(60);

    private static JsonNode undisturbed;

    /** Returns once the first counts are in. */
    public static SlowSweep start(Api api) {
        var sweep = new SlowSweep(api, api.submit(SPEC));
        sweep.awaitMoreShots();
        return sweep;
    }

    public SlowSweep on(Api restarted) {
        return new SlowSweep(restarted, id);
    }

    /** Fails if the sweep has already ended, since disturbing it would then show nothing. */
    public void awaitMoreShots() {
        JsonNode before = awaitExperiment(experiment -> true);
        assertThat(before.path("status").asString()).isIn("queued", "running");
        long shots = before.at("/progress/shotsDone").asLong();
        awaitExperiment(experiment -> experiment.at("/progress/shotsDone").asLong() > shots);
    }

    private JsonNode awaitExperiment(Predicate<JsonNode> condition) {
        return await().atMost(TIME_TO_RESUME)
                .until(
                        () -> api.get("/experiments/" + id),
                        answer -> answer.status() != 503 && condition.test(answer.expect(200)))
                .expect(200);
    }

    public void assertFinishesAsIfUndisturbed() {
        api.awaitCompletion(id);
        if (undisturbed == null) {
            Api calm = TestServer.shared().api();
            undisturbed = calm.points(calm.run(SPEC));
        }
        assertThat(api.points(id)).isEqualTo(undisturbed);
    }
}
