package org.statport.imsl.twin;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.imsl.Tag.*;
import static org.statport.imsl.math.Imsl.*;
import static org.statport.imsl.math.MathTag.*;
import static org.statport.testing.Faults.*;
import static org.statport.testing.Numbers.*;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.statport.Ref;
import org.statport.imsl.Imsls;
import org.statport.imsl.ImslsDistributions;
import org.statport.imsl.ImslsException;
import org.statport.imsl.ImslsRandom;
import org.statport.imsl.ImslsStatistics;
import org.statport.imsl.math.Imsl;
import org.statport.testing.OwnThread;

/** A twin gives the bits of C Stat's routine, whose own tests check them, and keeps its own tags and state. */
@ExtendWith(OwnThread.class)
class TwinsTest {
    private final double[] x = {1, 2, 3, 4, 5, 6}, y = {2, 3, 5, 4, 7, 8};

    @Test
    void regressions() {
        Ref<double[]> ours = new Ref<>();
        double[] theirs = new double[15];
        assertArrayEquals(Imsls.regression(6, 1, x, y, IMSLS_NO_INTERCEPT, IMSLS_ANOVA_TABLE_USER, theirs),
                regression(6, 1, x, y, IMSL_NO_INTERCEPT, IMSL_ANOVA_TABLE, ours));
        assertArrayEquals(theirs, ours.get());
        assertArrayEquals(Imsls.polyRegression(x, y, 2, IMSLS_WEIGHTS, x), polyRegression(x, y, 2, IMSL_WEIGHTS, x));
    }

    @Test
    void statistics() {
        assertArrayEquals(ImslsStatistics.simpleStatistics(3, 2, y, IMSLS_MEDIAN_AND_SCALE, IMSLS_CONFIDENCE_MEANS, 90),
                simpleStatistics(rows(y, 2), IMSL_MEDIAN_AND_SCALE, IMSL_CONFIDENCE_MEANS, 90));
        double[] ours = new double[2];
        assertArrayEquals(ImslsStatistics.covariances(3, 2, y, IMSLS_CORRELATION_MATRIX),
                covariances(3, 2, y, IMSL_CORRELATION_MATRIX, IMSL_MEANS_USER, ours));
        assertClose(of(14 / 3.0, 5), ours, 1e-15);
        assertArrayEquals(ImslsStatistics.ranks(y, IMSLS_FUZZ, 1, IMSLS_HIGHEST, IMSLS_BLOM_SCORES),
                ranks(y, IMSL_FUZZ, 1, IMSL_HIGHEST, IMSL_BLOM_SCORES));
        simpleStatistics(2, 1, of(1, 1));
        assertEquals(IMSL_CONSTANT_OBSERVATIONS, errorCode());

        ImslsRandom.randomSeedSet(1);
        randomSeedSet(1);
        ranks(new double[5], IMSL_RANDOM_SPLIT);
        assertEquals(1, ImslsRandom.randomSeedGet());
        assertNotEquals(1, randomSeedGet());
    }

    @Test
    void anOpenAnalysisOfCStatIsLeftAlone() {
        Imsls.regression(3, 1, x, y, IMSLS_IDO, 1);
        double[] whole = regression(6, 1, x, y);
        errorOptions(IMSL_SET_STOP, IMSL_FATAL, 0);
        assertNull(regression(1, 1, of(Double.NaN), y));
        assertClose(whole, Imsls.regression(3, 1, of(4, 5, 6), of(4, 7, 8), IMSLS_IDO, 3), 1e-13);
    }

    @Test
    void everyFunction() throws ReflectiveOperationException {
        int compared = 0;
        for (Method original : ImslsDistributions.class.getDeclaredMethods()) {
            Class<?>[] types = original.getParameterTypes();
            Method twin = Stream.of(Imsl.class.getMethods())
                    .filter(method -> method.getName().equals(original.getName())
                            && Arrays.equals(method.getParameterTypes(), types))
                    .findAny()
                    .orElse(null);
            if (twin != null) {
                double[] reals = {0.3, 2.5, 0.75};
                Object[] arguments = new Object[types.length];
                Arrays.setAll(arguments, i -> types[i] == int.class ? (Object) (2 + 3 * i)
                        : types[i] == float.class ? (Object) (float) reals[i] : (Object) reals[i]);
                assertEquals(original.invoke(null, arguments), twin.invoke(null, arguments), twin.getName());
                compared++;
            }
        }
        assertEquals(50, compared);
    }

