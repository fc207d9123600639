package org.statport.imsl.nonlinear;

import static java.lang.StrictMath.*;
import static org.junit.jupiter.api.Assertions.*;
import static org.statport.imsl.math.Imsl.errorCode;
import static org.statport.imsl.math.Imsl.floatNonlinLeastSquares;
import static org.statport.imsl.math.Imsl.nonlinLeastSquares;
import static org.statport.imsl.math.MathTag.*;
import static org.statport.testing.Faults.assertMentions;
import static org.statport.testing.Numbers.of;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.statport.Ref;
import org.statport.imsl.ImslsCode;
import org.statport.imsl.ImslsException;
import org.statport.imsl.math.LeastSquaresFunction;
import org.statport.imsl.math.LeastSquaresJacobian;
import org.statport.testing.Expected;
import org.statport.testing.Nist;

/** Expected values are those of R's nls, or minima that can be found by hand. */
class NonlinLeastSquaresTest {
    private static final LeastSquaresFunction ROSENBROCK = (m, n, x, f) -> {
        f[0] = 10 * (x[1] - x[0] * x[0]);
        f[1] = 1 - x[0];
    };

    private static void assertStops(ImslsCode code, String text, Executable call) {
        ImslsException error = assertThrows(ImslsException.class, call);
        assertEquals(code, error.code(), error.getMessage());
        assertMentions(text, error.getMessage());
    }

    @Test
    void everyOutputIsThatOfR() {
        Expected r = new Expected("nonlinear");
        double[] t = r.get("decay.x"), y = r.get("decay.y"), inverse = new double[5];
        Ref<double[]> values = new Ref<>(), jacobian = new Ref<>();
        Ref<Integer> rank = new Ref<>();
        double[] b = nonlinLeastSquares((m, n, x, f) -> Arrays.setAll(f, i -> x[0] * exp(x[1] * t[i]) - y[i]), 15, 2,
                IMSL_FVEC, values, IMSL_FJAC, jacobian, IMSL_FJAC_COL_DIM, 3, IMSL_RANK, rank, IMSL_JTJ_INVERSE_USER,
                inverse, IMSL_JTJ_INV_COL_DIM, 3, 0);
        assertEquals(List.of(IMSL_NO_ERROR, 2), List.of(errorCode(), rank.get()));
        assertTrue(Nist.digits(r.get("decay.theta"), b) > 6);
        double variance = r.scalar("decay.sse") / 13;
        assertTrue(Nist.digits(r.get("decay.covariance"), variance * inverse[0], variance * inverse[1],
                variance * inverse[3], variance * inverse[4]) > 5);
        for (int i = 0; i < 15; i++) {
            assertEquals(b[0] * exp(b[1] * t[i]) - y[i], values.get()[i]);
            assertTrue(Nist.digits(of(exp(b[1] * t[i]), b[0] * t[i] * exp(b[1] * t[i])), jacobian.get()[3 * i],
                    jacobian.get()[3 * i + 1]) > 7);
        }
    }

    @Test
    void rosenbrocksValleyIsFollowedUnderEveryScaling() {
        LeastSquaresJacobian slopes = (m, n, x, fjac, stride) -> {
            fjac[0] = -20 * x[0];
            fjac[1] = 10;
            fjac[stride] = -1;
        };
        for (Object[] options : new Object[][]{{}, {IMSL_XGUESS, of(-1.2, 1)}, {IMSL_XSCALE, of(5, 0.1)},
            {IMSL_XSCALE, of(1e-30, 1), IMSL_INTERN_SCALE}, {IMSL_FSCALE, of(2, 2)}, {IMSL_INIT_TRUST_REGION, 100},
            {IMSL_JACOBIAN, slopes, IMSL_FJAC_COL_DIM, 4}, {IMSL_JACOBIAN_W_DATA, slopes, IMSL_MAX_STEP, 1}}) {
            assertArrayEquals(of(1, 1), nonlinLeastSquares(ROSENBROCK, 2, 2, options), 1e-12);
            assertEquals(IMSL_NO_ERROR, errorCode());
        }
        assertArrayEquals(new float[]{1, 1}, floatNonlinLeastSquares((m, n, x, f) -> {
            f[0] = 10 * (x[1] - x[0] * x[0]);
            f[1] = 1 - x[0];
        }, 2, 2), 1e-6f);
    }

