package org.statport.imsl.math;

import static org.statport.call.Precision.DOUBLE;
import static org.statport.call.Precision.FLOAT;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.statport.Ref;
import org.statport.imsl.Imsls;
import org.statport.imsl.ImslsCode;
import org.statport.imsl.ImslsDistributions;
import org.statport.imsl.ImslsException;
import org.statport.imsl.ImslsRandom;
import org.statport.imsl.ImslsStatistics;
import org.statport.imsl.Severity;
import org.statport.imsl.call.Library;
import org.statport.imsl.call.ThreadState;
import org.statport.imsl.linear.Decompositions;
import org.statport.imsl.linear.LeastSquares;
import org.statport.imsl.linear.MatrixProduct;
import org.statport.imsl.linear.SquareSystems;
import org.statport.imsl.nonlinear.NonlinLeastSquares;
import org.statport.imsl.twin.FunctionTwins;
import org.statport.imsl.twin.RandomTwins;
import org.statport.imsl.twin.RegressionTwins;
import org.statport.imsl.twin.StatisticsTwins;
import org.statport.imsl.twin.UtilityTwins;

/**
 * The routines of the IMSL C Math Library. {@code imsl_f_foo_bar} and {@code imsl_d_foo_bar} are {@code fooBar},
 * overloaded on float and double, and every {@code IMSL_FOO} is in {@link MathTag}.
 *
 * <pre>{@code
 * double[] a = {1, 3, 3, 1, 3, 4, 1, 4, 3}, b = {1, 4, -1};
 * Ref<Double> condition = new Ref<>();
 * double[] x = Imsl.linSolGen(3, a, b, MathTag.IMSL_CONDITION, condition, 0);    // -2, -2, 3
 * Imsl.writeMatrix("Solution", 1, 3, x, 0);
 * }</pre>
 *
 * <p>Arrays, options and errors are as {@link Imsls} describes, with the same {@link ImslsException}. The descriptions
 * leave out the prefix {@code IMSL_}. A routine that C Stat has too gives the same bits as there; see {@link
 * ImslsDistributions} for the functions' accuracy and domains, and {@link ImslsRandom} for the streams.
 *
 * <p>Each library has its own error state, error options, files, print settings and random stream, all for each thread:
 * {@code ImslsRandom.randomSeedSet} does not seed {@code Imsl.randomUniform}. Neither takes the other's tags.
 *
 * <p>Except in {@code matMulRect}, the linear algebra refuses NaN and infinity with {@code NOT_FINITE}, and a result
 * too large for its type comes with the warning {@code OVERFLOW}. An output may be one of the input arrays.
 */
public final class Imsl {
    private static final Object[] NO_OPTIONS = {};

    private Imsl() {}

    /**
     * Solves A x = b, by Gaussian elimination with partial pivoting. If the estimate of the condition number is above 1
     * / {@code machine(4)} of the precision, the warning is {@code ILL_CONDITIONED}.
     *
     * <ul>
     *   <li>{@code A_COL_DIM, int}: the row stride of a; by default n.
     *   <li>{@code TRANSPOSE}: solves A'x = b. The factor, the inverse and the condition number are still those of A.
     *   <li>{@code FACTOR, int[n] pvt, real[n * n] factor} +U: LINPACK's form, but row-major. Step k exchanges row k
     *   with row pvt[k - 1], counting from 1, in the columns from k on, and leaves its negated multipliers below the
     *   diagonal of column k. The upper triangle is U. {@code FAC_COL_DIM, int}: its row stride.
     *   <li>{@code INVERSE} +U: n by n; {@code INV_COL_DIM, int}: its row stride.
     *   <li>{@code CONDITION, Ref<real>}: LINPACK's estimate of ‖A‖₁ ‖A⁻¹‖₁, which can be well below the true value.
     *   <li>{@code FACTOR_ONLY}, with {@code FACTOR} or {@code CONDITION}; or {@code INVERSE_ONLY}, with
     *   {@code INVERSE}: solves nothing, and b may be null.
     *   <li>{@code SOLVE_ONLY}: solves from the arrays after {@code FACTOR_USER}, as an earlier call left them; a may
     *   be null. It excludes {@code CONDITION}. A float factor has been rounded, so x is less accurate than from one
     *   call.
     * </ul>
     *
     * <p>Example: {@code imsl/LinSolGen.java}.
     *
     * @param n the order, at least 1
     * @param a the matrix: n by n, with row stride {@code A_COL_DIM}
     * @param b the right-hand side: n values
     * @param options the tags above, each followed by its values
     * @return x; null after {@code FACTOR_ONLY} or {@code INVERSE_ONLY}
     * @throws ImslsException {@code SINGULAR_MATRIX} if a pivot is 0; {@code OVERFLOW} if the factor overflows
     */
    public static double @Nullable [] linSolGen(int n, double @Nullable [] a, double @Nullable [] b,
            Object... options) {
        return (double[]) SquareSystems.GENERAL.call(DOUBLE, options, n, a, b);
    }

    /**
     * The float form of {@link #linSolGen(int, double[], double[], Object...) linSolGen}.
     *
     * @param n the order, at least 1
     * @param a the matrix: n by n, with row stride {@code A_COL_DIM}
     * @param b the right-hand side: n values
     * @param options tags, each followed by its values, as for {@link #linSolGen(int, double[], double[], Object...)
     *     the main form}
     * @return x; null after {@code FACTOR_ONLY} or {@code INVERSE_ONLY}
     */
    public static float @Nullable [] linSolGen(int n, float @Nullable [] a, float @Nullable [] b, Object... options) {
        return (float[]) SquareSystems.GENERAL.call(FLOAT, options, n, a, b);
    }

    /**
     * {@link #linSolGen(int, double[], double[], Object...) linSolGen} for an array of rows.
     *
     * @param a the matrix: as many rows as columns
     * @param b the right-hand side: a value for each row
     * @param options tags, each followed by its values, as for {@link #linSolGen(int, double[], double[], Object...)
     *     the main form}
     * @return x; null after {@code FACTOR_ONLY} or {@code INVERSE_ONLY}
     */
    public static double @Nullable [] linSolGen(double @Nullable [][] a, double @Nullable [] b, Object... options) {
        return (double[]) SquareSystems.GENERAL.call(DOUBLE, options, null, a, b);
    }

    /**
     * The float form of {@link #linSolGen(double[][], double[], Object...) linSolGen}.
     *
     * @param a the matrix: as many rows as columns
     * @param b the right-hand side: a value for each row
     * @param options tags, each followed by its values, as for {@link #linSolGen(int, double[], double[], Object...)
     *     the main form}
     * @return x; null after {@code FACTOR_ONLY} or {@code INVERSE_ONLY}
     */
    public static float @Nullable [] linSolGen(float @Nullable [][] a, float @Nullable [] b, Object... options) {
        return (float[]) SquareSystems.GENERAL.call(FLOAT, options, null, a, b);
    }

    /**
     * Solves A x = b for a symmetric positive definite matrix, by the Cholesky factorisation A = L L'. Only the upper
     * triangle is read. The warning and the tags are those of {@link #linSolGen(int, double[], double[], Object...)
     * linSolGen}, without {@code TRANSPOSE}, and with another factor:
     *
     * <ul>
     *   <li>{@code FACTOR} +U: one array, n by n, with L in its lower triangle and L' in its upper one.
     * </ul>
     *
     * <p>Example: {@code imsl/LinSolPosdef.java}.
     *
     * @param n the order, at least 1
     * @param a the matrix: n by n, with row stride {@code A_COL_DIM}
     * @param b the right-hand side: n values
     * @param options the tags above, each followed by its values
     * @return x; null after {@code FACTOR_ONLY} or {@code INVERSE_ONLY}
     * @throws ImslsException {@code NONPOSITIVE_MATRIX} if a pivot is negative; {@code SINGULAR_MATRIX} if one is 0
     */
    public static double @Nullable [] linSolPosdef(int n, double @Nullable [] a, double @Nullable [] b,
            Object... options) {
        return (double[]) SquareSystems.POSITIVE_DEFINITE.call(DOUBLE, options, n, a, b);
    }

    /**
     * The float form of {@link #linSolPosdef(int, double[], double[], Object...) linSolPosdef}.
     *
     * @param n the order, at least 1
     * @param a the matrix: n by n, with row stride {@code A_COL_DIM}
     * @param b the right-hand side: n values
     * @param options tags, each followed by its values, as for {@link #linSolPosdef(int, double[], double[], Object...)
     *     the main form}
     * @return x; null after {@code FACTOR_ONLY} or {@code INVERSE_ONLY}
     */
    public static float @Nullable [] linSolPosdef(int n, float @Nullable [] a, float @Nullable [] b,
            Object... options) {
        return (float[]) SquareSystems.POSITIVE_DEFINITE.call(FLOAT, options, n, a, b);
    }

