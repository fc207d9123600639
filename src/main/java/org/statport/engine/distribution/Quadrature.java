package org.statport.engine.distribution;

/**
 * Integrates a positive function with one peak to a relative accuracy, however small the integral is. Panels of the
 * Clenshaw-Curtis rule march away from the peak, and each is checked against the rule of half the order, which shares
 * its nodes. Nothing is allocated.
 */
final class Quadrature {
    private static final int ORDER = 32;
    private static final double[] NODES = new double[ORDER + 1];
    private static final double[] WEIGHTS = weights(ORDER);
    private static final double[] COARSE_WEIGHTS = weights(ORDER / 2);
    /** For the coarse rule. The fine one, whose sum is taken, has far more digits. */
    private static final double TOLERANCE = 1e-11;
    private static final double NEGLIGIBLE = 1e-17;
    /** Doubling widths cross the whole range of a logarithm in far fewer. */
    private static final int MAX_PANELS = 500;

    static {
        for (int i = 0; i <= ORDER; i++) {
            NODES[i] = (1 - StrictMath.cos(Math.PI * i / ORDER)) / 2;
        }
    }

    /** A function with up to three parameters. */
    @FunctionalInterface
    interface Integrand {
        double at(double x, double first, double second, double third);
    }

    private Quadrature() {}

    /**
     * Integrates from {@code low} to {@code high}, either of which may be infinite.
     *
     * @param peak roughly where the function is largest; it may lie outside
     * @param width roughly the width of the peak
     */
    static double of(Integrand function, double first, double second, double third, double low, double high,
            double peak, double width) {
        double start = Math.max(low, Math.min(peak, high));
        double total = 0;
        for (int direction = -1; direction <= 1; direction += 2) {
            double end = direction < 0 ? low : high;
            double from = start;
            double stride = 2 * width;
            for (int panel = 0; panel < MAX_PANELS && from != end; panel++) {
                double to = direction < 0 ? Math.max(end, from - stride) : Math.min(end, from + stride);
                stride = Math.abs(to - from);
                double fine = 0;
                double coarse = 0;
                double value = 0;
                for (int i = 0; i <= ORDER; i++) {
                    value = function.at(from + (to - from) * NODES[i], first, second, third) * stride;
                    fine += WEIGHTS[i] * value;
                    coarse += i % 2 == 0 ? COARSE_WEIGHTS[i / 2] * value : 0;
                }
                double error = Math.abs(fine - coarse) / (TOLERANCE * (total + fine) + 1000 * Double.MIN_VALUE);
                if (error > 1) {
                    stride /= 2;
                    continue;
                }
                total += fine;
                if (!(value > NEGLIGIBLE * total)) {
                    break;
                }
                from = to;
                stride *= error < 1e-2 ? 2 : 1;
            }
        }
        return total;
    }

    /** For an interval of length 1. */
    private static double[] weights(int order) {
        double[] weights = new double[order + 1];
        for (int i = 0; i <= order; i++) {
            double sum = 1;
            for (int k = 2; k <= order; k += 2) {
                sum -= (k == order ? 1 : 2) * StrictMath.cos(Math.PI * k * i / order) / (k * k - 1);
            }
            weights[i] = sum / (i == 0 || i == order ? 2 * order : order);
        }
        return weights;
    }
}
