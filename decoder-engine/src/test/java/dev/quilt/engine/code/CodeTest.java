package dev.quilt.engine.code;

import static dev.quilt.engine.graph.DecodingGraph.BOUNDARY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.quilt.engine.graph.DecodingGraph;
import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.noise.Sampler;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodeTest {
    @Test
    void theTorusIsNumberedAsDocumented() {
        var graph = Code.toric(4).dephasing().graph();

        assertThat(graph.coordinates(7)).containsExactly(3, 1);
        assertThat(List.of(graph.owner(14), graph.other(14))).containsExactly(7, 4);
        assertThat(List.of(graph.owner(27), graph.other(27))).containsExactly(13, 1);
        assertThat(edgesFlipping(graph, 0)).containsExactly(0, 8, 16, 24);
        assertThat(edgesFlipping(graph, 1)).containsExactly(1, 3, 5, 7);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 8, 9})
    void aSurfaceCheckWatchesTheQubitsAroundItsCorner(int d) {
        var graph = Code.rotatedSurface(d).dephasing().graph();
        var corners = new ArrayList<List<Integer>>();
        for (int y = 0; y <= d; y++) {
            for (int x = 1 + y % 2; x < d; x += 2) {
                corners.add(List.of(x, y));
            }
        }

        assertThat(graph.nodeCount()).isEqualTo(corners.size());
        for (int check = 0; check < corners.size(); check++) {
            int x = corners.get(check).get(0);
            int y = corners.get(check).get(1);
            assertThat(graph.coordinates(check)).containsExactly(x, y);
            for (int qubit = 0; qubit < d * d; qubit++) {
                boolean touches = Math.abs(qubit % d + 0.5 - x) < 1 && Math.abs(Math.floorDiv(qubit, d) + 0.5 - y) < 1;
                assertThat(graph.owner(qubit) == check || graph.other(qubit) == check)
                        .isEqualTo(touches);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6})
    void theShortestLogicalErrorHasDEdges(int d) {
        for (Code code : List.of(Code.toric(d), Code.rotatedSurface(d))) {
            for (Memory memory : List.of(code.dephasing(), code.phenomenological(3))) {
                var graph = memory.graph();

                assertThat(List.of(graph.nodeCount(), graph.edgeCount()))
                        .containsExactly(memory.nodeCount(), memory.edgeCount());
                for (int observable = 0; observable < graph.observableCount(); observable++) {
                    assertThat(shortestOddCycle(graph, observable)).isEqualTo(d);
                }
            }
        }
    }

    @Test
    void measurementsErrAtTheirOwnRateAndJoinSuccessiveRounds() {
        var memory = Code.toric(4).phenomenological(3);
        var model = memory.model(0.02, 0.2);
        var sampler = new Sampler(model, memory.stream(1, 0.02, 0.2));
        double[] counts = new double[2];
        for (int shot = 0; shot < 20_000; shot++) {
            sampler.sample(shot);
            IntStream.of(sampler.errors().toArray()).forEach(edge -> counts[edge / 96]++);
        }

        assertThat(counts[0] / (20_000 * 96)).isCloseTo(0.02, within(0.0005));
        assertThat(counts[1] / (20_000 * 32)).isCloseTo(0.2, within(0.002));
        assertThat(List.of(model.graph().owner(96 + 21), model.graph().other(96 + 21)))
                .containsExactly(21, 37);
        assertThat(model.graph().weight(96)).isCloseTo(Math.log(4), within(1e-12));
        assertThat(model.graph().coordinates(37)).containsExactly(1, 1, 2);
    }

    @Test
    void refusesWhatItCannotBuild() {
        assertThatThrownBy(() -> Code.toric(1)).hasMessageContaining("[2, 1024], but got 1");
        assertThatThrownBy(() -> Code.rotatedSurface(1025)).hasMessageContaining("1025");
        assertThatThrownBy(() -> Code.toric(4).phenomenological(0)).hasMessageContaining("rounds");
        assertThatThrownBy(() -> Code.toric(1024).phenomenological(4096)).hasMessageContaining("4294967296 detectors");
        assertThatThrownBy(() -> Code.toric(4).dephasing().model(0)).hasMessageContaining("(0, 0.5]");
        assertThatThrownBy(() -> Code.toric(4).dephasing().model(Double.NaN)).hasMessageContaining("NaN");
        assertThatThrownBy(() -> Code.toric(4).phenomenological(2).model(0.1, 0.6))
                .hasMessageContaining("measurement");
    }

    private static List<Integer> edgesFlipping(DecodingGraph graph, int observable) {
        long[] words = new long[1];
        return IntStream.range(0, graph.edgeCount())
                .filter(edge -> {
                    graph.observables(IndexList.of(edge), words);
                    return (words[0] >> observable & 1) == 1;
                })
                .boxed()
                .toList();
    }

    /** The distance between a node's two copies in the double cover, whose sheets the observable's edges swap. */
    private static int shortestOddCycle(DecodingGraph graph, int observable) {
        var cover = new Pseudograph<Integer, DefaultEdge>(DefaultEdge.class);
        IntStream.range(2 * BOUNDARY, 2 * graph.nodeCount()).forEach(cover::addVertex);
        List<Integer> swapping = edgesFlipping(graph, observable);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int swap = swapping.contains(edge) ? 1 : 0;
            cover.addEdge(2 * graph.owner(edge), 2 * graph.other(edge) + swap);
            cover.addEdge(2 * graph.owner(edge) + 1, 2 * graph.other(edge) + 1 - swap);
        }
        return IntStream.range(0, graph.nodeCount())
                .map(node -> BFSShortestPath.findPathBetween(cover, 2 * node, 2 * node + 1)
                        .getLength())
                .min()
                .orElseThrow();
    }
}
