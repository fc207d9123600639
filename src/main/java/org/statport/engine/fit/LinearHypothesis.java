package org.statport.engine.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Rounding;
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
        double[] scales = columnScales(fit.columnLengths(), h);
        Eliminator eliminator = new Eliminator(
                row -> IntStream.range(0, parameters).mapToDouble(j -> row[j] / scales[j]).toArray());
        boolean agrees = true;
        for (int i = 0; i < h.length; i++) {
            double[] row = DoubleStream.concat(DoubleStream.of(h[i]), DoubleStream.of(g[i])).toArray();
            // The row carries its multiples of the kept rows along, whose rounding errors it takes on.
            double[] tracked = Arrays.copyOf(row, row.length + Math.min(h.length, parameters + 1));
            double length = eliminator.length(row);
            tracked[row.length + rows.size()] = length;
            double[] rest = eliminator.reduce(tracked);
            double size = Scaling.norm(Arrays.copyOfRange(rest, row.length, rest.length));
            // Rows that came as floats are off by a few of its last places, a small part of its tolerance.
            double level = Math.max(Rounding.unit(parameters), tolerance / 32) * size;
            if (rows.size() < parameters && eliminator.length(rest) > Math.max(tolerance * length, level)) {
                eliminator.add(rest);
                rows.add(row);
            } else {
                agrees &= Scaling.norm(Arrays.copyOfRange(rest, parameters, row.length)) <= Math.max(INCONSISTENT,
                        tolerance) * Scaling.norm(g);
            }
        }
        rank = rows.size();
        consistent = agrees;
    }

    /** The size that each column of H would have in a row of size 1: less than 1 only where the data's units say so. */
    private static double[] columnScales(double[] lengths, double[][] h) {
        double share = 0;
        for (double[] row : h) {
            double size = Scaling.norm(row);
            for (int j = 0; j < lengths.length && size > 0; j++) {
                share = Math.max(share, Math.abs(row[j]) / size / lengths[j]);
            }
        }
        return DoubleStream.of(Matrices.scaled(share, lengths))
                .map(scale -> scale > 0 && scale < 1 ? scale : 1)
                .toArray();
    }

    private Estimability.Function function(double[] row) {
        return fit.estimability().function(row, 0, tolerance);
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
        return rows.stream().allMatch(row -> function(row).isEstimable(0));
    }

    /** Returns the rows [H G] of the testable part: a basis of what the row spaces of H and of the data share. */
    public double[][] testablePart() {
        List<double[]> testable = new ArrayList<>(rows);
        for (int d = 0; d < fit.estimability().dependences(); d++) {
            impose(d, testable);
        }
        return testable.toArray(double[][]::new);
    }

    /** Spends the row that most clearly breaks a dependence on making the others obey it. */
    private void impose(int dependence, List<double[]> basis) {
        double[] excesses = new double[basis.size()];
        int pivot = -1;
        double clearest = 0;
        for (int i = 0; i < excesses.length; i++) {
            Estimability.Function function = function(basis.get(i));
            double excess = function.excess(dependence);
            double clarity = Math.abs(excess) / function.allowance(dependence);
            excesses[i] = clarity > 1 ? excess : 0;
            if (clarity > Math.max(1, clearest)) {
                clearest = clarity;
                pivot = i;
            }
        }
        if (pivot < 0) {
            return;
        }
        for (int i = 0; i < excesses.length; i++) {
            if (i != pivot && excesses[i] != 0) {
                basis.set(i, less(basis.get(i), excesses[i] / excesses[pivot], basis.get(pivot)));
            }
        }
        basis.remove(pivot);
    }

    /** Returns a row less a multiple of another, with exact zeros where they cancel. */
    private static double[] less(double[] row, double multiple, double[] other) {
        double[] rest = row.clone();
        Matrices.addMultiple(-multiple, other, rest);
        Arrays.setAll(rest, j -> Math.abs(rest[j]) <= Rounding.LEAST_UNIT * Math.abs(row[j]) ? 0 : rest[j]);
        return rest;
    }

    /**
     * Returns the root V of the hypothesis sums of squares and cross-products V'V, with a row for each degree of
     * freedom: V'V = W'(H (X'X)⁻ H')⁻ W, where W = H B U - G.
     */
    public double[][] root(double[][] u) {
        double[][] b = IntStream.range(0, fit.responses()).mapToObj(fit::coefficients).toArray(double[][]::new);
        double[][] transposedU = Matrices.transpose(u);
        // Testable rows stay independent, however close the fit's metric brings them.
        double dependent = isTestable() ? Rounding.LEAST_UNIT
                : Math.max(tolerance, Rounding.LEAST_UNIT * fit.condition());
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

        double length(double[] row) {
            return Scaling.norm(key.apply(row));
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
            double[] unit = Matrices.scaled(1 / length(reduced), reduced);
            pivots.add(unit);
            keys.add(key.apply(unit));
            return unit;
        }
    }
}
