package org.statport.engine.factor;

import org.statport.engine.kernel.Chunks;

/**
 * Applies the Q of a {@link HouseholderForm}, or its transpose, to a vector. The reflectors are columns of a row-major
 * array, so they are taken a cache line at a time: one pass for their inner products, and one to apply them all.
 */
public final class Reflections {
    private static final int PANEL = 8;

    private final HouseholderForm form;
    private final double[] tau;

    public Reflections(HouseholderForm form, double[] tau) {
        this.form = form;
        this.tau = tau;
    }

    /** Overwrites x with Q'x. */
    public void applyTransposed(double[] x) {
        for (int first = 0; first < tau.length; first += PANEL) {
            applyPanel(first, x, true);
        }
    }

    /** Overwrites x with Q x. */
    public void apply(double[] x) {
        for (int first = (tau.length - 1) / PANEL * PANEL; first >= 0; first -= PANEL) {
            applyPanel(first, x, false);
        }
    }

    private void applyPanel(int first, double[] x, boolean forwards) {
        int count = Math.min(PANEL, tau.length - first);
        // Row k holds the inner products of reflector k with those before it, and on the diagonal that with x.
        double[] products = form.sweep(count * count, (from, to, sums) -> {
            double[] v = new double[count];
            for (int i = Math.max(from, first); i < to; i++) {
                load(i, first, v);
                for (int k = 0; k < count; k++) {
                    for (int j = 0; j < k; j++) {
                        sums[k * count + j] = Math.fma(v[k], v[j], sums[k * count + j]);
                    }
                    sums[k * count + k] = Math.fma(v[k], x[i], sums[k * count + k]);
                }
            }
        });
        double[] multipliers = new double[count];
        for (int step = 0; step < count; step++) {
            int k = forwards ? step : count - 1 - step;
            double sum = products[k * count + k];
            for (int j = 0; j < count; j++) {
                sum = Math.fma(multipliers[j], products[Math.max(j, k) * count + Math.min(j, k)], sum);
            }
            multipliers[k] = -tau[first + k] * sum;
        }
        Chunks.forEach(x.length, count, (from, to) -> {
            double[] v = new double[count];
            for (int i = Math.max(from, first); i < to; i++) {
                load(i, first, v);
                x[i] += Triangles.dot(v, multipliers);
            }
        });
    }

    private void load(int row, int first, double[] v) {
        for (int k = 0; k < v.length; k++) {
            v[k] = row > first + k ? form.array[row * form.stride + 1 + first + k] : row == first + k ? 1 : 0;
        }
    }
}
