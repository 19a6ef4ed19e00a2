package dev.quilt.engine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.quilt.engine.InvalidInputException;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountsTest {
    /** Expected values: scipy.stats.binomtest(failures, shots).proportion_ci(method="wilson"). */
    @ParameterizedTest
    @CsvSource({
        "1000, 0, 0.0000000000, 0.0038267585",
        "1000, 3, 0.0010207839, 0.0087830141",
        "40000, 2272, 0.0545740020, 0.0591111165",
        "20, 20, 0.8388748419, 1.0000000000"
    })
    void independentShotsGetWilsonsInterval(long shots, long failures, double low, double high) {
        Estimate rate = Counts.of(shots, failures).rate();

        assertThat(rate.low()).isCloseTo(low, within(1e-9));
        assertThat(rate.high()).isCloseTo(high, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"300, 1, 0.1", "300, 32, 0.2", "100, 16, 0.05", "600, 16, 0.003"})
    void theIntervalCoversTheTruthWhenPatchesAreCorrelated(int shots, int patches, double truth) {
        var random = new SplittableRandom(1);

        long covered = IntStream.range(0, 1000)
                .filter(repeat ->
                        Synthetic.draw(random, shots, patches, truth).rate().contains(truth))
                .count();

        assertThat(covered).isBetween(920L, 990L);
    }

    @Test
    void withoutMismatchesOnlyTheShotsCountAsIndependent() {
        var patches = new Counts(1000, 16_000, 0, Collections.nCopies(128, 0L));

        assertThat(patches.rate()).isEqualTo(Counts.of(1000, 0).rate());
    }

    @Test
    void noShotsSayNothing() {
        assertThat(Counts.of(0, 0).rate()).isEqualTo(new Estimate(0, 0, 1));
    }

    @Test
    void impossibleCountsAreRefused() {
        assertThatThrownBy(() -> Counts.of(10, 11))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("11 failures in 10 trials");
        assertThatThrownBy(() -> new Counts(10, 10, 3, List.of(1L, 1L))).hasMessageContaining("2 failures, not 3");
    }
}
