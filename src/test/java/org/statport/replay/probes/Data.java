package org.statport.replay.probes;

import static org.statport.testing.Numbers.*;

import org.statport.Ref;
import org.statport.nag.NagError;

/** Made-up data for the probes: columns of N rows, and matrices of them. No probe may change them. */
final class Data {
    static final int N = 8;
    static final double NAN = Double.NaN;
    static final double INFINITY = Double.POSITIVE_INFINITY;

    static final double[] A = of(1, 2, 3, 4, 5, 6, 7, 8);
    static final double[] B = of(2, 1, 5, 3, 9, 4, 6, 11);
    static final double[] C = of(3, 8, 1, 6, 2, 9, 7, 4);
    static final double[] ONES = of(1, 1, 1, 1, 1, 1, 1, 1);
    /** Close to A + B. */
    static final double[] Y = of(3.3, 2.6, 8.5, 7.1, 13.2, 10.4, 12.7, 19.9);
    /** All but unrelated to A. */
    static final double[] Z = of(7, 2, 6, 1, 9, 3, 4, 5);
    static final double[] WEIGHTS = of(1, 2.5, 1, 0.25, 3, 1, 2, 1.5);
    static final double[] FREQUENCIES = of(1, 3, 1, 2, 1, 1, 4, 1);

    static final double[] AB = beside(A, B);
    static final double[] ABC = beside(A, B, C);
    static final double[] YZ = beside(Y, Z);
    /** Of rank 1. */
    static final double[] A_TWICE = beside(A, times(2, A));

    private Data() {}

    /** A copy with one element changed. */
    static double[] with(double[] values, int place, double value) {
        double[] copy = values.clone();
        copy[place] = value;
        return copy;
    }

    static <T> Ref<T> out() {
        return new Ref<>();
    }

    /** For any output. A recording keeps only the length that the call needs, and a replay adds spare room. */
    static double[] room() {
        return new double[200];
    }

    static int[] intRoom() {
        return new int[200];
    }

    static NagError fail() {
        return new NagError();
    }
}
