package dev.quilt.service.experiments.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.quilt.service.support.Api;
import dev.quilt.service.support.TestDatabase;
import dev.quilt.service.support.TestServer;
import dev.quilt.service.web.limits.WorkingMemory;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** A server with one sampling thread, so that an experiment completes only if the thread was freed. */
class SamplingThreadTest {
    private static final String SHORT =
            "{\"kind\": \"logical-failure\", \"distances\": [4], \"errorRates\": [0.1], \"shots\": 10}";

    /** One shot of this takes hours. */
    private static final String ENDLESS = """
            {"kind": "logical-failure", "distances": [512], "errorRates": [0.05], "shots": 1,
             "decoders": [{"type": "revising", "a": 1, "b": 250}]}""";

    private static final int WORKING_MEMORY = 256 << 20;

    private static TestServer server;
    private static Api api;

    @BeforeAll
    static void start() {
        server = TestServer.start(
                TestDatabase.empty(), Map.of("quilt.threads", 1, "quilt.limits.working-memory", WORKING_MEMORY + "B"));
        api = server.api();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static long startSampling(String spec) {
        long id = api.submit(spec);
        await().atMost(Duration.ofMinutes(1))
                .until(() -> count("batch_step_execution where step_name = 'partition' and status = 'STARTED'") == 1);
        return id;
    }

    private static long count(String rows) {
        return server.sql()
                .sql("select count(*) from " + rows)
                .query(Long.class)
                .single();
    }

    @Test
    void cancellingAndDeletingFreeTheThreadInTheMiddleOfAShot() {
        api.post("/experiments/" + startSampling(ENDLESS) + "/cancel").expect(200);
        api.run(SHORT);

        assertThat(api.delete("/experiments/" + startSampling(ENDLESS)).status())
                .isEqualTo(204);
        api.run(SHORT);
    }

    @Test
    void cancellingFreesAThreadThatWaitsForMemory() {
        try (var unused = server.bean(WorkingMemory.class).reserve(WORKING_MEMORY - (4 << 20))) {
            api.post("/experiments/" + startSampling(ENDLESS) + "/cancel").expect(200);
            api.run(SHORT);
        }
    }

    /** Edits a queued partition as a later release might have written it, while the only thread is busy. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "nodes":  | "leakage":0.1,"nodes":                            | unknown field "leakage"
            "mwpm"    | "neural"                                          | revision 1 of the neural decoder
            "series": | "revisions":{"decoder":99,"sampling":1},"series": | revision 99 of the mwpm decoder
            "series": | "revisions":{"decoder":1,"sampling":99},"series": | revision 99 of dephasing sampling
            """)
    void workWithAnUnknownFieldDecoderOrRevisionIsRefusedAndNotCounted(String known, String unknown, String cause) {
        long blocker = startSampling(ENDLESS);
        long id = api.submit(SHORT);
        await().atMost(Duration.ofMinutes(1))
                .until(() -> server.sql().sql("""
                update partition_queue set task_data = convert_to(replace(convert_from(task_data, 'UTF8'), ?, ?), 'UTF8')
                where not picked""").params(known, unknown).update() == 1);
        JsonNode queue = api.get("/workers").expect(200);
        assertThat(queue.path("partitionsWaiting").asLong()).isOne();
        assertThat(queue.path("partitionsRunning").asLong()).isOne();
        api.post("/experiments/" + blocker + "/cancel").expect(200);

        JsonNode ended = api.awaitEnd(id);
        assertThat(ended.path("cause").asString()).contains("No live worker", cause);
        assertThat(ended.at("/progress/shotsDone").asLong()).isZero();
    }
}
