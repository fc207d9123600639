package org.statport.engine.factor;

/**
 * Removes rows from a triangular factor by hyperbolic rotations, in the stable mixed form. What the removed rows
 * dominated is lost to cancellation, so a pivot that falls to the level of that noise becomes exactly zero.
 */
public final class Downdate {
    private static final double NOISE = 256 * Math.ulp(1.0);
    /** A square that falls below zero by this share of its column's is not rounding, even in single-precision data. */
    private static final double IMPOSSIBLE = 1e-9;

    private Downdate() {}

    /**
     * Replaces R with the triangle whose cross-product is R'R - D'D. D is spent. The cost is quadratic if D has one
     * row, cubic otherwise.
     *
     * @throws DowndateException if the difference is not positive semidefinite
     */
    public static void apply(double[][] r, double[][] removed, int order) {
        double[] norms = new double[order];
        for (int j = 0; j < order; j++) {
            norms[j] = Scaling.norm(Triangles.column(r, j, j + 1));
        }
        double growth = 1;
        for (int k = 0; k < order; k++) {
            double[] kept = r[k];
            double[] gone = removed[k];
            double pivot = Math.abs(kept[k]);
            double loss = Math.abs(gone[k]);
            double noise = NOISE * growth * norms[k];
            if (pivot - loss > noise) {
                growth = Math.max(growth, 1 / rotate(kept, gone, k, order));
            } else if (loss - pivot > noise && (loss - pivot) / norms[k] * (loss + pivot) > IMPOSSIBLE * norms[k]) {
                throw new DowndateException(k);
            } else {
                Triangles.dropPivot(r, k, order);
            }
            Triangles.dropPivot(removed, k, order);
        }
    }

    /** Returns the factor by which the pivot shrank. */
    private static double rotate(double[] kept, double[] gone, int k, int order) {
        double sine = gone[k] / kept[k];
        double cosine = Math.sqrt((1 - sine) * (1 + sine));
        kept[k] *= cosine;
        for (int j = k + 1; j < order; j++) {
            kept[j] = Math.fma(-sine, gone[j], kept[j]) / cosine;
            gone[j] = Math.fma(cosine, gone[j], -sine * kept[j]);
        }
        return cosine;
    }
}
