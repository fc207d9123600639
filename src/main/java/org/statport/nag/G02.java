package org.statport.nag;

import org.jspecify.annotations.Nullable;
import org.statport.Ref;

/** Chapter G02, correlation and regression. The {@linkplain org.statport.nag package} describes arrays and errors. */
public final class G02 {
    private G02() {}

    /**
     * Fits a linear model of any rank by least squares: {@index nag_correg_linregm_fit}, formerly
     * {@index nag_regsn_mult_linear}.
     *
     * <p>With W<sup>½</sup>X = QR and c = Q'W<sup>½</sup>y, the estimates solve R b = c<sub>1</sub>. If tol times the
     * condition number of R (in the Frobenius norm) exceeds 1, or columns are dependent to working precision, R = U D P'
     * is decomposed instead, singular values up to tol times the largest count as zero, and b is the solution of minimum
     * length. That rule depends on the units of the columns.
     *
     * @param n the number of observations, at least 2 and at least ip
     * @param x n by m, with row stride tdx
     * @param sx for each of the m columns: positive to take it into the model, 0 to leave it out
     * @param ip the number of parameters: the selected columns, and the mean if there is one
     * @param y the n responses
     * @param wt the n weights, or null
     * @param rss out: the weighted residual sum of squares
     * @param df out: the observations of nonzero weight, less the rank
     * @param b out: the ip estimates, the mean first
     * @param se out: their standard errors
     * @param cov out: their covariances, packed, ip (ip + 1) / 2
     * @param res out: the n residuals, times the roots of their weights
     * @param h out: the n leverages
     * @param q out: n by ip + 1, with row stride tdq: c in column 0, then R, and beneath R the Householder vectors
     * @param svd out: whether the decomposition was used
     * @param p out: 2 ip + ip²: the Householder scalars and, if svd, the singular values and then P* by rows, whose first
     *     {@code rank} rows are D<sup>-1</sup>P<sub>1</sub>' and whose others span the null space
     * @param tol at least 0; 1e-6 is usual
     * @param comAr out: 5 (ip - 1) + ip², for later routines
     * @param fail {@code NE_BAD_SX_OR_IP} if ip disagrees with sx or exceeds the observations of nonzero weight; the
     *     warning {@code NE_ZERO_DOF_RESID} if df is 0, when all but se and cov are returned
     */
    public static void g02dac(
            IncludeMean mean,
            int n,
            double[] x,
            int tdx,
            int m,
            int[] sx,
            int ip,
            double[] y,
            double @Nullable [] wt,
            Ref<Double> rss,
            Ref<Double> df,
            double[] b,
            double[] se,
            double[] cov,
            double[] res,
            double[] h,
            double[] q,
            int tdq,
            Ref<Boolean> svd,
            Ref<Integer> rank,
            double[] p,
            double tol,
            double[] comAr,
            @Nullable NagError fail) {
        LinearRegression.G02DAC.call(
                fail, mean, n, x, tdx, m, sx, ip, y, wt, rss, df, b, se, cov, res, h, q, tdq, svd, rank, p, tol, comAr);
    }

    /**
     * The Toolbox form of {@link #g02dac}.
     *
     * @param meanP 'M' for a mean or 'Z' for none, in either case
     * @param x a row for each observation
     * @param options pairs: {@code "wt", double[]}; {@code "tol", double}, by default 1e-6; {@code "n", int} and
     *     {@code "m", int}, by default the size of x
     * @throws NagException with ifail 1 for a bad size, tolerance or value, 2 for a bad meanP, 3 for a negative weight,
     *     or 4 for a bad isx or ip
     */
    public static G02daResult g02da(char meanP, double[][] x, int[] isx, int ip, double[] y, Object... options) {
        return Toolbox.g02da(meanP, x, isx, ip, y, options);
    }

    /**
     * The outputs of {@link #g02da}, as {@link #g02dac} describes them. The arrays belong to the caller.
     *
     * @param ifail 0, or the warning 5 if idf is 0, when se and covar are NaN
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record G02daResult(
            double rss,
            int idf,
            double[] b,
            double[] se,
            double[] covar,
            double[] res,
            double[] h,
            double[][] q,
            boolean svd,
            int irank,
            double[] p,
            double[] wk,
            int ifail) {}
}
