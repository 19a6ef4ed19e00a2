package dev.quilt.engine.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;

/**
 * Where the larger of two distances stops being the better one (Secs. IV and VII). A line is fitted to the gap between
 * the curves, from the last error rate at which the larger is clearly better to the first at which it is clearly worse.
 * With little noise that is interpolation between two neighbours; with much, it averages over the stretch in doubt.
 * Each resample picks its own stretch, as a fixed one makes the interval too narrow.
 */
final class CrossingFit {
    /** In standard errors: a gap, or the slope of the gap, that is not noise. */
    private static final double CLEAR = 3;

    private static final int SLOPE = 1;

    /** The first and last index of a run of gaps. */
    private record Stretch(int first, int last) {}

    private final List<CurveGap> gaps;
    private final Map<Stretch, WeightedLeastSquares> lines = new HashMap<>();

    private CrossingFit(List<CurveGap> gaps) {
        this.gaps = gaps;
    }

    /** Each list is one series at one distance. */
    static Fit fit(List<MeasuredPoint> smaller, List<MeasuredPoint> larger, Bootstrap bootstrap) {
        List<MeasuredPoint> both =
                Stream.concat(smaller.stream(), larger.stream()).toList();
        return Fit.attempt(
                FitModel.CROSSING,
                both,
                () -> new CrossingFit(CurveGap.between(smaller, larger, bootstrap)).locate(Scope.of(both)));
    }

    private Fit locate(Scope scope) {
        Stretch measured = stretchInDoubt(Bootstrap.MEASURED).orElseThrow(this::neverChangeOrder);
        double[] observed = values(measured, gap -> gap.gap(Bootstrap.MEASURED));
        double slope = line(measured).solve(observed)[SLOPE];
        if (slope < CLEAR * line(measured).standardError(SLOPE)) {
            throw noCrossing("the curves do not change order by more than their noise");
        }
        Stretch[] stretches = new Stretch[Bootstrap.SAMPLES];
        Arrays.setAll(stretches, sample -> stretchInDoubt(sample).orElse(measured));
        Estimate p0 = Bootstrap.estimate(sample -> zero(stretches[sample], sample));
        if (!inRange(p0.value())) {
            throw noCrossing("the curves approach each other, but would meet outside it");
        }
        Estimate rate = Bootstrap.estimate(sample -> rateAt(zero(stretches[sample], sample), sample));

        List<String> warnings = new ArrayList<>();
        if (!inRange(p0.low()) || !inRange(p0.high())) {
            warnings.add("the interval of p0 reaches outside the measured error rates");
        }
        if (Math.abs(curvedGapAt(p0.value(), measured) / slope) > 2 * p0.standardError()) {
            warnings.add("the error rates are too far apart: the curves bend between them by more than p0's interval");
        }
        ChiSquared chiSquared = line(measured).chiSquared(observed);
        chiSquared.warnIfPoor(warnings);
        List<MeasuredPoint> points =
                within(measured).flatMap(gap -> gap.points().stream()).toList();
        Map<Parameter, Estimate> parameters = Map.of(Parameter.P0, p0, Parameter.RATE, rate);
        return new Fit(FitModel.CROSSING, scope, parameters, chiSquared, points, List.of(), warnings, null);
    }

    private Optional<Stretch> stretchInDoubt(int sample) {
        int last = firstAfterChange(sample);
        if (last == 0 || last == gaps.size()) {
            return Optional.empty();
        }
        int first = last - 1;
        while (first > 0 && gaps.get(first).significance(sample) > -CLEAR) {
            first--;
        }
        while (last < gaps.size() - 1 && gaps.get(last).significance(sample) < CLEAR) {
            last++;
        }
        return Optional.of(new Stretch(first, last));
    }

    /** The order changes where the running sum of the gaps is lowest. */
    private int firstAfterChange(int sample) {
        int firstAfter = 0;
        double sum = 0;
        double lowestSum = 0;
        for (int i = 0; i < gaps.size(); i++) {
            sum += gaps.get(i).significance(sample);
            if (sum < lowestSum) {
                lowestSum = sum;
                firstAfter = i + 1;
            }
        }
        return firstAfter;
    }

    private double zero(Stretch stretch, int sample) {
        double[] fitted = line(stretch).solve(values(stretch, gap -> gap.gap(sample)));
        return -fitted[0] / fitted[SLOPE];
    }

    /** Read between the two nearest error rates: the curves bend too much for a line through the whole stretch. */
    private double rateAt(double errorRate, int sample) {
        int next = 1;
        while (next < gaps.size() - 1 && gaps.get(next).errorRate() < errorRate) {
            next++;
        }
        CurveGap below = gaps.get(next - 1);
        CurveGap above = gaps.get(next);
        double share = (errorRate - below.errorRate()) / (above.errorRate() - below.errorRate());
        return LogOdds.toRate(below.level(sample) + share * (above.level(sample) - below.level(sample)));
    }

    /** What a parabola through the stretch and its neighbours leaves of the gap where the line has none. */
    private double curvedGapAt(double p0, Stretch stretch) {
        var wider = new Stretch(Math.max(stretch.first() - 1, 0), Math.min(stretch.last() + 1, gaps.size() - 1));
        if (wider.last() - wider.first() < 2) {
            return 0;
        }
        double[] parabola = polynomial(wider, 2).solve(values(wider, gap -> gap.gap(Bootstrap.MEASURED)));
        return new PolynomialFunction(parabola).value(p0);
    }

    private WeightedLeastSquares line(Stretch stretch) {
        return lines.computeIfAbsent(stretch, key -> polynomial(key, 1));
    }

    private WeightedLeastSquares polynomial(Stretch stretch, int degree) {
        double[][] powers = within(stretch)
                .map(CurveGap::errorRate)
                .map(p -> Arrays.copyOf(new double[] {1, p, p * p}, degree + 1))
                .toArray(double[][]::new);
        return new WeightedLeastSquares(powers, values(stretch, CurveGap::standardError));
    }

    private double[] values(Stretch stretch, ToDoubleFunction<CurveGap> field) {
        double[] values = new double[stretch.last() - stretch.first() + 1];
        Arrays.setAll(values, i -> field.applyAsDouble(gaps.get(stretch.first() + i)));
        return values;
    }

    private Stream<CurveGap> within(Stretch stretch) {
        return gaps.subList(stretch.first(), stretch.last() + 1).stream();
    }

    private boolean inRange(double errorRate) {
        return errorRate >= gaps.get(0).errorRate()
                && errorRate <= gaps.get(gaps.size() - 1).errorRate();
    }

    private UnsupportedFit neverChangeOrder() {
        return noCrossing("the larger distance is the "
                + (firstAfterChange(Bootstrap.MEASURED) == 0 ? "worse" : "better") + " one");
    }

    private UnsupportedFit noCrossing(String why) {
        return new UnsupportedFit(
                "no crossing in the range p = " + Text.exact(gaps.get(0).errorRate()) + " to "
                        + Text.exact(gaps.get(gaps.size() - 1).errorRate()) + ": " + why);
    }
}
