package dev.quilt.engine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quilt.engine.InvalidInputException;
import dev.quilt.engine.analysis.Comparison.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Log-normal replicates with a known mean stand in for those of splitting. */
class EstimatedRatesTest {
    private static final int REPEATS = 200;

    private final SplittableRandom random = new SplittableRandom(1);

    @ParameterizedTest
    @CsvSource({"30, 0.5", "40, 1.5", "300, 1.5", "300, 2"})
    void theIntervalOfHeavyTailedReplicatesHoldsTheirMean(int count, double sigma) {
        assertThat(share(() -> replicates(1e-15, count, sigma).rate().contains(1e-15)))
                .isBetween(0.9, 0.99);
    }

    @Test
    void lambdaJoinsCountsWithEstimatesDownTo1e15() {
        assertThat(share(() -> {
                    List<MeasuredPoint> points = new ArrayList<>();
                    for (int d : new int[] {3, 9, 15, 21, 27}) {
                        double rate = Math.pow(10, -3 - (d - 3) / 2.0);
                        points.add(point(
                                d, 0.001, d == 3 ? Synthetic.totals(random, 100_000, rate) : replicates(rate, 100, 1)));
                    }
                    return first(FitModel.SUPPRESSION, points)
                            .require(Parameter.LAMBDA)
                            .contains(10);
                }))
                .isBetween(0.9, 0.99);
    }

    @Test
    void aCountedCurveCrossesAnEstimatedOneAtTheThreshold() {
        assertThat(share(() -> {
                    List<MeasuredPoint> points = new ArrayList<>();
                    for (double p : new double[] {0.002, 0.005, 0.008, 0.013, 0.02}) {
                        points.add(point(3, p, Synthetic.totals(random, 1_000_000, 0.001 * Math.pow(p / 0.01, 2))));
                        points.add(point(9, p, replicates(0.001 * Math.pow(p / 0.01, 5), 60, 1)));
                    }
                    return first(FitModel.CROSSING, points)
                            .require(Parameter.P0)
                            .contains(0.01);
                }))
                .isGreaterThan(0.9);
    }

    @Test
    void verdictsSeeARiseOfEstimatesAndSeldomImagineOne() {
        assertThat(share(() -> verdict(replicates(1e-15, 40, 1.5), replicates(1e-15, 40, 1.5)) == Verdict.REGRESSED))
                .isLessThanOrEqualTo(0.01);
        assertThat(verdict(replicates(1e-15, 2000, 1), replicates(1e-15, 2000, 1)))
                .isEqualTo(Verdict.PASSED);
        assertThat(verdict(replicates(1e-15, 2000, 1), replicates(1.5e-15, 2000, 1)))
                .isEqualTo(Verdict.REGRESSED);
        assertThat(verdict(Counts.of(1_000_000_000, 1000), replicates(2e-6, 300, 1)))
                .isEqualTo(Verdict.REGRESSED);
        assertThat(verdict(replicates(1e-15, 2000, 1), Counts.of(1_000_000, 0))).isEqualTo(Verdict.INCONCLUSIVE);
    }

    @Test
    void aFewReplicatesSupportNothingAndAreNeverCounts() {
        MeasuredPoint few = point(5, 0.001, replicates(1e-9, 5, 0.1));

        assertThat(few.measurement().rate()).matches(rate -> rate.low() == 0 && rate.high() == 1);
        assertThat(first(FitModel.SUPPRESSION, List.of(point(3, 0.001, Counts.of(10_000, 100)), few))
                        .refusal())
                .isNotNull();
        assertThat(verdict(replicates(1e-12, 100, 1), few.measurement())).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(point(5, 0.001, replicates(1e-9, 50, 1)).counts()).isEqualTo(Counts.of(0, 0));
    }

    @Test
    void aWideEstimateIsLeftOutOfLambda() {
        Fit fit = first(
                FitModel.SUPPRESSION,
                List.of(
                        point(3, 0.001, Counts.of(100_000, 1000)),
                        point(5, 0.001, Counts.of(1_000_000, 1000)),
                        point(7, 0.001, new EstimatedRate(new Estimate(1e-4, 5e-5, 1e-3))),
                        point(9, 0.001, new EstimatedRate(new Estimate(0, 0, 1e-4)))));

        assertThat(fit.scope().distances()).containsExactly(3, 5);
        assertThat(fit.warnings()).anyMatch(warning -> warning.endsWith("an interval as wide: 2 of 4 points"));
    }

    @Test
    void impossibleEstimatesAreRefused() {
        assertThatThrownBy(() -> new EstimatedRate(new Estimate(0.1, 0.2, 0.3)))
                .isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> EstimatedRate.ofReplicates(0.1, Double.NaN)).isInstanceOf(InvalidInputException.class);
    }

    private EstimatedRate replicates(double mean, int count, double sigma) {
        return EstimatedRate.ofReplicates(DoubleStream.generate(
                        () -> mean * Math.exp(sigma * random.nextGaussian() - sigma * sigma / 2))
                .limit(count)
                .toArray());
    }

    private static MeasuredPoint point(int distance, double errorRate, MeasuredRate measurement) {
        return new MeasuredPoint("mwpm", distance, errorRate, 0, 0, measurement, 1, 1);
    }

    private static Fit first(FitModel model, List<MeasuredPoint> points) {
        return Fits.of(Quantity.LOGICAL_FAILURE, points, FitWindow.ALL).stream()
                .filter(fit -> fit.model() == model)
                .findFirst()
                .orElseThrow();
    }

    private static Verdict verdict(MeasuredRate baseline, MeasuredRate candidate) {
        return RegressionCheck.compare(
                        Quantity.LOGICAL_FAILURE,
                        List.of(point(9, 0.001, baseline)),
                        List.of(point(9, 0.001, candidate)),
                        0.5)
                .verdict();
    }

    private static double share(BooleanSupplier trial) {
        return IntStream.range(0, REPEATS)
                        .filter(repeat -> trial.getAsBoolean())
                        .count()
                / (double) REPEATS;
    }
}
