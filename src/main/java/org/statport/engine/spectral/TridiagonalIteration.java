package org.statport.engine.spectral;

/** The eigenvalues of a symmetric tridiagonal matrix, by the implicit QR iteration with Wilkinson's shift. */
final class TridiagonalIteration extends QrIteration {
    private static final double SQUARED_TOLERANCE = Math.ulp(1.0) * Math.ulp(1.0);

    private final RotatedBasis basis;

    TridiagonalIteration(double[] diagonal, double[] off, RotatedBasis basis) {
        super(diagonal, off);
        this.basis = basis;
    }

    @Override
    void advance(int start, int end, int step) {
        for (int k = Math.min(start, end); k < Math.max(start, end); k++) {
            if (off[k] * off[k] <= SQUARED_TOLERANCE * Math.abs(diagonal[k] * diagonal[k + 1])) {
                off[k] = 0;
                return;
            }
        }
        double last = off[after(end, -step)];
        double halfGap = (diagonal[end - step] - diagonal[end]) / 2;
        double shift = diagonal[end]
                - last / (halfGap + Math.copySign(Rotation.of(halfGap, last).length(), halfGap)) * last;
        sweep(start, end, step, shift);
    }

    private void sweep(int start, int end, int step, double shift) {
        double x = diagonal[start] - shift;
        double cos = 1;
        double sin = 1;
        // What each rotation moves from one diagonal element to the next, so that the trace is kept.
        double moved = 0;
        for (int k = start; k != end; k += step) {
            double link = cos * off[after(k, step)];
            Rotation rotation = Rotation.of(x, sin * off[after(k, step)]);
            if (k != start) {
                off[after(k, -step)] = rotation.length();
            }
            cos = rotation.cos();
            sin = rotation.sin();
            double current = diagonal[k] - moved;
            double turn = (diagonal[k + step] - current) * sin + 2 * cos * link;
            moved = sin * turn;
            diagonal[k] = current + moved;
            x = cos * turn - link;
            basis.rotate(k, k + step, rotation);
        }
        diagonal[end] -= moved;
        off[after(end, -step)] = x;
    }
}
