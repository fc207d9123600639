package org.statport.engine.kernel;

import static org.statport.engine.kernel.Kernel.TILE;

/**
 * One tile's reflectors. Reflector k is I - tau[k] u u', where u holds head[k] in row k of the triangle and the tile's
 * column k in the rows of the block.
 */
public final class Panel {
    /** Scaled columns are far larger than the root of this, so such a remainder is zero, and 1 / it is finite. */
    private static final double NEGLIGIBLE_SQUARE = 0x1p-900;

    final double[] head = new double[TILE];
    final double[] tau = new double[TILE];
    /** Element k * TILE + j is the inner product of reflectors k and j, for j below k. */
    final double[] gram;

    private final Kernel kernel;
    private final double[] inner = new double[TILE];
    private final double[] multipliers = new double[TILE];

    /** A block of one tile has nothing to apply its reflectors to, and small fits notice every allocation. */
    Panel(Kernel kernel, boolean applied) {
        this.kernel = kernel;
        gram = new double[applied ? TILE * TILE : 0];
    }

    /**
     * Folds so many columns of a tile into the triangle, from row and column {@code first} on. Tells whether any had
     * something left.
     */
    boolean factor(double[] tile, int rows, double[][] triangle, int first, int count) {
        boolean any = false;
        for (int k = 0; k < count; k++) {
            kernel.columnProducts(tile, rows, gram.length > 0 ? 0 : k, count, k, inner);
            if (gram.length > 0) {
                System.arraycopy(inner, 0, gram, k * TILE, k);
            }
            multipliers[k] = 0;
            double square = inner[k];
            if (square < NEGLIGIBLE_SQUARE) {
                head[k] = 0;
                tau[k] = 0;
                continue;
            }
            any = true;
            // Parlett's form keeps the diagonal positive, so a long-lived triangle only takes small corrections.
            double[] row = triangle[first + k];
            double diagonal = row[first + k];
            double norm = Math.sqrt(Math.fma(diagonal, diagonal, square));
            head[k] = -square / (diagonal + norm);
            tau[k] = (diagonal + norm) / norm / square;
            row[first + k] = diagonal - head[k];
            if (k + 1 < count) {
                for (int j = k + 1; j < count; j++) {
                    multipliers[j] = -tau[k] * Math.fma(row[first + j], head[k], inner[j]);
                    row[first + j] = Math.fma(multipliers[j], head[k], row[first + j]);
                }
                kernel.addMultiples(tile, rows, count, k, multipliers);
            }
        }
        return any;
    }
}