    /**
     * {@link #linSolPosdef(int, double[], double[], Object...) linSolPosdef} for an array of rows.
     *
     * @param a the matrix: as many rows as columns
     * @param b the right-hand side: a value for each row
     * @param options tags, each followed by its values, as for {@link #linSolPosdef(int, double[], double[], Object...)
     *     the main form}
     * @return x; null after {@code FACTOR_ONLY} or {@code INVERSE_ONLY}
     */
    public static double @Nullable [] linSolPosdef(double @Nullable [][] a, double @Nullable [] b, Object... options) {
        return (double[]) SquareSystems.POSITIVE_DEFINITE.call(DOUBLE, options, null, a, b);
    }

    /**
     * The float form of {@link #linSolPosdef(double[][], double[], Object...) linSolPosdef}.
     *
     * @param a the matrix: as many rows as columns
     * @param b the right-hand side: a value for each row
     * @param options tags, each followed by its values, as for {@link #linSolPosdef(int, double[], double[], Object...)
     *     the main form}
     * @return x; null after {@code FACTOR_ONLY} or {@code INVERSE_ONLY}
     */
    public static float @Nullable [] linSolPosdef(float @Nullable [][] a, float @Nullable [] b, Object... options) {
        return (float[]) SquareSystems.POSITIVE_DEFINITE.call(FLOAT, options, null, a, b);
    }

    /**
     * Minimises ‖b - A x‖, by Householder reflections with column pivoting: A P = Q R. Each step takes the free column
     * of greatest remaining length.
     *
     * <p>The basis is the columns before the first whose diagonal element of R is 0, or smaller in size than tol times
     * the leading one. The other unknowns are 0, with no warning: the solution is basic, not the shortest. The test
     * depends on the units of the columns, so look at kbasis if they differ widely.
     *
     * <ul>
     *   <li>{@code A_COL_DIM, int}: the row stride of a; by default n.
     *   <li>{@code BASIS, real tol, Ref<Integer> kbasis}: tol is from 0 to 1, by default the root of {@code machine(4)}
     *   of the precision; kbasis receives the size of the basis.
     *   <li>{@code RESIDUAL} +U: the m values of b - A x.
     *   <li>{@code FACTOR, real[n] qraux, real[m * n] qr} +U: R is the upper trapezoid of qr. Reflection k is I -
     *   qraux[k] u u', where u is 1 in row k and its later elements lie below R in column k. {@code FAC_COL_DIM, int}:
     *   the row stride of qr.
     *   <li>{@code Q} +U: m by m; {@code Q_COL_DIM, int}: its row stride.
     *   <li>{@code PIVOT, int[n]}: in, positive to hold a column at the front, negative at the back, and 0, the
     *   default, to leave it free; out, the column in each place, counted from 1.
     *   <li>{@code FACTOR_ONLY}: solves nothing, and b may be null.
     *   <li>{@code SOLVE_ONLY}: solves from the arrays after {@code FACTOR_USER} and {@code PIVOT}, as an earlier call
     *   left them. Then kbasis is an input, and in the forms with sizes a may be null.
     * </ul>
     *
     * <p>Example: {@code imsl/LinLeastSquaresGen.java}.
     *
     * @param m the number of rows, at least 1
     * @param n the number of columns, at least 1
     * @param a the matrix: m by n, with row stride {@code A_COL_DIM}
     * @param b the right-hand side: m values
     * @param options the tags above, each followed by its values
     * @return the n values of x; null after {@code FACTOR_ONLY}
     * @throws ImslsException {@code SINGULAR_TRI_MATRIX} if a given basis holds a zero of the diagonal;
     *     {@code OVERFLOW} if R overflows
     */
    public static double @Nullable [] linLeastSquaresGen(int m, int n, double @Nullable [] a, double @Nullable [] b,
            Object... options) {
        return (double[]) LeastSquares.ROUTINE.call(DOUBLE, options, m, n, a, b);
    }

    /**
     * The float form of {@link #linLeastSquaresGen(int, int, double[], double[], Object...) linLeastSquaresGen}.
     *
     * @param m the number of rows, at least 1
     * @param n the number of columns, at least 1
     * @param a the matrix: m by n, with row stride {@code A_COL_DIM}
     * @param b the right-hand side: m values
     * @param options tags, each followed by its values, as for {@link #linLeastSquaresGen(int, int, double[], double[],
     *     Object...) the main form}
     * @return the n values of x; null after {@code FACTOR_ONLY}
     */
    public static float @Nullable [] linLeastSquaresGen(int m, int n, float @Nullable [] a, float @Nullable [] b,
            Object... options) {
        return (float[]) LeastSquares.ROUTINE.call(FLOAT, options, m, n, a, b);
    }

    /**
     * {@link #linLeastSquaresGen(int, int, double[], double[], Object...) linLeastSquaresGen} for an array of rows.
     *
     * @param a the matrix: rows, all of one length
     * @param b the right-hand side: a value for each row
     * @param options tags, each followed by its values, as for {@link #linLeastSquaresGen(int, int, double[], double[],
     *     Object...) the main form}
     * @return the n values of x; null after {@code FACTOR_ONLY}
     */
    public static double @Nullable [] linLeastSquaresGen(double[][] a, double @Nullable [] b, Object... options) {
        return (double[]) LeastSquares.ROUTINE.call(DOUBLE, options, null, null, a, b);
    }

    /**
     * The float form of {@link #linLeastSquaresGen(double[][], double[], Object...) linLeastSquaresGen}.
     *
     * @param a the matrix: rows, all of one length
     * @param b the right-hand side: a value for each row
     * @param options tags, each followed by its values, as for {@link #linLeastSquaresGen(int, int, double[], double[],
     *     Object...) the main form}
     * @return the n values of x; null after {@code FACTOR_ONLY}
     */
    public static float @Nullable [] linLeastSquaresGen(float[][] a, float @Nullable [] b, Object... options) {
        return (float[]) LeastSquares.ROUTINE.call(FLOAT, options, null, null, a, b);
    }

    /**
     * Computes the singular value decomposition A = U S V'. Below, q is the smaller of m and n. Each of the first q
     * columns of V has its element of greatest magnitude positive; the vendor's signs may differ.
     *
     * <ul>
     *   <li>{@code A_COL_DIM, int}: the row stride of a; by default n.
     *   <li>{@code RANK, real tol, Ref<Integer> rank}: a singular value is negligible, and is returned as 0, if it is
     *   at most tol or, for a negative tol, at most |tol| ‖A‖<sub>∞</sub>. The rank counts the others. By default tol
     *   is -100 times {@code machine(4)} of the precision.
     *   <li>{@code U} +U: m by q, a vector in each column; {@code U_COL_DIM, int}: its row stride.
     *   <li>{@code V} +U: n by n, a vector in each column; {@code V_COL_DIM, int}: its row stride.
     *   <li>{@code INVERSE} +U: the Moore-Penrose inverse, n by m, from the values that are not negligible;
     *   {@code INV_COL_DIM, int}: its row stride.
     * </ul>
     *
     * <p>Example: {@code imsl/LinSvdGen.java}.
     *
     * @param m the number of rows, at least 1
     * @param n the number of columns, at least 1
     * @param a the matrix: m by n, with row stride {@code A_COL_DIM}
     * @param options the tags above, each followed by its values
     * @return the q singular values, largest first
     * @throws ImslsException {@code OVERFLOW} if a singular value is too large for a double
     */
    public static double @Nullable [] linSvdGen(int m, int n, double[] a, Object... options) {
        return (double[]) Decompositions.SINGULAR_VALUES.call(DOUBLE, options, m, n, a);
    }

    /**
     * The float form of {@link #linSvdGen(int, int, double[], Object...) linSvdGen}.
     *
     * @param m the number of rows, at least 1
     * @param n the number of columns, at least 1
     * @param a the matrix: m by n, with row stride {@code A_COL_DIM}
     * @param options tags, each followed by its values, as for {@link #linSvdGen(int, int, double[], Object...) the
     *     main form}
     * @return the q singular values, largest first
     */
    public static float @Nullable [] linSvdGen(int m, int n, float[] a, Object... options) {
        return (float[]) Decompositions.SINGULAR_VALUES.call(FLOAT, options, m, n, a);
    }

    /**
     * {@link #linSvdGen(int, int, double[], Object...) linSvdGen} for an array of rows.
     *
     * @param a the matrix: rows, all of one length
     * @param options tags, each followed by its values, as for {@link #linSvdGen(int, int, double[], Object...) the
     *     main form}
     * @return the q singular values, largest first
     */
    public static double @Nullable [] linSvdGen(double[][] a, Object... options) {
        return (double[]) Decompositions.SINGULAR_VALUES.call(DOUBLE, options, null, null, a);
    }

    /**
     * The float form of {@link #linSvdGen(double[][], Object...) linSvdGen}.
     *
     * @param a the matrix: rows, all of one length
     * @param options tags, each followed by its values, as for {@link #linSvdGen(int, int, double[], Object...) the
     *     main form}
     * @return the q singular values, largest first
     */
    public static float @Nullable [] linSvdGen(float[][] a, Object... options) {
        return (float[]) Decompositions.SINGULAR_VALUES.call(FLOAT, options, null, null, a);
    }

