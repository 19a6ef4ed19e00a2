package dev.quilt.engine.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresOptimizer.Optimum;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;

/**
 * The log-odds of a series' rates as a cubic in (p − p0) d^(1/ν), fitted to the data and to each resample. A solution
 * is (p0, 1/ν, c0, c1, c2, c3), with p in units of its range and d in units of the largest, so that all are near 1.
 */
final class ScalingFunction {
    static final int PARAMETERS = 6;

    private static final int MAX_ITERATIONS = 200;
    private static final LevenbergMarquardtOptimizer OPTIMIZER =
            new LevenbergMarquardtOptimizer().withCostRelativeTolerance(1e-8);

    private final double rangeOfP;
    private final int largestDistance;
    private final double[] errorRates;
    private final double[] logDistances;
    private final double[] standardErrors;
    private final double[][] solutions = new double[Bootstrap.SAMPLES][];
    private final ChiSquared chiSquared;

    ScalingFunction(List<MeasuredPoint> points, double p0Guess, Bootstrap bootstrap) {
        DoubleSummaryStatistics p =
                points.stream().mapToDouble(MeasuredPoint::errorRate).summaryStatistics();
        rangeOfP = p.getMax() - p.getMin();
        largestDistance =
                points.stream().mapToInt(MeasuredPoint::distance).max().orElseThrow();
        errorRates = points.stream()
                .mapToDouble(point -> point.errorRate() / rangeOfP)
                .toArray();
        logDistances = points.stream()
                .mapToDouble(point -> Math.log((double) point.distance() / largestDistance))
                .toArray();
        standardErrors = points.stream()
                .mapToDouble(point -> Math.sqrt(LogOdds.variance(point.counts())))
                .toArray();
        double[][] logOdds = new double[Bootstrap.SAMPLES][points.size()];
        for (int i = 0; i < points.size(); i++) {
            double[] rates = bootstrap.rates(points.get(i));
            for (int sample = 0; sample < Bootstrap.SAMPLES; sample++) {
                logOdds[sample][i] = LogOdds.of(rates[sample], points.get(i).counts());
            }
        }
        double[] measured = logOdds[Bootstrap.MEASURED];
        Optimum best = minimise(measured, firstGuess(measured, p0Guess / rangeOfP));
        chiSquared = new ChiSquared(best.getCost() * best.getCost(), points.size() - PARAMETERS);
        double[] start = best.getPoint().toArray();
        Arrays.setAll(
                solutions, sample -> minimise(logOdds[sample], start).getPoint().toArray());
    }

    double p0(int sample) {
        return solutions[sample][0] * rangeOfP;
    }

    double inverseNu(int sample) {
        return solutions[sample][1];
    }

    ChiSquared chiSquared() {
        return chiSquared;
    }

    /** The scaling variable (p − p0) d^(1/ν) of a point. */
    double scaled(MeasuredPoint point) {
        return (point.errorRate() - p0(Bootstrap.MEASURED)) * Math.pow(point.distance(), inverseNu(Bootstrap.MEASURED));
    }

    double rateAt(double scaled) {
        double x = scaled / (rangeOfP * Math.pow(largestDistance, inverseNu(Bootstrap.MEASURED)));
        return LogOdds.toRate(cubic(solutions[Bootstrap.MEASURED], x));
    }

    /** At a given p0 and ν the cubic is a linear fit, so a few values of ν can be tried. */
    private double[] firstGuess(double[] logOdds, double p0) {
        return DoubleStream.of(0.25, 0.5, 0.75, 1, 1.5)
                .mapToObj(inverseNu -> withBestCubic(logOdds, p0, inverseNu))
                .min(Comparator.comparingDouble(
                        solution -> residuals(logOdds, solution).getFirst().getNorm()))
                .orElseThrow();
    }

    private double[] withBestCubic(double[] logOdds, double p0, double inverseNu) {
        double[][] powers = new double[logOdds.length][];
        for (int i = 0; i < powers.length; i++) {
            double x = (errorRates[i] - p0) * Math.exp(inverseNu * logDistances[i]);
            powers[i] = new double[] {1, x, x * x, x * x * x};
        }
        double[] c = new WeightedLeastSquares(powers, standardErrors).solve(logOdds);
        return new double[] {p0, inverseNu, c[0], c[1], c[2], c[3]};
    }

    private Optimum minimise(double[] logOdds, double[] start) {
        try {
            return OPTIMIZER.optimize(new LeastSquaresBuilder()
                    .model(solution -> residuals(logOdds, solution.toArray()))
                    .target(new double[logOdds.length])
                    .start(start)
                    .maxIterations(MAX_ITERATIONS)
                    .maxEvaluations(10 * MAX_ITERATIONS)
                    .build());
        } catch (MathIllegalStateException noConvergence) {
            throw new UnsupportedFit("the data do not pin p0 and ν down: the fit does not converge; take more shots");
        }
    }

    /** In standard errors, with their derivatives. */
    private Pair<RealVector, RealMatrix> residuals(double[] logOdds, double[] solution) {
        double[] residuals = new double[logOdds.length];
        double[][] jacobian = new double[logOdds.length][];
        for (int i = 0; i < logOdds.length; i++) {
            double weight = 1 / standardErrors[i];
            double stretch = Math.exp(solution[1] * logDistances[i]);
            double x = (errorRates[i] - solution[0]) * stretch;
            double slope = weight * (solution[3] + x * (2 * solution[4] + x * 3 * solution[5]));
            residuals[i] = weight * (cubic(solution, x) - logOdds[i]);
            jacobian[i] = new double[] {
                -slope * stretch, slope * x * logDistances[i], weight, weight * x, weight * x * x, weight * x * x * x
            };
        }
        return new Pair<>(new ArrayRealVector(residuals, false), new Array2DRowRealMatrix(jacobian, false));
    }

    private static double cubic(double[] solution, double x) {
        return solution[2] + x * (solution[3] + x * (solution[4] + x * solution[5]));
    }
}
