package dev.quilt.engine.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The buffer b_c(p, η; ρ), found in the paper's two ways. A way that gives no answer is left out, and a warning says
 * why.
 *
 * @param distance the calibration's distance
 * @param interpolated whether the error rate lies between two calibrated ones
 */
public record BufferChoice(
        double errorRate,
        double tolerance,
        double ratio,
        int distance,
        boolean interpolated,
        @Nullable MeasuredBuffer measured,
        @Nullable ClosedFormBuffer closedForm,
        List<String> warnings) {

    /**
     * The smallest measured b whose mismatch is within the tolerance.
     *
     * @param low the smallest b that the mismatches' intervals allow
     * @param high the smallest b whose whole interval is within the tolerance, if there is one
     */
    public record MeasuredBuffer(
            int b,
            int a,
            Estimate mismatch,
            int low,
            @Nullable Integer high) {}

    /**
     * ξ [ln(C/η) + α ln ρ], rounded up to a width of at least 1.
     *
     * @param unrounded 0 if the form is within the tolerance at every b
     * @param extrapolated whether b lies outside the buffers that were fitted
     */
    public record ClosedFormBuffer(int b, int a, Estimate unrounded, boolean extrapolated) {}
}