    /**
     * Computes the eigenvalues of a symmetric matrix, of which only the upper triangle is read. Below, nEval is the
     * number that are returned.
     *
     * <ul>
     *   <li>{@code A_COL_DIM, int}: the row stride of a; by default n.
     *   <li>{@code VECTORS, Ref<real[]>}: n by nEval, or one element if nEval is 0. The columns are orthonormal
     *   eigenvectors, each with its element of greatest magnitude positive.
     *   <li>{@code VECTORS_USER, real[]}: the same, with the row stride {@code EVECU_COL_DIM, int}; by default n.
     *   <li>{@code RANGE, real elow, real ehigh}: only the values from elow to ehigh, both included.
     *   <li>{@code EXTREME_VALUES, int small, int nExtreme}: in place of a range, only the nExtreme lowest values if
     *   small is 1, or the highest if it is 0.
     *   <li>{@code RETURN_NUMBER, Ref<Integer>}: nEval.
     * </ul>
     *
     * <p>Example: {@code imsl/EigSym.java}.
     *
     * @param n the order, at least 1
     * @param a the matrix: n by n, with row stride {@code A_COL_DIM}
     * @param options the tags above, each followed by its values
     * @return the eigenvalues, in decreasing order of <b>magnitude</b>
     */
    public static double @Nullable [] eigSym(int n, double[] a, Object... options) {
        return (double[]) Decompositions.EIGENVALUES.call(DOUBLE, options, n, a);
    }

    /**
     * The float form of {@link #eigSym(int, double[], Object...) eigSym}.
     *
     * @param n the order, at least 1
     * @param a the matrix: n by n, with row stride {@code A_COL_DIM}
     * @param options tags, each followed by its values, as for {@link #eigSym(int, double[], Object...) the main form}
     * @return the eigenvalues, in decreasing order of <b>magnitude</b>
     */
    public static float @Nullable [] eigSym(int n, float[] a, Object... options) {
        return (float[]) Decompositions.EIGENVALUES.call(FLOAT, options, n, a);
    }

    /**
     * {@link #eigSym(int, double[], Object...) eigSym} for an array of rows.
     *
     * @param a the matrix: as many rows as columns
     * @param options tags, each followed by its values, as for {@link #eigSym(int, double[], Object...) the main form}
     * @return the eigenvalues, in decreasing order of <b>magnitude</b>
     */
    public static double @Nullable [] eigSym(double[][] a, Object... options) {
        return (double[]) Decompositions.EIGENVALUES.call(DOUBLE, options, null, a);
    }

    /**
     * The float form of {@link #eigSym(double[][], Object...) eigSym}.
     *
     * @param a the matrix: as many rows as columns
     * @param options tags, each followed by its values, as for {@link #eigSym(int, double[], Object...) the main form}
     * @return the eigenvalues, in decreasing order of <b>magnitude</b>
     */
    public static float @Nullable [] eigSym(float[][] a, Object... options) {
        return (float[]) Decompositions.EIGENVALUES.call(FLOAT, options, null, a);
    }

    /**
     * Evaluates a product of one, two or three factors, joined by {@code *}. A factor is {@code A}, {@code B},
     * {@code x} or {@code y}, bare or inside {@code trans( )}. Vectors are columns. Blanks and case do not matter.
     * Every size is at least 1. NaN and infinity pass through, as in any arithmetic.
     *
     * <ul>
     *   <li>{@code A_MATRIX} or {@code B_MATRIX, int nrow, int ncol, real[]}; {@code A_COL_DIM} or {@code B_COL_DIM,
     *   int}: the row stride, by default ncol.
     *   <li>{@code X_VECTOR} or {@code Y_VECTOR, int length, real[]}.
     *   <li>{@code RETURN_COL_DIM, int}: the row stride of the result.
     * </ul>
     *
     * @param string the product, such as {@code "trans(A)*x"}
     * @param options the tags above, each followed by its values
     * @return the product; a scalar is an array of one
     * @throws ImslsException {@code OUT_OF_RANGE} if the string is malformed or the sizes do not conform
     */
    public static double @Nullable [] matMulRect(String string, Object... options) {
        return (double[]) MatrixProduct.ROUTINE.call(DOUBLE, options, string);
    }

    /**
     * The float form of {@link #matMulRect matMulRect}.
     *
     * @param string the product, such as {@code "trans(A)*x"}
     * @param options the tags of the double form, with arrays of float
     * @return the product
     */
    public static float @Nullable [] floatMatMulRect(String string, Object... options) {
        return (float[]) MatrixProduct.ROUTINE.call(FLOAT, options, string);
    }

    /**
     * Minimises the sum of the squares of m functions of n variables. The search, the treatment of the caller's
     * functions, the tolerances and their defaults are those of {@link Imsls#nonlinearRegression
     * nonlinearRegression}.
     *
     * <ul>
     *   <li>{@code XGUESS, real[n]}: the start; by default zeros.
     *   <li>{@code XSCALE, real[n]}: the reciprocals of typical sizes, above 0; by default ones.
     *   <li>{@code INIT_TRUST_REGION}, {@code MAX_STEP, real}: the first radius, and the longest step.
     *   <li>{@code INTERN_SCALE}: sets {@code XSCALE} aside, and shapes the trust region by the Jacobian. That is also
     *   the default without {@code XSCALE} and {@code INIT_TRUST_REGION}.
     *   <li>{@code FSCALE, real[m]}: refused unless all are equal and above 0, when it has no effect. To weight the
     *   functions, multiply them in fcn.
     *   <li>{@code JACOBIAN,} {@link LeastSquaresJacobian}: by default, central differences. {@code GOOD_DIGIT, int}:
     *   the correct digits in the functions; by default all.
     *   <li>{@code FCN_W_DATA}, {@code JACOBIAN_W_DATA}: a function in place of fcn or of the Jacobian. In C its data
     *   follows; in Java nothing does, since a lambda holds its own.
     *   <li>{@code GRAD_TOL}, {@code STEP_TOL}, {@code REL_FCN_TOL}, {@code ABS_FCN_TOL, real}: the tolerances for the
     *   gradient, the step, the relative fall in the sum of squares, and that sum.
     *   <li>{@code MAX_ITN}, {@code MAX_FCN}, {@code MAX_JACOBIAN, int}: by default 100, 400 and 400.
     *   <li>{@code FVEC} +U: the m values at the solution. {@code FJAC} +U: the m by n Jacobian J there.
     *   {@code FJAC_COL_DIM, int}: its row stride, which the caller's Jacobian gets too.
     *   <li>{@code RANK, Ref<Integer>}: that of J. A column does not count if sqrt(1 - R²) on those before is within
     *   the error of the differences, or {@code TOLERANCE, real}, which is by default 100 ε.
     *   <li>{@code JTJ_INVERSE} +U: (J'J)⁻¹, n by n, with zeros for such a column. {@code JTJ_INV_COL_DIM, int}: its
     *   row stride.
     * </ul>
     *
     * <p>A search that has not converged returns its best point and warns: {@code TOO_MANY_ITN},
     * {@code TOO_MANY_FCN_EVAL}, {@code TOO_MANY_JACOBIAN_EVAL}, {@code UNBOUNDED}, {@code LITTLE_FCN_CHANGE} or
     * {@code RANK_DEFICIENT}. {@code STEP_TOLERANCE} is a note that only the step test was met.
     *
     * @param fcn the functions; may be null if {@code FCN_W_DATA} is given
     * @param m the number of functions, at least n
     * @param n the number of variables, at least 1
     * @param options the tags above, each followed by its values
     * @return the n variables at a local minimum
     * @throws ImslsException {@code FALSE_CONVERGE} if no step helps though the gradient is not small;
     *     {@code NOT_FINITE} if a function or a derivative is not finite at the start
     */
    public static double @Nullable [] nonlinLeastSquares(@Nullable LeastSquaresFunction fcn, int m, int n,
            Object... options) {
        return (double[]) NonlinLeastSquares.ROUTINE.call(DOUBLE, options, fcn, m, n);
    }

    /**
     * {@link #nonlinLeastSquares nonlinLeastSquares} for float: {@code imsl_f_nonlin_least_squares}.
     *
     * @param fcn the functions; may be null if {@code FCN_W_DATA} is given
     * @param m the number of functions, at least n
     * @param n the number of variables, at least 1
     * @param options tags, each followed by its values, as for the double form
     * @return the n variables at a local minimum
     */
    public static float @Nullable [] floatNonlinLeastSquares(LeastSquaresFunction.@Nullable OfFloat fcn, int m, int n,
            Object... options) {
        return (float[]) NonlinLeastSquares.ROUTINE.call(FLOAT, options, fcn, m, n);
    }

    /**
     * Fits a linear model to one response by least squares. It takes these tags of {@link Imsls#regression(int, int,
     * double[], double[], Object...) C Stat's regression}, which describes them and the errors: {@code X_COL_DIM},
     * {@code NO_INTERCEPT}, {@code TOLERANCE}, {@code RANK}, {@code COEF_COVARIANCES} +U, {@code COV_COL_DIM},
     * {@code X_MEAN} +U, {@code RESIDUAL} +U and {@code ANOVA_TABLE} +U.
     *
     * @param nRows the number of observations, at least 1
     * @param nIndependent the number of regressors
     * @param x the regressors: nRows by nIndependent, with row stride {@code X_COL_DIM}
     * @param y the response: nRows values
     * @param options the tags above, each followed by its values
     * @return the coefficients, the intercept first
     */
    public static double @Nullable [] regression(int nRows, int nIndependent, double[] x, double[] y,
            Object... options) {
        return (double[]) RegressionTwins.LINEAR.call(DOUBLE, options, nRows, nIndependent, x, y);
    }

