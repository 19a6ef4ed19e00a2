package dev.quilt.engine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.quilt.engine.InvalidInputException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BufferRuleTest {
    private static final int[][] DIAGONAL =
            IntStream.rangeClosed(1, 8).mapToObj(b -> new int[] {b, b}).toArray(int[][]::new);

    /** ε = 0.12 exp(−b/ξ), with ξ = 2 at p = 0.05 and ξ = 4 at p = 0.07. */
    private static final List<MeasuredPoint> CALIBRATION = Stream.concat(
                    Sweeps.exactScans(0.05, 2, DIAGONAL).stream(), Sweeps.exactScans(0.07, 4, DIAGONAL).stream())
            .toList();

    private final BufferRule rule = new BufferRule(CALIBRATION, null, 1);

    @Test
    void bothWaysAgreeOnDataOfThePapersForm() {
        BufferChoice choice = rule.choose(0.05, 0.02);

        assertThat(choice.closedForm().unrounded().value()).isCloseTo(2 * Math.log(6), within(1e-5));
        assertThat(choice.closedForm().b()).isEqualTo(4);
        assertThat(choice.measured().b()).isEqualTo(4);
        assertThat(choice.measured().mismatch().value()).isCloseTo(0.12 * Math.exp(-2), within(1e-8));
        assertThat(choice.interpolated()).isFalse();
        assertThat(choice.warnings()).isEmpty();
    }

    @Test
    void aLooseToleranceNeverGivesANegativeWidth() {
        var closedForm = rule.choose(0.05, 0.5).closedForm();

        assertThat(closedForm.unrounded()).isEqualTo(new Estimate(0, 0, 0));
        assertThat(closedForm.b()).isEqualTo(1);
    }

    @Test
    void betweenErrorRatesTheLogarithmIsInterpolated() {
        double inverseXi = 0.75 / 2 + 0.25 / 4;

        BufferChoice choice = rule.choose(0.055, 0.02);

        assertThat(choice.interpolated()).isTrue();
        assertThat(choice.warnings()).containsExactly("interpolated between p = 0.05 and 0.07");
        assertThat(choice.closedForm().unrounded().value()).isCloseTo(Math.log(6) / inverseXi, within(1e-5));
        assertThat(choice.measured().b()).isEqualTo(5);
        assertThat(choice.measured().mismatch().value()).isCloseTo(0.12 * Math.exp(-5 * inverseXi), within(1e-8));
    }

    @Test
    void whenNoMeasuredBufferIsEnoughOnlyTheClosedFormAnswers() {
        BufferChoice choice = rule.choose(0.07, 0.001);

        assertThat(choice.measured()).isNull();
        assertThat(choice.closedForm().b()).isEqualTo(20);
        assertThat(choice.closedForm().extrapolated()).isTrue();
        assertThat(choice.warnings().get(0))
                .startsWith("no measured b is enough")
                .endsWith("b = 8, has a mismatch of 0.0162");
        assertThatThrownBy(() -> rule.require(0.07, 0.001))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("at errorRate 0.07, no measured b is enough");
    }

    @Test
    void anotherRatioNeedsAlpha() {
        BufferChoice withoutAlpha = new BufferRule(CALIBRATION, null, 3).choose(0.05, 0.02);
        BufferChoice withAlpha = new BufferRule(Sweeps.exactScans(0.05, 2, Sweeps.SCANS), null, 2).choose(0.05, 0.03);

        assertThat(withoutAlpha.measured()).isNull();
        assertThat(withoutAlpha.closedForm()).isNull();
        assertThat(withoutAlpha.warnings()).hasSize(2);
        assertThat(withAlpha.closedForm().unrounded().value())
                .isCloseTo(2 * (Math.log(4) + Sweeps.ALPHA * Math.log(2)), within(1e-5));
        assertThat(List.of(withAlpha.measured().a(), withAlpha.measured().b())).containsExactly(8, 4);
        assertThat(withAlpha.warnings()).containsExactly("b = 3 was not measured at this ratio, and may be enough");
    }

    @Test
    void fewShotsLeaveTheMeasuredBufferInDoubt() {
        List<MeasuredPoint> points = List.of(
                Sweeps.geometry(0.05, new int[] {2, 2}, Counts.of(100, 4)),
                Sweeps.geometry(0.05, new int[] {3, 3}, Counts.of(100, 0)));

        var measured = new BufferRule(points, null, 1).require(0.05, 0.02);

        assertThat(List.of(measured.low(), measured.b())).containsExactly(2, 3);
        assertThat(measured.high()).isNull();
    }

    @Test
    void badRequestsAreRefused() {
        assertThatThrownBy(() -> rule.choose(0.08, 0.02))
                .hasMessage("errorRate 0.08 is outside the calibrated range 0.05 to 0.07");
        assertThatThrownBy(() -> rule.choose(Double.NaN, 0.02)).hasMessageContaining("errorRate NaN");
        assertThatThrownBy(() -> rule.choose(0.05, 0)).hasMessageContaining("tolerance");
        assertThatThrownBy(() -> new BufferRule(CALIBRATION, null, -1)).hasMessageContaining("ratio");
        assertThatThrownBy(() -> new BufferRule(CALIBRATION, 32, 1)).hasMessageContaining("calibrated [64]");
        assertThatThrownBy(() -> new BufferRule(List.of(), null, 1)).hasMessageContaining("no counts");
    }
}
