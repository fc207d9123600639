package org.statport.engine.spectral;

/**
 * Drives a bidiagonal or symmetric tridiagonal matrix, of norm near 1, to diagonal form. Each unreduced block is swept
 * from its larger end to its smaller, where it converges, so that a graded matrix keeps its small values.
 */
abstract class QrIteration {
    /** Beside a norm near 1, an off-diagonal element this small is dropped, before products of such underflow. */
    private static final double TINY = 0x1p-500;
    /** Two or three are usual. */
    private static final int MAX_SWEEPS_PER_VALUE = 100;

    final double[] diagonal;
    /** Element k lies between the diagonal elements k and k + 1. */
    final double[] off;

    QrIteration(double[] diagonal, double[] off) {
        this.diagonal = diagonal;
        this.off = off;
    }

    /** Sets a negligible off-diagonal element of the block to zero, or else makes one sweep, by steps of 1 or -1. */
    abstract void advance(int start, int end, int step);

    /** The index of the off-diagonal element between k and k + step. */
    static int after(int k, int step) {
        return Math.min(k, k + step);
    }

    final void diagonalise() {
        long sweepsLeft = (long) MAX_SWEEPS_PER_VALUE * diagonal.length;
        int previousLow = diagonal.length;
        boolean downwards = true;
        for (int high = diagonal.length - 1; high > 0;) {
            int low = high;
            while (low > 0 && Math.abs(off[low - 1]) > TINY) {
                low--;
            }
            if (low == high) {
                high--;
                continue;
            }
            if (sweepsLeft-- == 0) {
                throw new ArithmeticException("The QR iteration did not converge.");
            }
            // Turning round within a block would undo the progress at its end.
            if (high < previousLow) {
                downwards = Math.abs(diagonal[low]) >= Math.abs(diagonal[high]);
            }
            previousLow = low;
            if (downwards) {
                advance(low, high, 1);
            } else {
                advance(high, low, -1);
            }
        }
    }
}
