package dev.quilt.engine.analysis;

import static dev.quilt.engine.analysis.Sweeps.first;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** On data with known parameters, every 95% interval must hold the truth in 90 to 99% of seeded repeats. */
class CoverageTest {
    private static final int REPEATS = 300;

    private final SplittableRandom random = new SplittableRandom(2025);
    private final Map<String, Integer> covered = new TreeMap<>();

    @Test
    void theAnsatzItsScansAndTheBufferOnSharedShots() {
        double buffer = Sweeps.XI * (Math.log(Sweeps.AMPLITUDE / 0.02) + Sweeps.ALPHA * Math.log(2));
        for (int repeat = 0; repeat < REPEATS; repeat++) {
            List<MeasuredPoint> points = Sweeps.noisyScans(random, 1500);
            List<Fit> fits = Fits.of(Quantity.MISMATCH, points, FitWindow.ALL);
            check(fits, FitModel.ANSATZ, Parameter.AMPLITUDE, Sweeps.AMPLITUDE);
            check(fits, FitModel.ANSATZ, Parameter.ALPHA, Sweeps.ALPHA);
            check(fits, FitModel.ANSATZ, Parameter.XI, Sweeps.XI);
            check(fits, FitModel.TARGET_SCAN, Parameter.POWER, Sweeps.ALPHA);
            check(fits, FitModel.BUFFER_SCAN, Parameter.POWER, -Sweeps.ALPHA);
            check(fits, FitModel.DIAGONAL_SCAN, Parameter.POWER, 0);
            BufferChoice choice = new BufferRule(points, null, 2).choose(0.06, 0.02);
            record("buffer", choice.closedForm().unrounded(), buffer);
        }
        assertCoverage();
    }

    @Test
    void theCollapseAndTheCrossingOfFailureRates() {
        coverThreshold(rate -> Synthetic.draw(random, 20_000, 1, rate));
    }

    @Test
    void theCollapseAndTheCrossingOfCorrelatedPatches() {
        coverThreshold(rate -> Synthetic.draw(random, 20_000, 8, rate / 2));
    }

    @Test
    void theCollapseAndTheCrossingOfImportedTotals() {
        coverThreshold(rate ->
                Counts.of(20_000, Synthetic.draw(random, 20_000, 1, rate).failures()));
    }

    @Test
    void noiselessDataGiveTheParametersBack() {
        List<MeasuredPoint> sweep = Sweeps.threshold(Sweeps.P0, rate -> Synthetic.exact(10_000_000, rate));

        Fit collapse = first(FitModel.COLLAPSE, Fits.of(Quantity.LOGICAL_FAILURE, sweep, FitWindow.ALL));
        Fit scan = first(
                FitModel.BUFFER_SCAN,
                Fits.of(Quantity.MISMATCH, Sweeps.exactScans(0.06, Sweeps.XI, Sweeps.SCANS), FitWindow.ALL));

        assertThat(collapse.parameters().get(Parameter.P0).value()).isCloseTo(Sweeps.P0, within(5e-5));
        assertThat(collapse.parameters().get(Parameter.NU).value()).isCloseTo(Sweeps.NU, within(0.01));
        assertThat(collapse.curve())
                .isNotEmpty()
                .allSatisfy(on -> assertThat(on.y()).isCloseTo(Sweeps.failureRate(1, on.x(), 0), within(0.003)));
        assertThat(scan.curve().get(0).x()).isEqualTo(2);
        assertThat(scan.curve().get(0).y()).isCloseTo(Sweeps.mismatch(4, 2, Sweeps.XI), within(1e-6));
    }

    private void coverThreshold(Function<Double, Counts> counter) {
        for (int repeat = 0; repeat < REPEATS; repeat++) {
            List<MeasuredPoint> sweep = Sweeps.threshold(Sweeps.P0, counter::apply);
            List<Fit> fits = Fits.of(Quantity.LOGICAL_FAILURE, sweep, FitWindow.ALL);
            check(fits, FitModel.COLLAPSE, Parameter.P0, Sweeps.P0);
            check(fits, FitModel.COLLAPSE, Parameter.NU, Sweeps.NU);
            check(fits, FitModel.COLLAPSE, Parameter.P0_SHIFT, 0);
            check(fits, FitModel.CROSSING, Parameter.P0, Sweeps.P0);
        }
        assertCoverage();
    }

    private void check(List<Fit> fits, FitModel model, Parameter parameter, double truth) {
        record(model + " " + parameter, first(model, fits).parameters().get(parameter), truth);
    }

    /** A refusal counts as a miss. */
    private void record(String name, Estimate estimate, double truth) {
        covered.merge(name, estimate != null && estimate.contains(truth) ? 1 : 0, Integer::sum);
    }

    private void assertCoverage() {
        System.out.println("Covered, of " + REPEATS + ": " + covered);
        assertThat(covered)
                .allSatisfy((name, hits) ->
                        assertThat((double) hits / REPEATS).as(name).isBetween(0.90, 0.99));
    }
}
