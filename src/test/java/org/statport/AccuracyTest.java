package org.statport;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.Tag.*;
import static org.statport.port.Stdio.*;
import static org.statport.testing.Numbers.*;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.statport.imsl.RegressionAccumulator;
import org.statport.imsl.RegressionInfo;
import org.statport.imsl.Tag;
import org.statport.nag.G02;
import org.statport.testing.ExactFit;
import org.statport.testing.Nist;
import org.statport.testing.OwnThread;

@ExtendWith(OwnThread.class)
class AccuracyTest {
    /** The limits are what exact arithmetic gets from the same doubles. This prints the table of docs/accuracy.md. */
    @ParameterizedTest
    @CsvSource({"Norris, 14.1", "Pontius, 13.5", "NoInt1, 14.7", "NoInt2, 15", "Filip, 7.6", "Longley, 14.6",
        "Wampler1, 15", "Wampler2, 13.2", "Wampler3, 15", "Wampler4, 15", "Wampler5, 15"})
    void nistCoefficientsReachTheLimit(String name, double limit) {
        Nist set = Nist.regression(name);
        int m = set.regressors();
        int ip = set.estimates().length;
        Tag model = set.hasIntercept() ? IMSLS_INTERCEPT : IMSLS_NO_INTERCEPT;
        double[] anova = new double[15];
        double imsl = Nist.digits(set.estimates(),
                regression(rows(set.x(), m), set.y(), model, IMSLS_ANOVA_TABLE_USER, anova));
        var fit = G02.g02da(set.hasIntercept() ? 'M' : 'Z', rows(set.x(), m), ones(m), ip, set.y(), "tol", 0);
        double nag = Nist.digits(set.estimates(), fit.b());
        double errors = Nist.digits(set.certified("B\\d+", 1), fit.se());
        double sigma = Nist.digits(set.certified("Standard Deviation", 0), anova[12]);
        RegressionAccumulator streamed = new RegressionAccumulator(m, 1, model).addRows(set.y().length, set.x(),
                set.y());
        printf("| %s | %.1f | %.1f | %.1f | %.1f | %.1f | %.1f |\n", name, limit, imsl, nag, errors, sigma,
                Nist.digits(set.estimates(), streamed.finish().coefficients()));
        assertTrue(imsl >= limit - 0.5 && nag >= limit - 0.5);
        assertTrue(Math.min(errors, sigma) >= (name.equals("Filip") ? 7 : 12.5));
    }

    /** Powers of x up to the degree, a large residual, and weights; the expected values are from BigDecimal. */
    @ParameterizedTest
    @CsvSource({"40, 5, 1e6", "60, 8, 1", "200, 9, 1e3", "35000, 4, 1e5"})
    void illConditionedFitsAreExactToTheLastPlaces(int n, int degree, double noise) {
        SplittableRandom random = new SplittableRandom(n);
        double[][] x = random.doubles(n, 5, 12)
                .mapToObj(t -> IntStream.rangeClosed(1, degree).mapToDouble(k -> StrictMath.pow(t, k)).toArray())
                .toArray(double[][]::new);
        double[] y = Arrays.stream(x)
                .mapToDouble(row -> 1 + Arrays.stream(row).sum() + noise * random.nextGaussian())
                .toArray();
        double[] weights = random.doubles(n, 0.5, 2).toArray();
        double[] exact = ExactFit.solve(x, y, weights);
        double[] anova = new double[15];
        double[] b = regression(x, y, IMSLS_WEIGHTS, weights, IMSLS_ANOVA_TABLE_USER, anova);
        for (int j = 0; j <= degree; j++) {
            assertClose(exact[j], b[j], 3e-16);
        }
        assertClose(exact[degree + 1], anova[4], 1e-15);
        assertArrayEquals(b, G02.g02da('M', x, ones(degree), degree + 1, y, "wt", weights, "tol", 0).b());
    }

    @Test
    void aLargeWellConditionedFitNeedsNoRefinement() {
        SplittableRandom random = new SplittableRandom(1);
        double[][] x = rows(normal(random, 40_000 * 3), 3);
        double[] y = Arrays.stream(x)
                .mapToDouble(row -> 1 + Arrays.stream(row).sum() + random.nextGaussian())
                .toArray();
        double[] exact = ExactFit.solve(x, y, DoubleStream.generate(() -> 1).limit(y.length).toArray());
        assertClose(Arrays.copyOf(exact, 4), regression(x, y), 1e-14);
    }

    /** The scales are powers of two near 1e150, 1e300 and their inverses, so the results must scale exactly. */
    @ParameterizedTest
    @CsvSource({"500, 500, 0", "-500, -500, 0", "500, -500, 0", "1000, 1000, 0", "-990, -990, 0", "500, 500, -996",
        "-500, -500, 996"})
    void extremeScalesNeitherOverflowNorUnderflow(int ofX, int ofY, int ofWeights) {
        double[] plain = results(0, 0, 0);
        assertArrayEquals(plain, results(ofX, ofY, ofWeights));
        assertTrue(Arrays.stream(plain).allMatch(Double::isFinite));
    }

    private static double[] results(int ofX, int ofY, int ofWeights) {
        SplittableRandom random = new SplittableRandom(1);
        double[] x = times(Math.scalb(1.0, ofX), random.doubles(900, 1, 1000).toArray());
        double[] y = times(Math.scalb(1.0, ofY), random.doubles(300, 1, 1000).toArray());
        double[] w = times(Math.scalb(1.0, ofWeights), random.doubles(300, 1, 2).toArray());
        double[] anova = new double[15], cooks = new double[300], upper = new double[300];
        Ref<RegressionInfo> info = new Ref<>();
        double[] b = regression(300, 3, x, y, IMSLS_WEIGHTS, w, IMSLS_ANOVA_TABLE_USER, anova, IMSLS_REGRESSION_INFO,
                info);
        regressionPrediction(info.get(), 300, x, IMSLS_Y, y, IMSLS_WEIGHTS, w, IMSLS_COOKSD_USER, cooks,
                IMSLS_POINTWISE_CI_NEW_SAMPLE_USER, new double[300], upper);
        var nag = G02.g02da('M', rows(x, 3), ones(3), 4, y, "wt", w, "tol", 0);
        return of(Math.scalb(b[0], -ofY), Math.scalb(b[3], ofX - ofY), anova[8], anova[10],
                Math.scalb(anova[12], -ofY - ofWeights / 2), cooks[9], Math.scalb(upper[9], -ofY),
                Math.scalb(nag.se()[1], ofX - ofY), nag.h()[9], Math.scalb(nag.q()[1][2], -ofX - ofWeights / 2));
    }

    @Test
    void theScaleMayChangeFromBlockToBlock() {
        SplittableRandom random = new SplittableRandom(1);
        double[][] x = IntStream.range(0, 600)
                .mapToObj(i -> of(random.nextGaussian() * Math.pow(10, i / 3.0 - 50)))
                .toArray(double[][]::new);
        double[] y = normal(random, 600);
        double[] exact = ExactFit.solve(x, y, DoubleStream.generate(() -> 1).limit(600).toArray());
        double[] b = regression(x, y);
        assertClose(exact[0], b[0], 1e-15);
        assertClose(exact[1], b[1], 1e-15);
    }
}
