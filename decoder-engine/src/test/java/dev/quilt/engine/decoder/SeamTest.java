package dev.quilt.engine.decoder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quilt.engine.graph.DecodingGraph;
import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.matching.Matcher;
import dev.quilt.engine.matching.Oracle;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The borders of targets on tangled graphs, whose edges jump over tiles and are owned from either side. */
class SeamTest {
    private static final int LAYERS = 12;
    private static final int NODES = 3 * LAYERS;

    private final SplittableRandom random = new SplittableRandom(31);

    @Test
    void theFirstRoundKeepsOwnedEdgesAndFindsItsResidual() {
        int unresolved = 0;
        for (int trial = 0; trial < 600; trial++) {
            var graph = tangle();
            int a = random.nextInt(1, 6);
            int b = random.nextInt(LAYERS);
            int[] errors = IntStream.range(0, graph.edgeCount())
                    .filter(edge -> random.nextDouble() < 0.2)
                    .toArray();
            int[] defects = Oracle.syndromeOf(graph, errors);

            var decoding = new DecoderSpec.Revising(a, b, 1).newDecoder(graph).decode(defects);

            assertThat(decoding.correction()).isEqualTo(ownedEdges(graph, defects, a, b));
            int[] together = IntStream.concat(IntStream.of(errors), IntStream.of(decoding.correction()))
                    .toArray();
            assertThat(decoding.residualDefects()).isEqualTo(Oracle.syndromeOf(graph, together));
            unresolved += Integer.signum(decoding.residualDefects().length);
        }
        assertThat(unresolved).isBetween(100, 500);
    }

    private static int[] ownedEdges(DecodingGraph graph, int[] defects, int a, int b) {
        return IntStream.iterate(0, from -> from < LAYERS, from -> from + a)
                .flatMap(from -> {
                    IntPredicate window = layers(from - b, from + a + b);
                    var inside =
                            IndexList.of(Arrays.stream(defects).filter(window).toArray());
                    return IntStream.of(new Matcher(graph)
                                    .matchWithin(window, inside)
                                    .toArray())
                            .filter(edge -> layers(from, from + a).test(graph.owner(edge)));
                })
                .sorted()
                .toArray();
    }

    private static IntPredicate layers(int from, int to) {
        return node -> from <= node % LAYERS && node % LAYERS < to;
    }

    private DecodingGraph tangle() {
        var builder = DecodingGraph.builder(NODES, 0);
        IntStream.range(0, NODES).forEach(node -> builder.coordinates(node, node % LAYERS));
        for (int edge = 0; edge < 2 * NODES; edge++) {
            int owner = random.nextInt(NODES);
            int other = Math.floorMod(owner + random.nextInt(-3, 4) + LAYERS * random.nextInt(3), NODES);
            builder.edge(owner, other == owner ? DecodingGraph.BOUNDARY : other, random.nextDouble(1, 5));
        }
        return builder.build();
    }
}
