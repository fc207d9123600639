package org.statport.imsl.distribution;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.ImslsDistributions.*;
import static org.statport.imsl.Severity.*;
import static org.statport.imsl.Tag.*;
import static org.statport.testing.Faults.*;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.statport.imsl.ImslsCode;
import org.statport.imsl.ImslsDistributions;
import org.statport.imsl.ImslsException;
import org.statport.testing.OwnThread;

@ExtendWith(OwnThread.class)
class ImslsDistributionsTest {
    private static String errorsOf(Runnable calls) {
        StringBuilder errors = new StringBuilder();
        outputFile(IMSLS_SET_ERROR_FILE, errors);
        calls.run();
        return errors.toString();
    }

    /** The expected values are SciPy's. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            normalCdf | -1.5 | 0.06680720126885807
            normalInverseCdf | 0.875 | 1.1503493803760079
            bivariateNormalCdf | 0 0 0.5 | 0.3333333333333333
            tCdf | -2.5 6.5 | 0.021764757424272158
            complementaryTCdf | 30 6.5 | 1.6200602618007798e-08
            tInverseCdf | 0.75 2 | 0.816496580927726
            fCdf | 1.5 3 7 | 0.7041910807035622
            complementaryFCdf | 900 3 7 | 2.045121456875335e-09
            fInverseCdf | 0.875 7 1 | 37.56223966469729
            chiSquaredCdf | 6.25 7.5 | 0.43363528307390437
            complementaryChiSquaredCdf | 100 7.5 | 2.166624215475509e-18
            chiSquaredInverseCdf | 0.875 64 | 77.16620997608378
            gammaCdf | 0.5 4 | 0.001751622556290824
            gammaInverseCdf | 0.25 4 | 2.535320211900093
            betaCdf | 0.625 2.5 4 | 0.8951974820616068
            betaInverseCdf | 0.875 2.5 4 | 0.6046870193897642
            binomialCdf | 3 5 0.875 | 0.1207275390625
            binomialPdf | 3 5 0.875 | 0.10467529296874993
            poissonCdf | 7 10 | 0.22022064660169907
            poissonPdf | 7 10 | 0.090079225719216
            hypergeometricCdf | 7 100 70 1000 | 0.599486899693768
            hypergeometricPdf | 7 100 70 1000 | 0.1628345855820868
            nonCentralTCdf | 2 6 1.5 | 0.6402587866969578
            nonCentralTInvCdf | 0.875 6 1.5 | 3.163736708576247
            nonCentralTPdf | 7.5 2.5 10 | 0.08508684244940504
            nonCentralChiSq | 8.5 2 1 | 0.9472665426880723
            nonCentralChiSqInv | 0.875 2 1 | 6.156939953857515
            nonCentralChiSqPdf | 120 100 40 | 0.0131862154575348
            nonCentralFCdf | 1.25 100 10 12 | 0.5398032495325716
            nonCentralFInverseCdf | 0.25 100 10 12 | 0.8728579340453065
            nonCentralFPdf | 1.25 100 10 12 | 0.651864511092257
            gamma | -1.5 | 2.363271801207355
            logGamma | -2.5 | -0.05624371649767401
            gammaIncomplete | 2.5 3 | 0.9222712123078336
            beta | 0.5 0.25 | 5.244115108584239
            logBeta | 0.5 0.25 | 1.6571065161914822
            betaIncomplete | 0.625 2.25 3.75 | 0.895818468006841
            binomialCoefficient | 9 5 | 126.0
            erf | 0.5 | 0.5204998778130465
            erfc | 5 | 1.5374597944280347e-12
            erfInverse | -0.5 | -0.4769362762044699
            erfcInverse | 0.25 | 0.8134198475976184
            """)
    void bothPrecisionsHaveTheValueAndRefuseNaN(String name, String arguments, double expected) throws Exception {
        double[] values = Stream.of(arguments.split(" ")).mapToDouble(Double::parseDouble).toArray();
        Method[] forms = Stream.of(ImslsDistributions.class.getMethods())
                .filter(method -> method.getName().matches("(?i)(float)?" + name))
                .toArray(Method[]::new);
        assertEquals(2, forms.length);
        for (Method form : forms) {
            Class<?>[] types = form.getParameterTypes();
            Object[] boxed = new Object[types.length];
            Arrays.setAll(boxed, i -> box(types[i], values[i]));
            Number result = (Number) form.invoke(null, boxed);
            assertEquals(1, result.doubleValue() / expected, result instanceof Float ? 6e-8 : 1e-11);
            assertEquals(IMSLS_NO_ERROR, errorCode());
            for (int i = 0; i < types.length; i++) {
                if (types[i] != int.class) {
                    Object[] spoiled = boxed.clone();
                    spoiled[i] = box(types[i], Double.NaN);
                    assertInstanceOf(ImslsException.class,
                            assertThrows(Exception.class, () -> form.invoke(null, spoiled)).getCause());
                    assertEquals(IMSLS_NOT_FINITE, errorCode());
                }
            }
        }
    }

    private static Object box(Class<?> type, double value) {
        return type == int.class ? (Object) (int) value : type == float.class ? (Object) (float) value : (Object) value;
    }

    @Test
    void anArgumentOutsideItsDomainIsNamed() {
        assertStops(IMSLS_OUT_OF_RANGE, "normalInverseCdf: p is 1.0; it must lie", () -> normalInverseCdf(1.0));
        assertStops(IMSLS_OUT_OF_RANGE, "df is 0.5; it must be at least 1", () -> tCdf(1, 0.5));
        assertStops(IMSLS_OUT_OF_RANGE, "fCdf: df_denominator is 0.0", () -> fCdf(1.0, 2, 0));
        assertStops(IMSLS_OUT_OF_RANGE, "qin is 1.0E-60", () -> betaCdf(0.5, 1, 1e-60));
        assertStops(IMSLS_OUT_OF_RANGE, "rho is 1.5", () -> bivariateNormalCdf(0, 0, 1.5));
        assertStops(IMSLS_OUT_OF_RANGE, "n is -1;", () -> binomialCdf(-2, -1, 0.5));
        assertStops(IMSLS_OUT_OF_RANGE, "theta is 0.0", () -> poissonCdf(-1, 0.0));
        assertStops(IMSLS_OUT_OF_RANGE, "df + delta is 200001.0", () -> nonCentralChiSqInv(0.5, 1, 2e5));
        assertStops(IMSLS_OUT_OF_RANGE, "lambda is 1.0E11", () -> nonCentralFCdf(1, 1, 1, 1e11));
        assertStops(IMSLS_OUT_OF_RANGE, "df is 0;", () -> nonCentralTCdf(1.0, 0, 1));
        assertStops(IMSLS_OUT_OF_RANGE, "x is -3.0", () -> logGamma(-3.0));
        assertStops(IMSLS_OUT_OF_RANGE, "n is 3; it must be at least m", () -> binomialCoefficient(3, 4));
        assertStops(IMSLS_OUT_OF_RANGE, "x is 2.0", () -> erfcInverse(2.0));
        assertStops(IMSLS_NOT_FINITE, "a is Infinity", () -> gammaCdf(1, 1 / 0.0));
        assertStops(IMSLS_LOT_SIZE_TOO_SMALL, "l is 4", () -> hypergeometricCdf(1, 2, 5, 4));
        assertEquals(IMSLS_FATAL, errorType());
    }

    @Test
    void withStoppingOffAnErrorGivesNaN() {
        errorOptions(IMSLS_SET_STOP, IMSLS_TERMINAL, 0);
        assertMentions("from imsls_f_F_inverse_cdf", errorsOf(() -> assertEquals(Float.NaN, fInverseCdf(2f, 1f, 1f))));
    }

    @Test
    void notesAreSilentAndTheNextCallClearsThem() {
        assertEquals("", errorsOf(() -> {
            assertNote(0, IMSLS_LESS_THAN_ZERO, binomialCdf(-1, 5, 0.5));
            assertNote(1, IMSLS_GREATER_THAN_N, binomialCdf(6, 5, 0.5));
            assertNote(0, IMSLS_LESS_THAN_ZERO, poissonCdf(-1, 2f));
            assertNote(0, IMSLS_LESS_THAN_ZERO, hypergeometricCdf(-1, 2, 5, 10));
            assertNote(1, IMSLS_K_GREATER_THAN_N, hypergeometricCdf(3, 2, 5, 10));
            assertNote(0, IMSLS_ARG_LESS_THAN_ZERO, chiSquaredCdf(-1.0, 2));
            assertNote(1, IMSLS_ARG_LESS_THAN_ZERO, complementaryChiSquaredCdf(-1.0, 2));
            assertNote(0, IMSLS_ARG_LESS_THAN_ZERO, gammaCdf(-1.0, 2));
        }));
    }

    private static void assertNote(double expected, ImslsCode code, double result) {
        assertEquals(expected, result);
        assertEquals(code, errorCode());
        assertEquals(IMSLS_NOTE, errorType());
        normalCdf(0.0);
        assertEquals(IMSLS_NO_ERROR, errorCode());
    }

    @Test
    void anInfiniteResultWarns() {
        assertMentions("IMSLS_OVERFLOW", errorsOf(() -> assertEquals(-1 / 0f, tInverseCdf(1e-44f, 1f))));
        assertMentions("IMSLS_OVERFLOW", errorsOf(() -> assertEquals(1 / 0.0, gamma(172.0))));
        assertEquals(IMSLS_WARNING, errorType());
    }

    @Test
    void theEndsAreExact() {
        double infinity = 1 / 0.0;
        assertArrayEquals(new double[]{1, 0, 1, 1, 0, 0, 1, 0, 1, 0.5, 0, 0, 0, 0},
                new double[]{binomialCdf(0, 5, 0.0), binomialCdf(4, 5, 1.0), binomialCdf(5, 5, 1.0),
                    binomialPdf(0, 5, 0.0), binomialPdf(6, 5, 0.5), normalCdf(-infinity), tCdf(infinity, 3),
                    fCdf(-1.0, 2, 3), betaCdf(1.5, 2, 3), bivariateNormalCdf(0, infinity, 0.3),
                    nonCentralFInverseCdf(0.0, 1, 2, 3), normalInverseCdf(0.5), tInverseCdf(0.5, 4), logGamma(1.0)});
        assertEquals(normalCdf(-3.0), tCdf(-3, infinity), 1e-16);
    }
}