    /**
     * The float form of {@link #regression(int, int, double[], double[], Object...) regression}.
     *
     * @param nRows the number of observations, at least 1
     * @param nIndependent the number of regressors
     * @param x the regressors: nRows by nIndependent, with row stride {@code X_COL_DIM}
     * @param y the response: nRows values
     * @param options tags, each followed by its values, as for {@link #regression(int, int, double[], double[],
     *     Object...) the main form}
     * @return the coefficients, the intercept first
     */
    public static float @Nullable [] regression(int nRows, int nIndependent, float[] x, float[] y, Object... options) {
        return (float[]) RegressionTwins.LINEAR.call(FLOAT, options, nRows, nIndependent, x, y);
    }

    /**
     * {@link #regression(int, int, double[], double[], Object...) regression} for an array of rows.
     *
     * @param x the regressors: a row for each observation
     * @param y the response: a value for each row
     * @param options tags, each followed by its values, as for {@link #regression(int, int, double[], double[],
     *     Object...) the main form}
     * @return the coefficients, the intercept first
     */
    public static double @Nullable [] regression(double[][] x, double[] y, Object... options) {
        return (double[]) RegressionTwins.LINEAR.call(DOUBLE, options, null, null, x, y);
    }

    /**
     * The float form of {@link #regression(double[][], double[], Object...) regression}.
     *
     * @param x the regressors: a row for each observation
     * @param y the response: a value for each row
     * @param options tags, each followed by its values, as for {@link #regression(int, int, double[], double[],
     *     Object...) the main form}
     * @return the coefficients, the intercept first
     */
    public static float @Nullable [] regression(float[][] x, float[] y, Object... options) {
        return (float[]) RegressionTwins.LINEAR.call(FLOAT, options, null, null, x, y);
    }

    /**
     * Fits a polynomial by least squares. It takes all the tags of {@link Imsls#polyRegression(int, double[], double[],
     * int, Object...) C Stat's polyRegression}, which describes them and the errors, but {@code POLY_REGRESSION_INFO}.
     *
     * @param nObservations the number of points, at least 1
     * @param x the abscissae: nObservations values
     * @param y the responses: nObservations values
     * @param degree the degree, at least 0
     * @param options the tags above, each followed by its values
     * @return the coefficients, from the constant up
     */
    public static double @Nullable [] polyRegression(int nObservations, double[] x, double[] y, int degree,
            Object... options) {
        return (double[]) RegressionTwins.POLYNOMIAL.call(DOUBLE, options, nObservations, x, y, degree);
    }

    /**
     * The float form of {@link #polyRegression(int, double[], double[], int, Object...) polyRegression}.
     *
     * @param nObservations the number of points, at least 1
     * @param x the abscissae: nObservations values
     * @param y the responses: nObservations values
     * @param degree the degree, at least 0
     * @param options tags, each followed by its values, as for {@link #polyRegression(int, double[], double[], int,
     *     Object...) the main form}
     * @return the coefficients, from the constant up
     */
    public static float @Nullable [] polyRegression(int nObservations, float[] x, float[] y, int degree,
            Object... options) {
        return (float[]) RegressionTwins.POLYNOMIAL.call(FLOAT, options, nObservations, x, y, degree);
    }

    /**
     * {@link #polyRegression(int, double[], double[], int, Object...) polyRegression} with the size taken from the
     * arrays.
     *
     * @param x the abscissae
     * @param y the responses: as many as x
     * @param degree the degree, at least 0
     * @param options tags, each followed by its values, as for {@link #polyRegression(int, double[], double[], int,
     *     Object...) the main form}
     * @return the coefficients, from the constant up
     */
    public static double @Nullable [] polyRegression(double[] x, double[] y, int degree, Object... options) {
        return (double[]) RegressionTwins.POLYNOMIAL.call(DOUBLE, options, null, x, y, degree);
    }

    /**
     * The float form of {@link #polyRegression(double[], double[], int, Object...) polyRegression}.
     *
     * @param x the abscissae
     * @param y the responses: as many as x
     * @param degree the degree, at least 0
     * @param options tags, each followed by its values, as for {@link #polyRegression(int, double[], double[], int,
     *     Object...) the main form}
     * @return the coefficients, from the constant up
     */
    public static float @Nullable [] polyRegression(float[] x, float[] y, int degree, Object... options) {
        return (float[]) RegressionTwins.POLYNOMIAL.call(FLOAT, options, null, x, y, degree);
    }

    /**
     * Summarises each variable. It takes these tags of {@link ImslsStatistics#simpleStatistics(int, int, double[],
     * Object...) C Stat's simpleStatistics}, which describes them, the statistics and the errors:
     * {@code CONFIDENCE_MEANS}, {@code CONFIDENCE_VARIANCES}, {@code X_COL_DIM}, {@code STAT_COL_DIM}, {@code MEDIAN}
     * and {@code MEDIAN_AND_SCALE}.
     *
     * @param nObservations the number of rows, at least 1
     * @param nVariables the number of columns, at least 1
     * @param x the data: nObservations by nVariables, with row stride {@code X_COL_DIM}
     * @param options the tags above, each followed by its values
     * @return a column for each variable, of 14 rows; 15 with {@code MEDIAN}, 17 with {@code MEDIAN_AND_SCALE}
     */
    public static double @Nullable [] simpleStatistics(int nObservations, int nVariables, double[] x,
            Object... options) {
        return (double[]) StatisticsTwins.SIMPLE_STATISTICS.call(DOUBLE, options, nObservations, nVariables, x);
    }

    /**
     * The float form of {@link #simpleStatistics(int, int, double[], Object...) simpleStatistics}.
     *
     * @param nObservations the number of rows, at least 1
     * @param nVariables the number of columns, at least 1
     * @param x the data: nObservations by nVariables, with row stride {@code X_COL_DIM}
     * @param options tags, each followed by its values, as for {@link #simpleStatistics(int, int, double[], Object...)
     *     the main form}
     * @return a column for each variable, of 14 rows; 15 with {@code MEDIAN}, 17 with {@code MEDIAN_AND_SCALE}
     */
    public static float @Nullable [] simpleStatistics(int nObservations, int nVariables, float[] x, Object... options) {
        return (float[]) StatisticsTwins.SIMPLE_STATISTICS.call(FLOAT, options, nObservations, nVariables, x);
    }

    /**
     * {@link #simpleStatistics(int, int, double[], Object...) simpleStatistics} for an array of rows.
     *
     * @param x the data: a row for each observation
     * @param options tags, each followed by its values, as for {@link #simpleStatistics(int, int, double[], Object...)
     *     the main form}
     * @return a column for each variable, of 14 rows; 15 with {@code MEDIAN}, 17 with {@code MEDIAN_AND_SCALE}
     */
    public static double @Nullable [] simpleStatistics(double[][] x, Object... options) {
        return (double[]) StatisticsTwins.SIMPLE_STATISTICS.call(DOUBLE, options, null, null, x);
    }

    /**
     * The float form of {@link #simpleStatistics(double[][], Object...) simpleStatistics}.
     *
     * @param x the data: a row for each observation
     * @param options tags, each followed by its values, as for {@link #simpleStatistics(int, int, double[], Object...)
     *     the main form}
     * @return a column for each variable, of 14 rows; 15 with {@code MEDIAN}, 17 with {@code MEDIAN_AND_SCALE}
     */
    public static float @Nullable [] simpleStatistics(float[][] x, Object... options) {
        return (float[]) StatisticsTwins.SIMPLE_STATISTICS.call(FLOAT, options, null, null, x);
    }

    /**
     * Computes covariances or correlations. It takes these tags of {@link ImslsStatistics#covariances(int, int,
     * double[], Object...) C Stat's covariances}, which describes them and the errors: {@code X_COL_DIM},
     * {@code VARIANCE_COVARIANCE_MATRIX}, {@code CORRECTED_SSCP_MATRIX}, {@code CORRELATION_MATRIX},
     * {@code STDEV_CORRELATION_MATRIX}, {@code MEANS} +U and {@code COVARIANCE_COL_DIM}.
     *
     * @param nRows the number of rows, at least 1
     * @param nVariables the number of columns, at least 1
     * @param x the data: nRows by nVariables, with row stride {@code X_COL_DIM}
     * @param options the tags above, each followed by its values
     * @return the matrix: nVariables by nVariables
     */
    public static double @Nullable [] covariances(int nRows, int nVariables, double[] x, Object... options) {
        return (double[]) StatisticsTwins.COVARIANCES.call(DOUBLE, options, nRows, nVariables, x);
    }

