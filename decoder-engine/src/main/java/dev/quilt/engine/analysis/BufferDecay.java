package dev.quilt.engine.analysis;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;

/** The ansatz along a = ρ b at one error rate, ln ε = ln(C ρ^α) − b/ξ, in every bootstrap sample. */
final class BufferDecay {
    private final double[] intercepts = new double[Bootstrap.SAMPLES];
    private final double[] inverseXis = new double[Bootstrap.SAMPLES];
    private final MismatchRegression regression;

    /** Geometries that all have the wanted ratio cannot give α, and do not need to: C ρ^α is fitted as one. */
    BufferDecay(List<MeasuredPoint> geometries, double ratio, Bootstrap bootstrap) {
        if (geometries.stream().allMatch(point -> point.a() == BufferRule.targetFor(point.b(), ratio))) {
            regression = new MismatchRegression(geometries, (a, b) -> new double[] {1, -b}, bootstrap);
            Arrays.setAll(intercepts, sample -> regression.coefficient(sample, 0));
            Arrays.setAll(inverseXis, sample -> regression.coefficient(sample, 1));
        } else {
            regression = AnsatzFit.regress(geometries, bootstrap);
            Arrays.setAll(
                    intercepts,
                    sample -> regression.coefficient(sample, AnsatzFit.LOG_AMPLITUDE)
                            + regression.coefficient(sample, AnsatzFit.ALPHA) * Math.log(ratio));
            Arrays.setAll(inverseXis, sample -> regression.coefficient(sample, AnsatzFit.INVERSE_XI));
        }
    }

    /** The b at which ε falls to the tolerance, with ln ε taken {@code share} of the way from this fit to the next. */
    Estimate solve(BufferDecay next, double share, double tolerance) {
        Estimate buffer = Bootstrap.estimate(sample -> {
            double intercept = (1 - share) * intercepts[sample] + share * next.intercepts[sample];
            double inverseXi = (1 - share) * inverseXis[sample] + share * next.inverseXis[sample];
            return inverseXi > 0 ? Math.max(0, intercept - Math.log(tolerance)) / inverseXi : Double.POSITIVE_INFINITY;
        });
        if (!Double.isFinite(buffer.high())) {
            throw new UnsupportedFit("the data show no exponential decay with b");
        }
        return buffer;
    }

    boolean spans(int b) {
        IntSummaryStatistics fitted =
                regression.points().stream().mapToInt(MeasuredPoint::b).summaryStatistics();
        return fitted.getMin() <= b && b <= fitted.getMax();
    }

    List<String> warnings() {
        return regression.warnings();
    }
}
