package dev.quilt.engine.graph;

import static dev.quilt.engine.graph.DecodingGraph.BOUNDARY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DecodingGraphTest {
    @Test
    void refusesBadEdgesAndKeepsTheGoodOnes() {
        var builder = DecodingGraph.builder(3, 1).edge(0, 1, 1);

        assertThatThrownBy(() -> builder.edge(0, 3, 1)).hasMessageContaining("Detector 3 is out of range");
        assertThatThrownBy(() -> builder.edge(BOUNDARY, 0, 1)).hasMessageContaining("Detector -1 is out of range");
        assertThatThrownBy(() -> builder.edge(2, 2, 1)).hasMessageContaining("to itself");
        assertThatThrownBy(() -> builder.edge(0, 2, Double.NaN)).hasMessageContaining("not a number");
        assertThatThrownBy(() -> builder.edge(0, 2, 1, 1)).hasMessageContaining("Observable 1 is out of range");
        assertThatThrownBy(() -> builder.coordinates(0, 1, Double.NaN)).hasMessageContaining("coordinate NaN");
        assertThat(builder.build().edgeCount()).isEqualTo(1);
    }

    @Test
    void refusesWeightsThatWouldRoundTheOthersAway() {
        assertThatThrownBy(() -> twoEdges(1, 1e18)).hasMessageContaining("from 1.0 to 1.0E18");
        assertThat(twoEdges(1e17, 1e18).edgeCount()).isEqualTo(2);
        assertThat(twoEdges(DecodingGraph.weightOf(0.4999999999999999), DecodingGraph.weightOf(1e-300))
                        .edgeCount())
                .isEqualTo(2);
    }

    @Test
    void aCanonicalLengthDependsOnTheEdgeIndexAloneAndKeepsItsBound() {
        var star = DecodingGraph.builder(1000, 0);
        var line = DecodingGraph.builder(1000, 0);
        for (int node = 0; node < 999; node++) {
            star.edge(node, BOUNDARY, 1);
            line.edge(node + 1, node, 7);
        }
        long[] lengths = lengthsOf(star.build());
        var range = Arrays.stream(lengths).summaryStatistics();

        assertThat(lengths).isEqualTo(lengthsOf(line.build()));
        assertThat(Arrays.stream(lengths).distinct().count()).isGreaterThan(990);
        assertThat(range.getMax() - range.getMin()).isLessThan(range.getMin() / DecodingGraph.MAX_NODES);
    }

    @Test
    void layersCountDistinctCoordinatesWhateverTheirScale() {
        var lattice = DecodingGraph.builder(5, 0)
                .coordinates(0, 1e9, 0.0, 0, 42)
                .coordinates(1, -2.5, -0.0, 0, 43)
                .coordinates(2, 4)
                .coordinates(3, 4, 2)
                .build()
                .lattice();

        assertThat(IntStream.range(0, 3).map(lattice::extent)).containsExactly(3, 2, 1);
        assertThat(IntStream.range(0, 5).map(node -> lattice.layer(node, 0))).containsExactly(2, 0, 1, 1, 0);
        assertThat(IntStream.range(0, 5).map(lattice::position)).containsExactly(3, 0, 2, 4, 1);
    }

    @Test
    void windowsNeedCoordinatesThatFormAGrid() {
        var random = new SplittableRandom(1);
        var cloud = DecodingGraph.builder(2000, 0);
        IntStream.range(0, 2000)
                .forEach(node -> cloud.coordinates(node, random.doubles(3).toArray()));
        var unplaced =
                DecodingGraph.builder(2, 0).edge(0, 1, 1).coordinates(0, 5).build();

        assertThatThrownBy(unplaced::lattice).hasMessageContaining("Detector 1 has no coordinates");
        assertThatThrownBy(cloud.build()::lattice).hasMessageContaining("do not form a grid");
    }

    private static DecodingGraph twoEdges(double first, double second) {
        return DecodingGraph.builder(2, 0)
                .edge(0, 1, first)
                .edge(1, BOUNDARY, second)
                .build();
    }

    private static long[] lengthsOf(DecodingGraph graph) {
        var arcs = graph.adjacency();
        long[] lengths = new long[graph.edgeCount()];
        for (int arc = 0; arc < arcs.firstArc(graph.nodeCount()); arc++) {
            lengths[arcs.edge(arc)] = arcs.length(arc);
        }
        return lengths;
    }
}
