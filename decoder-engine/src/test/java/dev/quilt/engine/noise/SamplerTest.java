package dev.quilt.engine.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quilt.engine.code.Code;
import dev.quilt.engine.graph.DecodingGraph;
import dev.quilt.engine.matching.Oracle;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplerTest {
    private static final ShotStream STREAM = new ShotStream(1, "test", 0, 0);

    /** The frequencies of all subsets test the rates and their independence at once. */
    @ParameterizedTest
    @ValueSource(strings = {"0.1 0.1 0.1 0.1", "0.5 0.5 0.5", "0.01 0.9 0.3 0.5 0.3", "0.002"})
    void mechanismsFireIndependentlyAtTheirRates(String rates) {
        double[] p = Arrays.stream(rates.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        var sampler = new Sampler(modelOf(p), STREAM);
        long[] observed = new long[1 << p.length];
        for (int shot = 0; shot < 400_000; shot++) {
            sampler.sample(shot);
            observed[IntStream.of(sampler.defects().toArray()).map(k -> 1 << k).sum()]++;
        }
        double[] expected = IntStream.range(0, observed.length)
                .mapToDouble(subset -> IntStream.range(0, p.length)
                        .mapToDouble(k -> (subset >> k & 1) == 1 ? p[k] : 1 - p[k])
                        .reduce(1, (x, y) -> x * y))
                .toArray();

        assertThat(new ChiSquareTest().chiSquareTest(expected, observed)).isGreaterThan(0.001);
    }

    @Test
    void certainMechanismsAlwaysFireAndImpossibleOnesNever() {
        for (double[] p : new double[][] {{0, 1, 0, 1e-300, 1, 0}, {1, 1}, {0, 0}, {}, {1e-320}}) {
            var sampler = new Sampler(modelOf(p), STREAM);
            for (int shot = 0; shot < 1000; shot++) {
                sampler.sample(shot);
                assertThat(sampler.errors().toArray())
                        .isEqualTo(IntStream.range(0, p.length)
                                .filter(k -> p[k] == 1)
                                .toArray());
            }
        }
    }

    @Test
    void oneMechanismFlipsAllItsTargetsTogether() {
        var model = NoiseModel.builder()
                .mechanism(1, new int[] {0, 1, 1, 2, 3}, new int[] {70})
                .mechanism(1, new int[0], new int[] {0})
                .build(DecodingGraph.builder(4, 71).build());
        var sampler = new Sampler(model, STREAM);

        sampler.sample(0);

        assertThat(sampler.defects().toArray()).containsExactly(0, 2, 3);
        assertThat(sampler.observables()).containsExactly(1, 1 << 6);
    }

    @Test
    void aShotDependsOnItsStreamAndNumberAlone() {
        var model = Code.toric(16).dephasing().model(0.1);
        var sampler = new Sampler(model, STREAM);
        sampler.sample(5);
        int[] errors = sampler.errors().toArray();
        sampler.sample(9);
        sampler.sample(5);

        assertThat(sampler.errors().toArray()).isEqualTo(errors);
        assertThat(sampler.defects().toArray()).isEqualTo(Oracle.syndromeOf(model.graph(), errors));
        for (var other : List.of(
                new ShotStream(2, "test", 0, 0),
                new ShotStream(1, "tset", 0, 0),
                new ShotStream(1, "test", 1, 0),
                new ShotStream(1, "test", 0, 0.1))) {
            var stranger = new Sampler(model, other);
            for (int shot = 0; shot < 10; shot++) {
                stranger.sample(shot);
                assertThat(stranger.errors().toArray()).isNotEqualTo(errors);
            }
        }
    }

    @Test
    void refusesAMechanismOutsideItsGraph() {
        var graph = DecodingGraph.builder(2, 1).build();

        assertThatThrownBy(() -> NoiseModel.builder().mechanism(1.5, new int[0], new int[0]))
                .hasMessageContaining("1.5");
        assertThatThrownBy(() -> NoiseModel.builder()
                        .mechanism(0.1, new int[] {2}, new int[0])
                        .build(graph))
                .hasMessageContaining("Detector 2");
        assertThatThrownBy(() -> NoiseModel.builder()
                        .mechanism(0.1, new int[0], new int[] {1})
                        .build(graph))
                .hasMessageContaining("Observable 1");
    }

    private static NoiseModel modelOf(double[] p) {
        var model = NoiseModel.builder();
        for (int k = 0; k < p.length; k++) {
            model.mechanism(p[k], new int[] {k}, new int[0]);
        }
        return model.build(DecodingGraph.builder(p.length, 0).build());
    }
}
