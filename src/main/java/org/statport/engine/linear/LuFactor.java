package org.statport.engine.linear;

import java.util.Arrays;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Triangles;
import org.statport.engine.kernel.Chunks;
import org.statport.engine.kernel.RowLoops;

/**
 * P A = L U, by Gaussian elimination with partial pivoting. Each element takes its updates in the order of the plain
 * algorithm, so neither the blocks nor the threads change a bit.
 */
public final class LuFactor implements SquareFactor {
    /** So many columns are eliminated before the rest of the matrix is updated. */
    private static final int PANEL = 16;
    /** The rows that one thread updates at a time. */
    private static final int GROUP = 32;
    /** The columns of the inverse that one thread finds at a time. */
    private static final int STRIP = 128;
    /** Below this, a sum of squares may have lost terms to underflow. */
    private static final double LEAST_SAFE_SQUARE = 0x1p-900;

    /** U, and below its diagonal the negated elements of L. */
    private final double[][] rows;
    /** Step k exchanged row k with this one. */
    private final int[] exchanges;
    /** Of the elements of A, with an odd last row counted twice; NaN if they are not known. */
    private final double sumOfSquares;

    private LuFactor(double[][] rows, int[] exchanges, double sumOfSquares) {
        this.rows = rows;
        this.exchanges = exchanges;
        this.sumOfSquares = sumOfSquares;
    }

    /** Factors a square matrix, which it takes over. The result is of use only if it has no {@link #breakdown}. */
    public static LuFactor of(double[][] a) {
        int order = a.length;
        LuFactor factor = new LuFactor(a, new int[order], sumOfSquares(a));
        for (int from = 0; from < order; from += PANEL) {
            int to = Math.min(order, from + PANEL);
            factor.eliminatePanel(from, to);
            if (to < order) {
                factor.updateRest(from, to);
            }
        }
        return factor;
    }

    /** Takes over what {@link #steps} and {@link #exchanges} gave. */
    public static LuFactor ofSteps(double[][] steps, int[] exchanges) {
        for (int k = 0; k < steps.length; k++) {
            exchangeMultipliers(steps, k, exchanges[k]);
        }
        return new LuFactor(steps, exchanges, Double.NaN);
    }

    private static double sumOfSquares(double[][] a) {
        double total = 0;
        for (int i = 0; i < a.length; i += 2) {
            double[] x = a[i];
            double[] y = a[Math.min(i + 1, a.length - 1)];
            double sum = 0;
            for (int j = 0; j < x.length; j++) {
                sum += Math.fma(x[j], x[j], y[j] * y[j]);
            }
            total += sum;
        }
        return total;
    }

    private void eliminatePanel(int from, int to) {
        int last = rows.length - 1;
        int best = largestInColumn(from);
        for (int k = from; k < to; k++) {
            double[] pivotRow = rows[best];
            rows[best] = rows[k];
            rows[k] = pivotRow;
            exchanges[k] = best;
            // The next pivot is sought on the way. After a panel's last step it is sought again, once it is updated.
            int next = k + 1;
            best = next;
            double largest = 0;
            for (int i = next; i <= last; i += 2) {
                double[] x = rows[i];
                double[] y = rows[Math.min(i + 1, last)];
                eliminate(pivotRow, k, to, x, y);
                if (Math.abs(x[next]) > largest) {
                    largest = Math.abs(x[next]);
                    best = i;
                }
                if (Math.abs(y[next]) > largest) {
                    largest = Math.abs(y[next]);
                    best = i + 1;
                }
            }
        }
    }

    /**
     * A panel's rows are so short that starting a loop costs more than running it, so two share one. They may be the
     * same.
     */
    private static void eliminate(double[] pivotRow, int k, int to, double[] x, double[] y) {
        double a = x[k] / -pivotRow[k];
        double b = y[k] / -pivotRow[k];
        x[k] = a;
        y[k] = b;
        for (int j = k + 1; j < to; j++) {
            double first = Math.fma(a, pivotRow[j], x[j]);
            y[j] = Math.fma(b, pivotRow[j], y[j]);
            x[j] = first;
        }
    }

    private int largestInColumn(int k) {
        int best = k;
        double largest = Math.abs(rows[k][k]);
        for (int i = k + 1; i < rows.length; i++) {
            double magnitude = Math.abs(rows[i][k]);
            if (magnitude > largest) {
                largest = magnitude;
                best = i;
            }
        }
        return best;
    }

