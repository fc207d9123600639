package org.statport.engine.kernel;

import static org.statport.engine.kernel.Kernel.INTERLEAVE;
import static org.statport.engine.kernel.Kernel.TILE;

import java.util.Arrays;

/** A cache-sized block of rows in the kernels' layout, and the two things done to it: reduce it, or multiply it. */
public final class TiledBlock {
    /** Two tiles and a panel of this height fill half of a level-1 cache. It fixes the order of the sums. */
    public static final int MAX_ROWS = 128;

    /** Scaled columns are far larger than the root of this, so such a remainder is zero, and 1 / it is finite. */
    private static final double NEGLIGIBLE_SQUARE = 0x1p-900;

    private static final Kernel KERNEL = Kernel.BEST;

    private final int columns;
    private final double[][] tiles;
    private final double[][] products;
    private final double[] multipliers = new double[TILE];
    private final Panel panel;
    private int rows;

    public TiledBlock(int capacity, int columns) {
        this.columns = columns;
        tiles = new double[Kernel.tilesFor(columns)][];
        products = new double[tiles.length][];
        panel = new Panel(tiles.length > 1);
        for (int t = 0; t < tiles.length; t++) {
            tiles[t] = new double[padded(capacity) * TILE];
            products[t] = new double[t == 0 ? TILE : TILE * TILE];
        }
    }

    private static int padded(int rows) {
        return (rows + INTERLEAVE - 1) / INTERLEAVE * INTERLEAVE;
    }

    /** Loads row-major values as {@code (value * scale - origin) * rowFactor}. */
    public void load(double[] values, int stride, int count, double[] scale, double[] origin, double[] rowFactors) {
        rows = padded(count);
        for (int t = 0; t < tiles.length; t++) {
            KERNEL.pack(values, stride, count, t * TILE, scale, origin, rowFactors, tiles[t]);
            Arrays.fill(tiles[t], count * TILE, rows * TILE, 0);
        }
    }

    /** Loads row-major values as they are. */
    public void load(double[] values, int stride, int count) {
        double[] ones = new double[Math.max(stride, count)];
        Arrays.fill(ones, 1);
        load(values, stride, count, ones, new double[stride], ones);
    }

    /** Adds the upper triangle of A'A to a flat square whose order is that of the whole tiles. */
    public void addCrossProducts(double[] sums) {
        int order = tiles.length * TILE;
        products[0] = products[0].length == TILE ? new double[TILE * TILE] : products[0];
        for (int t = 0; t < tiles.length; t++) {
            KERNEL.crossProducts(tiles[t], tiles, rows, t * TILE, columns, products);
            for (int k = 0; k < TILE; k++) {
                for (int other = t; other < tiles.length; other++) {
                    int at = (t * TILE + k) * order + other * TILE;
                    double[] part = products[other];
                    for (int j = 0; j < TILE; j++) {
                        sums[at + j] += part[k * TILE + j];
                    }
                }
            }
        }
    }

    /**
     * Replaces {@code triangle} with the triangular factor of itself stacked on this block, by Householder reflections
     * applied a tile at a time. The block is spent. Its columns before {@code firstColumn} must be zero.
     */
    public void reduceInto(double[][] triangle, int firstColumn) {
        for (int t = firstColumn / TILE; t < tiles.length; t++) {
            int first = t * TILE;
            factorPanel(tiles[t], triangle, first, Math.min(TILE, columns - first));
            // Two tiles at a time: they stay in the level-1 cache between their two passes.
            for (int from = first + TILE; from < columns; from += 2 * TILE) {
                int to = Math.min(columns, from + 2 * TILE);
                KERNEL.crossProducts(tiles[t], tiles, rows, from, to, products);
                for (int column = from; column < to; column += TILE) {
                    KERNEL.solveMultipliers(panel, products[column / TILE], triangle, first, column);
                }
                KERNEL.addProducts(tiles[t], products, rows, from, to, tiles);
            }
        }
    }

    private void factorPanel(double[] tile, double[][] triangle, int first, int count) {
        double[] inner = products[0];
        for (int k = 0; k < count; k++) {
            KERNEL.columnProducts(tile, rows, count, k, inner);
            if (tiles.length > 1) {
                System.arraycopy(inner, 0, panel.gram, k * TILE, k);
            }
            multipliers[k] = 0;
            double square = inner[k];
            if (square < NEGLIGIBLE_SQUARE) {
                panel.head[k] = 0;
                panel.tau[k] = 0;
                continue;
            }
            // Parlett's form keeps the diagonal positive, so a long-lived triangle only takes small corrections.
            double[] row = triangle[first + k];
            double diagonal = row[first + k];
            double norm = Math.sqrt(Math.fma(diagonal, diagonal, square));
            double head = -square / (diagonal + norm);
            double tau = (diagonal + norm) / norm / square;
            panel.head[k] = head;
            panel.tau[k] = tau;
            row[first + k] = diagonal - head;
            if (k + 1 < count) {
                for (int j = k + 1; j < count; j++) {
                    multipliers[j] = -tau * Math.fma(row[first + j], head, inner[j]);
                    row[first + j] = Math.fma(multipliers[j], head, row[first + j]);
                }
                KERNEL.addMultiples(tile, rows, count, k, multipliers);
            }
        }
    }

    /** Sets {@code result} to this block times {@code matrix}. */
    public void multiply(TiledMatrix matrix, TiledBlock result) {
        result.rows = rows;
        // From the right, so that in a triangle the odd tile out is the one with the least work.
        for (int last = result.tiles.length - 1; last >= 0; last -= 2) {
            int first = Math.max(0, last - 1);
            int to = Math.min(result.columns, (last + 1) * TILE);
            for (int t = first; t <= last; t++) {
                Arrays.fill(result.tiles[t], 0);
            }
            for (int t = 0; t < tiles.length; t++) {
                KERNEL.addProducts(tiles[t], matrix.tiles[t], rows, Math.max(first * TILE, matrix.firstColumn[t]), to,
                        result.tiles);
            }
        }
    }

    /** Returns the sum of the squares in a row. */
    public double squaredNorm(int row) {
        double even = 0;
        double odd = 0;
        for (double[] tile : tiles) {
            int at = row * TILE;
            even += squares(tile[at], tile[at + 1]) + squares(tile[at + 2], tile[at + 3]);
            odd += squares(tile[at + 4], tile[at + 5]) + squares(tile[at + 6], tile[at + 7]);
        }
        return even + odd;
    }

    private static double squares(double a, double b) {
        return Math.fma(a, a, b * b);
    }

    /** Copies a row to {@code into}, starting at {@code at}. */
    public void copyRow(int row, double[] into, int at) {
        for (int t = 0; t < tiles.length; t++) {
            System.arraycopy(tiles[t], row * TILE, into, at + t * TILE, Math.min(TILE, columns - t * TILE));
        }
    }
}
