package org.statport.engine.factor;

import java.util.HashMap;
import java.util.Map;
import org.statport.engine.kernel.Chunks;
import org.statport.engine.kernel.Kernel;
import org.statport.engine.kernel.TiledBlock;

/**
 * Applies the Q of a {@link HouseholderForm}, or its transpose, to vectors. The reflectors are columns of a row-major
 * array, and a pass for each would cost more than a new fit. So they act in panels of a fixed width: one pass forms
 * a panel's inner products, and a second applies all of it.
 */
public final class Reflections {
    private static final int PANEL = 63;

    private final HouseholderForm form;
    private final double[] tau;
    /** The cross-products that each panel first had: those among its reflectors stay valid. */
    private final Map<Integer, double[]> grams = new HashMap<>();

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

    private int widthAt(int first) {
        return Math.min(PANEL, tau.length - first);
    }

    /** The upper triangle of the cross-products of a panel's reflectors and then x, with the given stride. */
    private double[] crossProducts(int first, double[] x, int stride) {
        int count = widthAt(first);
        int end = grams.containsKey(first) ? nonzeroLength(x) : x.length;
        return form.sweep(stride * stride, (from, to, sums) -> {
            TiledBlock block = new TiledBlock(TiledBlock.MAX_ROWS, count + 1);
            double[] values = new double[TiledBlock.MAX_ROWS * stride];
            for (int start = Math.max(from, first); start < Math.min(to, end); start += TiledBlock.MAX_ROWS) {
                int rows = Math.min(TiledBlock.MAX_ROWS, to - start);
                for (int i = 0; i < rows; i++) {
                    load(start + i, first, values, i * stride);
                    values[i * stride + count] = x[start + i];
                }
                block.load(values, stride, rows);
                block.addCrossProducts(sums);
            }
        });
    }

    private static int nonzeroLength(double[] x) {
        int length = x.length;
        while (length > 0 && x[length - 1] == 0) {
            length--;
        }
        return length;
    }

    private void applyPanel(int first, double[] x, boolean forwards) {
        int count = widthAt(first);
        int stride = Kernel.tilesFor(count + 1) * Kernel.TILE;
        double[] products = crossProducts(first, x, stride);
        double[] gram = grams.computeIfAbsent(first, unused -> products);
        double[] multipliers = new double[count];
        for (int step = 0; step < count; step++) {
            int k = forwards ? step : count - 1 - step;
            double sum = products[k * stride + count];
            for (int j = 0; j < count; j++) {
                sum = Math.fma(multipliers[j], gram[Math.min(j, k) * stride + Math.max(j, k)], sum);
            }
            multipliers[k] = -tau[first + k] * sum;
        }
        Chunks.forEach(x.length, count, (from, to) -> {
            double[] v = new double[count];
            for (int i = Math.max(from, first); i < to; i++) {
                load(i, first, v, 0);
                x[i] += Triangles.dot(v, multipliers);
            }
        });
    }

    /** Copies a row of a panel's reflectors, each of which is 1 on the diagonal and 0 above it. */
    private void load(int row, int first, double[] into, int at) {
        int count = widthAt(first);
        System.arraycopy(form.array, row * form.stride + 1 + first, into, at, count);
        for (int k = row - first; k < count; k++) {
            into[at + k] = k == row - first ? 1 : 0;
        }
    }
}
