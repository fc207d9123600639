package org.statport.engine.factor;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.statport.engine.kernel.Chunks;

/**
 * A P = Q R for a matrix of any shape and rank, by Householder reflections. Each step takes the free column of greatest
 * remaining length, and gives R's diagonal the sign opposite to the element that it replaces.
 */
public final class PivotedQr {
    /** The columns that one thread reflects at a time. */
    private static final int GROUP = 16;
    /** A length that has been downdated to this fraction has lost half its digits, and is measured again. */
    private static final double STALE = 0x1p-13;

    private final int rows;
    /** The upper trapezoid. */
    private final double[][] r;
    /** One for each column, but none for the last row. */
    private final Reflector[] reflectors;
    private final int[] order;

    private PivotedQr(int rows, int[] order) {
        this.rows = rows;
        this.order = order;
        r = Triangles.zeros(Math.min(rows, order.length), order.length);
        reflectors = new Reflector[Math.min(rows - 1, order.length)];
    }

    /**
     * Factors a finite matrix, given as its columns, which it takes over.
     *
     * @param places for each column: positive to hold it at the front, negative at the back, 0 to leave it free
     */
    public static PivotedQr of(double[][] columns, int[] places) {
        int[] order = IntStream.of(1, 0, -1)
                .flatMap(sign -> IntStream.range(0, places.length).filter(j -> Integer.signum(places[j]) == sign))
                .toArray();
        PivotedQr qr = new PivotedQr(columns[0].length, order);
        double[] lengths = Arrays.stream(columns).mapToDouble(Scaling::norm).toArray();
        double[] measured = lengths.clone();
        for (int k = 0; k < qr.r.length; k++) {
            int best = k;
            for (int j = k + 1; j < order.length && places[order[k]] == 0 && places[order[j]] == 0; j++) {
                best = lengths[order[j]] > lengths[order[best]] ? j : best;
            }
            int chosen = order[best];
            order[best] = order[k];
            order[k] = chosen;
            qr.step(k, columns, lengths, measured);
        }
        for (int j = qr.r.length; j < order.length; j++) {
            qr.keep(columns[order[j]], j);
        }
        return qr;
    }

    /** Takes what {@link #packed}, {@link #scalars} and {@link #order} gave. */
    public static PivotedQr ofPacked(double[][] packed, double[] scalars, int[] order) {
        PivotedQr qr = new PivotedQr(packed.length, order);
        for (int k = 0; k < qr.r.length; k++) {
            System.arraycopy(packed[k], k, qr.r[k], k, order.length - k);
        }
        for (int k = 0; k < qr.reflectors.length; k++) {
            double[] v = Triangles.column(packed, k, packed.length);
            Arrays.fill(v, 0, k, 0);
            v[k] = 1;
            qr.reflectors[k] = new Reflector(v, k, scalars[k], packed[k][k]);
        }
        return qr;
    }

    private void keep(double[] column, int place) {
        for (int i = 0; i <= place && i < r.length; i++) {
            r[i][place] = column[i];
        }
    }

    private void step(int k, double[][] columns, double[] lengths, double[] measured) {
        keep(columns[order[k]], k);
        if (k == reflectors.length) {
            return;
        }
        Reflector found = new Reflector(columns[order[k]], k);
        boolean signOnly = found.tau == 0 && found.image != 0;
        Reflector reflector = signOnly ? new Reflector(found.v, k, 2, -found.image) : found;
        reflectors[k] = reflector;
        r[k][k] = reflector.image;
        int later = order.length - k - 1;
        Chunks.forGroups(later, GROUP, 2L * later * (rows - k), (from, to) -> {
            for (int place = k + 1 + from; place < k + 1 + to; place++) {
                int j = order[place];
                reflector.reflect(columns[j]);
                double share = lengths[j] == 0 ? 0 : columns[j][k] / lengths[j];
                lengths[j] *= Math.sqrt(Math.max(0, (1 - share) * (1 + share)));
                if (lengths[j] < STALE * measured[j]) {
                    lengths[j] = Scaling.norm(Arrays.copyOfRange(columns[j], k + 1, rows));
                    measured[j] = lengths[j];
                }
            }
        });
    }

    /** The column of A in each place. The array is shared. */
    public int[] order() {
        return order;
    }

    /** The rows of R that need not be zero. They are shared. */
    public double[][] trapezoid() {
        return r;
    }

    /** Returns R, and below each diagonal element the rest of the vector v of its reflector I - tau v v'. */
    public double[][] packed() {
        double[][] packed = new double[rows][];
        for (int i = 0; i < rows; i++) {
            packed[i] = i < r.length ? r[i].clone() : new double[order.length];
            for (int k = 0; k < Math.min(i, reflectors.length); k++) {
                packed[i][k] = reflectors[k].v[i];
            }
        }
        return packed;
    }

    /** Returns each column's tau, or 0 where it has no reflector. */
    public double[] scalars() {
        return Arrays.copyOf(Arrays.stream(reflectors).mapToDouble(reflector -> reflector.tau).toArray(), order.length);
    }

    /** Returns the whole square matrix Q. */
    public double[][] orthogonal() {
        return Matrices.transpose(Reflector.transform(reflectors, Matrices.identity(rows), rows));
    }

    /** Counts the diagonal elements before the first that is zero, or below this fraction of the leading one. */
    public int basis(double tolerance) {
        int count = 0;
        while (count < r.length && r[count][count] != 0 && Math.abs(r[count][count]) >= tolerance * Math.abs(r[0][0])) {
            count++;
        }
        return count;
    }

    /** Returns the x that minimises ‖b - A x‖ with only so many leading places, and 0 for the other unknowns. */
    public double[] solve(double[] b, int basis) {
        double[] leading = Arrays.copyOf(rotated(b), basis);
        Triangles.solve(r, leading);
        double[] x = new double[order.length];
        for (int k = 0; k < basis; k++) {
            x[order[k]] = leading[k];
        }
        return x;
    }

    /** Returns b - A x for that solution. */
    public double[] residual(double[] b, int basis) {
        double[] residual = rotated(b);
        Arrays.fill(residual, 0, basis, 0);
        for (int k = reflectors.length - 1; k >= 0; k--) {
            reflectors[k].reflect(residual);
        }
        return residual;
    }

    /** Returns Q'b. */
    private double[] rotated(double[] b) {
        double[] rotated = b.clone();
        for (Reflector reflector : reflectors) {
            reflector.reflect(rotated);
        }
        return rotated;
    }
}