    /**
     * The float form of {@link #covariances(int, int, double[], Object...) covariances}.
     *
     * @param nRows the number of rows, at least 1
     * @param nVariables the number of columns, at least 1
     * @param x the data: nRows by nVariables, with row stride {@code X_COL_DIM}
     * @param options tags, each followed by its values, as for {@link #covariances(int, int, double[], Object...) the
     *     main form}
     * @return the matrix: nVariables by nVariables
     */
    public static float @Nullable [] covariances(int nRows, int nVariables, float[] x, Object... options) {
        return (float[]) StatisticsTwins.COVARIANCES.call(FLOAT, options, nRows, nVariables, x);
    }

    /**
     * {@link #covariances(int, int, double[], Object...) covariances} for an array of rows.
     *
     * @param x the data: a row for each observation
     * @param options tags, each followed by its values, as for {@link #covariances(int, int, double[], Object...) the
     *     main form}
     * @return the matrix: nVariables by nVariables
     */
    public static double @Nullable [] covariances(double[][] x, Object... options) {
        return (double[]) StatisticsTwins.COVARIANCES.call(DOUBLE, options, null, null, x);
    }

    /**
     * The float form of {@link #covariances(double[][], Object...) covariances}.
     *
     * @param x the data: a row for each observation
     * @param options tags, each followed by its values, as for {@link #covariances(int, int, double[], Object...) the
     *     main form}
     * @return the matrix: nVariables by nVariables
     */
    public static float @Nullable [] covariances(float[][] x, Object... options) {
        return (float[]) StatisticsTwins.COVARIANCES.call(FLOAT, options, null, null, x);
    }

    /**
     * Computes ranks or scores. It takes all the tags of {@link ImslsStatistics#ranks(int, double[], Object...) C
     * Stat's ranks}, which describes them. {@code RANDOM_SPLIT} draws on C Math's stream, and <b>the stream is
     * Statport's own</b>.
     *
     * @param nObservations the number of values, at least 1
     * @param x the data: nObservations values
     * @param options the tags above, each followed by its values
     * @return the rank or score of each value
     */
    public static double @Nullable [] ranks(int nObservations, double[] x, Object... options) {
        return (double[]) StatisticsTwins.RANKS.call(DOUBLE, options, nObservations, x);
    }

    /**
     * The float form of {@link #ranks(int, double[], Object...) ranks}.
     *
     * @param nObservations the number of values, at least 1
     * @param x the data: nObservations values
     * @param options tags, each followed by its values, as for {@link #ranks(int, double[], Object...) the main form}
     * @return the rank or score of each value
     */
    public static float @Nullable [] ranks(int nObservations, float[] x, Object... options) {
        return (float[]) StatisticsTwins.RANKS.call(FLOAT, options, nObservations, x);
    }

    /**
     * {@link #ranks(int, double[], Object...) ranks} with the size taken from the array.
     *
     * @param x the data: at least one value
     * @param options tags, each followed by its values, as for {@link #ranks(int, double[], Object...) the main form}
     * @return the rank or score of each value
     */
    public static double @Nullable [] ranks(double[] x, Object... options) {
        return (double[]) StatisticsTwins.RANKS.call(DOUBLE, options, null, x);
    }

    /**
     * The float form of {@link #ranks(double[], Object...) ranks}.
     *
     * @param x the data: at least one value
     * @param options tags, each followed by its values, as for {@link #ranks(int, double[], Object...) the main form}
     * @return the rank or score of each value
     */
    public static float @Nullable [] ranks(float[] x, Object... options) {
        return (float[]) StatisticsTwins.RANKS.call(FLOAT, options, null, x);
    }

    /**
     * Returns Φ(x), the distribution function of the standard normal.
     *
     * @param x the point
     */
    public static double normalCdf(double x) {
        return FunctionTwins.NORMAL_CDF.at(DOUBLE, x);
    }

    /**
     * {@link #normalCdf(double) normalCdf} for float.
     *
     * @param x the point
     */
    public static float normalCdf(float x) {
        return (float) FunctionTwins.NORMAL_CDF.at(FLOAT, x);
    }

    /**
     * Returns the x with Φ(x) = p.
     *
     * @param p the probability, strictly between 0 and 1
     */
    public static double normalInverseCdf(double p) {
        return FunctionTwins.NORMAL_INVERSE_CDF.at(DOUBLE, p);
    }

    /**
     * {@link #normalInverseCdf(double) normalInverseCdf} for float.
     *
     * @param p the probability, strictly between 0 and 1
     */
    public static float normalInverseCdf(float p) {
        return (float) FunctionTwins.NORMAL_INVERSE_CDF.at(FLOAT, p);
    }

    /**
     * Returns P(X ≤ x, Y ≤ y) for two standard normal variables.
     *
     * @param x the first limit
     * @param y the second limit
     * @param rho their correlation, from -1 to 1
     */
    public static double bivariateNormalCdf(double x, double y, double rho) {
        return FunctionTwins.BIVARIATE_NORMAL_CDF.at(DOUBLE, x, y, rho);
    }

    /**
     * {@link #bivariateNormalCdf(double, double, double) bivariateNormalCdf} for float.
     *
     * @param x the first limit
     * @param y the second limit
     * @param rho their correlation, from -1 to 1
     */
    public static float bivariateNormalCdf(float x, float y, float rho) {
        return (float) FunctionTwins.BIVARIATE_NORMAL_CDF.at(FLOAT, x, y, rho);
    }

    /**
     * Returns P(T ≤ t) for Student's t.
     *
     * @param t the point
     * @param df the degrees of freedom, at least 1; it need not be whole, and may be infinite
     */
    public static double tCdf(double t, double df) {
        return FunctionTwins.T_CDF.at(DOUBLE, t, df);
    }

    /**
     * {@link #tCdf(double, double) tCdf} for float.
     *
     * @param t the point
     * @param df the degrees of freedom, at least 1
     */
    public static float tCdf(float t, float df) {
        return (float) FunctionTwins.T_CDF.at(FLOAT, t, df);
    }

    /**
     * Returns the t with P(T ≤ t) = p for Student's t.
     *
     * @param p the probability, strictly between 0 and 1
     * @param df the degrees of freedom, at least 1; it need not be whole, and may be infinite
     */
    public static double tInverseCdf(double p, double df) {
        return FunctionTwins.T_INVERSE_CDF.at(DOUBLE, p, df);
    }

    /**
     * {@link #tInverseCdf(double, double) tInverseCdf} for float.
     *
     * @param p the probability, strictly between 0 and 1
     * @param df the degrees of freedom, at least 1
     */
    public static float tInverseCdf(float p, float df) {
        return (float) FunctionTwins.T_INVERSE_CDF.at(FLOAT, p, df);
    }

    /**
     * Returns P(F ≤ f) for the F distribution.
     *
     * @param f the point
     * @param dfNumerator the numerator's degrees of freedom, above 0; it may be infinite
     * @param dfDenominator the denominator's degrees of freedom, above 0; it may be infinite
     */
    public static double fCdf(double f, double dfNumerator, double dfDenominator) {
        return FunctionTwins.F_CDF.at(DOUBLE, f, dfNumerator, dfDenominator);
    }

    /**
     * {@link #fCdf(double, double, double) fCdf} for float.
     *
     * @param f the point
     * @param dfNumerator the numerator's degrees of freedom, above 0
     * @param dfDenominator the denominator's degrees of freedom, above 0
     */
    public static float fCdf(float f, float dfNumerator, float dfDenominator) {
        return (float) FunctionTwins.F_CDF.at(FLOAT, f, dfNumerator, dfDenominator);
    }

    /**
     * Returns the f with P(F ≤ f) = p for the F distribution.
     *
     * @param p the probability, strictly between 0 and 1
     * @param dfNumerator the numerator's degrees of freedom, above 0; it may be infinite
     * @param dfDenominator the denominator's degrees of freedom, above 0; it may be infinite
     */
    public static double fInverseCdf(double p, double dfNumerator, double dfDenominator) {
        return FunctionTwins.F_INVERSE_CDF.at(DOUBLE, p, dfNumerator, dfDenominator);
    }

    /**
     * {@link #fInverseCdf(double, double, double) fInverseCdf} for float.
     *
     * @param p the probability, strictly between 0 and 1
     * @param dfNumerator the numerator's degrees of freedom, above 0
     * @param dfDenominator the denominator's degrees of freedom, above 0
     */
    public static float fInverseCdf(float p, float dfNumerator, float dfDenominator) {
        return (float) FunctionTwins.F_INVERSE_CDF.at(FLOAT, p, dfNumerator, dfDenominator);
    }

    /**
     * Returns P(X ≤ x) for chi-squared.
     *
     * @param chiSquared the point x; below 0 it gives 0 and the note {@code IMSLS_ARG_LESS_THAN_ZERO}
     * @param df the degrees of freedom, above 0
     */
    public static double chiSquaredCdf(double chiSquared, double df) {
        return FunctionTwins.CHI_SQUARED_CDF.at(DOUBLE, chiSquared, df);
    }

    /**
     * {@link #chiSquaredCdf(double, double) chiSquaredCdf} for float.
     *
     * @param chiSquared the point x
     * @param df the degrees of freedom, above 0
     */
    public static float chiSquaredCdf(float chiSquared, float df) {
        return (float) FunctionTwins.CHI_SQUARED_CDF.at(FLOAT, chiSquared, df);
    }

