package org.statport.replay.probes;

import static org.statport.imsl.math.Imsl.*;
import static org.statport.imsl.math.MathTag.*;
import static org.statport.replay.probes.Data.*;
import static org.statport.replay.probes.Probes.*;
import static org.statport.testing.Numbers.*;

import org.statport.Ref;
import org.statport.imsl.Imsls;
import org.statport.imsl.ImslsRandom;
import org.statport.imsl.Tag;

/** IMSL's C Math. */
final class MathProbes {
    private static final double[] SQUARE = of(1, 2, 30, 0, 1, 4, 0, 0, 1);
    /** Its eigenvalues are -2, 1 and 3. */
    private static final double[] DIAGONAL = of(1, 0, 0, 0, -2, 0, 0, 0, 3);

    private MathProbes() {}

    static void run() {
        twins();
        squareSystems();
        pivotedQr();
        spectra();
        products();
    }

    private static void twins() {
        subject("C Math, Twins");
        probe("the defaults are C Stat's", "result[10-13]", () -> simpleStatistics(N, 1, Y));
        probe("the errors are C Stat's", "error", () -> regression(N, 2, A_TWICE, Y));
        probe("NaN is missing", "result", () -> regression(N, 1, with(A, 2, NAN), Y));
        probe("each library has its own random stream", "result", () -> {
            randomSeedSet(123457);
            ImslsRandom.randomSeedSet(99);
            randomUniform(1);
        });
        probe("each library has its own print settings", "page_attribute", () -> {
            Imsls.page(Tag.IMSLS_SET_PAGE_WIDTH, 40);
            page(IMSL_GET_PAGE_WIDTH, out());
        });
        Imsls.page(Tag.IMSLS_SET_PAGE_WIDTH, 78);
    }

    private static void squareSystems() {
        subject("C Math, Square systems");
        probe("the pivot is the first of equal magnitudes", "pvt[0]",
                () -> linSolGen(2, of(1, 2, -1, 2), A, IMSL_FACTOR, out(), out()));
        probe("the pivot is chosen without scaling", "pvt[0]",
                () -> linSolGen(2, of(1, 1, 2, 100), A, IMSL_FACTOR, out(), out()));
        probe("a plain solve tests the condition", "error", () -> linSolGen(2, of(1, 1, 1, 1 + Math.ulp(1.0)), A));
        probe("CONDITION is that of A under TRANSPOSE", "condition",
                () -> linSolGen(3, SQUARE, A, IMSL_TRANSPOSE, IMSL_CONDITION, out()));
        probe("lin_sol_posdef reads the upper triangle", "result", () -> linSolPosdef(2, of(4, 1, 0, 3), A));
        probe("a negative pivot is NONPOSITIVE_MATRIX", "error", () -> linSolPosdef(2, of(1, 2, 2, 1), A));
        probe("a zero pivot is SINGULAR_MATRIX", "error", () -> linSolPosdef(2, of(1, 1, 1, 1), A));
    }

    private static void pivotedQr() {
        subject("C Math, Pivoted QR");
        probe("the reflections are stored as in LAPACK", "qraux qr",
                () -> linLeastSquaresGen(3, 2, AB, Y, IMSL_FACTOR, out(), out()));
        probe("the residual is b - A x", "residual", () -> linLeastSquaresGen(N, 1, A, Y, IMSL_RESIDUAL, out()));
        probe("PIVOT counts from 1 on return", "pvt", () -> linLeastSquaresGen(N, 2, AB, Y, IMSL_PIVOT, ints(0, 0)));
        probe("PIVOT is positive for the front and negative for the back", "pvt",
                () -> linLeastSquaresGen(N, 3, ABC, Y, IMSL_PIVOT, ints(1, -1, 0)));
        probe("SOLVE_ONLY reads PIVOT", "result", () -> solveOnly(2));
        probe("SOLVE_ONLY reads kbasis", "result", () -> solveOnly(1));
        probe("a zero on the diagonal of R ends the basis", "kbasis",
                () -> linLeastSquaresGen(N, 2, beside(A, new double[N]), Y, IMSL_BASIS, 0.0, out()));
    }

    /** From a triangle that needs no reflection, so that their convention does not matter. */
    private static void solveOnly(int basis) {
        linLeastSquaresGen(2, 2, of(1, 4, 2, 0), Y, IMSL_SOLVE_ONLY, IMSL_FACTOR_USER, of(0, 0), of(4, 1, 0, 2),
                IMSL_PIVOT, ints(2, 1), IMSL_BASIS, 1e-8, Ref.of(basis));
    }

    private static void spectra() {
        subject("C Math, Singular values");
        probe("V is n by n for a wide matrix", "v[0,3,6]", () -> linSvdGen(1, 3, of(1, 2, 3), IMSL_V_USER, room()));
        probe("the default tolerance is relative", "inverse",
                () -> linSvdGen(2, 2, of(2e-20, 0, 0, 1e-20), IMSL_INVERSE, out()));

        subject("C Math, Eigenvalues");
        probe("the upper triangle is read", "result", () -> eigSym(2, of(4, 1, 0, 3)));
        probe("a vector's largest element is positive", "evec",
                () -> eigSym(2, of(4, -2, -2, 1.5), IMSL_VECTORS, out()));
        probe("RANGE includes its ends", "n_eval",
                () -> eigSym(3, DIAGONAL, IMSL_RANGE, 1.0, 3.0, IMSL_RETURN_NUMBER, out()));
        probe("EXTREME_VALUES 1 is the lowest, by value", "result",
                () -> eigSym(3, DIAGONAL, IMSL_EXTREME_VALUES, 1, 1));
        probe("VECTORS has a column for each value returned", "evec",
                () -> eigSym(3, DIAGONAL, IMSL_RANGE, 2.0, 4.0, IMSL_VECTORS, out()));
    }

    private static void product(String text, int length) {
        matMulRect(text, IMSL_A_MATRIX, 2, 2, A, IMSL_X_VECTOR, length, B);
    }

    private static void products() {
        subject("C Math, Products");
        probe("blanks do not matter", "result", () -> product(" trans( A ) * x", 2));
        probe("case does not matter", "result", () -> product("TRANS(a)*X", 2));
        probe("a malformed string is an error", "any-error", () -> product("A+x", 2));
        probe("sizes that do not conform are an error", "any-error", () -> product("A*x", 3));
    }
}
