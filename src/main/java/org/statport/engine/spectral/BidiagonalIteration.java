package org.statport.engine.spectral;

/**
 * The singular values of an upper bidiagonal matrix, small ones included, by Demmel and Kahan's QR iteration. A sweep
 * upwards is a sweep downwards on the transpose, so the two bases change places.
 */
final class BidiagonalIteration extends QrIteration {
    private static final double TOLERANCE = 4 * Math.ulp(1.0);
    /** A shift would blur the smallest value of a block whose condition number is above this times its order. */
    private static final double SHIFTABLE_CONDITION = 100;

    private final RotatedBasis left;
    private final RotatedBasis right;

    BidiagonalIteration(double[] diagonal, double[] off, RotatedBasis left, RotatedBasis right) {
        super(diagonal, off);
        this.left = left;
        this.right = right;
    }

    @Override
    void advance(int start, int end, int step) {
        int last = after(end, -step);
        if (Math.abs(off[last]) <= TOLERANCE * Math.abs(diagonal[end])) {
            off[last] = 0;
            return;
        }
        // This recurrence estimates the smallest singular value of the block so far.
        double estimate = Math.abs(diagonal[start]);
        double smallest = estimate;
        double largest = estimate;
        for (int k = start; k != end; k += step) {
            double link = Math.abs(off[after(k, step)]);
            if (link <= TOLERANCE * estimate) {
                off[after(k, step)] = 0;
                return;
            }
            estimate = Math.abs(diagonal[k + step]) * (estimate / (estimate + link));
            smallest = Math.min(smallest, estimate);
            largest = Math.max(largest, Math.max(link, Math.abs(diagonal[k + step])));
        }
        RotatedBasis columns = step > 0 ? right : left;
        RotatedBasis rows = step > 0 ? left : right;
        if (smallest * SHIFTABLE_CONDITION * diagonal.length <= largest) {
            sweepUnshifted(start, end, step, columns, rows);
        } else {
            sweep(start, end, step, smallerValue(diagonal[end - step], off[last], diagonal[end]), columns, rows);
        }
    }

    /** Of the triangle with the diagonal f, h and the corner g. */
    private static double smallerValue(double f, double g, double h) {
        double larger = (Rotation.of(f + h, g).length() + Rotation.of(f - h, g).length()) / 2;
        return Math.abs(f / larger * h);
    }

    private void sweep(int start, int end, int step, double shift, RotatedBasis columns, RotatedBasis rows) {
        double x = (Math.abs(diagonal[start]) - shift) * (Math.signum(diagonal[start]) + shift / diagonal[start]);
        double bulge = off[after(start, step)];
        for (int k = start; k != end; k += step) {
            int next = k + step;
            double link = off[after(k, step)];
            Rotation across = Rotation.of(x, bulge);
            if (k != start) {
                off[after(k, -step)] = across.length();
            }
            Rotation down = Rotation.of(across.cos() * diagonal[k] + across.sin() * link,
                    across.sin() * diagonal[next]);
            link = across.cos() * link - across.sin() * diagonal[k];
            double corner = across.cos() * diagonal[next];
            diagonal[k] = down.length();
            x = down.cos() * link + down.sin() * corner;
            diagonal[next] = down.cos() * corner - down.sin() * link;
            if (next != end) {
                bulge = down.sin() * off[after(next, step)];
                off[after(next, step)] *= down.cos();
            }
            columns.rotate(k, next, across);
            rows.rotate(k, next, down);
        }
        off[after(end, -step)] = x;
    }

    /** Subtracts nothing, and takes a zero on the diagonal to the end in one sweep. */
    private void sweepUnshifted(int start, int end, int step, RotatedBasis columns, RotatedBasis rows) {
        double acrossCos = 1;
        double downCos = 1;
        double downSin = 0;
        for (int k = start; k != end; k += step) {
            Rotation across = Rotation.of(diagonal[k] * acrossCos, off[after(k, step)]);
            if (k != start) {
                off[after(k, -step)] = downSin * across.length();
            }
            Rotation down = Rotation.of(downCos * across.length(), diagonal[k + step] * across.sin());
            diagonal[k] = down.length();
            acrossCos = across.cos();
            downCos = down.cos();
            downSin = down.sin();
            columns.rotate(k, k + step, across);
            rows.rotate(k, k + step, down);
        }
        double corner = diagonal[end] * acrossCos;
        diagonal[end] = corner * downCos;
        off[after(end, -step)] = corner * downSin;
    }
}
