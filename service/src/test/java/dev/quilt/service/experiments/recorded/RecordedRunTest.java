package dev.quilt.service.experiments.recorded;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quilt.engine.noise.ErrorModel;
import dev.quilt.engine.sampling.Tally;
import dev.quilt.engine.stim.ShotFormat;
import dev.quilt.service.app.cli.client.ApiClient;
import dev.quilt.service.app.cli.files.ModelEntry;
import dev.quilt.service.app.cli.files.ModelFiles;
import dev.quilt.service.app.cli.files.SpecFile;
import dev.quilt.service.app.database.Endpoint;
import dev.quilt.service.experiments.store.Experiment;
import dev.quilt.service.models.uploads.Models;
import dev.quilt.service.support.Answer;
import dev.quilt.service.support.Api;
import dev.quilt.service.support.TestServer;
import dev.quilt.service.web.access.Caller;
import dev.quilt.service.web.limits.Limits;
import dev.quilt.service.web.problem.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowingConsumer;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;
import tools.jackson.databind.JsonNode;

/** A repetition code of three bits, on which matching is a majority vote, so the test can count its failures itself. */
class RecordedRunTest {
    private static final String MODEL = "error(0.11) D0 L0\nerror(0.11) D0 D1\nerror(0.11) D1\n";

    /** More than one block of a recording holds. */
    private static final int SHOTS = 40_000;

    private final Api api = TestServer.shared().api();
    private final String model = Answer.parse(
                    api.post("/models", "text/plain", MODEL.getBytes(UTF_8)).text())
            .path("id")
            .asString();
    private final List<Long> experiments = new ArrayList<>();
    private final int[] flips =
            new Random(5).ints(SHOTS, 0, 64).map(bits -> bits & bits >> 3).toArray();

    @TempDir
    Path root;

    @AfterEach
    void deleteEverything() {
        experiments.forEach(id -> api.delete("/experiments/" + id));
        api.delete("/recordings");
    }

