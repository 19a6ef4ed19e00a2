package dev.quilt.engine.analysis;

import dev.quilt.engine.InvalidInputException;
import dev.quilt.engine.analysis.Comparison.ComparedParameter;
import dev.quilt.engine.analysis.Comparison.ComparedPoint;
import dev.quilt.engine.analysis.Comparison.Finding;
import dev.quilt.engine.analysis.Comparison.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * Judges a sweep against a baseline, point by point and by fitted parameters. The two are treated as independent.
 * Sharing a seed makes their counts more alike than that, which only makes a false alarm rarer.
 */
public final class RegressionCheck {
    /** A rise of a rate by half. */
    public static final double DEFAULT_EFFECT = 0.5;

    private static final double FALSE_ALARM_RATE = 0.01;

    // The levels add up to half of the promised rate, which leaves room for the tests' approximations.
    private static final double POINT_LEVEL = 0.004;
    private static final double PARAMETER_LEVEL = 0.001;

    private RegressionCheck() {}

    /**
     * A sweep passes when nothing is significantly worse, and each of its curves (one series at one distance) has a
     * point whose shots would have shown the effect. Asking that of every point would fail any sweep that reaches down
     * to rare failures.
     *
     * @param effect the relative rise of a rate that must not go unnoticed
     */
    public static Comparison compare(
            Quantity quantity, List<MeasuredPoint> baseline, List<MeasuredPoint> candidate, double effect) {
        requireValidEffect(effect);
        List<String> warnings = new ArrayList<>();
        List<PointPair> pairs = PointPair.match(quantity, counted(baseline), counted(candidate), warnings);
        if (pairs.isEmpty()) {
            return incomparable("no distance, error rate and decoder or geometry is in both runs", effect);
        }
        List<ComparedPoint> points = testPoints(pairs, effect);
        List<ComparedParameter> parameters = ParameterShifts.test(quantity, pairs, PARAMETER_LEVEL);

        long worsePoints = count(points, Finding.REGRESSED);
        long worseParameters = parameters.stream()
                .filter(parameter -> parameter.finding() == Finding.REGRESSED)
                .count();
        long blindPoints = count(points, Finding.INCONCLUSIVE);
        List<String> blindCurves = blindCurves(points);
        String rise = "a rise of " + Text.rounded(100 * effect) + "%";
        Verdict verdict;
        String reason;
        if (worsePoints + worseParameters > 0) {
            verdict = Verdict.REGRESSED;
            reason = "significantly worse than the baseline: " + worsePoints + " of " + points.size() + " points"
                    + (parameters.isEmpty()
                            ? ""
                            : ", " + worseParameters + " of " + parameters.size() + " fitted parameters");
        } else if (!blindCurves.isEmpty()) {
            verdict = Verdict.INCONCLUSIVE;
            reason = "too few shots to see " + rise + " at any error rate of " + blindCurves.get(0)
                    + (blindCurves.size() > 1 ? " (one of " + blindCurves.size() + " such curves)" : "");
        } else {
            verdict = Verdict.PASSED;
            reason = "nothing is significantly worse than the baseline, and " + (points.size() - blindPoints) + " of "
                    + points.size() + " points had the shots to show " + rise;
        }
        return new Comparison(verdict, reason, effect, FALSE_ALARM_RATE, points, parameters, List.copyOf(warnings));
    }

    /** The verdict on two sweeps that do not measure the same thing. */
    public static Comparison incomparable(String why, double effect) {
        requireValidEffect(effect);
        String reason = "no points in common: " + why;
        return new Comparison(Verdict.INCONCLUSIVE, reason, effect, FALSE_ALARM_RATE, List.of(), List.of(), List.of());
    }

    /** Lets a caller refuse a bad effect before it runs a sweep. */
    public static void requireValidEffect(double effect) {
        if (!(effect > 0 && Double.isFinite(effect))) {
            throw new InvalidInputException("effect must be a positive number, not " + Text.exact(effect));
        }
    }

    private static List<ComparedPoint> testPoints(List<PointPair> pairs, double effect) {
        double[] rises = Holm.adjust(pairs.stream()
                .mapToDouble(pair -> RateDifference.pValueOfRise(
                        pair.baseline().counts(), pair.candidate().counts()))
                .toArray());
        double[] falls = Holm.adjust(pairs.stream()
                .mapToDouble(pair -> RateDifference.pValueOfRise(
                        pair.candidate().counts(), pair.baseline().counts()))
                .toArray());
        List<ComparedPoint> points = new ArrayList<>();
        for (int i = 0; i < pairs.size(); i++) {
            MeasuredPoint baseline = pairs.get(i).baseline();
            MeasuredPoint candidate = pairs.get(i).candidate();
            double rate = baseline.counts().fraction();
            OptionalDouble detectable =
                    RateDifference.detectableRate(baseline.counts(), candidate.counts(), POINT_LEVEL / pairs.size());
            Double detectableRise = detectable.isPresent() && rate > 0 ? detectable.getAsDouble() / rate - 1 : null;
            Finding finding;
            if (rises[i] <= POINT_LEVEL) {
                finding = Finding.REGRESSED;
            } else if (falls[i] <= POINT_LEVEL) {
                finding = Finding.IMPROVED;
            } else {
                finding = detectableRise != null && detectableRise <= effect ? Finding.UNCHANGED : Finding.INCONCLUSIVE;
            }
            points.add(new ComparedPoint(baseline, candidate, rises[i], detectableRise, finding));
        }
        return List.copyOf(points);
    }

    private static List<String> blindCurves(List<ComparedPoint> points) {
        Map<String, List<ComparedPoint>> curves = points.stream()
                .collect(Collectors.groupingBy(
                        point -> point.candidate().series() + " at d = "
                                + point.candidate().distance(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        curves.values().removeIf(curve -> count(curve, Finding.INCONCLUSIVE) < curve.size());
        return List.copyOf(curves.keySet());
    }

    private static long count(List<ComparedPoint> points, Finding finding) {
        return points.stream().filter(point -> point.finding() == finding).count();
    }

    private static List<MeasuredPoint> counted(List<MeasuredPoint> points) {
        return points.stream().filter(point -> point.counts().shots() > 0).toList();
    }
}
