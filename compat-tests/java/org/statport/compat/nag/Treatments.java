package org.statport.compat.nag;

/** The experiment that many G02 examples share: four treatments, three times each. */
final class Treatments {
    static final int[] LEVELS = {1, 4, 2, 3, 4, 2, 4, 1, 3, 1, 3, 2};
    static final double[] Y = {33.63, 39.62, 38.18, 41.46, 38.02, 35.83, 35.99, 36.58, 42.92, 37.80, 40.43, 37.89};

    private Treatments() {}

    /** A column for each treatment. */
    static double[] indicators() {
        double[] x = new double[12 * 4];
        for (int i = 0; i < 12; i++) {
            x[4 * i + LEVELS[i] - 1] = 1;
        }
        return x;
    }
}
