package dev.quilt.engine.analysis;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One fit, or the reason why there is none. A refused fit has no parameter, χ², point or curve.
 *
 * @param points the points that were fitted
 * @param curve the fitted rate against a scan's length or a collapse's (p − p0) d^(1/ν); empty for other models
 */
public record Fit(
        FitModel model,
        Scope scope,
        Map<Parameter, Estimate> parameters,
        @Nullable ChiSquared chiSquared,
        List<MeasuredPoint> points,
        List<CurvePoint> curve,
        List<String> warnings,
        @Nullable String refusal) {

    private static final int CURVE_STEPS = 40;

    public record CurvePoint(double x, double y) {}

    public Fit {
        parameters = Map.copyOf(parameters);
        points = List.copyOf(points);
        curve = List.copyOf(curve);
        warnings = List.copyOf(warnings);
    }

    static Fit refused(FitModel model, List<MeasuredPoint> points, String reason) {
        return new Fit(model, Scope.of(points), Map.of(), null, List.of(), List.of(), List.of(), reason);
    }

    static Fit attempt(FitModel model, List<MeasuredPoint> points, Supplier<Fit> fitter) {
        try {
            return fitter.get();
        } catch (UnsupportedFit unsupported) {
            return refused(model, points, unsupported.reason());
        }
    }

    static List<CurvePoint> trace(double from, double to, DoubleUnaryOperator function) {
        return IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToDouble(step -> from + (to - from) * step / CURVE_STEPS)
                .mapToObj(x -> new CurvePoint(x, function.applyAsDouble(x)))
                .toList();
    }
}
