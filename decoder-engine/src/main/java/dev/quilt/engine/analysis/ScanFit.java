package dev.quilt.engine.analysis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The paper's check of the ansatz (Sec. III): each scan is fitted with a free power of the scanned length, which should
 * come out as +α when a is scanned, −α when b is, and 0 along a = b.
 */
final class ScanFit {
    private static final int MIN_LENGTHS = 3;
    private static final int POWER = 1;
    private static final int INVERSE_XI = 2;

    private ScanFit() {}

    /** One fit for every scan that the geometries of one distance and error rate contain. */
    static List<Fit> fitAll(List<MeasuredPoint> geometries, Bootstrap bootstrap) {
        List<Fit> fits = new ArrayList<>();
        for (List<MeasuredPoint> scan : Points.groups(geometries, MeasuredPoint::b)) {
            add(fits, FitModel.TARGET_SCAN, scan, bootstrap);
        }
        for (List<MeasuredPoint> scan : Points.groups(geometries, MeasuredPoint::a)) {
            add(fits, FitModel.BUFFER_SCAN, scan, bootstrap);
        }
        List<MeasuredPoint> diagonal =
                geometries.stream().filter(point -> point.a() == point.b()).toList();
        add(fits, FitModel.DIAGONAL_SCAN, diagonal, bootstrap);
        return fits;
    }

    private static void add(List<Fit> fits, FitModel model, List<MeasuredPoint> scan, Bootstrap bootstrap) {
        if (scan.size() >= MIN_LENGTHS) {
            fits.add(Fit.attempt(model, scan, () -> fit(model, scan, bootstrap)));
        }
    }

    private static Fit fit(FitModel model, List<MeasuredPoint> scan, Bootstrap bootstrap) {
        boolean ofTarget = model == FitModel.TARGET_SCAN;
        var regression = new MismatchRegression(
                scan,
                (a, b) -> ofTarget ? new double[] {1, Math.log(a)} : new double[] {1, Math.log(b), -b},
                bootstrap);
        Map<Parameter, Estimate> parameters = new EnumMap<>(Parameter.class);
        parameters.put(Parameter.AMPLITUDE, regression.amplitude());
        parameters.put(Parameter.POWER, regression.estimate(POWER));
        if (!ofTarget) {
            regression.putDecay(INVERSE_XI, parameters);
        }
        List<Integer> lengths = Points.distinct(regression.points(), point -> ofTarget ? point.a() : point.b());
        List<Fit.CurvePoint> curve = Fit.trace(
                lengths.get(0), lengths.get(lengths.size() - 1), length -> regression.mismatchAt(length, length));
        return regression.toFit(model, Scope.of(scan), parameters, curve);
    }
}