    /**
     * Returns the x with P(X ≤ x) = p for chi-squared. It is exact where IMSL approximates, from 40 degrees of freedom
     * on, so the fifth digit may differ.
     *
     * @param p the probability, strictly between 0 and 1
     * @param df the degrees of freedom, above 0
     */
    public static double chiSquaredInverseCdf(double p, double df) {
        return FunctionTwins.CHI_SQUARED_INVERSE_CDF.at(DOUBLE, p, df);
    }

    /**
     * {@link #chiSquaredInverseCdf(double, double) chiSquaredInverseCdf} for float.
     *
     * @param p the probability, strictly between 0 and 1
     * @param df the degrees of freedom, above 0
     */
    public static float chiSquaredInverseCdf(float p, float df) {
        return (float) FunctionTwins.CHI_SQUARED_INVERSE_CDF.at(FLOAT, p, df);
    }

    /**
     * Returns P(X ≤ x) for the gamma distribution with scale 1: γ(a, x) / Γ(a).
     *
     * @param x the point; below 0 it gives 0 and the note {@code IMSLS_ARG_LESS_THAN_ZERO}
     * @param a the shape, above 0
     */
    public static double gammaCdf(double x, double a) {
        return FunctionTwins.GAMMA_CDF.at(DOUBLE, x, a);
    }

    /**
     * {@link #gammaCdf(double, double) gammaCdf} for float.
     *
     * @param x the point
     * @param a the shape, above 0
     */
    public static float gammaCdf(float x, float a) {
        return (float) FunctionTwins.GAMMA_CDF.at(FLOAT, x, a);
    }

    /**
     * Returns P(X ≤ x) for the beta distribution, whose density is proportional to x<sup>pin - 1</sup> (1 - x)<sup>qin
     * - 1</sup>.
     *
     * @param x the point
     * @param pin the first shape, above 0
     * @param qin the second shape, above 0
     */
    public static double betaCdf(double x, double pin, double qin) {
        return FunctionTwins.BETA_CDF.at(DOUBLE, x, pin, qin);
    }

    /**
     * {@link #betaCdf(double, double, double) betaCdf} for float.
     *
     * @param x the point
     * @param pin the first shape, above 0
     * @param qin the second shape, above 0
     */
    public static float betaCdf(float x, float pin, float qin) {
        return (float) FunctionTwins.BETA_CDF.at(FLOAT, x, pin, qin);
    }

    /**
     * Returns the x with P(X ≤ x) = p for the beta distribution.
     *
     * @param p the probability, strictly between 0 and 1
     * @param pin the first shape, above 0
     * @param qin the second shape, above 0
     */
    public static double betaInverseCdf(double p, double pin, double qin) {
        return FunctionTwins.BETA_INVERSE_CDF.at(DOUBLE, p, pin, qin);
    }

    /**
     * {@link #betaInverseCdf(double, double, double) betaInverseCdf} for float.
     *
     * @param p the probability, strictly between 0 and 1
     * @param pin the first shape, above 0
     * @param qin the second shape, above 0
     */
    public static float betaInverseCdf(float p, float pin, float qin) {
        return (float) FunctionTwins.BETA_INVERSE_CDF.at(FLOAT, p, pin, qin);
    }

    /**
     * Returns the probability of at most k successes in n trials.
     *
     * @param k the number of successes; below 0 it gives 0 and the note {@code IMSLS_LESS_THAN_ZERO}, and above n it
     *     gives 1 and the note {@code IMSLS_GREATER_THAN_N}
     * @param n the number of trials, at least 0
     * @param p the chance of a success, from 0 to 1
     */
    public static double binomialCdf(int k, int n, double p) {
        return FunctionTwins.BINOMIAL_CDF.at(DOUBLE, k, n, p);
    }

    /**
     * {@link #binomialCdf(int, int, double) binomialCdf} for float.
     *
     * @param k the number of successes
     * @param n the number of trials, at least 0
     * @param p the chance of a success, from 0 to 1
     */
    public static float binomialCdf(int k, int n, float p) {
        return (float) FunctionTwins.BINOMIAL_CDF.at(FLOAT, k, n, p);
    }

    /**
     * Returns P(X ≤ k) for the Poisson distribution.
     *
     * @param k the count; below 0 it gives 0 and the note {@code IMSLS_LESS_THAN_ZERO}
     * @param theta the mean, above 0
     */
    public static double poissonCdf(int k, double theta) {
        return FunctionTwins.POISSON_CDF.at(DOUBLE, k, theta);
    }

    /**
     * {@link #poissonCdf(int, double) poissonCdf} for float.
     *
     * @param k the count
     * @param theta the mean, above 0
     */
    public static float poissonCdf(int k, float theta) {
        return (float) FunctionTwins.POISSON_CDF.at(FLOAT, k, theta);
    }

    /**
     * Returns the probability of at most k marked items in a sample drawn from a lot without replacement.
     *
     * <p>Example: {@code imsl/HypergeometricCdfMath.java}.
     *
     * @param k the number of marked items in the sample; below 0 it gives 0 and the note {@code IMSLS_LESS_THAN_ZERO},
     *     and above n it gives 1 and the note {@code IMSLS_K_GREATER_THAN_N}
     * @param n the size of the sample, at least 0
     * @param m the number of marked items in the lot, at least 0
     * @param l the size of the lot; below n or m it is the fatal error {@code IMSLS_LOT_SIZE_TOO_SMALL}
     */
    public static double hypergeometricCdf(int k, int n, int m, int l) {
        return FunctionTwins.HYPERGEOMETRIC_CDF.at(DOUBLE, k, n, m, l);
    }

    /**
     * {@link #hypergeometricCdf(int, int, int, int) hypergeometricCdf} for float.
     *
     * @param k the number of marked items in the sample
     * @param n the size of the sample, at least 0
     * @param m the number of marked items in the lot, at least 0
     * @param l the size of the lot
     */
    public static float floatHypergeometricCdf(int k, int n, int m, int l) {
        return (float) FunctionTwins.HYPERGEOMETRIC_CDF.at(FLOAT, k, n, m, l);
    }

    /**
     * Returns Γ(x).
     *
     * @param x finite, and neither 0 nor a negative integer
     */
    public static double gamma(double x) {
        return FunctionTwins.GAMMA.at(DOUBLE, x);
    }

    /**
     * {@link #gamma(double) gamma} for float.
     *
     * @param x finite, and neither 0 nor a negative integer
     */
    public static float gamma(float x) {
        return (float) FunctionTwins.GAMMA.at(FLOAT, x);
    }

    /**
     * Returns ln |Γ(x)|.
     *
     * @param x finite, and neither 0 nor a negative integer
     */
    public static double logGamma(double x) {
        return FunctionTwins.LOG_GAMMA.at(DOUBLE, x);
    }

    /**
     * {@link #logGamma(double) logGamma} for float.
     *
     * @param x finite, and neither 0 nor a negative integer
     */
    public static float logGamma(float x) {
        return (float) FunctionTwins.LOG_GAMMA.at(FLOAT, x);
    }

    /**
     * Returns γ(a, x), the integral of t<sup>a - 1</sup> e<sup>-t</sup> from 0 to x. Unlike {@link #gammaCdf(double,
     * double) gammaCdf} it takes the shape first, and does not divide by Γ(a).
     *
     * @param a the shape, above 0
     * @param x the upper limit, at least 0
     */
    public static double gammaIncomplete(double a, double x) {
        return FunctionTwins.GAMMA_INCOMPLETE.at(DOUBLE, a, x);
    }

    /**
     * {@link #gammaIncomplete(double, double) gammaIncomplete} for float.
     *
     * @param a the shape, above 0
     * @param x the upper limit, at least 0
     */
    public static float gammaIncomplete(float a, float x) {
        return (float) FunctionTwins.GAMMA_INCOMPLETE.at(FLOAT, a, x);
    }

    /**
     * Returns B(a, b) = Γ(a) Γ(b) / Γ(a + b).
     *
     * @param a above 0
     * @param b above 0
     */
    public static double beta(double a, double b) {
        return FunctionTwins.BETA.at(DOUBLE, a, b);
    }

    /**
     * {@link #beta(double, double) beta} for float.
     *
     * @param a above 0
     * @param b above 0
     */
    public static float beta(float a, float b) {
        return (float) FunctionTwins.BETA.at(FLOAT, a, b);
    }

    /**
     * Returns ln B(x, y).
     *
     * @param x above 0
     * @param y above 0
     */
    public static double logBeta(double x, double y) {
        return FunctionTwins.LOG_BETA.at(DOUBLE, x, y);
    }

    /**
     * {@link #logBeta(double, double) logBeta} for float.
     *
     * @param x above 0
     * @param y above 0
     */
    public static float logBeta(float x, float y) {
        return (float) FunctionTwins.LOG_BETA.at(FLOAT, x, y);
    }

    /**
     * Returns the ratio I<sub>x</sub>(a, b), as {@link #betaCdf(double, double, double) betaCdf} does.
     *
     * @param x the upper limit
     * @param a the first shape, above 0
     * @param b the second shape, above 0
     */
    public static double betaIncomplete(double x, double a, double b) {
        return FunctionTwins.BETA_INCOMPLETE.at(DOUBLE, x, a, b);
    }

