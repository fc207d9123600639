package org.statport.engine.kernel;

/**
 * The scalars of one tile's reflectors. Reflector k is I - tau[k] u u', where u holds head[k] in row k of the triangle
 * and the tile's column k in the rows of the block.
 */
public final class Panel {
    final double[] head = new double[Kernel.TILE];
    final double[] tau = new double[Kernel.TILE];
    /** Element k * TILE + j is the inner product of reflectors k and j, for j below k. */
    final double[] gram;

    /** A block of one tile has nothing to apply its reflectors to, and small fits notice every allocation. */
    Panel(boolean applied) {
        gram = new double[applied ? Kernel.TILE * Kernel.TILE : 0];
    }
}
