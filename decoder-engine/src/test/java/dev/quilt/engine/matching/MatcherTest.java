package dev.quilt.engine.matching;

import static dev.quilt.engine.graph.DecodingGraph.BOUNDARY;
import static dev.quilt.engine.graph.DecodingGraph.weightOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quilt.engine.InvalidInputException;
import dev.quilt.engine.code.Code;
import dev.quilt.engine.graph.DecodingGraph;
import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.noise.Sampler;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatcherTest {
    @ParameterizedTest
    @CsvSource({
        "0 64, Detector 64 is out of range",
        "-1 3, Detector -1 is out of range",
        "5 9 5, Detector 5 is repeated",
        "0 1 20, odd parity"
    })
    void refusesBadDefectsAndStaysUsable(String defects, String cause) {
        var matcher = new Matcher(Code.toric(8).dephasing().graph());
        var bad = IndexList.of(Arrays.stream(defects.split(" ", -1))
                .mapToInt(Integer::parseInt)
                .toArray());

        assertThatThrownBy(() -> matcher.match(bad))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);

        matcher.match(IndexList.of(0, 3));
        assertThat(matcher.correction().toSortedArray()).containsExactly(0, 2, 4);
        assertThat(matcher.observables()).containsExactly(1);
        assertThat(matcher.weight()).isEqualTo(3);
    }

    @Test
    void namesADetectorOnTheOddIsland() {
        var graph = DecodingGraph.builder(5, 0).edge(0, 1, 1).edge(2, 3, 1).build();

        assertThatThrownBy(() -> new Matcher(graph).match(IndexList.of(0, 1, 3)))
                .hasMessageStartingWith("Detector 3 ");
        assertThatThrownBy(() -> new Matcher(graph).match(IndexList.of(4))).hasMessageStartingWith("Detector 4 ");
    }

    @Test
    void certainErrorsAreAlwaysTakenAndImpossibleOnesNever() {
        var graph = DecodingGraph.builder(2, 0)
                .edge(0, BOUNDARY, weightOf(1))
                .edge(0, 1, 2)
                .edge(1, BOUNDARY, 3)
                .edge(0, BOUNDARY, weightOf(0))
                .build();
        var matcher = new Matcher(graph);

        matcher.match(IndexList.of());

        assertThat(matcher.correction().toSortedArray()).containsExactly(0, 1, 2);
        assertThat(matcher.weight()).isEqualTo(5);
    }

    @Test
    void predictsAnyNumberOfObservables() {
        var graph = DecodingGraph.builder(2, 130)
                .edge(0, BOUNDARY, 1, 32, 129)
                .edge(1, BOUNDARY, 1, 64, 32)
                .alwaysFlip(1)
                .build();
        var matcher = new Matcher(graph);

        matcher.match(IndexList.of(0, 1));

        assertThat(matcher.observables()).containsExactly(0b10, 0b1, 0b10);
    }

    @Test
    void theOrderOfTheDefectsDoesNotMatter() {
        var memory = Code.toric(32).dephasing();
        var model = memory.model(0.1);
        var sampler = new Sampler(model, memory.stream(1, 0.1));
        var matcher = new Matcher(model.graph());
        for (int shot = 0; shot < 300; shot++) {
            sampler.sample(shot);
            matcher.match(sampler.defects());
            int[] expected = matcher.correction().toSortedArray();
            var shuffled = Arrays.stream(sampler.defects().toArray()).boxed().collect(Collectors.toList());
            Collections.shuffle(shuffled, new Random(shot));

            matcher.match(IndexList.of(shuffled.stream().mapToInt(i -> i).toArray()));

            assertThat(matcher.correction().toSortedArray()).isEqualTo(expected);
        }
    }

    /** The first defect swallows one close pair after another, each in a new blossom, on its way to the last. */
    @Test
    void blossomsNestedAHundredThousandDeep() {
        int n = 200_002;
        var line = DecodingGraph.builder(n, 0);
        for (int node = 0; node + 1 < n; node++) {
            line.edge(node, node + 1, node % 2 == 0 ? 10 : 1);
        }
        var matcher = new Matcher(line.build());

        matcher.match(IndexList.of(IntStream.range(0, n).toArray()));

        assertThat(matcher.correction().toSortedArray())
                .isEqualTo(IntStream.range(0, n / 2).map(k -> 2 * k).toArray());
    }

    @Test
    void oneEdgeFewerWinsOnTheLongestRing() {
        int n = (1 << 20) + 1;
        var ring = DecodingGraph.builder(n, 0);
        for (int node = 0; node < n; node++) {
            ring.edge(node, (node + 1) % n, 1);
        }
        var matcher = new Matcher(ring.build());

        for (int far : new int[] {n / 2, n / 2 + 1}) {
            matcher.match(IndexList.of(0, far));
            assertThat(matcher.correction().size()).isEqualTo(n / 2);
        }
    }

    @Test
    void decodesTheLargestTorus() {
        var memory = Code.toric(1024).dephasing();
        var model = memory.model(0.06);
        var sampler = new Sampler(model, memory.stream(1, 0.06));
        var matcher = new Matcher(model.graph());
        sampler.sample(0);

        matcher.match(sampler.defects());

        assertThat(Oracle.syndromeOf(model.graph(), matcher.correction().toArray()))
                .isEqualTo(sampler.defects().toArray());
        assertThat(matcher.correction().size()).isLessThan(sampler.errors().size());
        assertThat(matcher.observables()).isEqualTo(sampler.observables());
    }
}
