package dev.quilt.engine.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The curves of two distances at one error rate, in every bootstrap sample. */
final class CurveGap {
    private final MeasuredPoint smaller;
    private final MeasuredPoint larger;
    private final double standardError;
    private final double[] levels;
    private final double[] gaps;

    private CurveGap(MeasuredPoint smaller, MeasuredPoint larger, Bootstrap bootstrap) {
        this.smaller = smaller;
        this.larger = larger;
        this.standardError = Math.sqrt(LogOdds.variance(smaller.counts()) + LogOdds.variance(larger.counts()));
        this.levels = logOdds(smaller, bootstrap);
        double[] others = logOdds(larger, bootstrap);
        this.gaps = IntStream.range(0, Bootstrap.SAMPLES)
                .mapToDouble(sample -> others[sample] - levels[sample])
                .toArray();
    }

    /** The gaps at the error rates that both curves have and where either has a failure, in rising order. */
    static List<CurveGap> between(List<MeasuredPoint> smaller, List<MeasuredPoint> larger, Bootstrap bootstrap) {
        Map<Double, MeasuredPoint> partners = larger.stream()
                .collect(Collectors.toMap(MeasuredPoint::errorRate, point -> point, (first, second) -> first));
        List<CurveGap> gaps = new ArrayList<>();
        for (MeasuredPoint point : smaller) {
            MeasuredPoint partner = partners.remove(point.errorRate());
            if (partner != null) {
                gaps.add(new CurveGap(point, partner, bootstrap));
            }
        }
        if (gaps.size() < 2) {
            throw new UnsupportedFit("too few error rates: a crossing needs two that both distances have");
        }
        gaps.removeIf(
                gap -> gap.points().stream().allMatch(point -> point.counts().failures() == 0));
        if (gaps.size() < 2) {
            throw new UnsupportedFit("zero counts: fewer than two error rates have any failure; take more shots");
        }
        gaps.sort(Comparator.comparingDouble(CurveGap::errorRate));
        return gaps;
    }

    List<MeasuredPoint> points() {
        return List.of(smaller, larger);
    }

    double errorRate() {
        return smaller.errorRate();
    }

    /** The log-odds halfway between the curves. */
    double level(int sample) {
        return levels[sample] + gaps[sample] / 2;
    }

    /** The larger distance's log-odds less the smaller's: negative below a threshold. */
    double gap(int sample) {
        return gaps[sample];
    }

    double standardError() {
        return standardError;
    }

    double significance(int sample) {
        return gaps[sample] / standardError;
    }

    private static double[] logOdds(MeasuredPoint point, Bootstrap bootstrap) {
        return Arrays.stream(bootstrap.rates(point))
                .map(rate -> LogOdds.of(rate, point.counts()))
                .toArray();
    }
}