    @Test
    void minimaWhereTheJacobianIsSingularAreFound() {
        double[] powell = nonlinLeastSquares((m, n, x, f) -> {
            f[0] = x[0] + 10 * x[1];
            f[1] = sqrt(5) * (x[2] - x[3]);
            f[2] = pow(x[1] - 2 * x[2], 2);
            f[3] = sqrt(10) * pow(x[0] - x[3], 2);
        }, 4, 4, IMSL_XGUESS, of(3, -1, 0, 1));
        assertArrayEquals(new double[4], powell, 1e-6);
        assertEquals(0, nonlinLeastSquares((m, n, x, f) -> f[0] = x[0] * x[0] + 1, 1, 1, IMSL_XGUESS, of(3))[0], 1e-4);
    }

    @Test
    void aRootAtZeroIsFoundThoughTheTermsCancel() {
        double[] slope = new double[1];
        double[] root = nonlinLeastSquares((m, n, x, f) -> f[0] = exp(x[0]) - 1, 1, 1, IMSL_XGUESS, of(1),
                IMSL_FJAC_USER, slope);
        assertEquals(0, root[0], 1e-15);
        assertEquals(1, slope[0], 1e-8);
    }

    @Test
    void aSmallGradientOnTheFloorOfANarrowValleyIsNoMinimum() {
        double[] root = nonlinLeastSquares((m, n, x, f) -> {
            f[0] = x[0] + x[1] + 1;
            f[1] = x[0] + (1 + 0x1p-20) * x[1] - 1;
        }, 2, 2);
        assertArrayEquals(of(-0x1p21 - 1, 0x1p21), root, 1e-2);
    }

    @Test
    void theToleranceDecidesTheRank() {
        LeastSquaresFunction close = (m, n, x, f) -> Arrays.setAll(f, i -> x[0] + (1 + 1e-4 * i) * x[1] - i);
        Ref<Integer> rank = new Ref<>();
        double[] inverse = new double[4];
        nonlinLeastSquares(close, 4, 2, IMSL_RANK, rank);
        assertEquals(2, rank.get());
        nonlinLeastSquares(close, 4, 2, IMSL_RANK, rank, IMSL_TOLERANCE, 1e-3, IMSL_JTJ_INVERSE_USER, inverse);
        assertEquals(List.of(IMSL_RANK_DEFICIENT, 1), List.of(errorCode(), rank.get()));
        assertArrayEquals(of(0.25, 0, 0, 0), inverse, 1e-8);
    }

    @Test
    void theSeveritiesAreCMaths() {
        assertNotNull(nonlinLeastSquares(ROSENBROCK, 2, 2, IMSL_MAX_FCN, 2));
        assertEquals(IMSL_TOO_MANY_FCN_EVAL, errorCode());
        nonlinLeastSquares((m, n, x, f) -> f[0] = 1 + 1 / x[0], 1, 1, IMSL_XGUESS, of(1));
        assertTrue(List.of(IMSL_UNBOUNDED, IMSL_RANK_DEFICIENT).contains(errorCode()), errorCode().name());
        LeastSquaresJacobian backwards = (m, n, x, fjac, stride) -> fjac[0] = -1;
        assertStops(IMSL_FALSE_CONVERGE, "Jacobian may be wrong",
                () -> nonlinLeastSquares((m, n, x, f) -> f[0] = x[0] - 1, 1, 1, IMSL_JACOBIAN, backwards));
    }

    @Test
    void badArgumentsAreNamed() {
        assertStops(IMSL_OUT_OF_RANGE, "m is 1", () -> nonlinLeastSquares(ROSENBROCK, 1, 2));
        assertStops(IMSL_NOT_FINITE, "row 2", () -> nonlinLeastSquares(ROSENBROCK, 3, 2));
        assertStops(IMSL_NULL_ARGUMENT, "fcn", () -> nonlinLeastSquares(null, 2, 2));
        assertStops(IMSL_SIZE_OVERFLOW, "Jacobian", () -> nonlinLeastSquares(ROSENBROCK, 100_000, 100_000));
        assertStops(IMSL_OUT_OF_RANGE, "IMSL_FSCALE",
                () -> nonlinLeastSquares(ROSENBROCK, 2, 2, IMSL_FSCALE, of(1, 2)));
    }
}
