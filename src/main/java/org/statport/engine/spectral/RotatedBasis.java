package org.statport.engine.spectral;

import org.statport.engine.factor.Matrices;
import org.statport.engine.kernel.RowLoops;

/** The product of plane rotations, as rows that start from the identity. Of order 0, it ignores them. */
final class RotatedBasis {
    private final double[][] rows;

    RotatedBasis(int order) {
        rows = Matrices.identity(order);
    }

    void rotate(int row, int other, Rotation rotation) {
        if (rows.length > 0) {
            RowLoops.rotate(rotation.cos(), rotation.sin(), rows[row], rows[other], 0, rows.length);
        }
    }

    double[][] rows() {
        return rows;
    }
}
