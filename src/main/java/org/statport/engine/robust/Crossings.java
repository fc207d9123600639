package org.statport.engine.robust;

/** The points along a line at which residuals change sign, each with what it adds to the criterion's slope. */
final class Crossings {
    private final double[] distances;
    private final double[] gains;
    private final int[] rows;
    private int count;

    Crossings(int capacity) {
        distances = new double[capacity];
        gains = new double[capacity];
        rows = new int[capacity];
    }

    /** Collects those of r - t z with t above 0 and up to the reach, and returns their whole gain. */
    double collect(double[] r, double[] z, double reach) {
        count = 0;
        double total = 0;
        for (int i = 0; i < r.length; i++) {
            double gain = Math.abs(z[i]);
            if (Math.abs(r[i]) <= reach * gain && (r[i] > 0) == (z[i] > 0) && r[i] != 0) {
                distances[count] = r[i] / z[i];
                gains[count] = gain;
                rows[count++] = i;
                total += gain;
            }
        }
        return total;
    }

    /** Returns the first row by which the gains add up to the need, or else the last, or else -1. A quickselect. */
    int rowThatMeets(double need) {
        int from = 0;
        int to = count;
        double rest = need;
        // A fixed but irregular choice of pivots, which sorted data do not slow.
        for (long draw = 1; from < to; draw = draw * 48271 % Integer.MAX_VALUE) {
            double pivot = distances[from + (int) (draw % (to - from))];
            int less = from;
            int more = to;
            double before = 0;
            double at = 0;
            for (int i = from; i < more;) {
                if (distances[i] < pivot) {
                    before += gains[i];
                    swap(i++, less++);
                } else if (distances[i] > pivot) {
                    swap(i, --more);
                } else {
                    at += gains[i++];
                }
            }
            if (less > from && before >= rest) {
                to = less;
            } else if (more < to && before + at < rest) {
                rest -= before + at;
                from = more;
            } else {
                return steepest(less, more);
            }
        }
        return -1;
    }

    /** Of tied rows, the one that makes the best-conditioned basis. */
    private int steepest(int from, int to) {
        int best = from;
        for (int i = from + 1; i < to; i++) {
            best = gains[i] > gains[best] ? i : best;
        }
        return rows[best];
    }

    private void swap(int i, int j) {
        double distance = distances[i];
        distances[i] = distances[j];
        distances[j] = distance;
        double gain = gains[i];
        gains[i] = gains[j];
        gains[j] = gain;
        int row = rows[i];
        rows[i] = rows[j];
        rows[j] = row;
    }
}
