package dev.quilt.engine.decoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quilt.engine.InvalidInputException;
import dev.quilt.engine.code.Code;
import dev.quilt.engine.decoder.Decoding.Box;
import dev.quilt.engine.graph.DecodingGraph;
import dev.quilt.engine.matching.Oracle;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TraceTest {
    private static final int D = 20;
    private final DecodingGraph graph = Code.toric(D).dephasing().graph();
    private final List<int[]> shots = Shots.of(Code.toric(D).dephasing(), 0.09, 20);

    @Test
    void replayingATraceGivesEachResidualAndTheCorrection() {
        for (var spec : List.of(new DecoderSpec.Composite(3, 1), new DecoderSpec.Revising(3, 1))) {
            var decoder = spec.newDecoder(graph);
            for (int[] defects : shots) {
                var decoding = decoder.trace(defects, Long.MAX_VALUE);
                var edges = new BitSet();
                for (var round : decoding.trace()) {
                    for (var window : round.windows()) {
                        assertThat(window.edges()).allMatch(edge -> owns(window.target(), edge));
                        if (spec instanceof DecoderSpec.Revising) {
                            IntStream.range(0, graph.edgeCount())
                                    .filter(edge -> owns(window.target(), edge))
                                    .forEach(edges::clear);
                        }
                        window.edges().forEach(edges::flip);
                    }
                    var residual = new BitSet();
                    IntStream.of(defects).forEach(residual::flip);
                    IntStream.of(Oracle.syndromeOf(graph, edges.stream().toArray()))
                            .forEach(residual::flip);
                    assertThat(round.residualDefects())
                            .isEqualTo(residual.stream().boxed().toList());
                }
                assertThat(decoding.trace()).hasSize(decoding.rounds());
                assertThat(edges.stream().toArray())
                        .isEqualTo(decoding.correction())
                        .isEqualTo(decoder.decode(defects).correction());
            }
        }
    }

    @Test
    void targetsOfOneColourShareNoSideAcrossTheSeam() {
        int[] everyVertex = IntStream.range(0, D * D).toArray();
        var windows = new DecoderSpec.Composite(4, 1)
                .newDecoder(graph)
                .trace(everyVertex, Long.MAX_VALUE)
                .trace()
                .get(0)
                .windows();
        int[][] colours = new int[5][5];
        windows.forEach(
                w -> colours[w.target().origin().get(0) / 4][w.target().origin().get(1) / 4] = w.colour());

        assertThat(windows).hasSize(25);
        for (int i = 0; i < 5; i++) {
            for (int j = 0; j < 5; j++) {
                assertThat(colours[i][j]).isNotIn(colours[(i + 1) % 5][j], colours[i][(j + 1) % 5]);
            }
        }
    }

    @Test
    void aWindowWrapsInSpaceAndStopsAtTheEndsOfTime() {
        var history = Code.toric(10).phenomenological(6).graph();

        var window = new DecoderSpec.Patch(3, 2, List.of(0, 9, 1))
                .newDecoder(history)
                .trace(new int[0], 10)
                .trace()
                .get(0)
                .windows()
                .get(0);

        assertThat(window.target()).isEqualTo(new Box(List.of(0, 9, 1), List.of(3, 3, 3)));
        assertThat(window.window()).isEqualTo(new Box(List.of(8, 7, 0), List.of(7, 7, 6)));
    }

    @Test
    void anOversizedTraceIsRefused() {
        var decoder = new DecoderSpec.Composite(3, 1).newDecoder(graph);

        assertThatThrownBy(() -> decoder.trace(shots.get(0), 20))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("more than 20");
        assertThat(decoder.decode(shots.get(0)).trace()).isNull();
        assertThat(decoder.decode(0, 1).correction()).containsExactly(0);
    }

    private static boolean owns(Box box, int edge) {
        return Math.floorMod(edge / 2 % D - box.origin().get(0), D) < box.size().get(0)
                && Math.floorMod(edge / 2 / D - box.origin().get(1), D)
                        < box.size().get(1);
    }
}
