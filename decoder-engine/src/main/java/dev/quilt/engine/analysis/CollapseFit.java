package dev.quilt.engine.analysis;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The finite-size collapse of one series onto F((p − p0) d^(1/ν)) (Secs. IV and VII). */
final class CollapseFit {
    private static final int MIN_ERROR_RATES = 3;
    private static final double MIN_NU = 0.1;

    private CollapseFit() {}

    /** The series' pairwise crossings show that there is a transition in range, and where to start. */
    static Fit fit(List<MeasuredPoint> series, List<Fit> crossings, Bootstrap bootstrap) {
        return Fit.attempt(FitModel.COLLAPSE, series, () -> collapse(series, crossings, bootstrap));
    }

    private static Fit collapse(List<MeasuredPoint> series, List<Fit> crossings, Bootstrap bootstrap) {
        requireSpread(series);
        List<String> warnings = new ArrayList<>();
        List<MeasuredPoint> points = Points.wellCounted(series, ScalingFunction.PARAMETERS + 1, warnings);
        ScalingFunction function = solve(points, median(crossings), bootstrap);
        function.chiSquared().warnIfPoor(warnings);

        Map<Parameter, Estimate> parameters = new EnumMap<>(Parameter.class);
        Estimate inverseNu = Bootstrap.estimate(function::inverseNu);
        parameters.put(Parameter.P0, Bootstrap.estimate(function::p0));
        parameters.put(Parameter.NU, new Estimate(1 / inverseNu.value(), 1 / inverseNu.high(), 1 / inverseNu.low()));
        putDrift(points, function, bootstrap, parameters, warnings);

        DoubleSummaryStatistics scaled =
                points.stream().mapToDouble(function::scaled).summaryStatistics();
        List<Fit.CurvePoint> curve = Fit.trace(scaled.getMin(), scaled.getMax(), function::rateAt);
        return new Fit(
                FitModel.COLLAPSE, Scope.of(series), parameters, function.chiSquared(), points, curve, warnings, null);
    }

    /** Both fits see the same resamples, so the shift's interval allows for the points that they share. */
    private static void putDrift(
            List<MeasuredPoint> points,
            ScalingFunction all,
            Bootstrap bootstrap,
            Map<Parameter, Estimate> parameters,
            List<String> warnings) {
        int smallest = Points.distinct(points, MeasuredPoint::distance).get(0);
        List<MeasuredPoint> larger =
                points.stream().filter(point -> point.distance() > smallest).toList();
        try {
            ScalingFunction without = solve(larger, all.p0(Bootstrap.MEASURED), bootstrap);
            Estimate shift = Bootstrap.estimate(sample -> without.p0(sample) - all.p0(sample));
            parameters.put(Parameter.P0_WITHOUT_SMALLEST, Bootstrap.estimate(without::p0));
            parameters.put(Parameter.P0_SHIFT, shift);
            if (!shift.contains(0)) {
                warnings.add("p0 drifts with distance: it moves by " + Text.rounded(shift.value()) + " without d = "
                        + smallest);
            }
        } catch (UnsupportedFit unsupported) {
            warnings.add("the drift of p0 is unknown, as there is no collapse without d = " + smallest + " ("
                    + unsupported.reason() + ")");
        }
    }

    private static ScalingFunction solve(List<MeasuredPoint> points, double p0Guess, Bootstrap bootstrap) {
        requireSpread(points);
        var function = new ScalingFunction(points, p0Guess, bootstrap);
        List<Double> errorRates = Points.distinct(points, MeasuredPoint::errorRate);
        double p0 = function.p0(Bootstrap.MEASURED);
        if (!(p0 >= errorRates.get(0) && p0 <= errorRates.get(errorRates.size() - 1))) {
            throw new UnsupportedFit("no crossing in range: the best p0 lies outside the fitted error rates");
        }
        Estimate inverseNu = Bootstrap.estimate(function::inverseNu);
        if (!(inverseNu.high() < 1 / MIN_NU)) {
            throw new UnsupportedFit("the curves are too steep for these error rates to resolve ν");
        }
        if (!(inverseNu.low() > 0)) {
            throw new UnsupportedFit(
                    "the curves do not steepen with distance by more than their noise, so ν is unbounded");
        }
        return function;
    }

    private static void requireSpread(List<MeasuredPoint> points) {
        if (Points.distinct(points, MeasuredPoint::distance).size() < 2) {
            throw new UnsupportedFit("too few distances: a collapse needs at least two");
        }
        if (Points.distinct(points, MeasuredPoint::errorRate).size() < MIN_ERROR_RATES
                || points.size() <= ScalingFunction.PARAMETERS) {
            throw new UnsupportedFit("too few points: a collapse needs " + MIN_ERROR_RATES + " error rates and "
                    + (ScalingFunction.PARAMETERS + 1) + " points in all");
        }
    }

    private static double median(List<Fit> crossings) {
        double[] found = crossings.stream()
                .map(crossing -> crossing.parameters().get(Parameter.P0))
                .filter(Objects::nonNull)
                .mapToDouble(Estimate::value)
                .sorted()
                .toArray();
        if (found.length == 0) {
            throw new UnsupportedFit("no crossing in range: no two distances change order by more than their noise");
        }
        return found[found.length / 2];
    }
}
