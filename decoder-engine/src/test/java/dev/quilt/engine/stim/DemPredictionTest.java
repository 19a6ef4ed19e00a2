package dev.quilt.engine.stim;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.quilt.engine.InvalidInputException;
import dev.quilt.engine.graph.DecodingGraph;
import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.matching.Matcher;
import dev.quilt.engine.stim.DetectorErrorModel.Limits;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Models of the kinds that trip decoders. */
class DemPredictionTest {
    private static final int DETECTORS = 3;

    @TestFactory
    Stream<DynamicTest> knownAnswers() throws IOException {
        try (var cases = getClass().getResourceAsStream("dem-cases.json")) {
            return new JsonMapper()
                    .readTree(cases)
                    .valueStream()
                    .map(known -> dynamicTest(known.get("case").asString(), () -> check(known)));
        }
    }

    private static void check(JsonNode known) throws IOException {
        String dem = known.get("dem").asString();
        if (known.has("refusal")) {
            assertThatThrownBy(() -> predict(dem, lines(known.get("shots"))))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageMatching(known.get("refusal").asString());
        } else {
            assertThat(predict(dem, lines(known.get("shots")))).isEqualTo(lines(known.get("predictions")));
        }
    }

    @Test
    void parallelEdgesAddUpAndTakeTheObservablesOfTheLikelierSum() throws IOException {
        String dem = "error(0.15) D0\nerror(0.1) D0 L0\nerror(0.1) D0 L0";

        assertThat(graph(dem).weight(0)).isCloseTo(Math.log(0.724 / 0.276), within(1e-12));
        assertThat(predict(dem, "1\n")).isEqualTo("1\n");
    }

    @Test
    void equallyLikelyParallelEdgesGiveOneAnswerInEveryOrder() throws IOException {
        List<String> errors = Stream.of("0.1", "0.07", "0.013")
                .flatMap(p -> Stream.of("error(" + p + ") D0 L0", "error(" + p + ") D0 L1"))
                .collect(Collectors.toCollection(ArrayList::new));
        var random = new Random(5);
        for (int i = 0; i < 50; i++) {
            Collections.shuffle(errors, random);

            assertThat(predict(String.join("\n", errors), "1\n")).isEqualTo("10\n");
        }
    }

    @Test
    void aPartThatNoDetectorSeesStaysWithItsError() throws IOException {
        assertThat(predict("error(0.1) L0 ^ D0", "0\n1\n")).isEqualTo("0\n1\n");
    }

    @Test
    void anyProbabilitiesOnDistinctEdgesGiveTheLikeliestErrors() throws IOException {
        var random = new Random(6);
        for (int i = 0; i < 400; i++) {
            checkAgainstBruteForce(random, 0b000, 0b001, 0b010, 0b100, 0b011, 0b101, 0b110);
        }
    }

    @Test
    void anyProbabilitiesOnParallelEdgesGiveTheLikeliestErrors() throws IOException {
        var random = new Random(7);
        for (int i = 0; i < 400; i++) {
            checkAgainstBruteForce(random, 0b011, 0b011, 0b011, 0b100, 0b100, 0, 0);
        }
    }

    /** Each error has an observable of its own, so a prediction spells out which errors the decoder chose. */
    private static void checkAgainstBruteForce(Random random, int... detectorsOfError) throws IOException {
        double[] p = random.doubles(detectorsOfError.length, -0.1, 1.1)
                .map(value -> Math.max(0, Math.min(1, value)))
                .toArray();
        var dem = new StringBuilder("detector D" + (DETECTORS - 1));
        for (int error = 0; error < p.length; error++) {
            dem.append("\nerror(" + p[error] + ") L" + error);
            for (int detector : setBits(detectorsOfError[error])) {
                dem.append(" D" + detector);
            }
        }
        double[] bestLikelihood = new double[1 << DETECTORS];
        int[] bestErrors = new int[1 << DETECTORS];
        for (int errors = 0; errors < 1 << p.length; errors++) {
            int syndrome = 0;
            double likelihood = 1;
            for (int error = 0; error < p.length; error++) {
                boolean occurs = (errors >> error & 1) == 1;
                syndrome ^= occurs ? detectorsOfError[error] : 0;
                likelihood *= occurs ? p[error] : 1 - p[error];
            }
            if (likelihood > bestLikelihood[syndrome]) {
                bestLikelihood[syndrome] = likelihood;
                bestErrors[syndrome] = errors;
            }
        }

        var matcher = new Matcher(graph(dem.toString()));
        for (int syndrome = 0; syndrome < bestErrors.length; syndrome++) {
            if (bestLikelihood[syndrome] > 0) {
                matcher.match(IndexList.of(setBits(syndrome)));
                assertThat(matcher.observables()).as("%d on %s", syndrome, dem).containsExactly(bestErrors[syndrome]);
            }
        }
    }

    private static int[] setBits(int mask) {
        return IntStream.range(0, DETECTORS)
                .filter(bit -> (mask >> bit & 1) == 1)
                .toArray();
    }

    private static String lines(JsonNode array) {
        return array.valueStream().map(line -> line.asString() + "\n").collect(Collectors.joining());
    }

    private static DecodingGraph graph(String dem) throws IOException {
        return DetectorErrorModel.readGraph(new ByteArrayInputStream(dem.getBytes(UTF_8)), Limits.DEFAULT);
    }

    private static String predict(String dem, String shots) throws IOException {
        DecodingGraph graph = graph(dem);
        var matcher = new Matcher(graph);
        var predictions = new ByteArrayOutputStream();
        var reader = ShotFormat.ZERO_ONE.reader(new ByteArrayInputStream(shots.getBytes(UTF_8)), graph.nodeCount(), 0);
        var writer = ShotFormat.ZERO_ONE.writer(predictions, 0, graph.observableCount());
        while (reader.next()) {
            matcher.match(reader.defects());
            writer.write(new IndexList(), matcher.observables());
        }
        writer.finish();
        return predictions.toString(UTF_8);
    }
}
