package org.statport.engine.kernel;

import static org.statport.engine.kernel.Kernel.TILE;

import java.util.Arrays;

/** A right-hand factor for {@link TiledBlock#multiply}, cut into squares. Leading zero squares cost nothing. */
public final class TiledMatrix {
    final double[][][] tiles;
    final int[] firstColumn;

    public TiledMatrix(double[][] matrix, int columns) {
        tiles = new double[Kernel.tilesFor(matrix.length)][Kernel.tilesFor(columns)][TILE * TILE];
        firstColumn = new int[tiles.length];
        Arrays.fill(firstColumn, columns);
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < columns; j++) {
                if (matrix[i][j] != 0) {
                    tiles[i / TILE][j / TILE][i % TILE * TILE + j % TILE] = matrix[i][j];
                    firstColumn[i / TILE] = Math.min(firstColumn[i / TILE], j / TILE * TILE);
                }
            }
        }
    }
}
