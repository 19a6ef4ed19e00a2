package dev.quilt.engine.analysis;

import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** A linear model with fixed weights, factorised once so that each resample costs one product. */
final class WeightedLeastSquares {
    private static final double SINGULAR_BELOW = 1e-9;

    private final RealMatrix design;
    private final double[] standardErrors;
    private final SingularValueDecomposition decomposition;
    private final RealMatrix pseudoInverse;

    /** Each row holds the basis functions at one observation. */
    WeightedLeastSquares(double[][] rows, double[] standardErrors) {
        this.design = MatrixUtils.createRealMatrix(rows);
        this.standardErrors = standardErrors;
        RealMatrix weighted = design.copy();
        for (int row = 0; row < rows.length; row++) {
            weighted.setRowVector(row, design.getRowVector(row).mapDivide(standardErrors[row]));
        }
        this.decomposition = new SingularValueDecomposition(weighted);
        this.pseudoInverse = decomposition.getSolver().getInverse();
    }

    /** Whether the observations tell all coefficients apart. */
    boolean isDetermined() {
        return design.getRowDimension() >= design.getColumnDimension()
                && decomposition.getInverseConditionNumber() > SINGULAR_BELOW;
    }

    double[] solve(double[] observed) {
        double[] weighted = new double[observed.length];
        for (int row = 0; row < observed.length; row++) {
            weighted[row] = observed[row] / standardErrors[row];
        }
        return pseudoInverse.operate(weighted);
    }

    double standardError(int coefficient) {
        return pseudoInverse.getRowVector(coefficient).getNorm();
    }

    ChiSquared chiSquared(double[] observed) {
        double[] fitted = design.operate(solve(observed));
        double sum = 0;
        for (int row = 0; row < observed.length; row++) {
            double residual = (observed[row] - fitted[row]) / standardErrors[row];
            sum += residual * residual;
        }
        return new ChiSquared(sum, observed.length - design.getColumnDimension());
    }
}