    /**
     * {@link #betaIncomplete(double, double, double) betaIncomplete} for float.
     *
     * @param x the upper limit
     * @param a the first shape, above 0
     * @param b the second shape, above 0
     */
    public static float betaIncomplete(float x, float a, float b) {
        return (float) FunctionTwins.BETA_INCOMPLETE.at(FLOAT, x, a, b);
    }

    /**
     * Returns the error function: 2 / √π times the integral of exp(-t²) from 0 to x.
     *
     * @param x the point
     */
    public static double erf(double x) {
        return FunctionTwins.ERF.at(DOUBLE, x);
    }

    /**
     * {@link #erf(double) erf} for float.
     *
     * @param x the point
     */
    public static float erf(float x) {
        return (float) FunctionTwins.ERF.at(FLOAT, x);
    }

    /**
     * Returns 1 - erf(x), without cancellation.
     *
     * @param x the point
     */
    public static double erfc(double x) {
        return FunctionTwins.ERFC.at(DOUBLE, x);
    }

    /**
     * {@link #erfc(double) erfc} for float.
     *
     * @param x the point
     */
    public static float erfc(float x) {
        return (float) FunctionTwins.ERFC.at(FLOAT, x);
    }

    /**
     * Returns the y with erf(y) = x.
     *
     * @param x strictly between -1 and 1
     */
    public static double erfInverse(double x) {
        return FunctionTwins.ERF_INVERSE.at(DOUBLE, x);
    }

    /**
     * {@link #erfInverse(double) erfInverse} for float.
     *
     * @param x strictly between -1 and 1
     */
    public static float erfInverse(float x) {
        return (float) FunctionTwins.ERF_INVERSE.at(FLOAT, x);
    }

    /**
     * Returns the y with erfc(y) = x.
     *
     * @param x strictly between 0 and 2
     */
    public static double erfcInverse(double x) {
        return FunctionTwins.ERFC_INVERSE.at(DOUBLE, x);
    }

    /**
     * {@link #erfcInverse(double) erfcInverse} for float.
     *
     * @param x strictly between 0 and 2
     */
    public static float erfcInverse(float x) {
        return (float) FunctionTwins.ERFC_INVERSE.at(FLOAT, x);
    }

    /**
     * Starts this thread's stream again.
     *
     * @param seed from 1 to 2147483646; or 0, as at first, for one from the clock
     */
    public static void randomSeedSet(int seed) {
        RandomTwins.SEED_SET.call(FLOAT, NO_OPTIONS, seed);
    }

    /**
     * Returns this thread's seed. Under options 1, 3 and 5 it is the whole state, so {@link #randomSeedSet
     * randomSeedSet} resumes the stream with it. Under 2, 4 and 6 it leaves out the table.
     */
    public static int randomSeedGet() {
        return (Integer) Objects.requireNonNull(RandomTwins.SEED_GET.call(FLOAT, NO_OPTIONS));
    }

    /**
     * Chooses this thread's base generator. A change starts it from {@link #randomSeedGet randomSeedGet}.
     *
     * <ul>
     *   <li>1 (at first), 3, 5: x ← c x mod (2³¹ - 1) and u = x / (2³¹ - 1), where c is 16807, 397204094 or 950706376.
     *   <li>2, 4, 6: those three, shuffled through a table of 128.
     * </ul>
     *
     * <p><b>The stream is Statport's own</b> under options 2, 4 and 6, in every generator.
     *
     * @param option from 1 to 6
     */
    public static void randomOption(int option) {
        RandomTwins.OPTION.call(FLOAT, NO_OPTIONS, option);
    }

    /**
     * Returns the next deviates u of the base stream. They lie strictly between 0 and 1, as floats too.
     *
     * @param nRandom the number of deviates, at least 1
     * @param options {@code RETURN_USER}
     */
    public static double @Nullable [] randomUniform(int nRandom, Object... options) {
        return (double[]) RandomTwins.UNIFORM.call(DOUBLE, options, nRandom);
    }

    /**
     * The float form of {@link #randomUniform randomUniform}.
     *
     * @param nRandom the number of deviates, at least 1
     * @param options {@code RETURN_USER}
     */
    public static float @Nullable [] floatRandomUniform(int nRandom, Object... options) {
        return (float[]) RandomTwins.UNIFORM.call(FLOAT, options, nRandom);
    }

    /**
     * Returns standard normal deviates: Φ⁻¹(u).
     *
     * @param nRandom the number of deviates, at least 1
     * @param options {@code RETURN_USER}
     */
    public static double @Nullable [] randomNormal(int nRandom, Object... options) {
        return (double[]) RandomTwins.NORMAL.call(DOUBLE, options, nRandom);
    }

    /**
     * The float form of {@link #randomNormal randomNormal}.
     *
     * @param nRandom the number of deviates, at least 1
     * @param options {@code RETURN_USER}
     */
    public static float @Nullable [] floatRandomNormal(int nRandom, Object... options) {
        return (float[]) RandomTwins.NORMAL.call(FLOAT, options, nRandom);
    }

    /**
     * Returns exponential deviates with mean 1: -ln u.
     *
     * <p>Example: {@code imsl/RandomExponentialMath.java}.
     *
     * @param nRandom the number of deviates, at least 1
     * @param options {@code RETURN_USER}
     */
    public static double @Nullable [] randomExponential(int nRandom, Object... options) {
        return (double[]) RandomTwins.EXPONENTIAL.call(DOUBLE, options, nRandom);
    }

    /**
     * The float form of {@link #randomExponential randomExponential}.
     *
     * @param nRandom the number of deviates, at least 1
     * @param options {@code RETURN_USER}
     */
    public static float @Nullable [] floatRandomExponential(int nRandom, Object... options) {
        return (float[]) RandomTwins.EXPONENTIAL.call(FLOAT, options, nRandom);
    }

    /**
     * Returns gamma deviates, with density x<sup>a-1</sup> exp(-x) / Γ(a).
     *
     * <p><b>The stream is Statport's own</b>, by the method of Marsaglia and Tsang.
     *
     * @param nRandom the number of deviates, at least 1
     * @param a the shape, above 0
     * @param options {@code RETURN_USER}
     */
    public static double @Nullable [] randomGamma(int nRandom, double a, Object... options) {
        return (double[]) RandomTwins.GAMMA.call(DOUBLE, options, nRandom, a);
    }

    /**
     * The float form of {@link #randomGamma(int, double, Object...) randomGamma}.
     *
     * <p><b>The stream is Statport's own</b>.
     *
     * @param nRandom the number of deviates, at least 1
     * @param a the shape, above 0
     * @param options {@code RETURN_USER}
     */
    public static float @Nullable [] randomGamma(int nRandom, float a, Object... options) {
        return (float[]) RandomTwins.GAMMA.call(FLOAT, options, nRandom, a);
    }

    /**
     * Returns beta deviates, with density x<sup>pin-1</sup> (1 - x)<sup>qin-1</sup> / B(pin, qin).
     *
     * <p><b>The stream is Statport's own</b>: X / (X + Y), for two gamma deviates.
     *
     * @param nRandom the number of deviates, at least 1
     * @param pin the first shape, above 0
     * @param qin the second shape, above 0
     * @param options {@code RETURN_USER}
     */
    public static double @Nullable [] randomBeta(int nRandom, double pin, double qin, Object... options) {
        return (double[]) RandomTwins.BETA.call(DOUBLE, options, nRandom, pin, qin);
    }

    /**
     * The float form of {@link #randomBeta(int, double, double, Object...) randomBeta}.
     *
     * <p><b>The stream is Statport's own</b>.
     *
     * @param nRandom the number of deviates, at least 1
     * @param pin the first shape, above 0
     * @param qin the second shape, above 0
     * @param options {@code RETURN_USER}
     */
    public static float @Nullable [] randomBeta(int nRandom, float pin, float qin, Object... options) {
        return (float[]) RandomTwins.BETA.call(FLOAT, options, nRandom, pin, qin);
    }

    /**
     * Returns Poisson deviates: the least j whose cdf is at least u.
     *
     * <p><b>The stream is Statport's own</b> if theta is 15 or more.
     *
     * @param nRandom the number of deviates, at least 1
     * @param theta the mean, above 0. It is rounded to float, which is its only type in C
     * @param options {@code RETURN_USER}
     */
    public static int @Nullable [] randomPoisson(int nRandom, double theta, Object... options) {
        return (int[]) RandomTwins.POISSON.call(FLOAT, options, nRandom, (float) theta);
    }

    /**
     * Prints a matrix under a title, in blocks as wide as the page, to the current {@link System#out} or the file that
     * {@link #outputFile outputFile} has set. A newline in the title or in a label starts a new line.
     *
     * <p>The tags are those of {@link Imsls#writeMatrix(String, int, int, double[], Object...) C Stat's writeMatrix}.
     *
     * @param title the text above the matrix; it may be empty
     * @param nra the number of rows, at least 0
     * @param nca the number of columns, at least 0
     * @param a the matrix: nra by nca, with row stride {@code A_COL_DIM}
     * @param options those tags, each followed by its values
     * @throws ImslsException {@code BAD_FORMAT} or {@code WRITE_FAILED}
     */
    public static void writeMatrix(String title, int nra, int nca, double[] a, Object... options) {
        UtilityTwins.WRITE_REALS.call(DOUBLE, options, title, nra, nca, a);
    }

