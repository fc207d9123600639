package org.statport.imsl.nonlinear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.statport.imsl.Imsls.errorCode;
import static org.statport.imsl.Imsls.nonlinearRegression;
import static org.statport.imsl.ImslsCode.IMSLS_NO_ERROR;
import static org.statport.imsl.Tag.*;
import static org.statport.imsl.math.MathTag.*;
import static org.statport.port.Stdio.sprintf;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.statport.imsl.NonlinearModel;
import org.statport.imsl.math.Imsl;
import org.statport.imsl.math.LeastSquaresFunction;
import org.statport.testing.Nist;

/** NIST's certified values, from both starts and with no Jacobian. It prints the rows of docs/accuracy.md. */
class NistNonlinearTest {
    static Set<String> sets() {
        return NistModels.ALL.keySet();
    }

    @ParameterizedTest
    @MethodSource("sets")
    void everyFitHasSixDigitsWhenTightenedAndFourOrAWarningByDefault(String name) {
        Nist set = Nist.nonlinear(name);
        NonlinearModel model = NistModels.ALL.get(name);
        double[][] x = NistModels.x(set);
        double[] y = NistModels.y(set), certified = NistModels.parameters(set, 2);
        int p = certified.length;
        double[] tight = new double[2], loose = new double[2], covariance = new double[p * p];
        double errors = 15;
        for (int start = 0; start < 2; start++) {
            double[] guess = NistModels.parameters(set, start);
            tight[start] = Nist.digits(certified,
                    nonlinearRegression(model, p, x, y, IMSLS_THETA_GUESS, guess, IMSLS_GRADIENT_EPS, 0, IMSLS_STEP_EPS,
                            0, IMSLS_SSE_REL_EPS, 0, IMSLS_SSE_ABS_EPS, 0, IMSLS_MAX_ITERATIONS, 10_000,
                            IMSLS_MAX_SSE_EVALUATIONS, 40_000, IMSLS_VARIANCE_COVARIANCE_MATRIX_USER, covariance));
            assertEquals(IMSLS_NO_ERROR, errorCode());
            assertTrue(tight[start] >= 6, tight[start] + " digits");
            errors = Math.min(errors, Nist.digits(NistModels.parameters(set, 3),
                    IntStream.range(0, p).mapToDouble(j -> Math.sqrt(covariance[j * p + j])).toArray()));

            loose[start] = Nist.digits(certified, nonlinearRegression(model, p, x, y, IMSLS_THETA_GUESS, guess));
            assertEquals(loose[start] >= 4, errorCode() == IMSLS_NO_ERROR, loose[start] + " digits, " + errorCode());
        }
        // The residuals of Lanczos1 are of the size of the data's rounding to double.
        assertTrue(errors >= (name.equals("Lanczos1") ? 2 : 6), errors + " digits of the standard errors");
        System.out.println(sprintf("| %s | %s, %s | %s | %s, %s |", name, shown(tight[0]), shown(tight[1]),
                shown(errors), shown(loose[0]), shown(loose[1])));
    }

    @ParameterizedTest
    @MethodSource("sets")
    void soDoesCMathWhichSeesOnlyTheResiduals(String name) {
        Nist set = Nist.nonlinear(name);
        double[][] x = NistModels.x(set);
        double[] y = NistModels.y(set), certified = NistModels.parameters(set, 2);
        LeastSquaresFunction residuals = (m, n, b, f) -> Arrays.setAll(f,
                i -> y[i] - NistModels.ALL.get(name).value(x[i].length, x[i], n, b));
        for (int start = 0; start < 2; start++) {
            double digits = Nist.digits(certified,
                    Imsl.nonlinLeastSquares(residuals, y.length, certified.length, IMSL_XGUESS,
                            NistModels.parameters(set, start), IMSL_GRAD_TOL, 0, IMSL_STEP_TOL, 0, IMSL_REL_FCN_TOL, 0,
                            IMSL_ABS_FCN_TOL, 0, IMSL_MAX_ITN, 10_000, IMSL_MAX_FCN, 40_000));
            assertEquals(IMSLS_NO_ERROR, Imsl.errorCode());
            assertTrue(digits >= 6, digits + " digits");
        }
    }

    /** NIST certifies 11 digits. */
    private static String shown(double digits) {
        return sprintf("%.1f", Math.max(0, Math.min(11, digits)));
    }
}