    @Test
    void aFolderGivesEachDecoderAndEachPredictionItsExactCount() throws Exception {
        JsonNode points = api.points(run(entry(folder("run7"))));

        assertThat(points.findValuesAsString("series")).containsExactly("mwpm", "never");
        assertThat(points.findValuesAsString("method")).containsOnly("recorded");
        assertThat(points.valueStream().map(point -> point.path("shots") + " " + point.path("rounds")))
                .containsOnly(SHOTS + " 4");
        assertThat(points.at("/0/failuresByGroup").valueStream().map(JsonNode::asLong))
                .isEqualTo(byGroup(error -> Integer.bitCount(error) > 1));
        assertThat(points.at("/1/failuresByGroup").valueStream().map(JsonNode::asLong))
                .isEqualTo(byGroup(error -> (error & 1) == 1));
        assertThat(points.at("/1/ratio/value").asDouble())
                .isCloseTo(
                        points.at("/1/rate").asDouble() / points.at("/0/rate").asDouble(), Offset.offset(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"pij_from_even_for_odd.dem, 1", "pij_from_odd_for_even.dem, 0"})
    void aFittedModelDecodesOnlyTheShotsThatItHasNotSeen(String name, int parity) throws Exception {
        Path folder = folder("run7");
        Files.move(folder.resolve("model.dem"), folder.resolve(name));
        int[] unseen = IntStream.range(0, SHOTS)
                .filter(shot -> shot % 2 == parity)
                .map(shot -> flips[shot])
                .toArray();

        JsonNode points = api.points(run(entry(folder)));

        assertThat(points.valueStream().map(point -> point.path("failures").asLong() + " of " + point.path("shots")))
                .containsExactly(
                        IntStream.of(unseen)
                                        .filter(error -> Integer.bitCount(error) > 1)
                                        .count() + " of 20000",
                        IntStream.of(unseen).filter(error -> (error & 1) == 1).count() + " of 20000");
        assertThat(points.at("/0/caveats/0").asString()).contains("Only the " + (parity == 0 ? "even" : "odd"));
    }

    @ParameterizedTest
    @CsvSource({
        "run 2, run 6, mwpm r=4, taken for one memory",
        "monday, tuesday, mwpm name=monday, none are fitted together"
    })
    void runsAreJoinedAcrossRoundsOrSayWhyNot(String first, String second, String series, String caveat)
            throws Exception {
        folder(first);
        Files.writeString(folder(second).resolve("properties.yml"), "distance: 3\nrounds: 8\n");

        JsonNode point = api.points(run(entry(root))).path(0);

        assertThat(point.path("series").asString()).isEqualTo(series);
        assertThat(point.path("caveats").toString()).contains(caveat);
    }

    @Test
    void anExportHasNoErrorRateAndImportsAgain() throws Exception {
        long id = run(entry(folder("run7")));
        String csv = api.get("/experiments/" + id + "/results.csv").text();
        long copy = api.post("/experiments/import", "text/csv", csv.getBytes(UTF_8))
                .expect(201)
                .path("id")
                .asLong();
        experiments.add(copy);

        assertThat(csv).doesNotContain("\"p\"");
        for (String field : List.of("series", "failures", "perRound")) {
            assertThat(api.points(copy).findValues(field))
                    .hasSize(2)
                    .isEqualTo(api.points(id).findValues(field));
        }
    }

    @Test
    void filesNamedOneByOneAreStoredOnceAndStayWhileTheyAreUsed() throws Exception {
        Path folder = folder("run7");
        long first = run(entry(folder));
        Files.writeString(
                folder.resolve("events.01"),
                lines(error -> ((error ^ error >> 1) & 1) + "" + ((error >> 1 ^ error >> 2) & 1)));
        Path spec = Files.writeString(root.resolve("spec.yaml"), """
                kind: logical-failure
                models:
                  - file: run7/model.dem
                    distance: 3
                    recorded: {detectionEvents: run7/events.01, observables: run7/obs_flips_actual.01}
                """);
        long second = run(SpecFile.read(spec).models().get(0));
        JsonNode stored = api.get("/recordings").expect(200);
        String route = "/recordings/" + stored.at("/recordings/2/id").asString();

        assertThat(api.points(second).at("/0/failures"))
                .isEqualTo(api.points(first).at("/0/failures"));
        assertThat(stored.path("bytes").asLong()).isEqualTo(3L * SHOTS);
        assertThat(api.delete(route).problem(409)).contains("used by experiment " + first);
        api.delete("/experiments/" + first);
        assertThat(api.delete("/recordings").expect(200).path("deleted").asInt())
                .isEqualTo(1);
        api.delete("/experiments/" + second);
        assertThat(api.delete(route).status()).isEqualTo(204);
        api.get(route).problem(404);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            obs_flips_actual.01             | 0;1;    | obs_flips_actual.01: has 2 shots, but the detection events have 40000
            obs_flips_predicted_by_never.01 | 0;      | by_never.01: has 1 shots
            obs_flips_actual.01             | 0;10;   | Shot 1 (counting from 0) has 2 bits
            obs_flips_actual.01             | ''      | holds no shots
            detection_events.b8             | 01;     | is not a b8 file of the model's 2 detectors
            obs_flips_predicted_by_mwpm.01  | *       | mwpm
            other.dem                       | *       | Choose the model from model.dem, other.dem
            obs_flips_predicted_by_mine.txt | *       | has no obs_flips_predicted_by_mine.* that can be read
            properties.yml                  | rounds: x | properties.yml: rounds
            properties.yml                  | basis: X | gives a distance
            """)
    void filesThatDoNotFitAreRefusedWithTheCause(String file, String content, String cause) throws IOException {
        Path folder = folder("run7");
        Files.writeString(folder.resolve(file), content.equals("*") ? lines(error -> "1") : content.replace(';', '\n'));

        assertThatThrownBy(() -> run(entry(folder))).isInstanceOf(Refusal.class).hasMessageContaining(cause);
    }

    @Test
    void aFilePastEitherLimitIsRefusedAndLeavesNothing() throws IOException {
        TestServer server = TestServer.shared();
        Limits limits = new Binder(new MapConfigurationPropertySource(
                        Map.of("l.recording-size", "4B", "l.recording-storage", "6B")))
                .bindOrCreate("l", Limits.class);
        var recordings = new Recordings(server.bean(RecordingTable.class), limits);
        ErrorModel errors = server.bean(Models.class).noiseModel(model).errors();
        ThrowingConsumer<String> upload = hits -> recordings.upload(
                new ByteArrayInputStream(hits.getBytes(UTF_8)),
                -1,
                0,
                ShotFormat.HITS,
                Holds.DETECTION_EVENTS,
                errors,
                null,
                Caller.LOCAL);

        upload.accept("0\n1\n0\n1\n");
        upload.accept("0\n1\n0\n1\n");

        assertThatThrownBy(() -> upload.accept("0\n".repeat(5))).hasMessageContaining("limit of 4 bytes");
        assertThatThrownBy(() -> upload.accept("0\n".repeat(3))).hasMessageContaining("7 bytes in all");
        assertThat(recordings.page(0, 10).bytes()).isEqualTo(4);
        String tooMany = "/recordings?holds=detection-events&format=hits&shots=2000000000&model=" + model;
        api.post(tooMany, "application/octet-stream", new byte[] {'\n'}).problem(413);
    }

    private Path folder(String name) throws IOException {
        Path folder = Files.createDirectory(root.resolve(name));
        byte[] events = new byte[SHOTS];
        IntStream.range(0, SHOTS).forEach(shot -> events[shot] = (byte) ((flips[shot] ^ flips[shot] >> 1) & 3));
        Files.write(folder.resolve("detection_events.b8"), events);
        Files.writeString(folder.resolve("obs_flips_actual.01"), lines(error -> "" + (error & 1)));
        Files.writeString(folder.resolve("obs_flips_predicted_by_never.01"), lines(error -> "0"));
        Files.writeString(folder.resolve("model.dem"), MODEL);
        Files.writeString(folder.resolve("properties.yml"), "distance: 3\nrounds: 4\nqubits: 5\n");
        return folder;
    }

    private String lines(IntFunction<String> line) {
        return IntStream.of(flips).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private List<Long> byGroup(IntPredicate fails) {
        return IntStream.range(0, Tally.GROUPS)
                .mapToObj(group -> IntStream.iterate(group, shot -> shot < SHOTS, shot -> shot + Tally.GROUPS)
                        .filter(shot -> fails.test(flips[shot]))
                        .count())
                .toList();
    }

    private static ModelEntry entry(Path folder) {
        return new ModelEntry(null, folder.toString(), null, null, null, null);
    }

    private long run(ModelEntry entry) throws IOException, InterruptedException {
        var client = new ApiClient(() -> new Endpoint(api.server(), ""));
        ModelFiles files = ModelFiles.read(root, List.of(entry), null);
        var spec = Map.of("kind", "logical-failure", "models", files.upload(client, file -> model));
        try {
            long id = client.post("/experiments", spec, Experiment.class).id();
            experiments.add(id);
            api.awaitCompletion(id);
            return id;
        } catch (Refusal refusal) {
            throw files.retell(refusal);
        }
    }
}
