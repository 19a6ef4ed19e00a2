package dev.quilt.engine.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A point of the sweep under test, and the baseline's point that it answers to. */
record PointPair(MeasuredPoint baseline, MeasuredPoint candidate) {

    /**
     * Pairs points by distance, error rate and series. When the sweeps have no decoder in common and the baseline has
     * just one, every decoder answers to that one. Geometries pair by their lengths, however those were written.
     */
    static List<PointPair> match(
            Quantity quantity, List<MeasuredPoint> baseline, List<MeasuredPoint> candidate, List<String> warnings) {
        List<String> baselineSeries = Points.distinct(baseline, MeasuredPoint::series);
        boolean standIn = quantity == Quantity.LOGICAL_FAILURE
                && baselineSeries.size() == 1
                && Collections.disjoint(baselineSeries, Points.distinct(candidate, MeasuredPoint::series));
        Map<List<Object>, MeasuredPoint> partners = new HashMap<>();
        baseline.forEach(point -> partners.putIfAbsent(key(quantity, standIn, point), point));
        List<PointPair> pairs = new ArrayList<>();
        for (MeasuredPoint point : candidate) {
            MeasuredPoint partner = partners.get(key(quantity, standIn, point));
            if (partner != null) {
                pairs.add(new PointPair(partner, point));
            }
        }
        if (pairs.isEmpty()) {
            return pairs;
        }
        if (standIn) {
            warnings.add(
                    "no decoder is in both runs, so each is compared with the baseline's " + baselineSeries.get(0));
        }
        if (pairs.size() < candidate.size()) {
            warnings.add("not in the baseline, so not compared: " + (candidate.size() - pairs.size()) + " of "
                    + candidate.size() + " points");
        }
        long missed = partners.size()
                - pairs.stream().map(PointPair::baseline).distinct().count();
        if (missed > 0) {
            warnings.add("not run again: " + missed + " of the baseline's " + partners.size() + " points");
        }
        return pairs;
    }

    /** The baseline's counts in the candidate's place, so that both sweeps are fitted alike. */
    MeasuredPoint baselineInPlace() {
        return new MeasuredPoint(
                candidate.series(),
                candidate.distance(),
                candidate.errorRate(),
                candidate.a(),
                candidate.b(),
                baseline.counts());
    }

    private static List<Object> key(Quantity quantity, boolean anySeries, MeasuredPoint point) {
        if (quantity == Quantity.MISMATCH) {
            return List.of(point.distance(), point.errorRate(), point.a(), point.b());
        }
        return List.of(point.distance(), point.errorRate(), anySeries ? "" : point.series());
    }
}