    private void updateRest(int from, int to) {
        int order = rows.length;
        for (int i = from + 1; i < to; i++) {
            RowLoops.addCombination(rows[i], rows, from, i, rows[i], to, order);
        }
        int rest = order - to;
        Chunks.forGroups(rest, GROUP, (long) rest * rest * (to - from), (first, end) -> {
            for (int i = to + first; i < to + end; i++) {
                RowLoops.addCombination(rows[i], rows, from, to, rows[i], to, order);
            }
        });
    }

    /**
     * Returns the first step whose pivot is zero or not finite, or -1 if there is none. There is one if an element of A
     * is not finite, or if any overflowed.
     */
    public int breakdown() {
        for (int k = 0; k < rows.length; k++) {
            if (rows[k][k] == 0 || !Double.isFinite(rows[k][k])) {
                return k;
            }
        }
        return -1;
    }

    /** Returns U, and below its diagonal the negated multipliers, each in the row that it had at its own step. */
    public double[][] steps() {
        double[][] steps = Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
        for (int k = steps.length - 1; k >= 0; k--) {
            exchangeMultipliers(steps, k, exchanges[k]);
        }
        return steps;
    }

    /** For each step, the row that it exchanged with its own. The array is shared. */
    public int[] exchanges() {
        return exchanges;
    }

    private static void exchangeMultipliers(double[][] a, int k, int other) {
        double[] held = Arrays.copyOf(a[k], k);
        System.arraycopy(a[other], 0, a[k], 0, k);
        System.arraycopy(held, 0, a[other], 0, k);
    }

    private void exchange(double[] x, int k) {
        double held = x[k];
        x[k] = x[exchanges[k]];
        x[exchanges[k]] = held;
    }

    @Override
    public double[][] upper() {
        return rows;
    }

    @Override
    public void solve(double[] x) {
        for (int k = 0; k < x.length; k++) {
            exchange(x, k);
            double[] row = rows[k];
            double sum = x[k];
            for (int j = 0; j < k; j++) {
                sum = Math.fma(row[j], x[j], sum);
            }
            x[k] = sum;
        }
        Triangles.solve(rows, x);
    }

    /** Overwrites x with the solution of A'z = x. */
    public void solveTransposed(double[] x) {
        Triangles.solveTransposed(rows, x);
        solveLeftTransposed(x);
    }

    @Override
    public void solveLeftTransposed(double[] x) {
        for (int k = x.length - 1; k >= 0; k--) {
            RowLoops.add(x[k], rows[k], x, 0, k);
            exchange(x, k);
        }
    }

    /** It is U⁻¹ L⁻¹ P. */
    @Override
    public double[][] inverse() {
        int order = rows.length;
        double[][] inverse = Matrices.identity(order);
        Chunks.forGroups(order, STRIP, (long) order * order * order / 2, (from, to) -> {
            for (int i = from + 1; i < order; i++) {
                RowLoops.addCombination(rows[i], inverse, from, i, inverse[i], from, to);
            }
            double[] sum = new double[to];
            for (int i = order - 1; i >= 0; i--) {
                Arrays.fill(sum, from, to, 0);
                RowLoops.addCombination(rows[i], inverse, i + 1, order, sum, from, to);
                for (int j = from; j < to; j++) {
                    inverse[i][j] = inverse[i][j] == sum[j] ? 0 : (inverse[i][j] - sum[j]) / rows[i][i];
                }
            }
        });
        for (double[] row : inverse) {
            for (int k = order - 1; k >= 0; k--) {
                exchange(row, k);
            }
        }
        return inverse;
    }

    /**
     * By Guggenheimer, Edelman and Johnson, the condition number in the 2-norm is below 2 sⁿ / |det A|, where s is the
     * root mean square of the singular values. That spares most small matrices an estimate, which would double the
     * cost.
     */
    @Override
    public boolean isConditionSurelyBelow(double limit) {
        int order = rows.length;
        double rootMeanSquare = Math.sqrt(sumOfSquares / order);
        // The order converts between the norms, and the rest of the margin is for the rounding of the pivots.
        double bound = 16.0 * order;
        for (int k = 0; k < order && bound > Double.MIN_NORMAL; k++) {
            bound *= rootMeanSquare / Math.abs(rows[k][k]);
        }
        return sumOfSquares > LEAST_SAFE_SQUARE && bound > 1 && bound < limit;
    }
}
