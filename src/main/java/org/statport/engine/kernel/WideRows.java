package org.statport.engine.kernel;

import static org.statport.engine.kernel.Kernel.TILE;

import java.util.Arrays;

/**
 * Reduces a wide block without the Vector API. Each row is an array of its own, which lets the JIT compiler vectorise
 * the {@link RowLoops} that apply a panel. Every sum has the order that {@link Kernel} gives, and so the same bits.
 */
final class WideRows {
    /** Shorter rows spend their time in the scalar ends of the loops. */
    static final int LEAST_COLUMNS = 96;
    /** So many columns of a block stay in the level-2 cache between their two passes. */
    private static final int STRIP = 384;

    private final int columns;
    private final double[][] block;
    private final double[][] multipliers;
    /** The panel's reflectors, each as a row. */
    private final double[][] reflectors;

    private final double[] weights = new double[TILE];

    WideRows(int capacity, int columns) {
        this.columns = columns;
        int stride = Kernel.tilesFor(columns) * TILE;
        block = new double[capacity][stride];
        multipliers = new double[TILE][stride];
        reflectors = new double[TILE][capacity];
    }

    /** Does what {@link TiledBlock#reduceInto} says. */
    void reduce(double[][] tiles, int rows, Panel panel, double[][] triangle, int firstColumn) {
        for (int t = firstColumn / TILE; t < tiles.length; t++) {
            for (int i = 0; i < rows; i++) {
                System.arraycopy(tiles[t], i * TILE, block[i], t * TILE, TILE);
            }
        }
        double[] tile = tiles[0];
        for (int first = firstColumn / TILE * TILE; first < columns; first += TILE) {
            for (int i = 0; i < rows; i++) {
                System.arraycopy(block[i], first, tile, i * TILE, TILE);
            }
            if (!panel.factor(tile, rows, triangle, first, Math.min(TILE, columns - first))) {
                continue;
            }
            for (int i = 0; i < rows * TILE; i++) {
                reflectors[i % TILE][i / TILE] = tile[i];
            }
            int rest = columns - first - TILE;
            int strips = (rest + STRIP - 1) / STRIP;
            for (int s = 0; s < strips; s++) {
                apply(panel, tile, rows, triangle, first, first + TILE + (int) ((long) rest * s / strips),
                        first + TILE + (int) ((long) rest * (s + 1) / strips));
            }
        }
    }

    private void apply(Panel panel, double[] tile, int rows, double[][] triangle, int first, int from, int to) {
        for (double[] sums : multipliers) {
            Arrays.fill(sums, from, to, 0);
        }
        for (int i = 0; i < rows; i += TILE) {
            for (int k = 0; k < TILE; k++) {
                RowLoops.addCombination(reflectors[k], block, i, Math.min(rows, i + TILE), multipliers[k], from, to);
            }
        }
        for (int k = 0; k < TILE; k++) {
            RowLoops.add(panel.head[k], triangle[first + k], multipliers[k], from, to);
            System.arraycopy(panel.gram, k * TILE, weights, 0, k);
            RowLoops.addCombination(weights, multipliers, 0, k, multipliers[k], from, to);
            RowLoops.scale(-panel.tau[k], multipliers[k], from, to);
            RowLoops.add(panel.head[k], multipliers[k], triangle[first + k], from, to);
        }
        for (int i = 0; i < rows; i++) {
            System.arraycopy(tile, i * TILE, weights, 0, TILE);
            RowLoops.addCombination(weights, multipliers, 0, TILE, block[i], from, to);
        }
    }
}
