package org.statport.engine.kernel;

import static org.statport.engine.kernel.Kernel.INTERLEAVE;
import static org.statport.engine.kernel.Kernel.TILE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A cache-sized block of rows in the kernels' layout, and the two things done to it: reduce it, or multiply it. */
public final class TiledBlock {
    /** Two tiles and a panel of this height fill half of a level-1 cache. It fixes the order of the sums. */
    public static final int MAX_ROWS = 128;

    private final Kernel kernel;
    private final int columns;
    private final double[][] tiles;
    private final double[][] products;
    private final Panel panel;
    /** The same rows laid out for a wide reduction by the plain kernel; made when first needed. */
    private @Nullable WideRows wide;
    private int rows;

    public TiledBlock(int capacity, int columns) {
        this(Kernel.best(), capacity, columns);
    }

    TiledBlock(Kernel kernel, int capacity, int columns) {
        this.kernel = kernel;
        this.columns = columns;
        tiles = new double[Kernel.tilesFor(columns)][];
        products = new double[tiles.length][];
        panel = new Panel(kernel, tiles.length > 1);
        for (int t = 0; t < tiles.length; t++) {
            tiles[t] = new double[padded(capacity) * TILE];
            products[t] = new double[tiles.length == 1 ? 0 : TILE * TILE];
        }
    }

    private static int padded(int rows) {
        return (rows + INTERLEAVE - 1) / INTERLEAVE * INTERLEAVE;
    }

    /** Loads row-major values as {@code (value * scale - origin) * rowFactor}. */
    public void load(double[] values, int stride, int count, double[] scale, double[] origin, double[] rowFactors) {
        Kernels.charge(count, columns);
        rows = padded(count);
        for (int t = 0; t < tiles.length; t++) {
            kernel.pack(values, stride, count, t * TILE, scale, origin, rowFactors, tiles[t]);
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
        products[0] = products[0].length == 0 ? new double[TILE * TILE] : products[0];
        for (int t = 0; t < tiles.length; t++) {
            kernel.crossProducts(tiles[t], tiles, rows, t * TILE, columns, products);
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
        if (kernel instanceof ScalarKernel && columns - firstColumn >= WideRows.LEAST_COLUMNS) {
            wide = wide == null ? new WideRows(tiles[0].length / TILE, columns) : wide;
            wide.reduce(tiles, rows, panel, triangle, firstColumn);
            return;
        }
        for (int t = firstColumn / TILE; t < tiles.length; t++) {
            int first = t * TILE;
            boolean any = panel.factor(tiles[t], rows, triangle, first, Math.min(TILE, columns - first));
            // Two tiles at a time: they stay in the level-1 cache between their two passes.
            for (int from = first + TILE; any && from < columns; from += 2 * TILE) {
                int to = Math.min(columns, from + 2 * TILE);
                kernel.crossProducts(tiles[t], tiles, rows, from, to, products);
                for (int column = from; column < to; column += TILE) {
                    kernel.solveMultipliers(panel, products[column / TILE], triangle, first, column);
                }
                kernel.addProducts(tiles[t], products, rows, from, to, tiles);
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
                kernel.addProducts(tiles[t], matrix.tiles[t], rows, Math.max(first * TILE, matrix.firstColumn[t]), to,
                        result.tiles);
            }
        }
    }

    /** Sets the sums of the squares in the leading rows. */
    public void squaredNorms(int count, double[] sums) {
        Arrays.fill(sums, 0);
        for (double[] tile : tiles) {
            for (int i = 0; i < count; i++) {
                int at = i * TILE;
                sums[i] += (squares(tile[at], tile[at + 1]) + squares(tile[at + 2], tile[at + 3]))
                        + (squares(tile[at + 4], tile[at + 5]) + squares(tile[at + 6], tile[at + 7]));
            }
        }
    }

    private static double squares(double a, double b) {
        return Math.fma(a, a, b * b);
    }

    public double get(int row, int column) {
        return tiles[column / TILE][row * TILE + column % TILE];
    }

    /** Copies the leading rows and columns to {@code into}, from {@code at} on and {@code step} apart. */
    public void copyTo(int count, int width, double[] into, int at, int step) {
        int whole = width / TILE;
        for (int i = 0; i < count; i++) {
            for (int t = 0; t < whole; t++) {
                System.arraycopy(tiles[t], i * TILE, into, at + i * step + t * TILE, TILE);
            }
        }
        for (int j = whole * TILE; j < width; j++) {
            double[] tile = tiles[whole];
            for (int i = 0; i < count; i++) {
                into[at + i * step + j] = tile[i * TILE + j % TILE];
            }
        }
    }
}
