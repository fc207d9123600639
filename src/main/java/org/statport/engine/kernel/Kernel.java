package org.statport.engine.kernel;

/**
 * The inner loops of the engine. They work on <em>tiles</em>: {@value #TILE} adjacent columns of a block of rows,
 * stored row by row.
 *
 * <p>All implementations return the same bits. Every sum runs down the rows of one column in the order given here, and
 * each step is one fused multiply-add; vectors run across the columns, whose sums are independent, so their length
 * cannot matter. A block has a multiple of {@value #INTERLEAVE} rows, and the columns that pad its last tile are zero.
 */
public interface Kernel {
    /** The columns in a tile, and so the reflectors that are applied in one pass. */
    int TILE = 8;

    /** The partial sums in {@link #columnProducts}, which hide the latency of one long sum. */
    int INTERLEAVE = 4;

    /** The fastest kernel that this JVM can run just now. */
    static Kernel best() {
        return Kernels.current;
    }

    /** Returns the number of tiles that hold so many columns. */
    static int tilesFor(int columns) {
        return (columns + TILE - 1) / TILE;
    }

    /** Sets {@code sums[j]} to the sum of the absolute values in column j of row-major {@code values}. */
    void absoluteSums(double[] values, int stride, int rows, double[] sums);

    /** Fills a tile with {@code (value * scale - origin) * rowFactor}, from the columns that start at {@code first}. */
    void pack(double[] values, int stride, int rows, int first, double[] scale, double[] origin, double[] rowFactors,
            double[] tile);

    /**
     * Sets {@code products[j]} to the inner product of columns j and {@code pivot}, for j from {@code from} to below
     * {@code columns}. Row i goes to partial sum i mod 4, and these are added as (0 + 1) + (2 + 3).
     */
    void columnProducts(double[] tile, int rows, int from, int columns, int pivot, double[] products);

    /** Adds {@code multipliers[j]} times column {@code pivot} to each later column j; earlier multipliers are 0. */
    void addMultiples(double[] tile, int rows, int columns, int pivot, double[] multipliers);

    /** Sets {@code products[t]} to V'A for each tile A that holds some of the columns {@code from} to {@code to}. */
    void crossProducts(double[] v, double[][] tiles, int rows, int from, int to, double[][] products);

    /** Adds V times {@code multipliers[t]} to each tile that holds some of the columns {@code from} to {@code to}. */
    void addProducts(double[] v, double[][] multipliers, int rows, int from, int to, double[][] tiles);

    /**
     * Turns one tile's V'A into the multipliers with which a panel of reflectors acts on it, and applies them to the
     * triangle. With w = head[k] r[k] + products[k] + Σ gram[k][j] products[j] over j below k, row k of the products
     * becomes -tau[k] w, and head[k] times that is added to row {@code firstRow + k} of the triangle.
     */
    void solveMultipliers(Panel panel, double[] products, double[][] triangle, int firstRow, int firstColumn);
}
