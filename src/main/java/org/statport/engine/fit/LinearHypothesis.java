package org.statport.engine.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;

/** The hypothesis H B U = G about the coefficients B of a fit, which has a column for each response. */
public final class LinearHypothesis {
    private static final double INCONSISTENT = Math.sqrt(Math.ulp(1.0));

    private final LinearFit fit;
    private final double tolerance;
    private final int parameters;
    /** Each row of H, followed by its row of G. */
    private final List<double[]> rows;

    private final int rank;
    private final boolean consistent;

    /** Keeps the rows of H that do not, within the tolerance, depend on earlier ones. */
    public LinearHypothesis(LinearFit fit, double[][] h, double[][] g, double tolerance) {
        this.fit = fit;
        this.tolerance = tolerance;
        parameters = fit.parameters();
        rows = new ArrayList<>();
        Eliminator eliminator = new Eliminator(this::leftSide);
        boolean agrees = true;
        for (int i = 0; i < h.length; i++) {
            double[] row = DoubleStream.concat(DoubleStream.of(h[i]), DoubleStream.of(g[i])).toArray();
            double[] rest = eliminator.reduce(row);
            if (Scaling.norm(leftSide(rest)) > tolerance * Scaling.norm(h[i])) {
                eliminator.add(rest);
                rows.add(row);
            } else {
                agrees &= Scaling.norm(rightSide(rest)) <= Math.max(INCONSISTENT, tolerance) * Scaling.norm(g);
            }
        }
        rank = rows.size();
        consistent = agrees;
    }

    private double[] leftSide(double[] row) {
        return Arrays.copyOf(row, parameters);
    }

    private double[] rightSide(double[] row) {
        return Arrays.copyOfRange(row, parameters, row.length);
    }

    /** The rank of H. */
    public int rank() {
        return rank;
    }

    /** Tells whether some B obeys all the rows at once. */
    public boolean isConsistent() {
        return consistent;
    }

    /** Tells whether every row of H is a combination of the fitted rows. */
    public boolean isTestable() {
        return rows.stream().allMatch(fit::isEstimable);
    }

    /** Returns the rows [H G] of the testable part: a basis of what the row spaces of H and of the data share. */
    public double[][] testablePart() {
        List<double[]> testable = new ArrayList<>();
        Eliminator eliminator = new Eliminator(fit::nonestimablePart);
        for (double[] row : rows) {
            double[] rest = fit.isEstimable(row) ? row : eliminator.reduce(row);
            if (fit.isEstimable(rest)) {
                testable.add(rest);
            } else {
                eliminator.add(rest);
            }
        }
        return testable.toArray(double[][]::new);
    }

    /**
     * Returns the root V of the hypothesis sums of squares and cross-products V'V, with a row for each degree of
     * freedom: V'V = W'(H (X'X)⁻ H')⁻ W, where W = H B U - G.
     */
    public double[][] root(double[][] u) {
        double[][] b = IntStream.range(0, fit.responses()).mapToObj(fit::coefficients).toArray(double[][]::new);
        double[][] transposedU = Matrices.transpose(u);
        double dependent = Math.max(tolerance, LinearFit.ROUNDING_TOLERANCE * fit.condition());
        Eliminator eliminator = new Eliminator(this::leftSide);
        List<double[]> root = new ArrayList<>();
        for (double[] row : rows) {
            double[] w = Matrices.times(transposedU, Matrices.times(b, row));
            Matrices.addMultiple(-1, rightSide(row), w);
            double[] whitened = fit.whitened(row);
            double[] rest = eliminator
                    .reduce(DoubleStream.concat(DoubleStream.of(whitened), DoubleStream.of(w)).toArray());
            if (Scaling.norm(leftSide(rest)) > dependent * Scaling.norm(whitened)) {
                root.add(rightSide(eliminator.add(rest)));
            }
        }
        return root.toArray(double[][]::new);
    }

    /** Gram-Schmidt, twice over, on a linear function of the rows, which carries the whole rows along. */
    private static final class Eliminator {
        private final UnaryOperator<double[]> key;
        private final List<double[]> pivots = new ArrayList<>();
        private final List<double[]> keys = new ArrayList<>();

        Eliminator(UnaryOperator<double[]> key) {
            this.key = key;
        }

        double[] reduce(double[] row) {
            double[] rest = row.clone();
            for (int step = 0; step < 2 * pivots.size(); step++) {
                int k = step % pivots.size();
                Matrices.addMultiple(-Triangles.dot(keys.get(k), key.apply(rest)), pivots.get(k), rest);
            }
            return rest;
        }

        /** Returns the row as it was added, with a key of unit length. */
        double[] add(double[] reduced) {
            double[] unit = Matrices.scaled(1 / Scaling.norm(key.apply(reduced)), reduced);
            pivots.add(unit);
            keys.add(key.apply(unit));
            return unit;
        }
    }
}
