package dev.quilt.engine.decoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quilt.engine.InvalidInputException;
import dev.quilt.engine.code.Code;
import dev.quilt.engine.graph.DecodingGraph;
import dev.quilt.engine.matching.Oracle;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DecoderTest {
    static List<DecoderSpec> completeDecoders() {
        return List.of(
                new DecoderSpec.Mwpm(),
                new DecoderSpec.Composite(2, 1),
                new DecoderSpec.Composite(3, 0, Schedule.SEQUENTIAL, DecoderSpec.NO_ROUND_LIMIT),
                new DecoderSpec.Revising(2, 1));
    }

    @ParameterizedTest
    @MethodSource("completeDecoders")
    void clearsEverySyndromeOfEveryBuiltInMemory(DecoderSpec spec) {
        for (int d : new int[] {2, 3, 6, 7}) {
            for (Code code : List.of(Code.toric(d), Code.rotatedSurface(d))) {
                for (var memory : List.of(code.dephasing(), code.phenomenological(d))) {
                    var graph = memory.graph();
                    var decoder = spec.newDecoder(graph);
                    for (int[] defects : Shots.of(memory, 0.08, 30)) {
                        var decoding = decoder.decode(defects);

                        assertThat(Oracle.syndromeOf(graph, decoding.correction()))
                                .isEqualTo(defects);
                        assertThat(decoding.residualDefects()).isEmpty();
                        assertThat(decoding.weight()).isEqualTo(decoding.correction().length);
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("completeDecoders")
    void threadsChangeNothing(DecoderSpec spec) {
        var memory = Code.toric(30).dephasing();
        var graph = memory.graph();
        var pool = Executors.newFixedThreadPool(2);
        Executor stalled = task -> {};
        Executor full = task -> {
            throw new RejectedExecutionException();
        };
        try {
            var alone = spec.newDecoder(graph);
            for (Executor executor : List.of(pool, stalled, full)) {
                var together = spec.newDecoder(graph, executor, 3);
                for (int[] defects : Shots.of(memory, 0.07, 40)) {
                    assertThat(together.decode(defects))
                            .usingRecursiveComparison()
                            .isEqualTo(alone.decode(defects));
                }
            }
        } finally {
            pool.shutdown();
        }
    }

    @ParameterizedTest
    @MethodSource("completeDecoders")
    void refusesBadDefectsAndStaysUsable(DecoderSpec spec) {
        var decoder = spec.newDecoder(Code.toric(8).dephasing().graph());

        assertThatThrownBy(() -> decoder.decode(0, 1, 2))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("odd parity");
        assertThatThrownBy(() -> decoder.decode(0, 64)).hasMessageContaining("Detector 64 is out of range");
        assertThatThrownBy(() -> decoder.decode(7, 7)).hasMessageContaining("Detector 7 is repeated");
        assertThat(decoder.decode(9, 10).correction()).containsExactly(18);
    }

    @ParameterizedTest
    @MethodSource("completeDecoders")
    void presumesLikelyErrors(DecoderSpec spec) {
        var line = DecodingGraph.builder(8, 1);
        IntStream.range(0, 8).forEach(node -> line.coordinates(node, 0.5 * node));
        IntStream.range(0, 7).forEach(node -> line.edge(node, node + 1, node == 4 ? -3 : 1, 0));
        var decoder = spec.newDecoder(line.build());

        assertThat(decoder.decode().correction()).isEmpty();
        assertThat(decoder.decode(3, 5).correction()).containsExactly(3, 4);
        assertThat(decoder.decode(4, 5).weight()).isEqualTo(-3);
        assertThat(decoder.decode(4, 5).observables()).containsExactly(1);
    }

    @Test
    void theRoundCapLeavesTheResidualSyndrome() {
        var memory = Code.toric(24).dephasing();
        var graph = memory.graph();
        int[] defects = Shots.of(memory, 0.1, 1).get(0);
        for (var spec :
                List.of(new DecoderSpec.Composite(2, 1, Schedule.CHECKERBOARD, 1), new DecoderSpec.Revising(2, 1, 1))) {
            var decoding = spec.newDecoder(graph).decode(defects);
            int[] cleared = Oracle.syndromeOf(graph, decoding.correction());

            assertThat(decoding.rounds()).isEqualTo(1);
            assertThat(decoding.residualDefects())
                    .isNotEmpty()
                    .isEqualTo(IntStream.range(0, graph.nodeCount())
                            .filter(v -> IntStream.of(defects).anyMatch(u -> u == v)
                                    != IntStream.of(cleared).anyMatch(u -> u == v))
                            .toArray());
        }
    }

    @Test
    void workAndDepthCountTheWindowsThatHoldADefect() {
        var graph = Code.toric(32).dephasing().graph();
        // Both lie in tile (0, 0), and within the buffer of tile (1, 0).
        int[] defects = {4 * 32 + 6, 4 * 32 + 7};

        var composite = new DecoderSpec.Composite(8, 2).newDecoder(graph).decode(defects);
        var revising = new DecoderSpec.Revising(8, 2).newDecoder(graph).decode(defects);

        assertThat(List.of(composite.work(), composite.depth())).containsExactly(144L, 144L);
        assertThat(List.of(revising.work(), revising.depth())).containsExactly(288L, 144L);
    }

    @Test
    void refusesBadLengthsAndOrigins() {
        var graph = Code.toric(8).dephasing().graph();

        assertThatThrownBy(() -> new DecoderSpec.Composite(0, 1)).hasMessageContaining("target size a");
        assertThatThrownBy(() -> new DecoderSpec.Revising(1, -1)).hasMessageContaining("buffer width b");
        assertThatThrownBy(() -> new DecoderSpec.Revising(1, 1, 0)).hasMessageContaining("maxRounds");
        assertThatThrownBy(() -> new DecoderSpec.Patch(2, 2, List.of(0, 8)).newDecoder(graph))
                .hasMessageContaining("[0, 8] is out of range");
        assertThatThrownBy(() -> new DecoderSpec.Patch(2, 2, List.of(0, 0, 0)).newDecoder(graph))
                .hasMessageContaining("2 axes");
    }
}
