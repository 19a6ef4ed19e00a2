package dev.quilt.engine.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Every fit of the paper that a sweep's points allow. The same points always give the same fits. */
public final class Fits {
    private Fits() {}

    /**
     * For mismatches, the ansatz and its scans at each distance and error rate; then for each series its collapse and
     * the crossing of each pair of distances. A model that the sweep was not laid out for is refused once, not once
     * per point.
     */
    public static List<Fit> of(Quantity quantity, List<MeasuredPoint> sweep, FitWindow window) {
        List<MeasuredPoint> points = sweep.stream()
                .filter(point -> point.counts().shots() > 0 && window.includes(point))
                .sorted(Comparator.comparingInt(MeasuredPoint::distance).thenComparingDouble(MeasuredPoint::errorRate))
                .toList();
        var bootstrap = new Bootstrap(points);
        List<Fit> fits = new ArrayList<>();
        if (quantity == Quantity.MISMATCH) {
            fits.addAll(overGeometries(points, bootstrap));
        }
        fits.addAll(overDistances(points, bootstrap));
        return List.copyOf(fits);
    }

    private static List<Fit> overGeometries(List<MeasuredPoint> points, Bootstrap bootstrap) {
        List<List<MeasuredPoint>> cells =
                Points.sharingShots(points).stream().map(Points::onePerGeometry).toList();
        if (cells.stream().allMatch(geometries -> geometries.size() == 1)) {
            return List.of(Fit.refused(
                    FitModel.ANSATZ,
                    points,
                    "a and b are not varied independently: the ansatz needs three or more geometries at one distance"));
        }
        List<Fit> fits = new ArrayList<>();
        for (List<MeasuredPoint> geometries : cells) {
            fits.add(AnsatzFit.fit(geometries, bootstrap));
            fits.addAll(ScanFit.fitAll(geometries, bootstrap));
        }
        return fits;
    }

    private static List<Fit> overDistances(List<MeasuredPoint> points, Bootstrap bootstrap) {
        if (Points.distinct(points, MeasuredPoint::distance).size() < 2) {
            return List.of(Fit.refused(
                    FitModel.COLLAPSE, points, "too few distances: a crossing or a collapse needs at least two"));
        }
        if (Points.distinct(points, MeasuredPoint::errorRate).size() < 2) {
            return List.of(Fit.refused(
                    FitModel.COLLAPSE, points, "too few error rates: a crossing needs two, and a collapse three"));
        }
        List<Fit> fits = new ArrayList<>();
        for (List<MeasuredPoint> series : Points.groups(points, MeasuredPoint::series)) {
            List<List<MeasuredPoint>> curves = List.copyOf(Points.groups(series, MeasuredPoint::distance));
            List<Fit> crossings = new ArrayList<>();
            for (int smaller = 0; smaller < curves.size(); smaller++) {
                for (int larger = smaller + 1; larger < curves.size(); larger++) {
                    crossings.add(CrossingFit.fit(curves.get(smaller), curves.get(larger), bootstrap));
                }
            }
            fits.add(CollapseFit.fit(series, crossings, bootstrap));
            fits.addAll(crossings);
        }
        return fits;
    }
}
