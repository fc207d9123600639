package org.statport.engine.glm;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.statport.engine.factor.Cholesky;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;

/**
 * The observed information of the coefficients. The rows of positive curvature are factored, and in the coordinates
 * that make them the identity the others are subtracted, so that the condition number is never squared.
 */
final class Curvature {
    private final Design.Weighted positive;
    private final double[][] root;
    /** The information that is subtracted, in those coordinates; null if there is none. */
    private final double @Nullable [][] opposed;

    /** Takes the positive and the negative part of each row's curvature, both as magnitudes. */
    Curvature(Design design, double[] positiveParts, double[] negativeParts) {
        positive = design.weighted(positiveParts);
        root = positive.solution().inverseFactor();
        if (positive.rank() == 0 || DoubleStream.of(negativeParts).allMatch(weight -> weight == 0)) {
            opposed = null;
        } else {
            double[][] columns = Matrices.transpose(Matrices.times(design.triangle(negativeParts), root));
            opposed = Matrices.timesTransposed(columns, columns);
        }
    }

    /** Newton's step, with as large a share of the negative curvature as leaves it uphill. */
    double[] step(double[] gradient) {
        double[] step = Matrices.times(Matrices.transpose(root), gradient);
        for (double share = 1; opposed != null && share > 0; share = Math.min(0.9, share * share)) {
            double[][] factor = factor(opposed, share);
            if (factor != null) {
                Triangles.solveTransposed(factor, step);
                Triangles.solve(factor, step);
                break;
            }
        }
        return Matrices.times(root, step);
    }

    /** Returns M such that M M' is the inverse of the information; or null if that is not positive definite. */
    double @Nullable [][] inverseFactor() {
        if (positive.rank() < root.length) {
            return null;
        }
        if (opposed == null) {
            return root;
        }
        double[][] factor = factor(opposed, 1);
        return factor == null ? null : Matrices.times(root, Triangles.inverse(factor, factor.length));
    }

    /** Factors the identity less a share of a matrix, if that is positive definite. */
    private static double @Nullable [][] factor(double[][] matrix, double share) {
        double[][] hessian = Matrices.identity(matrix.length);
        for (int i = 0; i < hessian.length; i++) {
            Matrices.addMultiple(-share, matrix[i], hessian[i]);
        }
        double[][] factor = Cholesky.of(hessian, 0);
        return factor != null && Arrays.stream(factor).allMatch(row -> Scaling.norm(row) > 0) ? factor : null;
    }
}
