package dev.quilt.engine.stim;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.quilt.engine.InvalidInputException;
import dev.quilt.engine.graph.DecodingGraph;
import dev.quilt.engine.matching.Matcher;
import dev.quilt.engine.noise.NoiseModel;
import dev.quilt.engine.noise.Sampler;
import dev.quilt.engine.noise.ShotStream;
import dev.quilt.engine.stim.DetectorErrorModel.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DetectorErrorModelTest {
    private static final Limits LIMITS = new Limits(1000, 100, 20_000);
    private static final String EVERY_INSTRUCTION = """
            # café
            error[a#b\\C](0.125) D0 L0 # left
            logical_observable L2
            REPEAT[tag] 2 {
            \trepeat 2{ Error( 1e-1 ) d0 D1 ^ D2 l1
                detector(1.5, 0) D0
                shift_detectors(0, 1, 7) 1
              }
              shift_detectors(10) 0
            }
            detector(0,0,0) D2
            """;

    @Test
    void unrollsLoopsAndShiftsIndicesAndCoordinates() throws IOException {
        DecodingGraph graph = read(EVERY_INSTRUCTION).graph();

        assertThat(graph.nodeCount()).isEqualTo(7);
        assertThat(graph.observableCount()).isEqualTo(3);
        assertThat(edges(graph)).containsExactly("0 -1", "0 1", "1 2", "2 -1", "2 3", "3 -1", "3 4", "4 -1", "5 -1");
        assertThat(graph.weight(0)).isCloseTo(Math.log(7), within(1e-12));
        assertThat(graph.coordinates(1)).containsExactly(1.5, 1);
        assertThat(graph.coordinates(3)).containsExactly(11.5, 3);
        assertThat(graph.coordinates(4)).isEmpty();
        assertThat(graph.coordinates(6)).containsExactly(20, 4, 28);
    }

    @Test
    void readsTheFileHoweverItWasSaved() throws IOException {
        DecodingGraph expected = read(EVERY_INSTRUCTION).graph();
        for (byte[] file : List.of(
                ("\uFEFF" + EVERY_INSTRUCTION.replace("\n", "\r\n")).getBytes(UTF_8),
                ("\uFEFF" + EVERY_INSTRUCTION).getBytes(UTF_16LE),
                EVERY_INSTRUCTION.replace('\n', '\r').strip().getBytes(ISO_8859_1))) {
            assertThat(DetectorErrorModel.readGraph(new ByteArrayInputStream(file), LIMITS))
                    .usingRecursiveComparison()
                    .withComparatorForType(Double::compare, Double.class)
                    .isEqualTo(expected);
        }
    }

    /** The counts are Stim's, except in the last two rows, which follow its manual where Stim itself refuses. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ;                                       | 0 | 0 | 0
            error(0.1)                              | 0 | 0 | 0
            error() D0                              | 1 | 0 | 0
            error(0.1) D0;shift_detectors 5         | 1 | 0 | 1
            repeat 0 {;error(0.1) D5 L3;}           | 0 | 4 | 0
            repeat 2 {;repeat 2 {}} error(+.1) D007 | 8 | 0 | 1
            error(0.1) D0 D4 D1 D4                  | 5 | 0 | 1
            detector D5 D6                          | 7 | 0 | 0
            logical_observable L1 L2                | 0 | 3 | 0
            """)
    void countsWhatTheModelMentions(String lines, int detectors, int observables, int edges) throws IOException {
        DecodingGraph graph = read(lines.replace(';', '\n')).graph();

        assertThat(List.of(graph.nodeCount(), graph.observableCount(), graph.edgeCount()))
                .containsExactly(detectors, observables, edges);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ;;error(0.1) D0 ^ D1 D2 D3                  | 3 | --decompose_errors
            repeat 0 {;error(0) D1 D2 D3;}              | 2 | hyperedge
            error(1.5) D0                               | 1 | from 0 to 1
            error(0,1) D0                               | 1 | one probability
            error(nan) D0                               | 1 | found 'nan) D0'
            error(1e) D0                                | 1 | '1e' is not a number
            error(0.1) D0 ^                             | 1 | expected a target
            error(0.1) D0 ^ ^ D1                        | 1 | expected a target
            error(0.1) D0 X1                            | 1 | found 'X1'
            error(0.1) D-1                              | 1 | a whole number
            error[tag(0.1) D0                           | 1 | no closing ]
            eror(0.1) D0                                | 1 | not an instruction
            shift_detectors 1 2                         | 1 | the end of the line
            ;repeat 2 {;error(0.1) D0                   | 2 | no closing }
            error(0.1) D0;}                             | 2 | closes no repeat
            error(0.1) D4294967296                      | 1 | limit of 1000 detectors
            shift_detectors 999;error(0.1) D1           | 2 | D1000 is past the limit
            error(0.1) L100                             | 1 | limit of 100 observables
            ;repeat 999999999999999999 {;}              | 2 | limit of 20000
            repeat 100 {;repeat 100 {;error(0.1) D0;};} | 1 | limit of 20000
            """)
    void namesTheLineAndTheCause(String lines, int line, String cause) {
        assertThatThrownBy(() -> read(lines.replace(';', '\n')))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageMatching("Line " + line + "\\b.*")
                .hasMessageContaining(cause);
    }

    @Test
    void refusesNestingThatWouldOverflowTheStack() {
        assertThatThrownBy(() -> read("repeat 1 {\n".repeat(100_000))).hasMessageContaining("nest at most 100 deep");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# Generated\nQUBIT_COORDS(1, 1) 1",
                "R 0 1 2",
                "REPEAT 3 {\nCX 0 1\n}",
                "X_ERROR(0.1) 0",
                "MPP X0*X1",
                "DETECTOR(0, 0) rec[-1]"
            })
    void recognisesACircuit(String circuit) {
        assertThatThrownBy(() -> read(circuit))
                .hasMessageContainingAll("Stim circuit", "stim analyze_errors --decompose_errors");
    }

    @Test
    void samplesThePartsOfADecomposedErrorTogether() throws IOException {
        NoiseModel model = read("shift_detectors 1\nerror(0.25) D0 D1 L0 ^ D1 D2 L0 ^ L1\nerror(1) L2");
        var sampler = new Sampler(model, new ShotStream(1, "model", 3, 0.25));
        List<String> shots = new ArrayList<>();
        for (int shot = 0; shot < 4000; shot++) {
            sampler.sample(shot);
            shots.add(Arrays.toString(sampler.defects().toArray()) + Long.toBinaryString(sampler.observables()[0]));
        }

        assertThat(shots).containsOnly("[]100", "[1, 3]110");
        assertThat(shots).filteredOn("[1, 3]110"::equals).hasSizeBetween(900, 1100);
    }

    @Test
    void aMutatedFileIsRefusedOrGivesAModelThatDecodesItsOwnShots() throws IOException {
        var random = new Random(4);
        List<String> refusals = new ArrayList<>();
        for (int i = 0; i < 5000; i++) {
            NoiseModel model;
            try {
                byte[] file = Mutations.mutate(EVERY_INSTRUCTION.getBytes(UTF_8), random);
                model = DetectorErrorModel.read(new ByteArrayInputStream(file), LIMITS);
            } catch (InvalidInputException refusal) {
                refusals.add(refusal.getMessage());
                continue;
            }
            var sampler = new Sampler(model, new ShotStream(i, "mutant", 3, 0.1));
            sampler.sample(0);
            new Matcher(model.graph()).match(sampler.defects());
        }
        assertThat(refusals).hasSizeBetween(500, 4500).allMatch(message -> message.startsWith("Line "));
    }

    private static NoiseModel read(String text) throws IOException {
        return DetectorErrorModel.read(new ByteArrayInputStream(text.getBytes(UTF_8)), LIMITS);
    }

    private static List<String> edges(DecodingGraph graph) {
        return IntStream.range(0, graph.edgeCount())
                .mapToObj(edge -> graph.owner(edge) + " " + graph.other(edge))
                .toList();
    }
}