    @Test
    void eachLibraryHasItsOwnStream() {
        ImslsRandom.randomSeedSet(123457);
        randomSeedSet(123457);
        assertArrayEquals(ImslsRandom.randomUniform(3), randomUniform(3));
        assertArrayEquals(ImslsRandom.floatRandomNormal(3), floatRandomNormal(3));
        assertArrayEquals(ImslsRandom.randomExponential(3), randomExponential(3));
        assertArrayEquals(ImslsRandom.randomGamma(3, 2.5), randomGamma(3, 2.5));
        assertArrayEquals(ImslsRandom.randomBeta(3, 2f, 3f), randomBeta(3, 2f, 3f));
        ImslsRandom.randomOption(5);
        randomOption(5);
        assertArrayEquals(ImslsRandom.randomPoisson(3, 4), randomPoisson(3, 4));
        assertEquals(ImslsRandom.randomSeedGet(), randomSeedGet());
        assertMathStops(IMSL_OUT_OF_RANGE, "from 1 to 6", () -> randomOption(7));
    }

    @Test
    void eachLibraryHasItsOwnErrors() {
        StringBuilder errors = new StringBuilder();
        errorOptions(IMSL_SET_STOP, IMSL_TERMINAL, 0, IMSL_SET_ERROR_FILE, errors);
        assertEquals(Double.NaN, normalInverseCdf(2.0));
        assertMentions("IMSL_OUT_OF_RANGE from imsl_d_normal_inverse_cdf", errors.toString());
        assertEquals(IMSL_NO_ERROR, Imsls.errorCode());
        ImslsDistributions.normalCdf(0.0);
        assertEquals(IMSL_TERMINAL, errorType());
        assertMentions("normalInverseCdf: p is 2.0", errorMessage());
        assertThrows(ImslsException.class, () -> ImslsDistributions.normalInverseCdf(2.0));
        normalCdf(0.0);
        assertEquals(IMSL_NO_ERROR, errorCode());
        assertEquals(IMSL_OUT_OF_RANGE, Imsls.errorCode());
    }

    @Test
    void eachLibraryHasItsOwnPrinting() {
        String stat = printed(() -> Imsls.writeMatrix("x", 2, 3, x, IMSLS_TRANSPOSE, IMSLS_NO_ROW_LABELS));
        StringBuilder math = new StringBuilder();
        outputFile(IMSL_SET_OUTPUT_FILE, math);
        writeMatrix("x", 2, 3, x, IMSL_TRANSPOSE, IMSL_NO_ROW_LABELS);
        assertEquals(stat, math.toString());

        page(IMSL_SET_PAGE_WIDTH, 20);
        writeOptions(IMSL_SET_CENTERING, 1);
        Ref<Integer> width = new Ref<>();
        page(IMSL_GET_PAGE_WIDTH, width);
        assertEquals(20, width.get());
        assertEquals(stat, printed(() -> Imsls.writeMatrix("x", 2, 3, x, IMSLS_TRANSPOSE, IMSLS_NO_ROW_LABELS)));
        assertEquals(0x1p-23f, floatMachine(4));
        assertEquals(0x1p-52, machine(4));
        assertEquals(53, intMachine(10));
    }

    @Test
    void aTwinTakesOnlyItsOwnTags() {
        assertMathStops(IMSL_UNKNOWN_OPTION, "IMSLS_NO_INTERCEPT", () -> regression(6, 1, x, y, IMSLS_NO_INTERCEPT));
        assertStops(IMSL_UNKNOWN_OPTION, "IMSL_NO_INTERCEPT", () -> Imsls.regression(6, 1, x, y, IMSL_NO_INTERCEPT));
        assertMathStops(IMSL_UNKNOWN_OPTION, "IMSL_WEIGHTS", () -> regression(6, 1, x, y, IMSL_WEIGHTS, x));
        assertMathStops(IMSL_UNKNOWN_OPTION, "IMSL_FACTOR", () -> page(IMSL_FACTOR, 20));
        assertMathStops(IMSL_OUT_OF_RANGE, "tolerance (IMSL_TOLERANCE)",
                () -> regression(6, 1, x, y, IMSL_TOLERANCE, 2));
        assertMathStops(IMSL_CONFLICTING_OPTIONS, "IMSL_PRINT_ALL and IMSL_PRINT_LOWER",
                () -> writeMatrix("", x, IMSL_PRINT_ALL, IMSL_PRINT_LOWER));
    }
}