    /**
     * The float form of {@link #writeMatrix(String, int, int, double[], Object...) writeMatrix}.
     *
     * @param title the text above the matrix; it may be empty
     * @param nra the number of rows, at least 0
     * @param nca the number of columns, at least 0
     * @param a the matrix: nra by nca, with row stride {@code A_COL_DIM}
     * @param options tags, each followed by its values, as for
     *     {@link #writeMatrix(String, int, int, double[], Object...) the main form}
     */
    public static void writeMatrix(String title, int nra, int nca, float[] a, Object... options) {
        UtilityTwins.WRITE_REALS.call(FLOAT, options, title, nra, nca, a);
    }

    /**
     * The int form of {@link #writeMatrix(String, int, int, double[], Object...) writeMatrix}:
     * {@code imsl_i_write_matrix}.
     *
     * @param title the text above the matrix; it may be empty
     * @param nra the number of rows, at least 0
     * @param nca the number of columns, at least 0
     * @param a the matrix: nra by nca, with row stride {@code A_COL_DIM}
     * @param options tags, each followed by its values, as for
     *     {@link #writeMatrix(String, int, int, double[], Object...) the main form}
     */
    public static void writeMatrix(String title, int nra, int nca, int[] a, Object... options) {
        UtilityTwins.WRITE_INTEGERS.call(FLOAT, options, title, nra, nca, a);
    }

    /**
     * {@link #writeMatrix(String, int, int, double[], Object...) writeMatrix} for a vector, which prints as a row.
     *
     * @param title the text above the matrix; it may be empty
     * @param a the vector, of any length
     * @param options tags, each followed by its values, as for
     *     {@link #writeMatrix(String, int, int, double[], Object...) the main form}
     */
    public static void writeMatrix(String title, double[] a, Object... options) {
        UtilityTwins.WRITE_REALS.call(DOUBLE, options, title, null, null, a);
    }

    /**
     * The float form of {@link #writeMatrix(String, double[], Object...) writeMatrix}.
     *
     * @param title the text above the matrix; it may be empty
     * @param a the vector, of any length
     * @param options tags, each followed by its values, as for
     *     {@link #writeMatrix(String, int, int, double[], Object...) the main form}
     */
    public static void writeMatrix(String title, float[] a, Object... options) {
        UtilityTwins.WRITE_REALS.call(FLOAT, options, title, null, null, a);
    }

    /**
     * The int form of {@link #writeMatrix(String, double[], Object...) writeMatrix}.
     *
     * @param title the text above the matrix; it may be empty
     * @param a the vector, of any length
     * @param options tags, each followed by its values, as for
     *     {@link #writeMatrix(String, int, int, double[], Object...) the main form}
     */
    public static void writeMatrix(String title, int[] a, Object... options) {
        UtilityTwins.WRITE_INTEGERS.call(FLOAT, options, title, null, null, a);
    }

    /**
     * {@link #writeMatrix(String, int, int, double[], Object...) writeMatrix} for an array of rows. As in PyIMSL, a
     * single column prints as a row; {@code TRANSPOSE} stands it up again.
     *
     * @param title the text above the matrix; it may be empty
     * @param a the matrix: rows, all of one length
     * @param options tags, each followed by its values, as for
     *     {@link #writeMatrix(String, int, int, double[], Object...) the main form}
     */
    public static void writeMatrix(String title, double[][] a, Object... options) {
        UtilityTwins.WRITE_REALS.call(DOUBLE, options, title, null, null, a);
    }

    /**
     * The float form of {@link #writeMatrix(String, double[][], Object...) writeMatrix}.
     *
     * @param title the text above the matrix; it may be empty
     * @param a the matrix: rows, all of one length
     * @param options tags, each followed by its values, as for
     *     {@link #writeMatrix(String, int, int, double[], Object...) the main form}
     */
    public static void writeMatrix(String title, float[][] a, Object... options) {
        UtilityTwins.WRITE_REALS.call(FLOAT, options, title, null, null, a);
    }

    /**
     * Sets or gets an option of {@code writeMatrix}. Each has a {@code SET_} and a {@code GET_} tag.
     *
     * <p>The tags are those of {@link Imsls#writeOptions(org.statport.imsl.Tag, Ref) C Stat's writeOptions}.
     *
     * @param option one of those tags, such as {@code IMSL_SET_CENTERING}
     * @param optionValue in for a {@code SET_} tag, out for a {@code GET_} tag; it may be null for {@code SET_DEFAULTS}
     */
    public static void writeOptions(MathTag option, @Nullable Ref<Integer> optionValue) {
        UtilityTwins.WRITE_OPTIONS.call(DOUBLE, NO_OPTIONS, option, optionValue);
    }

    /**
     * Sets an option of {@link #writeOptions(MathTag, Ref) writeOptions}.
     *
     * @param option a {@code SET_} tag, such as {@code IMSL_SET_CENTERING}
     * @param optionValue the new value, in that option's range
     */
    public static void writeOptions(MathTag option, int optionValue) {
        writeOptions(option, Ref.of(optionValue));
    }

    /**
     * Sets or gets the page size: {@code SET_PAGE_WIDTH}, {@code GET_PAGE_WIDTH} (by default 78 characters),
     * {@code SET_PAGE_LENGTH} or {@code GET_PAGE_LENGTH} (60 lines). Both are at least 10.
     *
     * @param option one of those four tags
     * @param pageAttribute the width or the length: in, and at least 10, for a {@code SET_} tag; out for a {@code GET_}
     *     tag
     */
    public static void page(MathTag option, Ref<Integer> pageAttribute) {
        UtilityTwins.PAGE.call(DOUBLE, NO_OPTIONS, option, pageAttribute);
    }

    /**
     * Sets an attribute of {@link #page(MathTag, Ref) page}.
     *
     * @param option {@code IMSL_SET_PAGE_WIDTH} or {@code IMSL_SET_PAGE_LENGTH}
     * @param pageAttribute the width in characters or the length in lines, at least 10
     */
    public static void page(MathTag option, int pageAttribute) {
        page(option, Ref.of(pageAttribute));
    }

    /**
     * Redirects this thread's printing. {@code SET_OUTPUT_FILE} and {@code SET_ERROR_FILE} take an {@link Appendable},
     * such as a {@code PrintStream} or a {@code Writer}, or null for the standard stream. {@code GET_OUTPUT_FILE} and
     * {@code GET_ERROR_FILE} take a {@code Ref} that receives it.
     *
     * @param options the tags above, each followed by its values
     */
    public static void outputFile(@Nullable Object... options) {
        UtilityTwins.OUTPUT_FILE.call(DOUBLE, options);
    }

    /**
     * Sets or gets how this thread handles errors. Tags may repeat, and take effect in order.
     *
     * <p>The tags are those of {@link Imsls#errorOptions C Stat's errorOptions}.
     *
     * @param options those tags, each followed by its values
     */
    public static void errorOptions(@Nullable Object... options) {
        UtilityTwins.ERROR_OPTIONS.call(DOUBLE, options);
    }

    /** Returns the error of this thread's last C Math routine, or {@code IMSL_NO_ERROR}. */
    public static ImslsCode errorCode() {
        return ThreadState.of(Library.C_MATH).errorCode();
    }

    /** Returns the severity of that error, or null if there was none. */
    public static @Nullable Severity errorType() {
        return ThreadState.of(Library.C_MATH).errorType();
    }

    /** Returns the message of that error, or null if there was none. */
    public static @Nullable String errorMessage() {
        return ThreadState.of(Library.C_MATH).errorMessage();
    }

    /**
     * Returns a constant of double arithmetic, as {@code imsl_d_machine} does.
     *
     * @param n 1, the smallest normal number; 2, the largest; 3 and 4, the smallest and the largest relative spacing;
     *     5, log<sub>10</sub> 2; 7 and 8, positive and negative infinity; 6 or any other, NaN
     */
    public static double machine(int n) {
        return (Double) Objects.requireNonNull(UtilityTwins.MACHINE_REALS.call(DOUBLE, NO_OPTIONS, n));
    }

    /**
     * {@link #machine machine} for float: {@code imsl_f_machine}.
     *
     * @param n which constant, from 1 to 8, numbered as for {@code machine}; any other gives NaN
     */
    public static float floatMachine(int n) {
        return (Float) Objects.requireNonNull(UtilityTwins.MACHINE_REALS.call(FLOAT, NO_OPTIONS, n));
    }

    /**
     * Returns an integer constant, as {@code imsl_i_machine} does.
     *
     * @param n 6, the base of the arithmetic; 7 and 10, the digits in that base of a float and of a double
     */
    public static int intMachine(int n) {
        return (Integer) Objects.requireNonNullElse(UtilityTwins.MACHINE_INTEGERS.call(DOUBLE, NO_OPTIONS, n), 0);
    }
}
