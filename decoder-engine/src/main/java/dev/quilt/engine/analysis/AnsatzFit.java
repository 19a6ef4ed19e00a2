package dev.quilt.engine.analysis;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The paper's ansatz (Sec. III), ln ε = ln C + α ln(a/b) − b/ξ, at one distance and error rate. */
final class AnsatzFit {
    static final int LOG_AMPLITUDE = 0;
    static final int ALPHA = 1;
    static final int INVERSE_XI = 2;

    private AnsatzFit() {}

    static Fit fit(List<MeasuredPoint> geometries, Bootstrap bootstrap) {
        return Fit.attempt(FitModel.ANSATZ, geometries, () -> {
            MismatchRegression regression = regress(geometries, bootstrap);
            Map<Parameter, Estimate> parameters = new EnumMap<>(Parameter.class);
            parameters.put(Parameter.AMPLITUDE, regression.amplitude());
            parameters.put(Parameter.ALPHA, regression.estimate(ALPHA));
            regression.putDecay(INVERSE_XI, parameters);
            return regression.toFit(FitModel.ANSATZ, Scope.of(geometries), parameters, List.of());
        });
    }

    static MismatchRegression regress(List<MeasuredPoint> geometries, Bootstrap bootstrap) {
        if (Points.distinct(geometries, MeasuredPoint::b).size() == 1) {
            throw new UnsupportedFit("a and b are not varied independently: with a single b, ξ cannot be told from C");
        }
        if (Points.distinct(geometries, point -> (double) point.a() / point.b()).size() == 1) {
            throw new UnsupportedFit(
                    "a and b are not varied independently: with a single a/b, α cannot be told from C");
        }
        var regression = new MismatchRegression(geometries, (a, b) -> new double[] {1, Math.log(a / b), -b}, bootstrap);
        if (Points.distinct(regression.points(), MeasuredPoint::a).size() == 1) {
            regression.warn("a takes one value, so α rests on the curvature in b alone; add a scan of a");
        }
        return regression;
    }
}
