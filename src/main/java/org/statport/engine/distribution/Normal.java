package org.statport.engine.distribution;

import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.math3.util.FastMath;

/**
 * The standard normal distribution, with the same bits on every processor, since probit fits and random streams rest on
 * it. So it takes from Commons Numbers only the parts of the error function that are rational functions; the library's
 * others, and its inverse, call {@code Math.exp} and {@code Math.log}.
 */
public final class Normal {
    public static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

    private static final double ROOT_HALF = Math.sqrt(0.5);
    /** Beyond this the density underflows. */
    private static final double REACH = 39;

    // Wichura's algorithm AS 241 (1988): numerators and denominators, highest power first.
    private static final double[] CENTRE = {2509.0809287301227, 33430.57558358813, 67265.7709270087, 45921.95393154987,
        13731.69376550946, 1971.5909503065513, 133.14166789178438, 3.3871328727963665, 5226.495278852854,
        28729.085735721943, 39307.89580009271, 21213.794301586597, 5394.196021424751, 687.1870074920579,
        42.31333070160091, 1};
    private static final double[] NEAR_TAIL = {7.745450142783414e-4, 0.022723844989269184, 0.2417807251774506,
        1.2704582524523684, 3.6478483247632045, 5.769497221460691, 4.630337846156546, 1.4234371107496835,
        1.0507500716444169e-9, 5.475938084995345e-4, 0.015198666563616457, 0.14810397642748008, 0.6897673349851,
        1.6763848301838038, 2.053191626637759, 1};
    private static final double[] FAR_TAIL = {2.0103343992922881e-7, 2.7115555687434876e-5, 0.0012426609473880784,
        0.026532189526576124, 0.29656057182850487, 1.7848265399172913, 5.463784911164114, 6.657904643501103,
        2.0442631033899397e-15, 1.421511758316446e-7, 1.8463183175100548e-5, 7.868691311456133e-4, 0.014875361290850615,
        0.1369298809227358, 0.599832206555888, 1};

    private Normal() {}

    public static double density(double z) {
        return bell(z) / ROOT_TWO_PI;
    }

    /** The density of x for another mean and standard deviation. */
    public static double density(double x, double mean, double deviation) {
        double z = Double.isInfinite(x - mean) ? (x / 2 - mean / 2) / deviation * 2 : (x - mean) / deviation;
        // In two factors, since a small deviation can make up for a bell that underflows.
        double root = bell(z * ROOT_HALF);
        return root / (deviation * ROOT_TWO_PI) * root;
    }

    public static double lowerTail(double z) {
        double scaled = z * ROOT_HALF;
        if (Math.abs(scaled) < 0.5) {
            return 0.5 + Erf.value(scaled) / 2;
        }
        double smaller = Erfcx.value(Math.abs(scaled)) / 2 * bell(z);
        return z < 0 ? smaller : 1 - smaller;
    }

    /** The logarithm of the lower tail, even where that underflows. */
    public static double logLowerTail(double z) {
        return z < -1 ? FastMath.log(Erfcx.value(-z * ROOT_HALF) / 2) - z * z / 2 : FastMath.log1p(-lowerTail(-z));
    }

    /** Returns the probability of a value further from 0 than z, or else of one nearer. */
    public static double absoluteTail(double z, boolean further) {
        double scaled = Math.abs(z) * ROOT_HALF;
        if (!further && scaled < 0.5) {
            return Erf.value(scaled);
        }
        double outside = 2 * lowerTail(-Math.abs(z));
        return further ? outside : 1 - outside;
    }

    /** Returns the probability of an interval, which keeps its digits however narrow that is. */
    static double between(double low, double high) {
        double width = high - low;
        double middle = low / 2 + high / 2;
        if (width * Math.max(1, Math.abs(middle)) > 0.02) {
            return middle < 0 ? lowerTail(high) - lowerTail(low) : lowerTail(-low) - lowerTail(-high);
        }
        double m2 = middle * middle;
        double w2 = width * width;
        return density(middle) * width * (1 + w2 * ((m2 - 1) / 24 + w2 * (m2 * (m2 - 6) + 3) / 1920));
    }

    /** Returns the value with this probability below it: infinite at 0 and 1, and NaN beyond. */
    public static double quantile(double probability) {
        return quantile(probability, 1 - probability, probability - 0.5);
    }

    /** Returns the value that |Z| lies below and above with these probabilities; the smaller decides. */
    public static double absoluteQuantile(double below, double above) {
        return quantile(1 - above / 2, Math.max(above / 2, Math.min(above, Double.MIN_VALUE)), below / 2);
    }

    private static double quantile(double below, double above, double beyondHalf) {
        if (Math.abs(beyondHalf) <= 0.425) {
            return beyondHalf * ratio(CENTRE, 0.180625 - beyondHalf * beyondHalf);
        }
        double r = Math.sqrt(-FastMath.log(beyondHalf < 0 ? below : above));
        double size = r <= 5 ? ratio(NEAR_TAIL, r - 1.6) : Double.isInfinite(r) ? r : ratio(FAR_TAIL, r - 5);
        return Math.copySign(size, beyondHalf);
    }

    private static double ratio(double[] coefficients, double x) {
        double numerator = coefficients[0];
        double denominator = coefficients[8];
        for (int i = 1; i < 8; i++) {
            numerator = numerator * x + coefficients[i];
            denominator = denominator * x + coefficients[8 + i];
        }
        return numerator / denominator;
    }

    /** exp(-z²/2), corrected for the rounding of the square. */
    private static double bell(double z) {
        if (Math.abs(z) > REACH) {
            return 0;
        }
        double square = z * z;
        return FastMath.exp(-square / 2) * (1 - Math.fma(z, z, -square) / 2);
    }
}
