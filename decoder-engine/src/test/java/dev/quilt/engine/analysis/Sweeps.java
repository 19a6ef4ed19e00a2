package dev.quilt.engine.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;

/** Sweeps with known parameters. */
final class Sweeps {
    static final double AMPLITUDE = 0.12;
    static final double ALPHA = 0.55;
    static final double XI = 3;
    static final double P0 = 0.1013;
    static final double NU = 1.5;

    static final int[][] SCANS = {{2, 4}, {4, 4}, {8, 4}, {16, 4}, {4, 2}, {4, 6}, {4, 8}, {2, 2}, {6, 6}, {8, 8}};
    static final int[] DISTANCES = {16, 32, 64};
    static final double[] ERROR_RATES = {0.09, 0.095, 0.1, 0.105, 0.11};

    private Sweeps() {}

    static double mismatch(int a, int b, double xi) {
        return AMPLITUDE * Math.pow((double) a / b, ALPHA) * Math.exp(-b / xi);
    }

    /** Not of the fitted form: an arctangent that saturates at 3/4, as a torus's failure rate does. */
    static double failureRate(int distance, double errorRate, double p0) {
        double x = (errorRate - p0) * Math.pow(distance, 1 / NU);
        return 0.75 * (0.5 + Math.atan(4 * x - 0.4) / Math.PI);
    }

    static List<MeasuredPoint> exactScans(double errorRate, double xi, int[]... geometries) {
        return Arrays.stream(geometries)
                .map(ab -> geometry(errorRate, ab, Synthetic.exact(1_000_000_000, mismatch(ab[0], ab[1], xi))))
                .toList();
    }

    static List<MeasuredPoint> noisyScans(SplittableRandom random, int shots) {
        double[] rates = Arrays.stream(SCANS)
                .mapToDouble(ab -> mismatch(ab[0], ab[1], XI))
                .toArray();
        List<Counts> counts = Synthetic.sharedShots(random, shots, 16, rates);
        List<MeasuredPoint> points = new ArrayList<>();
        for (int i = 0; i < SCANS.length; i++) {
            points.add(geometry(0.06, SCANS[i], counts.get(i)));
        }
        return points;
    }

    static List<MeasuredPoint> threshold(double p0, DoubleFunction<Counts> counter) {
        List<MeasuredPoint> points = new ArrayList<>();
        for (int distance : DISTANCES) {
            for (double errorRate : ERROR_RATES) {
                Counts counts = counter.apply(failureRate(distance, errorRate, p0));
                points.add(new MeasuredPoint("mwpm", distance, errorRate, 0, 0, counts));
            }
        }
        return points;
    }

    static MeasuredPoint geometry(double errorRate, int[] ab, Counts counts) {
        return new MeasuredPoint(Arrays.toString(ab), 64, errorRate, ab[0], ab[1], counts);
    }

    static Fit first(FitModel model, List<Fit> fits) {
        return fits.stream().filter(fit -> fit.model() == model).findFirst().orElseThrow();
    }
}
