package dev.quilt.engine.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quilt.engine.InvalidInputException;
import dev.quilt.engine.code.Code;
import dev.quilt.engine.graph.DecodingGraph;
import dev.quilt.engine.graph.IndexList;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** 30,000 seeded cases against an oracle. Each matcher is reused, so state left over from a shot would show. */
class ExactnessTest {
    private final SplittableRandom random = new SplittableRandom(2718);

    @Test
    void toriUnderCanonicalLengths() {
        for (int d = 2; d <= 11; d++) {
            var graph = Code.toric(d).dephasing().graph();
            check(graph, canonicalLengths(graph), 400, 0.5);
        }
    }

    @Test
    void toriAtMinimumCardinality() {
        for (int d : new int[] {2, 3, 6, 9, 12}) {
            check(Code.toric(d).dephasing().graph(), edge -> 1, 300, 0.2);
        }
    }

    @Test
    void largeToriNearAndAboveThreshold() {
        var graph = Code.toric(24).dephasing().graph();
        var matcher = new Matcher(graph);
        for (int shot = 0; shot < 30; shot++) {
            checkShot(graph, matcher, canonicalLengths(graph), node -> true, syndrome(graph, 0.09 + 0.003 * shot));
        }
    }

    @Test
    void surfaceCodesAndHistories() {
        for (int d = 2; d <= 5; d++) {
            for (var graph : new DecodingGraph[] {
                Code.rotatedSurface(2 * d).dephasing().graph(),
                Code.rotatedSurface(d).phenomenological(d).graph(0.02, 0.1),
                Code.toric(d).phenomenological(3).graph()
            }) {
                check(graph, canonicalLengths(graph), 200, 0.2);
            }
        }
    }

    @Test
    void windowsOfATorus() {
        int d = 12;
        var graph = Code.toric(d).dephasing().graph();
        var lengths = canonicalLengths(graph);
        var matcher = new Matcher(graph);
        for (int shot = 0; shot < 3000; shot++) {
            int x = random.nextInt(d);
            int y = random.nextInt(d);
            int side = random.nextInt(1, d - 2);
            IntPredicate window = v -> Math.floorMod(v % d - x, d) < side && Math.floorMod(v / d - y, d) < side;
            int[] defects = Arrays.stream(syndrome(graph, random.nextDouble(0.2)))
                    .filter(window)
                    .toArray();
            checkShot(graph, matcher, lengths, window, defects);
        }
    }

    @Test
    void irregularGraphsWithABoundary() {
        checkIrregular(0.1, 3, () -> random.nextInt(1, 1000));
    }

    @Test
    void irregularGraphsWithoutABoundary() {
        checkIrregular(0, 3, () -> random.nextInt(1, 1000));
    }

    @Test
    void disconnectedGraphs() {
        checkIrregular(0.03, 0.9, () -> random.nextInt(1, 50));
    }

    @Test
    void zeroWeightsAndManyTies() {
        checkIrregular(0.05, 2, () -> random.nextInt(3));
    }

    @Test
    void weightsOfVeryDifferentSizes() {
        checkIrregular(0.05, 2, () -> 1 << random.nextInt(18));
    }

    @Test
    void tinyGraphsWithWeightsOfAnySignAgainstBruteForce() {
        int refused = 0;
        for (int trial = 0; trial < 1000; trial++) {
            int n = random.nextInt(2, 8);
            var graph = irregular(n, random.nextInt(11), 0.15, () -> random.nextInt(-4, 9));
            var matcher = new Matcher(graph);
            for (int shot = 0; shot < 8; shot++) {
                int[] defects =
                        IntStream.range(0, n).filter(v -> random.nextBoolean()).toArray();
                double expected = Oracle.bruteForce(graph, defects);
                if (Double.isInfinite(expected)) {
                    assertThatThrownBy(() -> matcher.match(IndexList.of(defects)))
                            .isInstanceOf(InvalidInputException.class)
                            .hasMessageContaining("cannot be matched");
                    refused++;
                } else {
                    matcher.match(IndexList.of(defects));
                    assertThat(Oracle.syndromeOf(graph, matcher.correction().toArray()))
                            .isEqualTo(defects);
                    assertThat(matcher.weight()).isEqualTo(expected);
                }
            }
        }
        assertThat(refused).isBetween(1000, 5000);
    }

    private void checkIrregular(double boundaryShare, double edgesPerNode, DoubleSupplier weight) {
        for (int trial = 0; trial < 300; trial++) {
            int n = random.nextInt(2, 50);
            var graph = irregular(n, (int) (edgesPerNode * n), boundaryShare, weight);
            check(graph, graph::weight, 8, 0.5);
        }
    }

    private DecodingGraph irregular(int n, int edges, double boundaryShare, DoubleSupplier weight) {
        var builder = DecodingGraph.builder(n, 0);
        // A short reach makes long, thin graphs, and a long one dense tangles.
        int reach = random.nextInt(1, n);
        for (int edge = 0; edge < edges; edge++) {
            int u = random.nextInt(n);
            int v = random.nextDouble() < boundaryShare ? DecodingGraph.BOUNDARY : (u + 1 + random.nextInt(reach)) % n;
            builder.edge(u, v, weight.getAsDouble());
        }
        return builder.build();
    }

    private void check(DecodingGraph graph, IntToDoubleFunction weight, int shots, double maxErrorRate) {
        var matcher = new Matcher(graph);
        for (int shot = 0; shot < shots; shot++) {
            checkShot(graph, matcher, weight, node -> true, syndrome(graph, random.nextDouble(maxErrorRate)));
        }
    }

    private static void checkShot(
            DecodingGraph graph, Matcher matcher, IntToDoubleFunction weight, IntPredicate window, int[] defects) {
        int[] correction = matcher.matchWithin(window, IndexList.of(defects)).toArray();

        assertThat(correction).doesNotHaveDuplicates();
        assertThat(Arrays.stream(Oracle.syndromeOf(graph, correction))
                        .filter(window)
                        .toArray())
                .isEqualTo(defects);
        assertThat(Arrays.stream(correction).mapToDouble(weight).sum())
                .as("weight for defects %s", Arrays.toString(defects))
                .isEqualTo(Oracle.blossomV(graph, weight, window, defects));
    }

    private int[] syndrome(DecodingGraph graph, double p) {
        return Oracle.syndromeOf(
                graph,
                IntStream.range(0, graph.edgeCount())
                        .filter(edge -> random.nextDouble() < p)
                        .toArray());
    }

    /** The matcher's own lengths, scaled by a power of two into the range in which Blossom V is exact. */
    private static IntToDoubleFunction canonicalLengths(DecodingGraph graph) {
        var arcs = graph.adjacency();
        double[] lengths = new double[graph.edgeCount()];
        for (int arc = 0; arc < arcs.firstArc(graph.nodeCount()); arc++) {
            lengths[arcs.edge(arc)] = arcs.length(arc) * 0x1p-24;
        }
        return edge -> lengths[edge];
    }
}
