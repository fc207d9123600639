package org.statport.engine.random;

import org.statport.engine.distribution.Normal;

/** Deviates of continuous distributions. Those without a scale argument have scale 1. */
public final class Continuous {
    private Continuous() {}

    /** Returns a + (b - a) u, kept between a and b, which may come in either order. */
    public static double uniform(Uniforms uniforms, double a, double b) {
        double u = uniforms.next();
        double x = Double.isFinite(b - a) ? a + (b - a) * u : a * (1 - u) + b * u;
        return Math.max(Math.min(a, b), Math.min(x, Math.max(a, b)));
    }

    /** By inversion. */
    public static double normal(Uniforms uniforms) {
        return Normal.quantile(uniforms.next());
    }

    public static double exponential(Uniforms uniforms) {
        return -StrictMath.log(uniforms.next());
    }

    /**
     * The exponential with the first mean has this weight, and the one with the second has the rest. The weight may
     * exceed 1 if the first mean is the larger and the density stays positive.
     */
    public static double exponentialMixture(Uniforms uniforms, double firstMean, double secondMean, double weight) {
        double u = uniforms.next();
        if (weight <= 1) {
            return u <= weight ? firstMean * Math.abs(StrictMath.log(u / weight))
                    : secondMean * Math.abs(StrictMath.log((u - weight) / (1 - weight)));
        }
        // The Laplace transform factors: the first exponential, plus the second with this probability.
        double both = (weight - 1) * (firstMean - secondMean) / secondMean;
        return firstMean * exponential(uniforms) + (u < both ? secondMean * exponential(uniforms) : 0);
    }

    public static double weibull(Uniforms uniforms, double shape) {
        return StrictMath.pow(exponential(uniforms), 1 / shape);
    }

    /** The symmetric triangle on (0, 1). */
    public static double triangular(Uniforms uniforms) {
        double u = uniforms.next();
        return u <= 0.5 ? Math.sqrt(u / 2) : 1 - Math.sqrt((1 - u) / 2);
    }

    /** The ratio of the coordinates of a point in the upper half of the unit disc. */
    public static double cauchy(Uniforms uniforms) {
        while (true) {
            double x = 2 * uniforms.next() - 1;
            double y = uniforms.next();
            if (x * x + y * y <= 1) {
                return x / y;
            }
        }
    }

    /** By the method of Marsaglia and Tsang (2000). A shape a below 1 is a + 1, times u to the power 1/a. */
    public static double gamma(Uniforms uniforms, double shape) {
        if (shape < 1) {
            return gamma(uniforms, shape + 1) * StrictMath.pow(uniforms.next(), 1 / shape);
        }
        double centre = shape - 1.0 / 3;
        double spread = 1 / (3 * Math.sqrt(centre));
        while (true) {
            double z = normal(uniforms);
            double root = 1 + spread * z;
            if (root > 0) {
                double cube = root * root * root;
                double square = z * z;
                double u = uniforms.next();
                if (u < 1 - 0.0331 * square * square
                        || StrictMath.log(u) < square / 2 + centre * (1 - cube + StrictMath.log(cube))) {
                    return centre * cube;
                }
            }
        }
    }

    public static double chiSquared(Uniforms uniforms, double degreesOfFreedom) {
        return 2 * gamma(uniforms, degreesOfFreedom / 2);
    }

    /** The share of the first of two gamma deviates in their sum. */
    public static double beta(Uniforms uniforms, double p, double q) {
        double least = Math.min(p, q);
        if (least >= 1) {
            double first = gamma(uniforms, p);
            return 1 / (1 + gamma(uniforms, q) / first);
        }
        // Both deviates may underflow, so their ratio is taken in logarithms.
        double logRatio = StrictMath.log(gamma(uniforms, q + 1)) - StrictMath.log(gamma(uniforms, p + 1))
                + (exponential(uniforms) * (least / p) - exponential(uniforms) * (least / q)) / least;
        return 1 / (1 + StrictMath.exp(logRatio));
    }

    /** A normal deviate over the root of a mean square. */
    public static double studentT(Uniforms uniforms, double degreesOfFreedom) {
        double z = normal(uniforms);
        double shape = degreesOfFreedom / 2;
        if (shape >= 1) {
            return z / Math.sqrt(gamma(uniforms, shape) / shape);
        }
        // The gamma deviate may underflow where its root would not.
        return z * Math.sqrt(degreesOfFreedom) / Math.sqrt(2 * gamma(uniforms, shape + 1))
                / StrictMath.pow(uniforms.next(), 1 / degreesOfFreedom);
    }

    /** Returns vectors, one after another, with covariances R'R. Each is a row of standard normals times R. */
    public static double[] correlatedNormals(Uniforms uniforms, int vectors, double[][] upperTriangle) {
        int order = upperTriangle.length;
        double[] rows = new double[vectors * order];
        for (int start = 0; start < rows.length; start += order) {
            for (int i = 0; i < order; i++) {
                double z = KindermanRamage.next(uniforms);
                for (int j = i; j < order; j++) {
                    rows[start + j] += z * upperTriangle[i][j];
                }
            }
        }
        return rows;
    }
}
