package org.statport.engine.fit;

import java.util.Arrays;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Scaling;

/**
 * The covariance matrix of some estimates, held as a root L with L L' = V. A standard error is then right even where
 * its square would overflow, and no variance can come out negative.
 */
public final class Covariance {
    private final double[][] root;

    /** Takes over {@code root}, which has a row for each estimate. */
    public Covariance(double[][] root) {
        this.root = root;
    }

    /** Returns the covariance sigma² M M'. */
    public static Covariance of(double sigma, double[][] m) {
        return new Covariance(Arrays.stream(m).map(row -> Matrices.scaled(sigma, row)).toArray(double[][]::new));
    }

    public double[] standardErrors() {
        double[] errors = new double[root.length];
        for (int i = 0; i < root.length; i++) {
            errors[i] = Scaling.norm(root[i]);
        }
        return errors;
    }

    /** Those of an estimate without variance are 0. */
    public double[][] correlations() {
        return Matrices.gram(Arrays.stream(root).map(row -> {
            double norm = Scaling.norm(row);
            return norm == 0 ? row : Matrices.scaled(1 / norm, row);
        }).toArray(double[][]::new));
    }

    public double[][] matrix() {
        return Matrices.gram(root);
    }
}
