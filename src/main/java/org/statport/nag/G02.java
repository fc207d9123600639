package org.statport.nag;

import org.jspecify.annotations.Nullable;
import org.statport.Ref;
import org.statport.nag.correlation.Correlations;
import org.statport.nag.correlation.CrossProducts;
import org.statport.nag.correlation.NearestMatrix;
import org.statport.nag.correlation.UpdatedSums;
import org.statport.nag.glm.GeneralizedModels;
import org.statport.nag.glm.GeneralizedPrediction;
import org.statport.nag.regression.FitUpdates;
import org.statport.nag.regression.LinearFunctions;
import org.statport.nag.regression.LinearRegression;
import org.statport.nag.regression.ResidualDiagnostics;
import org.statport.nag.regression.SimpleRegression;
import org.statport.nag.robust.QuantileRegression;
import org.statport.nag.robust.RobustRegression;
import org.statport.nag.selection.AllSubsets;
import org.statport.nag.selection.ForwardStep;
import org.statport.nag.selection.StandardMonitor;
import org.statport.nag.selection.StepwiseSelection;
import org.statport.nag.shrinkage.LatentFactors;
import org.statport.nag.shrinkage.LeastAnglePaths;
import org.statport.nag.shrinkage.RidgeRegression;
import org.statport.nag.toolbox.Toolbox;

/**
 * Chapter G02, correlation and regression. The {@linkplain org.statport.nag package} describes arrays and errors.
 *
 * <pre>{@code
 * double[] x = {1, 2, 3, 4, 5, 6}, y = {2, 3, 5, 4, 7, 8};
 * Ref<Double> a = new Ref<>(), b = new Ref<>(), aSerr = new Ref<>(), bSerr = new Ref<>();
 * Ref<Double> rsq = new Ref<>(), rss = new Ref<>(), df = new Ref<>();
 * G02.g02cac(SumSquare.Nag_AboutMean, 6, x, y, null, a, b, aSerr, bSerr, rsq, rss, df, null);
 * Stdio.printf("y = %.4f + %.4f x\n", a.get(), b.get());
 * }</pre>
 *
 * <p>The examples that the methods name are whole programs, under {@code compat-tests/java/org/statport/compat/} in
 * Statport's source.
 */
public final class G02 {
    private G02() {}

    /**
     * Finds the correlation matrix nearest to G in the Frobenius norm: {@index nag_correg_corrmat_nearest}, formerly
     * {@index nag_nearest_correlation}. It uses Newton's method on the dual problem, and takes time n³ a step.
     *
     * <p>The result is symmetric, has a unit diagonal, and is semidefinite to within rounding. Unless G was definite it
     * is singular, and has no Cholesky factor. Elements near 1 take about 5 steps, and those of 1e6 about 40; with 1e9
     * the default maxit is not enough.
     *
     * <p>Example: {@code nag/G02aac.java}.
     *
     * @param order {@code Nag_RowMajor} or {@code Nag_ColMajor}: how g and x are stored
     * @param g in: any finite matrix, n by n, with stride pdg; out: (G + G') / 2 with a unit diagonal
     * @param pdg the stride of g, at least n
     * @param n the order, at least 1
     * @param errtol the tolerance for nrmgrd; 0 or less means n times the root of the machine precision
     * @param maxits the most iterations of the linear solver in one Newton step; 0 or less means 2 n
     * @param maxit the most Newton steps; 0 or less means 200
     * @param x out: the correlation matrix, n by n, with stride pdx; it may be g
     * @param pdx the stride of x, at least n
     * @param iter out: the Newton steps taken
     * @param feval out: the evaluations of the dual function, the first included
     * @param nrmgrd out: the norm of the dual's last gradient: how far the diagonal was from 1 before it was scaled
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT} or {@code NE_INT_2}
     *     for a size or stride; {@code NE_REAL} for errtol; {@code NE_EIGENPROBLEM} if elements beyond about 1e150
     *     overflow. After the warnings {@code NE_CONVERGENCE}, if maxit steps do not reach errtol, and
     *     {@code NE_MACHINE_PREC}, if rounding errors prevent it, x is still a correlation matrix
     */
    public static void g02aac(OrderType order, double[] g, int pdg, int n, double errtol, int maxits, int maxit,
            double[] x, int pdx, Ref<Integer> iter, Ref<Integer> feval, Ref<Double> nrmgrd, @Nullable NagError fail) {
        NearestMatrix.G02AAC.call(fail, order, g, pdg, n, errtol, maxits, maxit, x, pdx, iter, feval, nrmgrd);
    }

    /**
     * Computes Spearman's and Kendall's rank correlations: {@index nag_correg_coeffs_kspearman_miss_case}, formerly
     * {@index nag_ken_spe_corr_coeff}. Tied values share their mean rank, and Kendall's coefficient is tau-b. Each pair
     * of variables takes n log n steps.
     *
     * <p>Example: {@code nag/G02brc.java}.
     *
     * @param n the number of rows of x, at least 2
     * @param m the number of its columns, at least 2
     * @param x n by m, with row stride tdx
     * @param tdx the row stride of x, at least m
     * @param svar for each column, positive to use it and 0 to leave it out; null to use all
     * @param sobs the same for each row
     * @param corr out: for the k columns that are used, k by k with row stride tdc: Spearman's above the diagonal,
     *     Kendall's below, and ones on it
     * @param tdc the row stride of corr, at least m
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT_ARRAY_1} for a
     *     negative element of svar or sobs; {@code NE_SVAR_LOW} if no column is used; {@code NE_SOBS_LOW} for fewer
     *     than two rows; the warning {@code NE_VAR_EQ_ZERO} for a constant variable, whose correlations are 0
     */
    public static void g02brc(int n, int m, double[] x, int tdx, int @Nullable [] svar, int @Nullable [] sobs,
            double[] corr, int tdc, @Nullable NagError fail) {
        Correlations.G02BRC.call(fail, n, m, x, tdx, svar, sobs, corr, tdc);
    }

    /**
     * Adds one observation to the means and sums of products: {@index nag_correg_ssqmat_update}, formerly
     * {@index nag_sum_sqs_update}. They are held as {@link #g02buc g02buc} gives them. After removals a sum of
     * squares is right only to about the machine precision times its largest value so far, so removing an outlier can
     * cost every digit. There is no warning, since the sums cannot tell that from a variable that has become constant.
     *
     * <p>Example: {@code nag/G02btc.java}.
     *
     * @param mean whether the products are about the means or about zero
     * @param m the number of variables, at least 1
     * @param wt its weight; a negative one removes it
     * @param x its m values, incx apart
     * @param incx that distance, at least 1
     * @param sw in and out: the sum of the weights. If it is 0, xbar and c are not read; if it becomes 0, so do they
     * @param xbar in and out: the m weighted means
     * @param c in and out: the m (m + 1)/2 sums, as an upper triangle packed by columns
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT} for m or incx;
     *     {@code NE_REAL} if sw is negative; {@code NE_SUM_WEIGHT} if sw + wt is
     */
    public static void g02btc(SumSquare mean, int m, double wt, double[] x, int incx, Ref<Double> sw, double[] xbar,
            double[] c, @Nullable NagError fail) {
        UpdatedSums.G02BTC.call(fail, mean, m, wt, x, incx, sw, xbar, c);
    }

    /**
     * Computes weighted means, and sums of squares and cross-products: {@index nag_correg_ssqmat}, formerly
     * {@index nag_sum_sqs}.
     *
     * <p>Example: {@code nag/G02buc.java}.
     *
     * @param order {@code Nag_RowMajor} or {@code Nag_ColMajor}: how x is stored
     * @param mean {@code Nag_AboutMean} or {@code Nag_AboutZero}: what the sums in c are taken about
     * @param n the number of observations, at least 1
     * @param m the number of variables, at least 1
     * @param x the data: n by m, with stride pdx
     * @param pdx the stride of x: at least m if it is row-major, else at least n
     * @param wt the n weights, each at least 0; or null for none
     * @param sw out: the sum of the weights, or n
     * @param wmean out: the m means; 0 if sw is
     * @param c out: Σ w (x - a)(x - a)' about the means a or about zero, packed, m (m + 1) / 2
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT} or {@code NE_INT_2}
     *     for a size or stride; {@code NE_REAL_ARRAY_ELEM_CONS} for a negative weight
     */
    public static void g02buc(OrderType order, SumSquare mean, int n, int m, double[] x, int pdx,
            double @Nullable [] wt, Ref<Double> sw, double[] wmean, double[] c, @Nullable NagError fail) {
        CrossProducts.G02BUC.call(fail, order, mean, n, m, x, pdx, wt, sw, wmean, c);
    }

    /**
     * Turns sums of products about the means into correlations: {@index nag_correg_ssqmat_to_corrmat}, formerly
     * {@index nag_cov_to_corr}.
     *
     * <p>Example: {@code nag/G02bwc.java}.
     *
     * @param m the number of variables, at least 1
     * @param r in: the m (m + 1)/2 sums, packed as by {@link #g02buc g02buc}; out: the correlations, likewise
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT} for m; the warning
     *     {@code NE_ZERO_VARIANCE} for a sum of squares that is not positive, whose correlations are all 0
     */
    public static void g02bwc(int m, double[] r, @Nullable NagError fail) {
        Correlations.G02BWC.call(fail, m, r);
    }

    /**
     * Computes a covariance and a correlation matrix: {@index nag_correg_corrmat}, formerly {@index nag_corr_cov}.
     *
     * <p>Example: {@code nag/G02bxc.java}.
     *
     * @param n the number of observations, at least 2
     * @param m the number of columns of x, at least 1
     * @param x the data: n by m, with row stride tdx
     * @param tdx the row stride of x, at least m
     * @param sx for each of the m columns: positive for the k that are wanted, 0 for the others; null for all
     * @param wt the n frequencies, each at least 0; or null for 1 each
     * @param sw out: the sum of the frequencies, which must exceed 1
     * @param wmean out: the k means
     * @param std out: the k standard deviations
     * @param r out: the k by k correlations, with row stride tdr
     * @param tdr the row stride of r, at least k
     * @param v out: the k by k covariances, with divisor sw - 1 and row stride tdv
     * @param tdv the row stride of v, at least k
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT_ARG_LE} for n;
     *     {@code NE_NEG_WEIGHT}; {@code NE_SW_LT_ONE} unless sw exceeds 1; {@code NE_NEG_SX}; {@code NE_POS_SX} if no
     *     column is wanted; the warning {@code NE_VAR_EQ_ZERO} for a constant variable, whose correlations are 0
     */
    public static void g02bxc(int n, int m, double[] x, int tdx, int @Nullable [] sx, double @Nullable [] wt,
            Ref<Double> sw, double[] wmean, double[] std, double[] r, int tdr, double[] v, int tdv,
            @Nullable NagError fail) {
        CrossProducts.G02BXC.call(fail, n, m, x, tdx, sx, wt, sw, wmean, std, r, tdr, v, tdv);
    }

    /**
     * Computes partial correlations and covariances: {@index nag_correg_corrmat_partial}, formerly
     * {@index nag_partial_corr}. The covariances of the y variables given the x variables are R<sub>yy</sub> -
     * R<sub>yx</sub> R<sub>xx</sub>⁻¹ R<sub>xy</sub>.
     *
     * <p>Example: {@code nag/G02byc.java}.
     *
     * @param m the order of r, at least 3
     * @param ny the number of y variables, at least 2
     * @param nx the number of x variables, at least 1
     * @param sz for each variable: negative for a y, positive for an x, and 0 to leave it out
     * @param r m by m correlations or covariances, of which the upper triangle is read
     * @param tdr the row stride of r, at least m
     * @param p out: ny by ny, with the partial correlations above the diagonal, and the partial covariances on and
     *     below it. It may be r itself
     * @param tdp the row stride of p, at least ny
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_3_INT_ARG_CONS} if ny +
     *     nx exceeds m; {@code NE_BAD_NY_SET} or {@code NE_BAD_NX_SET} if sz disagrees with them;
     *     {@code NE_COR_MAT_RANK} if the x variables are dependent; {@code NE_COR_MAT_POSDEF} if a partial variance is
     *     not positive or a partial correlation exceeds 1
     */
    public static void g02byc(int m, int ny, int nx, int[] sz, double[] r, int tdr, double[] p, int tdp,
            @Nullable NagError fail) {
        Correlations.G02BYC.call(fail, m, ny, nx, sz, r, tdr, p, tdp);
    }

    /**
     * Combines the means and sums of products of two sets of observations: {@index nag_correg_ssqmat_combine}, formerly
     * {@index nag_sum_sqs_combine}. They are held as {@link #g02buc g02buc} gives them. The arrays of a set with no
     * weight are not read.
     *
     * <p>Example: {@code nag/G02bzc.java}.
     *
     * @param mean whether the products are about the means or about zero
     * @param m the number of variables, at least 1
     * @param xsw in: the first set's sum of weights, at least 0; out: that of both
     * @param xmean in: its m means; out: those of both
     * @param xc in: its m (m + 1)/2 sums of products; out: those of both
     * @param ysw the second set's sum of weights, at least 0
     * @param ymean its means
     * @param yc its sums of products
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT} for m;
     *     {@code NE_REAL} for xsw or ysw
     */
    public static void g02bzc(SumSquare mean, int m, Ref<Double> xsw, double[] xmean, double[] xc, double ysw,
            double[] ymean, double[] yc, @Nullable NagError fail) {
        UpdatedSums.G02BZC.call(fail, mean, m, xsw, xmean, xc, ysw, ymean, yc);
    }

    /**
     * Fits the line y = a + b x, or y = b x: {@index nag_correg_linregs_const}, formerly
     * {@index nag_simple_linear_regression}.
     *
     * <p>Example: {@code nag/G02cac.java}.
     *
     * @param mean {@code Nag_AboutMean} for a line with a constant, {@code Nag_AboutZero} for one through the origin
     * @param n the number of observations: at least 2, or 1 without a constant
     * @param x the n values of the regressor, not all equal
     * @param y the n responses, not all equal
     * @param wt the n frequencies, each at least 0; or null for 1 each
     * @param a out: the constant; 0 if there is none
     * @param b out: the slope
     * @param aSerr out: the standard error of a; 0 if there is no constant
     * @param bSerr out: the standard error of b
     * @param rsq out: R², about zero if there is no constant
     * @param rss out: the weighted residual sum of squares
     * @param df out: the sum of the frequencies, less the parameters
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_NEG_WEIGHT};
     *     {@code NE_WT_LOW} for fewer positive weights than parameters; {@code NE_SW_LOW} unless their sum exceeds the
     *     parameters; {@code NE_X_OR_Y_IDEN} if x or y is constant; the warning {@code NW_RSS_EQ_ZERO} for a perfect
     *     fit; the warning {@code NE_ZERO_DOF_RESID} if df is 0
     */
    public static void g02cac(SumSquare mean, int n, double[] x, double[] y, double @Nullable [] wt, Ref<Double> a,
            Ref<Double> b, Ref<Double> aSerr, Ref<Double> bSerr, Ref<Double> rsq, Ref<Double> rss, Ref<Double> df,
            @Nullable NagError fail) {
        SimpleRegression.G02CAC.call(fail, mean, n, x, y, wt, a, b, aSerr, bSerr, rsq, rss, df);
    }

    /**
     * Fits a line as {@link #g02cac g02cac} does, with intervals at each point: {@index nag_correg_linregs_noconst},
     * formerly {@index nag_regress_confid_interval}.
     *
     * <p>With g = x'(X'WX)<sup>-1</sup>x, the limits are ŷ ± t sqrt(rms g) for the mean and ŷ ± t sqrt(rms (1 + g)) for
     * a new observation.
     *
     * <p>Example: {@code nag/G02cbc.java}.
     *
     * @param mean {@code Nag_AboutMean} for a line with a constant, {@code Nag_AboutZero} for one through the origin
     * @param n the number of observations: at least 2, or 1 without a constant
     * @param x the n values of the regressor, not all equal
     * @param y the n responses, not all equal
     * @param wt the n frequencies, each at least 0; or null for 1 each
     * @param clm the confidence level for the mean, strictly between 0 and 1
     * @param clp the confidence level for a new observation, strictly between 0 and 1
     * @param yhat out: the n fitted values ŷ
     * @param yml out: the n lower limits for the mean
     * @param ymu out: the n upper limits for the mean
     * @param yl out: the n lower limits for a new observation
     * @param yu out: the n upper limits for a new observation
     * @param h out: the n leverages w g
     * @param res out: the n residuals y - ŷ
     * @param rms out: the residual mean square
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_REAL_ARG_LE} or
     *     {@code NE_REAL_ARG_GE} for a level; {@code NE_NEG_WEIGHT}; {@code NE_WT_LOW} for fewer positive weights than
     *     parameters; {@code NE_SW_LOW} unless their sum exceeds the parameters; {@code NE_X_OR_Y_IDEN} if x or y is
     *     constant; the warning {@code NW_RSS_EQ_ZERO} for a perfect fit
     */
    public static void g02cbc(SumSquare mean, int n, double[] x, double[] y, double @Nullable [] wt, double clm,
            double clp, double[] yhat, double[] yml, double[] ymu, double[] yl, double[] yu, double[] h, double[] res,
            Ref<Double> rms, @Nullable NagError fail) {
        SimpleRegression.G02CBC.call(fail, mean, n, x, y, wt, clm, clp, yhat, yml, ymu, yl, yu, h, res, rms);
    }

    /**
     * Fits a linear model of any rank by least squares: {@index nag_correg_linregm_fit}, formerly
     * {@index nag_regsn_mult_linear}.
     *
     * <p>With W<sup>½</sup>X = QR and c = Q'W<sup>½</sup>y, the estimates solve R b = c<sub>1</sub>. If tol times the
     * condition number of R (in the Frobenius norm) exceeds 1, or columns are dependent to working precision, R = U D
     * P' is decomposed instead, singular values up to tol times the largest count as zero, and b is the solution of
     * minimum length. That rule depends on the units of the columns.
     *
     * <p>Example: {@code nag/G02dac.java}.
     *
     * @param mean {@code Nag_MeanInclude} for a model with a mean, {@code Nag_MeanZero} for one without
     * @param n the number of observations, at least 2 and at least ip
     * @param x the variables: n by m, with row stride tdx
     * @param tdx the row stride of x, at least m
     * @param m the number of columns of x, at least 1
     * @param sx for each of the m columns: positive to take it into the model, 0 to leave it out
     * @param ip the number of parameters, at least 1: the selected columns, and the mean if there is one
     * @param y the n responses
     * @param wt the n weights, each at least 0; or null for none
     * @param rss out: the weighted residual sum of squares
     * @param df out: the observations of nonzero weight, less the rank
     * @param b out: the ip estimates, any mean first; of minimum length if the rank is below ip
     * @param se out: the ip standard errors of b
     * @param cov out: the covariances of b, packed, ip (ip + 1) / 2
     * @param res out: the n residuals, times the roots of their weights
     * @param h out: the n leverages
     * @param q out: n by ip + 1, with row stride tdq: c in column 0, then R, and beneath R the Householder vectors
     * @param tdq the row stride of q, at least ip + 1
     * @param svd out: whether the singular value decomposition was used
     * @param rank out: the rank of the model, at most ip
     * @param p out: 2 ip + ip²: the Householder scalars and, if svd, the singular values and then P* by rows, whose
     *     first {@code rank} rows are D<sup>-1</sup>P<sub>1</sub>' and whose others span the null space
     * @param tol the tolerance for the rank, at least 0; 1e-6 is usual
     * @param comAr out: 5 (ip - 1) + ip² elements, to pass on to {@link #g02dgc g02dgc}
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_BAD_SX_OR_IP} if ip
     *     disagrees with sx or exceeds the observations of nonzero weight; the warning {@code NE_ZERO_DOF_RESID} if df
     *     is 0, when all but se and cov are returned
     */
    public static void g02dac(IncludeMean mean, int n, double[] x, int tdx, int m, int[] sx, int ip, double[] y,
            double @Nullable [] wt, Ref<Double> rss, Ref<Double> df, double[] b, double[] se, double[] cov,
            double[] res, double[] h, double[] q, int tdq, Ref<Boolean> svd, Ref<Integer> rank, double[] p, double tol,
            double[] comAr, @Nullable NagError fail) {
        LinearRegression.G02DAC.call(fail, mean, n, x, tdx, m, sx, ip, y, wt, rss, df, b, se, cov, res, h, q, tdq, svd,
                rank, p, tol, comAr);
    }

    /**
     * The Toolbox form of {@link #g02dac g02dac}.
     *
     * <p>Example: {@code nag/G04ea.java}.
     *
     * @param meanP 'M' for a mean or 'Z' for none, in either case
     * @param x the variables: n rows, at least 2, of m columns
     * @param isx for each of the m columns: positive to take it into the model, 0 to leave it out
     * @param ip the number of parameters, from 1 to n: the selected columns, and the mean if there is one
     * @param y the n responses
     * @param options pairs: {@code "wt", double[]}; {@code "tol", double}, by default 1e-6; {@code "n", int} and
     *     {@code "m", int}, by default the size of x
     * @return the fit
     * @throws NagException with ifail 1 for a bad size, tolerance or value, 2 for a bad meanP, 3 for a negative weight,
     *     or 4 for a bad isx or ip
     */
    public static G02daResult g02da(char meanP, double[][] x, int[] isx, int ip, double[] y, Object... options) {
        return Toolbox.g02da(meanP, x, isx, ip, y, options);
    }

    /**
     * The outputs of {@link #g02da g02da}, as {@link #g02dac g02dac} describes them. The arrays belong to the caller.
     *
     * @param rss the weighted residual sum of squares
     * @param idf the observations of nonzero weight, less the rank
     * @param b the ip estimates, any mean first
     * @param se their ip standard errors
     * @param covar their covariances, packed, ip (ip + 1) / 2
     * @param res the n residuals, times the roots of their weights
     * @param h the n leverages
     * @param q the factorisation: n rows of ip + 1
     * @param svd whether the singular value decomposition was used
     * @param irank the rank of the model
     * @param p the details of the factorisation and the decomposition, 2 ip + ip²
     * @param wk what the C form leaves in comAr
     * @param ifail 0, or the warning 5 if idf is 0, when se and covar are NaN
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record G02daResult(double rss, int idf, double[] b, double[] se, double[] covar, double[] res, double[] h,
            double[][] q, boolean svd, int irank, double[] p, double[] wk, int ifail) {}

    /**
     * Adds an observation to a fit, or deletes one, in time of order ip²: {@index nag_correg_linregm_obs_edit},
     * formerly {@index nag_regsn_mult_linear_addrem_obs}.
     *
     * <p>Only R and the first ip elements of c change, so {@link #g02dec g02dec} and {@link #g02dgc g02dgc} refuse
     * to follow, and {@link #g02ddc g02ddc} needs the rss from here.
     *
     * <p>Example: {@code nag/G02dcc.java}.
     *
     * @param update {@code Nag_ObservAdd} or {@code Nag_ObservDel}
     * @param mean whether the fit has a mean: {@code Nag_MeanInclude} or {@code Nag_MeanZero}
     * @param m the number of columns of x, at least 1
     * @param sx for each of the m columns: positive if it is in the model, else 0
     * @param q in and out: the first ip rows of the factorisation from {@link #g02dac g02dac}, with row stride tdq
     * @param tdq the row stride of q, at least ip + 1
     * @param ip the number of parameters, at least 1: the selected columns, and the mean if there is one
     * @param x the variables: nr by m, with row stride tdx; only row ix is used
     * @param nr the number of rows of x, at least ix
     * @param tdx the row stride of x, at least m
     * @param ix the row of x that holds the observation, from 1 to nr
     * @param y the observation's response
     * @param wt its weight, at least 0, as the first element; or null for 1
     * @param rss in and out: the residual sum of squares, at least 0, at any rank
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_2_INT_ARG_GT} if ix
     *     exceeds nr; {@code NE_IP_INCOMP_WITH_SX}; {@code NE_MAT_NOT_UPD} for adding to an R with a zero on its
     *     diagonal, or deleting a row that was never there; {@code NE_RSS_NOT_UPD} if rss would be negative; the
     *     warning {@code NW_DELETION_INACCURATE}, with all outputs, if deletions have left fewer than about six digits
     */
    public static void g02dcc(UpdateObserv update, IncludeMean mean, int m, int[] sx, double[] q, int tdq, int ip,
            double[] x, int nr, int tdx, int ix, double y, double @Nullable [] wt, Ref<Double> rss,
            @Nullable NagError fail) {
        FitUpdates.G02DCC.call(fail, update, mean, m, sx, q, tdq, ip, x, nr, tdx, ix, y, wt, rss);
    }

    /**
     * Computes the estimates from a factorisation that has been changed: {@index nag_correg_linregm_update}, formerly
     * {@index nag_regsn_mult_linear_upd_model}.
     *
     * <p>Example: {@code nag/G02ddc.java}.
     *
     * @param n the observations now in the fit, without those of weight 0; at least 1
     * @param ip the number of parameters now in the fit, at least 1
     * @param q the factorisation: ip rows, or n if rss is to be computed, with row stride tdq
     * @param tdq the row stride of q, at least ip + 1
     * @param rss in and out: the residual sum of squares; 0 to have it computed, which needs all of c
     * @param df out: the residual degrees of freedom, n less the rank
     * @param b out: the ip estimates, any mean first; of minimum length if the rank is below ip
     * @param se out: the ip standard errors of b
     * @param cov out: the covariances of b, packed, ip (ip + 1) / 2
     * @param svd out: whether the singular value decomposition was used
     * @param rank out: the rank of the model, at most ip
     * @param p out: 2 ip + ip² elements. If svd, all but the first ip are set as by {@link #g02dac g02dac}; the rest
     *     are left alone
     * @param tol the tolerance for the rank, at least 0; 1e-6 is usual
     * @param fail out: the error or warning; null to have it thrown. Its own codes: the warning {@code NE_DOF_LE_ZERO}
     *     without degrees of freedom, when all but se and cov are returned; {@code NE_REAL_ARG_LE} if rss is to be
     *     computed after g02dcc; {@code NW_DELETION_INACCURATE} as from g02dcc
     */
    public static void g02ddc(int n, int ip, double[] q, int tdq, Ref<Double> rss, Ref<Double> df, double[] b,
            double[] se, double[] cov, Ref<Boolean> svd, Ref<Integer> rank, double[] p, double tol,
            @Nullable NagError fail) {
        FitUpdates.G02DDC.call(fail, n, ip, q, tdq, rss, df, b, se, cov, svd, rank, p, tol);
    }

    /**
     * Adds a variable to a fit, in time of order n ip: {@index nag_correg_linregm_var_add}, formerly
     * {@index nag_regsn_mult_linear_add_var}.
     *
     * <p>It may follow {@link #g02dac g02dac} or itself. To start from nothing, put y in column 0 of q and pass 0 for
     * ip.
     *
     * <p>Example: {@code nag/G02dec.java}.
     *
     * @param n the number of observations, at least 1
     * @param ip the parameters so far, from 0 to n - 1; the caller adds 1 afterwards
     * @param q in and out: the factorisation, n by ip + 2, with row stride tdq
     * @param tdq the row stride of q, at least ip + 2
     * @param p in and out: the Householder scalars, ip + 1
     * @param wt the n weights of the fit, each at least 0; or null for none
     * @param x the n values of the variable
     * @param rss out: the residual sum of squares
     * @param tol above 0: x is dependent if the model leaves at most this share of its length
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_2_INT_ARG_GE} for ip;
     *     {@code NE_REAL_ARG_LE} for tol; {@code NE_NVAR_NOT_IND} if x is dependent, when nothing changes;
     *     {@code NE_REAL_ARRAY_CONS} if q has been through g02dcc or g02dfc
     */
    public static void g02dec(int n, int ip, double[] q, int tdq, double[] p, double @Nullable [] wt, double[] x,
            Ref<Double> rss, double tol, @Nullable NagError fail) {
        FitUpdates.G02DEC.call(fail, n, ip, q, tdq, p, wt, x, rss, tol);
    }

    /**
     * Deletes a variable from a fit, in time of order ip²: {@index nag_correg_linregm_var_del}, formerly
     * {@index nag_regsn_mult_linear_delete_var}.
     *
     * <p>Q is not kept up to date, so {@link #g02dec g02dec} and {@link #g02dgc g02dgc} refuse to follow.
     *
     * <p>Example: {@code nag/G02dfc.java}.
     *
     * @param ip the parameters so far, at least 1; the caller takes 1 away afterwards
     * @param q in and out: the first ip rows of the factorisation, with row stride tdq
     * @param tdq the row stride of q, at least ip + 1
     * @param indx which parameter, from 1 to ip, with any mean first
     * @param rss in and out: the residual sum of squares, at least 0, at any rank
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_2_INT_ARG_GT} if indx
     *     exceeds ip; {@code NE_DIAG_ELEM_ZERO} if R has a zero on its diagonal
     */
    public static void g02dfc(int ip, double[] q, int tdq, int indx, Ref<Double> rss, @Nullable NagError fail) {
        FitUpdates.G02DFC.call(fail, ip, q, tdq, indx, rss);
    }

    /**
     * Fits the same model to a new response, in time of order n ip: {@index nag_correg_linregm_fit_newvar}, formerly
     * {@index nag_regsn_mult_linear_newyvar}.
     *
     * <p>The arguments are as {@link #g02dac g02dac} took or left them.
     *
     * <p>Example: {@code nag/G02dgc.java}.
     *
     * @param n the number of observations of the fit, at least ip
     * @param wt its n weights, each at least 0; or null for none
     * @param rss in: the residual sum of squares of the old response, above 0; out: that of the new
     * @param ip the number of parameters of the fit, at least 1
     * @param rank its rank: from 1 to ip if svd, else ip
     * @param cov in: the covariances of the old estimates, packed, ip (ip + 1) / 2; out: those of the new
     * @param q in and out: the factorisation, n by ip + 1, with row stride tdq; column 0 becomes the new c
     * @param tdq the row stride of q, at least ip + 1
     * @param svd whether the fit used the singular value decomposition
     * @param p as the fit left it: ip elements, or 2 ip + ip² if svd
     * @param y the n new responses
     * @param b out: the ip new estimates
     * @param se out: their ip standard errors
     * @param res out: the n new residuals, times the roots of their weights
     * @param comAr as the fit left it, 5 (ip - 1) + ip²; read only if svd
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT_ARG_LE} for rank;
     *     {@code NE_REAL_ARG_LE} for rss; {@code NE_SVD_RANK_NE_IP} or {@code NE_SVD_RANK_GT_IP} if rank disagrees with
     *     svd; {@code NE_REAL_ARRAY_CONS} if q has been through g02dcc or g02dfc
     */
    public static void g02dgc(int n, double @Nullable [] wt, Ref<Double> rss, int ip, int rank, double[] cov,
            double[] q, int tdq, boolean svd, double[] p, double[] y, double[] b, double[] se, double[] res,
            double[] comAr, @Nullable NagError fail) {
        FitUpdates.G02DGC.call(fail, n, wt, rss, ip, rank, cov, q, tdq, svd, p, y, b, se, res, comAr);
    }

    /**
     * Singles out one solution of a rank-deficient fit by constraints: {@index nag_correg_linregm_constrain}, formerly
     * {@index nag_regsn_mult_linear_tran_model}.
     *
     * <p>Example: {@code nag/G02dkc.java}.
     *
     * @param ip the number of parameters of the fit, at least 2
     * @param iconst the number of constraints: ip less the rank, so from 1 to ip - 1
     * @param p 2 ip + ip² elements, as {@link #g02dac g02dac} or {@link #g02ddc g02ddc} left them
     * @param c the constraints, one in each column: ip by iconst, with row stride tdc
     * @param tdc the row stride of c, at least iconst
     * @param b in: the ip estimates of minimum length; out: those with C'b = 0
     * @param rss the residual sum of squares of the fit, above 0
     * @param df its degrees of freedom, above 0
     * @param se out: the ip standard errors of b
     * @param cov out: the covariances of b, packed, ip (ip + 1) / 2
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT_ARG_LE} or
     *     {@code NE_2_INT_ARG_GE} for the count; {@code NE_REAL_ARG_LE} for rss or df; {@code NE_MAT_NOT_FULL_RANK} if
     *     the constraints leave more than one solution
     */
    public static void g02dkc(int ip, int iconst, double[] p, double[] c, int tdc, double[] b, double rss, double df,
            double[] se, double[] cov, @Nullable NagError fail) {
        LinearFunctions.G02DKC.call(fail, ip, iconst, p, c, tdc, b, rss, df, se, cov);
    }

    /**
     * Estimates a linear function of the parameters of a fit: {@index nag_correg_linregm_estfunc}, formerly
     * {@index nag_regsn_mult_linear_est_func}.
     *
     * <p>Example: {@code nag/G02dnc.java}.
     *
     * @param ip the number of parameters of the fit, at least 1
     * @param rank the rank of the fit, from 1 to ip
     * @param b its ip estimates
     * @param cov their covariances, packed, ip (ip + 1) / 2
     * @param p 2 ip + ip² elements, as {@link #g02dac g02dac} or {@link #g02ddc g02ddc} left them
     * @param f the ip coefficients of the function f'b
     * @param est out: whether the function is estimable; if not, the next three are left alone
     * @param stat out: the estimate f'b
     * @param sestat out: its standard error
     * @param t out: the t statistic, stat / sestat
     * @param tol the largest component that f may have in the null space; 0 for the root of the machine precision
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_2_INT_ARG_GT} if rank
     *     exceeds ip; the warning {@code NE_RANK_EQ_IP} at full rank; the warning {@code NE_STDES_ZERO} if sestat is 0,
     *     when there is no ratio
     */
    public static void g02dnc(int ip, int rank, double[] b, double[] cov, double[] p, double[] f, Ref<Boolean> est,
            Ref<Double> stat, Ref<Double> sestat, Ref<Double> t, double tol, @Nullable NagError fail) {
        LinearFunctions.G02DNC.call(fail, ip, rank, b, cov, p, f, est, stat, sestat, t, tol);
    }

    /**
     * Computes the residual sum of squares of every subset of some variables: {@index nag_correg_linregm_rssq},
     * formerly {@index nag_all_regsn}.
     *
     * <p>With k free variables there are 2<sup>k</sup> models, listed by rising size and then by falling sum of
     * squares.
     *
     * <p>Example: {@code nag/G02eac.java}.
     *
     * @param order {@code Nag_RowMajor} or {@code Nag_ColMajor}: how x is stored
     * @param mean {@code Nag_MeanInclude} for a model with a mean, {@code Nag_MeanZero} for one without
     * @param n the number of observations, at least 2
     * @param m the number of columns of x, at least 2
     * @param x the variables: n by m, with stride pdx
     * @param pdx the stride of x: at least m if it is row-major, else at least n
     * @param varNames the names of the m columns
     * @param sx for each of the m columns: 0 to leave it out, 1 if it is free, more to force it into every model. One
     *     at least must be free
     * @param y the n responses
     * @param wt the n weights, each at least 0; or null for none
     * @param nmod out: the number of models, 2<sup>k</sup>
     * @param model out: the names in each model, in column order, one model after another; 2<sup>k</sup> m is enough
     * @param rss out: the residual sum of squares of each of the 2<sup>k</sup> models
     * @param nterms out: the number of variables in each of them, without the mean
     * @param mrank out: the place of each of them, from 1 for the smallest rss
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT} or {@code NE_INT_2}
     *     for a size or stride; {@code NE_REAL_ARRAY_ELEM_CONS} for a negative weight; {@code NE_INT_ARRAY_ELEM_CONS}
     *     for a negative sx; {@code NE_FREE_VARS}; {@code NE_INDEP_VARS_OBS} unless there are more observations than
     *     variables; {@code NE_FULL_RANK} if the variables are dependent; {@code NE_ALLOC_FAIL}, before any search, if
     *     the names of all the models overflow an array or the heap cannot hold a second copy of the outputs
     */
    public static void g02eac(OrderType order, IncludeMean mean, int n, int m, double[] x, int pdx, String[] varNames,
            int[] sx, double[] y, double @Nullable [] wt, Ref<Integer> nmod, String[] model, double[] rss, int[] nterms,
            int[] mrank, @Nullable NagError fail) {
        AllSubsets.G02EAC.call(fail, order, mean, n, m, x, pdx, varNames, sx, y, wt, nmod, model, rss, nterms, mrank);
    }

    /**
     * Computes R² and Mallows' Cp for the models of {@link #g02eac g02eac}: {@index nag_correg_linregm_rssq_stat},
     * formerly {@index nag_cp_stat}.
     *
     * <p>Example: {@code nag/G02ecc.java}.
     *
     * @param mean whether the models have a mean: {@code Nag_MeanInclude} or {@code Nag_MeanZero}
     * @param n the number of observations, more than the parameters of any model
     * @param sigsq an estimate of the error variance, above 0
     * @param tss the total sum of squares, above 0
     * @param nmod the number of models, at least 1
     * @param nterms the number of variables in each of the nmod models, without the mean; at least 0
     * @param rss the nmod residual sums of squares, each from 0 to tss
     * @param rsq out: (tss - rss) / tss for each of the nmod models
     * @param cp out: rss / sigsq - n + 2 p for each of the nmod models, where p is nterms and any mean
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT} for nmod;
     *     {@code NE_REAL} for sigsq or tss; {@code NE_MODEL_PARAMETERS} unless p is below n;
     *     {@code NE_REAL_ARRAY_ELEM_CONS} if an rss exceeds tss or a Cp is negative
     */
    public static void g02ecc(IncludeMean mean, int n, double sigsq, double tss, int nmod, int[] nterms, double[] rss,
            double[] rsq, double[] cp, @Nullable NagError fail) {
        AllSubsets.G02ECC.call(fail, mean, n, sigsq, tss, nmod, nterms, rss, rsq, cp);
    }

    /**
     * Takes one step of forward selection: {@index nag_correg_linregm_fit_onestep}, formerly {@index nag_step_regsn}.
     *
     * <p>The free variable that lowers the residual sum of squares most enters if its F exceeds fin. Pass the outputs
     * back unchanged for the next step.
     *
     * <p>Example: {@code nag/G02eec.java}.
     *
     * @param order {@code Nag_RowMajor} or {@code Nag_ColMajor}: how x and q are stored
     * @param istep in: the steps so far, 0 at first; out: one more
     * @param mean {@code Nag_MeanInclude} for a model with a mean, {@code Nag_MeanZero} for one without
     * @param n the number of observations, at least 2
     * @param m the number of columns of x, at least 1
     * @param x the variables: n by m, with stride pdx
     * @param pdx the stride of x: at least m if it is row-major, else at least n
     * @param varNames the names of the m columns
     * @param sx for each of the m columns: 0 to leave it out, 1 if it is free, more to force it into every model. One
     *     at least must be free
     * @param maxip the most parameters: at least the positive elements of sx, and any mean
     * @param y the n responses
     * @param wt the n weights, each at least 0; or null for none
     * @param fin the F that a variable must exceed to enter, at least 0
     * @param addvar out: whether a variable entered
     * @param newvar out: if so its name, as the first element
     * @param chrss out: the best variable's drop in rss
     * @param f out: its F
     * @param model in and out: the nterm names in the model, the forced ones first; of length maxip
     * @param nterm in and out: the number of variables in the model, without the mean; not read at first
     * @param rss out: the model's residual sum of squares
     * @param idf out: its degrees of freedom
     * @param ifr in and out: the number of variables that are still free; not read at first
     * @param freeVars in and out: the ifr names that are still free; of length maxip
     * @param exss out: the drop in rss that each of those ifr variables offered before this step; of length maxip
     * @param q in and out: n by maxip + 2, stored as x is with stride pdq; if row-major, {@link #g02ddc g02ddc} can
     *     take it
     * @param pdq the stride of q: at least maxip + 2 if it is row-major, else at least n
     * @param p in and out: the Householder scalars, maxip + 1
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT}, {@code NE_INT_2} or
     *     {@code NE_REAL} for a scalar; {@code NE_REAL_ARRAY_ELEM_CONS} for a negative weight;
     *     {@code NE_INT_ARRAY_ELEM_CONS} for a negative sx or a small maxip; {@code NE_ZERO_VARS} if sx selects
     *     nothing; {@code NE_FREE_VARS} if none is free; {@code NE_ZERO_DF}; {@code NE_FULL_RANK} if the forced
     *     variables are dependent; {@code NE_DENOM_ZERO} if the fit would be perfect
     */
    public static void g02eec(OrderType order, Ref<Integer> istep, IncludeMean mean, int n, int m, double[] x, int pdx,
            String[] varNames, int[] sx, int maxip, double[] y, double @Nullable [] wt, double fin, Ref<Boolean> addvar,
            String[] newvar, Ref<Double> chrss, Ref<Double> f, String[] model, Ref<Integer> nterm, Ref<Double> rss,
            Ref<Integer> idf, Ref<Integer> ifr, String[] freeVars, double[] exss, double[] q, int pdq, double[] p,
            @Nullable NagError fail) {
        ForwardStep.G02EEC.call(fail, order, istep, mean, n, m, x, pdx, varNames, sx, maxip, y, wt, fin, addvar, newvar,
                chrss, f, model, nterm, rss, idf, ifr, freeVars, exss, q, pdq, p);
    }

    /**
     * Selects variables stepwise from their cross-products: {@index nag_correg_linregm_fit_stepwise}, formerly
     * {@index nag_full_step_regsn}.
     *
     * <p>Forward and backward steps alternate until the model, which has an intercept, stops changing.
     *
     * <p>Example: {@code nag/G02efc.java}.
     *
     * @param <C> the type of comm
     * @param m the number of variables, at least 2
     * @param n the number of observations, at least 2
     * @param wmean the m + 1 means, response last, as {@link #g02buc g02buc} gives them
     * @param c the sums of squares and cross-products about them, packed, (m + 1) (m + 2) / 2
     * @param sw the sum of the weights, above 1
     * @param isx m flags. In: -1 for a forced variable, 1 for a candidate, of which there must be one, and 0 for
     *     neither. Out: 1 if it is in the model, else 0
     * @param fin a variable enters if its variance ratio exceeds this, which is above 0
     * @param fout a variable leaves if its ratio is below this, from 0 to fin
     * @param tau above 0: a variable whose 1 - R² against the model is within this is collinear
     * @param b out: the intercept, then m coefficients, 0 for a variable that is not in
     * @param se out: their m + 1 standard errors
     * @param rsq out: R²
     * @param rms out: the residual mean square
     * @param df out: its degrees of freedom
     * @param monfun hears of each event, with comm; or null. {@code G02::g02ewc} prints them
     * @param comm anything, null too; it is only handed to monfun
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT}, {@code NE_REAL} or
     *     {@code NE_REAL_2} for a scalar; {@code NE_INT_ARRAY_ELEM_CONS} or {@code NE_FREE_VARS} for isx;
     *     {@code NE_ZERO_DIAG} or {@code NE_NOT_POS_DEF} for c; {@code NE_MODEL_INFEASIBLE} if the forced variables, or
     *     all, are collinear
     */
    public static <C extends @Nullable Object> void g02efc(int m, int n, double[] wmean, double[] c, double sw,
            int[] isx, double fin, double fout, double tau, double[] b, double[] se, Ref<Double> rsq, Ref<Double> rms,
            Ref<Integer> df, @Nullable StepwiseMonitor<C> monfun, C comm, @Nullable NagError fail) {
        StepwiseSelection.G02EFC.call(fail, m, n, wmean, c, sw, isx, fin, fout, tau, b, se, rsq, rms, df, monfun, comm);
    }

    /**
     * Prints an event of {@link #g02efc g02efc}, whose standard monitor it is: {@index
     * nag_correg_linregm_fit_stepwise_monfun}, formerly {@index nag_full_step_regsn_monfun}.
     *
     * <p>Example: {@code nag/G02efc.java}.
     *
     * @param flag what has happened
     * @param variable the variable, counted from 1, if the event concerns one
     * @param value its variance ratio, if the event has one
     * @param comm not used
     */
    public static void g02ewc(FullStepwise flag, int variable, double value, @Nullable Object comm) {
        StandardMonitor.G02EWC.call(null, flag, variable, value, comm);
    }

    /**
     * Computes studentized residuals and measures of influence: {@index nag_correg_linregm_stat_resinf}, formerly
     * {@index nag_regsn_std_resid_influence}.
     *
     * <p>Example: {@code nag/G02fac.java}.
     *
     * @param n the observations of the fit, more than ip + 1
     * @param ip the parameters of the fit, the mean included; at least 1
     * @param nres how many residuals are given, from 1 to n
     * @param res the nres residuals, times the roots of any weights
     * @param h their nres leverages, each strictly between 0 and 1
     * @param rms the residual mean square, above 0
     * @param sres out: nres rows of four: r = res / sqrt(rms (1 - h)); e = r sqrt((n - ip - 1) / (n - ip - r²)); Cook's
     *     D = r² h / (ip (1 - h)); and Atkinson's T = e sqrt((n - ip) h / (ip (1 - h)))
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_2_INT_ARG_LE} for n;
     *     {@code NE_2_INT_ARG_GT} for nres; {@code NE_REAL_ARG_LE} or {@code NE_REAL_ARG_GE} for rms or h;
     *     {@code NE_RESID_LARG} if r² exceeds n - ip
     */
    public static void g02fac(int n, int ip, int nres, double[] res, double[] h, double rms, double[] sres,
            @Nullable NagError fail) {
        ResidualDiagnostics.G02FAC.call(fail, n, ip, nres, res, h, rms, sres);
    }

    /**
     * Computes the Durbin-Watson statistic and bounds on its significance: {@index nag_correg_linregm_stat_durbwat},
     * formerly {@index nag_durbin_watson_stat}.
     *
     * <p>Example: {@code nag/G02fcc.java}.
     *
     * @param n the number of residuals, more than p
     * @param p the parameters of the fit, the mean included; at least 1
     * @param res the n residuals in serial order, with mean 0
     * @param d out: Σ (res[i + 1] - res[i])² / Σ res[i]²
     * @param pdl out: the probability of at most d under the lower bounding distribution, the larger of the two
     * @param pdu out: the same under the upper one
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT} or {@code NE_INT_2}
     *     for a size; {@code NE_RESID_IDEN} if all are equal; {@code NE_RESID_MEAN}
     */
    public static void g02fcc(int n, int p, double[] res, Ref<Double> d, Ref<Double> pdl, Ref<Double> pdu,
            @Nullable NagError fail) {
        ResidualDiagnostics.G02FCC.call(fail, n, p, res, d, pdl, pdu);
    }

    /**
     * Fits a generalized linear model with normal errors: {@index nag_correg_glm_normal}, formerly
     * {@index nag_glm_normal}.
     *
     * <p>The link of the mean is x'b + offset. Reweighted least squares starts from the responses and stops when the
     * measure of fit changes by less than tol (1 + its size), or by no more than its rounding. If a step leaves the
     * link's range or worsens the fit, or ten have not sufficed, a safeguarded Newton search ends the fit and counts as
     * one iteration.
     *
     * <p>That stopping rule is NAG's, and it is absolute when the measure of fit is far below 1. With y near 0.001 and
     * tol 5e-5 it stops after one iteration, with no warning and estimates that can be off by 10% or more. Scale y or
     * the weights up, or pass a tol of 0.
     *
     * <p>Example: {@code nag/G02gac.java}.
     *
     * @param link {@code Nag_Expo}, {@code Nag_Iden}, {@code Nag_Log}, {@code Nag_Sqrt} or {@code Nag_Reci}
     * @param mean {@code Nag_MeanInclude} for a model with a mean, {@code Nag_MeanZero} for one without
     * @param n the number of observations, at least 2
     * @param x the variables: n by m, with row stride tdx
     * @param tdx the row stride of x, at least m
     * @param m the number of columns of x, at least 1
     * @param sx for each of the m columns: positive to take it into the model, 0 to leave it out
     * @param ip the number of parameters: the selected columns, and the mean if there is one. It is from 1 to the
     *     number of observations that are not left out
     * @param y the n responses
     * @param wt the n weights, each at least 0; or null for none
     * @param offset n known terms of the linear predictor, or null for none
     * @param scale in: the error variance, or 0 to estimate it by Pearson's chi-squared over df; out: the one used
     * @param exPower the power for {@code Nag_Expo}, not 0; otherwise unused
     * @param rss out: the measure of fit, the weighted residual sum of squares
     * @param df out: the residual degrees of freedom: the observations that are not left out, less the rank
     * @param b out: the ip estimates, any mean first; of minimum length if the rank is below ip
     * @param rank out: the rank of the model, at most ip
     * @param se out: the ip standard errors of b
     * @param cov out: the covariances of b, packed, ip (ip + 1) / 2
     * @param v out: n by ip + 6, with row stride tdv. Each row has the linear predictor, the fitted value, one over the
     *     root of the variance function, the root of the working weight, the residual (here y - μ) and the leverage.
     *     Beside those, the first ip rows hold R, or P* if it was decomposed
     * @param tdv the row stride of v, at least ip + 6
     * @param tol the tolerance for convergence, at least 0; a value below the machine precision goes on until only
     *     rounding is left, at any scale
     * @param maxIter the most iterations, at least 0; 0 for 10
     * @param printIter if positive, every so many iterations are reported; otherwise none is
     * @param outfile the file that those reports are appended to; null or empty for {@code System.out}
     * @param eps the tolerance for the rank, at least 0: the tol of {@code g02dac}
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_REAL_ENUM_ARG_CONS} for
     *     exPower; {@code NE_IP_INCOMP_SX}; {@code NE_IP_GT_OBSERV}; {@code NE_NOT_APPEND_FILE};
     *     {@code NE_VALUE_AT_BOUNDARY_A} if the likelihood has no maximum inside the link's range. The warnings
     *     are {@code NE_LSQ_ITER_NOT_CONV}, {@code NE_RANK_CHANGED} and, for a saturated model,
     *     {@code NE_ZERO_DOF_ERROR}, when an estimated scale is NaN
     */
    public static void g02gac(Link link, IncludeMean mean, int n, double[] x, int tdx, int m, int[] sx, int ip,
            double[] y, double @Nullable [] wt, double @Nullable [] offset, Ref<Double> scale, double exPower,
            Ref<Double> rss, Ref<Double> df, double[] b, Ref<Integer> rank, double[] se, double[] cov, double[] v,
            int tdv, double tol, int maxIter, int printIter, @Nullable String outfile, double eps,
            @Nullable NagError fail) {
        GeneralizedModels.G02GAC.call(fail, link, mean, n, x, tdx, m, sx, ip, y, wt, offset, scale, exPower, rss, df, b,
                rank, se, cov, v, tdv, tol, maxIter, printIter, outfile, eps);
    }

    /**
     * Fits a generalized linear model with binomial errors, such as a logistic regression:
     * {@index nag_correg_glm_binomial}, formerly {@index nag_glm_binomial}.
     *
     * <p>The method is that of {@link #g02gac g02gac}. The scale is 1, and v has fitted counts and deviance residuals.
     *
     * <p>Example: {@code nag/G02gbc.java}.
     *
     * @param link {@code Nag_Logistic}, {@code Nag_Probit} or {@code Nag_Compl}
     * @param mean {@code Nag_MeanInclude} for a model with a mean, {@code Nag_MeanZero} for one without
     * @param n the number of observations, at least 2
     * @param x the variables: n by m, with row stride tdx
     * @param tdx the row stride of x, at least m
     * @param m the number of columns of x, at least 1
     * @param sx for each of the m columns: positive to take it into the model, 0 to leave it out
     * @param ip the number of parameters: the selected columns, and the mean if there is one. It is from 1 to the
     *     number of observations that are not left out
     * @param y the n counts of successes, each from 0 to its trials
     * @param binomT the n counts of trials, each at least 0; a row with none is left out
     * @param wt the n weights, each at least 0; or null for none
     * @param offset n known terms of the linear predictor, or null for none
     * @param dev out: the deviance, 2 Σ w (y log(y/μ) + (t - y) log((t - y)/(t - μ)))
     * @param df out: the residual degrees of freedom: the observations that are not left out, less the rank
     * @param b out: the ip estimates, any mean first; of minimum length if the rank is below ip
     * @param rank out: the rank of the model, at most ip
     * @param se out: the ip standard errors of b
     * @param cov out: the covariances of b, packed, ip (ip + 1) / 2
     * @param v out: n by ip + 6, with row stride tdv. Each row has the linear predictor, the fitted count, one over the
     *     root of the variance function, the root of the working weight, the deviance residual and the leverage. Beside
     *     those, the first ip rows hold R, or P* if it was decomposed
     * @param tdv the row stride of v, at least ip + 6
     * @param tol the tolerance for convergence, at least 0; a value below the machine precision goes on until only
     *     rounding is left, at any scale
     * @param maxIter the most iterations, at least 0; 0 for 10
     * @param printIter if positive, every so many iterations are reported; otherwise none is
     * @param outfile the file that those reports are appended to; null or empty for {@code System.out}
     * @param eps the tolerance for the rank, at least 0: the tol of {@code g02dac}
     * @param fail out: the error or warning; null to have it thrown. Its own codes: those of {@link #g02gac g02gac},
     *     and {@code NE_2_REAL_ARG_GT} if y exceeds its trials; {@code NE_VALUE_AT_BOUNDARY_B} if the data are
     *     separated, so that no finite estimate exists. A fitted probability that only rounds to 0 or 1 is no error
     */
    public static void g02gbc(Link link, IncludeMean mean, int n, double[] x, int tdx, int m, int[] sx, int ip,
            double[] y, double[] binomT, double @Nullable [] wt, double @Nullable [] offset, Ref<Double> dev,
            Ref<Double> df, double[] b, Ref<Integer> rank, double[] se, double[] cov, double[] v, int tdv, double tol,
            int maxIter, int printIter, @Nullable String outfile, double eps, @Nullable NagError fail) {
        GeneralizedModels.G02GBC.call(fail, link, mean, n, x, tdx, m, sx, ip, y, binomT, wt, offset, dev, df, b, rank,
                se, cov, v, tdv, tol, maxIter, printIter, outfile, eps);
    }

    /**
     * Fits a generalized linear model with Poisson errors: {@index nag_correg_glm_poisson}, formerly
     * {@index nag_glm_poisson}.
     *
     * <p>The method is that of {@link #g02gac g02gac}. The scale is 1, and v has deviance residuals.
     *
     * <p>Example: {@code nag/G02gcc.java}.
     *
     * @param link {@code Nag_Expo}, {@code Nag_Iden}, {@code Nag_Log}, {@code Nag_Sqrt} or {@code Nag_Reci}
     * @param mean {@code Nag_MeanInclude} for a model with a mean, {@code Nag_MeanZero} for one without
     * @param n the number of observations, at least 2
     * @param x the variables: n by m, with row stride tdx
     * @param tdx the row stride of x, at least m
     * @param m the number of columns of x, at least 1
     * @param sx for each of the m columns: positive to take it into the model, 0 to leave it out
     * @param ip the number of parameters: the selected columns, and the mean if there is one. It is from 1 to the
     *     number of observations that are not left out
     * @param y the n counts, each at least 0
     * @param wt the n weights, each at least 0; or null for none
     * @param offset n known terms of the linear predictor, or null for none
     * @param exPower the power for {@code Nag_Expo}, not 0; otherwise unused
     * @param dev out: the deviance, 2 Σ w (y log(y/μ) - (y - μ))
     * @param df out: the residual degrees of freedom: the observations that are not left out, less the rank
     * @param b out: the ip estimates, any mean first; of minimum length if the rank is below ip
     * @param rank out: the rank of the model, at most ip
     * @param se out: the ip standard errors of b
     * @param cov out: the covariances of b, packed, ip (ip + 1) / 2
     * @param v out: n by ip + 6, with row stride tdv. Each row has the linear predictor, the fitted value, one over the
     *     root of the variance function, the root of the working weight, the deviance residual and the leverage. Beside
     *     those, the first ip rows hold R, or P* if it was decomposed
     * @param tdv the row stride of v, at least ip + 6
     * @param tol the tolerance for convergence, at least 0; a value below the machine precision goes on until only
     *     rounding is left, at any scale
     * @param maxIter the most iterations, at least 0; 0 for 10
     * @param printIter if positive, every so many iterations are reported; otherwise none is
     * @param outfile the file that those reports are appended to; null or empty for {@code System.out}
     * @param eps the tolerance for the rank, at least 0: the tol of {@code g02dac}
     * @param fail out: the error or warning; null to have it thrown. Its own codes: those of {@link #g02gac g02gac},
     *     and {@code NE_VALUE_AT_BOUNDARY_C} if the likelihood is greatest where a fitted value is 0
     */
    public static void g02gcc(Link link, IncludeMean mean, int n, double[] x, int tdx, int m, int[] sx, int ip,
            double[] y, double @Nullable [] wt, double @Nullable [] offset, double exPower, Ref<Double> dev,
            Ref<Double> df, double[] b, Ref<Integer> rank, double[] se, double[] cov, double[] v, int tdv, double tol,
            int maxIter, int printIter, @Nullable String outfile, double eps, @Nullable NagError fail) {
        GeneralizedModels.G02GCC.call(fail, link, mean, n, x, tdx, m, sx, ip, y, wt, offset, exPower, dev, df, b, rank,
                se, cov, v, tdv, tol, maxIter, printIter, outfile, eps);
    }

    /**
     * Fits a generalized linear model with gamma errors: {@index nag_correg_glm_gamma}, formerly
     * {@index nag_glm_gamma}.
     *
     * <p>The method is that of {@link #g02gac g02gac}. The residuals in v are Anscombe's, 3 (cbrt(y/μ) - 1).
     *
     * <p>Example: {@code nag/G02gdc.java}.
     *
     * @param link {@code Nag_Expo}, {@code Nag_Iden}, {@code Nag_Log}, {@code Nag_Sqrt} or {@code Nag_Reci}
     * @param mean {@code Nag_MeanInclude} for a model with a mean, {@code Nag_MeanZero} for one without
     * @param n the number of observations, at least 2
     * @param x the variables: n by m, with row stride tdx
     * @param tdx the row stride of x, at least m
     * @param m the number of columns of x, at least 1
     * @param sx for each of the m columns: positive to take it into the model, 0 to leave it out
     * @param ip the number of parameters: the selected columns, and the mean if there is one. It is from 1 to the
     *     number of observations that are not left out
     * @param y the n responses, each at least 0
     * @param wt the n weights, each at least 0; or null for none
     * @param offset n known terms of the linear predictor, or null for none
     * @param scale in: the scale, above 0, or 0 to estimate it by Pearson's chi-squared over df; out: the one used
     * @param exPower the power for {@code Nag_Expo}, not 0; otherwise unused
     * @param dev out: the adjusted deviance, 2 Σ w (log μ + y/μ)
     * @param df out: the residual degrees of freedom: the observations that are not left out, less the rank
     * @param b out: the ip estimates, any mean first; of minimum length if the rank is below ip
     * @param rank out: the rank of the model, at most ip
     * @param se out: the ip standard errors of b
     * @param cov out: the covariances of b, packed, ip (ip + 1) / 2
     * @param v out: n by ip + 6, with row stride tdv. Each row has the linear predictor, the fitted value, one over the
     *     root of the variance function, the root of the working weight, Anscombe's residual and the leverage. Beside
     *     those, the first ip rows hold R, or P* if it was decomposed
     * @param tdv the row stride of v, at least ip + 6
     * @param tol the tolerance for convergence, at least 0; a value below the machine precision goes on until only
     *     rounding is left, at any scale
     * @param maxIter the most iterations, at least 0; 0 for 10
     * @param printIter if positive, every so many iterations are reported; otherwise none is
     * @param outfile the file that those reports are appended to; null or empty for {@code System.out}
     * @param eps the tolerance for the rank, at least 0: the tol of {@code g02dac}
     * @param fail out: the error or warning; null to have it thrown. Its own codes: those of {@link #g02gac g02gac},
     *     and {@code NE_VALUE_AT_BOUNDARY_D} if the likelihood has no maximum at which all fitted values are positive
     */
    public static void g02gdc(Link link, IncludeMean mean, int n, double[] x, int tdx, int m, int[] sx, int ip,
            double[] y, double @Nullable [] wt, double @Nullable [] offset, Ref<Double> scale, double exPower,
            Ref<Double> dev, Ref<Double> df, double[] b, Ref<Integer> rank, double[] se, double[] cov, double[] v,
            int tdv, double tol, int maxIter, int printIter, @Nullable String outfile, double eps,
            @Nullable NagError fail) {
        GeneralizedModels.G02GDC.call(fail, link, mean, n, x, tdx, m, sx, ip, y, wt, offset, scale, exPower, dev, df, b,
                rank, se, cov, v, tdv, tol, maxIter, printIter, outfile, eps);
    }

    /**
     * Singles out one solution of a rank-deficient generalized linear model by constraints:
     * {@index nag_correg_glm_constrain}, formerly {@index nag_glm_tran_model}.
     *
     * <p>Example: {@code nag/G02gkc.java}.
     *
     * @param ip the number of parameters of the fit, at least 2
     * @param nclin the number of constraints: ip less the rank, so from 1 to ip - 1
     * @param v the first ip rows of v as the fit left it, with row stride tdv
     * @param tdv the row stride of v, at least ip + 6
     * @param c the constraints, one in each column: ip by nclin, with row stride tdc
     * @param tdc the row stride of c, at least nclin
     * @param b in: the ip estimates of minimum length; out: those with C'b = 0
     * @param scale the scale of the fit, above 0: 1 for binomial and Poisson errors
     * @param se out: the ip standard errors of b
     * @param cov out: the covariances of b, packed, ip (ip + 1) / 2
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT_ARG_LE} or
     *     {@code NE_2_INT_ARG_GE} for the count; {@code NE_REAL_ARG_LE} for scale; {@code NE_MAT_NOT_FULL_RANK} if the
     *     constraints leave more than one solution
     */
    public static void g02gkc(int ip, int nclin, double[] v, int tdv, double[] c, int tdc, double[] b, double scale,
            double[] se, double[] cov, @Nullable NagError fail) {
        LinearFunctions.G02GKC.call(fail, ip, nclin, v, tdv, c, tdc, b, scale, se, cov);
    }

    /**
     * Estimates a linear function of the parameters of a generalized linear model: {@index nag_correg_glm_estfunc},
     * formerly {@index nag_glm_est_func}.
     *
     * <p>Example: {@code nag/G02gnc.java}.
     *
     * @param ip the number of parameters of the fit, at least 1
     * @param rank the rank of the fit, from 1 to ip
     * @param b its ip estimates
     * @param cov their covariances, packed, ip (ip + 1) / 2
     * @param v the first ip rows of v as the fit left it, with row stride tdv
     * @param tdv the row stride of v, at least ip + 6
     * @param f the ip coefficients of the function f'b
     * @param est out: whether the function is estimable; if not, the next three are left alone
     * @param stat out: the estimate f'b
     * @param sestat out: its standard error
     * @param z out: the z statistic, stat / sestat
     * @param tol the largest component that f may have in the null space; 0 for the root of the machine precision
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_2_INT_ARG_GT} if rank
     *     exceeds ip; the warning {@code NE_RANK_EQ_IP} at full rank; the warning {@code NE_STDES_ZERO} if sestat is 0,
     *     when there is no ratio
     */
    public static void g02gnc(int ip, int rank, double[] b, double[] cov, double[] v, int tdv, double[] f,
            Ref<Boolean> est, Ref<Double> stat, Ref<Double> sestat, Ref<Double> z, double tol,
            @Nullable NagError fail) {
        LinearFunctions.G02GNC.call(fail, ip, rank, b, cov, v, tdv, f, est, stat, sestat, z, tol);
    }

    /**
     * Predicts from a generalized linear model: {@index nag_correg_glm_predict}, formerly {@index nag_glm_predict}.
     *
     * <p>The arguments link, mean, m, sx, ip, exPower, b and cov are those of the fit.
     *
     * <p>Example: {@code nag/G02gpc.java}.
     *
     * @param errfn the errors of the fit: {@code Nag_Normal}, {@code Nag_Gamma}, {@code Nag_Binomial} or
     *     {@code Nag_Poisson}
     * @param link its link: {@code Nag_Logistic}, {@code Nag_Probit} or {@code Nag_Compl} for binomial errors, and one
     *     of the others otherwise
     * @param mean whether the fit has a mean: {@code Nag_MeanInclude} or {@code Nag_MeanZero}
     * @param n the number of predictions, at least 1
     * @param x the new rows: n by m, with row stride tdx
     * @param tdx the row stride of x, at least m
     * @param m the number of columns of x, at least 1
     * @param sx for each of the m columns: positive if it is in the model, else 0
     * @param ip the number of parameters, at least 1: the selected columns, and the mean if there is one
     * @param binomT their n counts of trials, each at least 0, for binomial errors; null for 1 each
     * @param offset their n offsets, or null for none
     * @param wt their n weights, each at least 0, or null for none; read only with vfobs
     * @param scale that of the fit, above 0; read only with vfobs, for normal and gamma errors
     * @param exPower the power for {@code Nag_Expo}, not 0; otherwise unused
     * @param b the ip estimates of the fit
     * @param cov their covariances, packed, ip (ip + 1) / 2
     * @param vfobs whether sepred includes the variance of a future observation, scale V(μ) / w
     * @param eta out: the n linear predictors
     * @param seeta out: their n standard errors
     * @param pred out: the n predicted means μ
     * @param sepred out: their n standard errors, by the delta method
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT}, {@code NE_INT_2} or
     *     {@code NE_REAL} for a scalar; {@code NE_REAL_ARRAY_CONS} for a negative weight or count; the warning
     *     {@code NE_INVALID_PRED} if a row has no prediction, when its sepred is -99
     */
    public static void g02gpc(Distributions errfn, Link link, IncludeMean mean, int n, double[] x, int tdx, int m,
            int[] sx, int ip, double @Nullable [] binomT, double @Nullable [] offset, double @Nullable [] wt,
            double scale, double exPower, double[] b, double[] cov, boolean vfobs, double[] eta, double[] seeta,
            double[] pred, double[] sepred, @Nullable NagError fail) {
        GeneralizedPrediction.G02GPC.call(fail, errfn, link, mean, n, x, tdx, m, sx, ip, binomT, offset, wt, scale,
                exPower, b, cov, vfobs, eta, seeta, pred, sepred);
    }

    /**
     * Fits a linear model by an M-estimate, which resists outliers: {@index nag_correg_robustm}, formerly
     * {@index nag_robust_m_regsn_estim}.
     *
     * <p>With residuals r = y - X θ and weights w, Schweppe's type solves Σ ψ(r / (σ w)) w x = 0, Mallows's solves
     * Σ ψ(r / σ) w x = 0, and Huber's has w = 1. The weights fall with a row's robust distance from the origin. Each
     * iteration updates σ, and then θ by weighted least squares. If ψ returns to 0 there may be several solutions, so
     * start from a resistant fit, such as that of {@code Nag_HuberFun} or of {@link #g02qfc g02qfc}.
     *
     * <p>Examples: {@code nag/G02hac1.java} and {@code nag/G02hac2.java}.
     *
     * @param regtype {@code Nag_HuberReg}, {@code Nag_MallowsReg} or {@code Nag_SchweppeReg}
     * @param psifun ψ: {@code Nag_Lsq}, {@code Nag_HuberFun}, {@code Nag_HampelFun}, {@code Nag_AndrewFun} or
     *     {@code Nag_TukeyFun}. The last two have no tuning constant, and give no weight beyond π σ and σ
     * @param sigmaEst how σ is found: {@code Nag_SigmaRes}, {@code Nag_SigmaConst} or {@code Nag_SigmaChi}
     * @param covmatEst {@code Nag_CovMatAve} or {@code Nag_CovMatObs}; unused, and may be null, for Huber's type
     * @param n the number of observations, at least 2
     * @param m the number of columns of x, from 1 to n - 1
     * @param x the design: n by m, with row stride tdx. For an intercept it needs a column of ones. It is not changed
     * @param tdx the row stride of x, at least m
     * @param y the n responses; not changed
     * @param cpsi the c of {@code Nag_HuberFun}, above 0; otherwise unused
     * @param hpsi for {@code Nag_HampelFun}, 0 ≤ h₁ ≤ h₂ ≤ h₃ with h₃ above 0; otherwise unused, and may be null
     * @param cucv the bound on influence: at least m for Mallows's type, above √m for Schweppe's; otherwise unused
     * @param dchi the d of {@code Nag_SigmaChi}, above 0; unused otherwise, or with {@code Nag_Lsq}
     * @param theta in: the m starting values; out: the estimates
     * @param sigma in: the starting scale, above 0; out: its estimate
     * @param c out: m by m, with row stride tdc. The standard errors are on the diagonal, the correlations above it and
     *     the covariances below; all are NaN if a warning leaves none
     * @param tdc the row stride of c, at least m
     * @param rs out: the n residuals
     * @param wt out: the n weights w. Schweppe's is infinite for a row of zeros
     * @param tol the relative change at which an iteration ends, above 0; 5e-5 is usual
     * @param maxIter the most iterations for the weights, and again for θ and σ; above 0
     * @param printIter if above 0, the first iteration is printed, and each that is a multiple of this
     * @param outfile the file that those are appended to; null for standard output
     * @param info out, 4: the constant β that makes σ consistent for normal errors, or 0 if σ is fixed; the iterations
     *     for the weights; those for θ; and the rank of the last weighted least-squares problem
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_2_INT_ARG_GE} for m;
     *     {@code NE_INVALID_HUBER_FUN}, {@code NE_BAD_HAMPEL_PSI_FUN}, {@code NE_INVALID_DCHI_FUN},
     *     {@code NE_INVALID_MALLOWS_REG_C} or {@code NE_INVALID_SCHWEPPE_REG_C} for a constant;
     *     {@code NE_WT_ITER_EXCEEDED} if the weights do not settle. The warnings, which leave the last estimates:
     *     {@code NE_THETA_ITER_EXCEEDED}; {@code NE_ESTIM_SIGMA_ZERO}; {@code NE_WT_LSQ_NOT_FULL_RANK}, when what is
     *     not determined keeps its value; {@code NE_REG_MAT_SINGULAR} or {@code NE_COV_MAT_FACTOR_ZERO} if there is no
     *     covariance; {@code NE_VAR_THETA_LEQ_ZERO} if a variance is 0
     */
    public static void g02hac(RegType regtype, PsiFun psifun, SigmaEst sigmaEst, @Nullable CovMatrixEst covmatEst,
            int n, int m, double[] x, int tdx, double[] y, double cpsi, double @Nullable [] hpsi, double cucv,
            double dchi, double[] theta, Ref<Double> sigma, double[] c, int tdc, double[] rs, double[] wt, double tol,
            int maxIter, int printIter, @Nullable String outfile, double[] info, @Nullable NagError fail) {
        RobustRegression.G02HAC.call(fail, regtype, psifun, sigmaEst, covmatEst, n, m, x, tdx, y, cpsi, hpsi, cucv,
                dchi, theta, sigma, c, tdc, rs, wt, tol, maxIter, printIter, outfile, info);
    }

    /**
     * Fits linear regression quantiles, with 95% confidence limits: {@index nag_correg_quantile_linreg_easy}, formerly
     * {@index nag_regsn_quant_linear_iid}.
     *
     * <p>For each τ, b minimises Σ r (τ - [r &lt; 0]) over the residuals r = y - X b. It is an exact solution, which
     * passes through as many observations as X has rank; tied data may have others as good. The limits assume
     * independent errors with one continuous distribution, so they mean little where many residuals are equal. A column
     * that depends on earlier ones has coefficient 0.
     *
     * <p>Example: {@code nag/G02qfc.java}.
     *
     * @param n the number of observations, at least 2
     * @param m the number of columns of x, from 1 to n - 1
     * @param x the design: n by m, row-major. For an intercept it needs a column of ones
     * @param y the n responses
     * @param ntau the number of quantiles, at least 1
     * @param tau the ntau quantiles, each between 0 and 1 and further from both than 1.05e-8
     * @param df out: n less the rank of x
     * @param b out: the estimates, ntau by m
     * @param bl out: their lower limits, ntau by m
     * @param bu out: their upper limits, ntau by m
     * @param info out: for each quantile, 0 or a sum of 1 if its fit has not converged, 8 if that for its limits has
     *     not, and 16 if too few residuals differ from 0 to give limits, which are then -1e20 and 1e20
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT} for n or ntau;
     *     {@code NE_INT_2} for m; {@code NE_REAL_ARRAY} for a tau; the warning {@code NW_POTENTIAL_PROBLEM} if an
     *     element of info is not 0
     */
    public static void g02qfc(int n, int m, double[] x, double[] y, int ntau, double[] tau, Ref<Double> df, double[] b,
            double[] bl, double[] bu, int[] info, @Nullable NagError fail) {
        QuantileRegression.G02QFC.call(fail, n, m, x, y, ntau, tau, df, b, bl, bu, info);
    }

    /**
     * Fits a ridge regression, and chooses its parameter: {@index nag_correg_ridge_opt}, formerly
     * {@index nag_regsn_ridge_opt}.
     *
     * <p>The slopes minimise |y - Z b|² + h |b|², where y is centred and the columns of Z are those of x, centred and
     * scaled to a sum of squares of 1. A constant column has slope and inflation factor 0. A fixed-point iteration
     * seeks the h at which the criterion is stationary, and returns the first that the next pass would change by less
     * than tol. That is a local minimum, and only roughly so if h is not well above tol.
     *
     * <p>Example: {@code nag/G02kac.java}.
     *
     * @param order {@code Nag_RowMajor} or {@code Nag_ColMajor}: how every matrix is stored. A stride is at least the
     *     columns of its matrix, or the rows, respectively
     * @param n the number of observations, at least 2
     * @param m the number of columns of x, from 1 to n
     * @param x the data, n by m
     * @param pdx the stride of x
     * @param isx for each of the m columns: 1 if it is in the model, else 0
     * @param ip the number of ones in isx, at least 1; the intercept is always fitted, and is not counted
     * @param tau singular values of Z below this count as 0, as do those at the level of rounding; at least 0
     * @param y the n responses
     * @param h in: the starting value, above 0; out: the value that the results are for
     * @param opt the criterion: {@code Nag_GCV}, {@code Nag_UEV} (or {@code Nag_EUV}), {@code Nag_FPE} or
     *     {@code Nag_BIC}
     * @param niter in: the most iterations, at least 1; out: the number made
     * @param tol the absolute tolerance for h, above 0
     * @param nep out: the effective number of parameters, in which the intercept counts 1
     * @param orig {@code Nag_EstimatesOrig} for b in the units of x; {@code Nag_EstimatesStand} for the mean of y and
     *     the slopes on Z
     * @param b out: the intercept, then the ip slopes
     * @param vif out: the ip variance inflation factors
     * @param res out: the n residuals
     * @param rss out: their sum of squares
     * @param df out: n - 1 less the rank of Z
     * @param optloo {@code Nag_WantLOO} or {@code Nag_NoLOO}
     * @param perr out: the {@linkplain PredictError estimates} GCV, UEV, FPE and BIC; then, with {@code Nag_WantLOO},
     *     that of leaving one out
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT}, {@code NE_INT_2} or
     *     {@code NE_REAL} for a scalar; {@code NE_BAD_PARAM} for {@code Nag_LOOCV}; {@code NE_INT_ARRAY_VAL_1_OR_2} for
     *     a flag that is not 0 or 1; {@code NE_2_INT_ARG_CONS} if ip does not count the ones; the warning
     *     {@code NW_TOO_MANY_ITER} if h has not converged, or grows without bound
     */
    public static void g02kac(OrderType order, int n, int m, double[] x, int pdx, int[] isx, int ip, double tau,
            double[] y, Ref<Double> h, PredictError opt, Ref<Integer> niter, double tol, Ref<Double> nep,
            EstimatesOption orig, double[] b, double[] vif, double[] res, Ref<Double> rss, Ref<Integer> df,
            OptionLOO optloo, double[] perr, @Nullable NagError fail) {
        RidgeRegression.G02KAC.call(fail, order, n, m, x, pdx, isx, ip, tau, y, h, opt, niter, tol, nep, orig, b, vif,
                res, rss, df, optloo, perr);
    }

    /**
     * Fits a ridge regression for each of several parameters: {@index nag_correg_ridge}, formerly
     * {@index nag_regsn_ridge}.
     *
     * <p>The slopes are those of {@link #g02kac g02kac}; with h = 0 and dependent columns, the shortest on its Z.
     * Unlike that routine, this one multiplies the mean of y by n/(n + h) in the intercept, as NAG's published results
     * do. The intercept is then no longer the best for the slopes, and the prediction errors are still those for the
     * plain mean.
     *
     * <p>Example: {@code nag/G02kbc1.java}.
     *
     * @param order {@code Nag_RowMajor} or {@code Nag_ColMajor}: how every matrix is stored. A stride is at least the
     *     columns of its matrix, or the rows, respectively
     * @param n the number of observations, at least 1
     * @param m the number of columns of x, from 1 to n
     * @param x the data, n by m
     * @param pdx the stride of x
     * @param isx for each of the m columns: 1 if it is in the model, else 0
     * @param ip the number of ones in isx, at least 1; the intercept is always fitted, and is not counted
     * @param y the n responses
     * @param lh the number of ridge parameters, at least 1
     * @param h the lh ridge parameters, each at least 0
     * @param nep out: the lh effective numbers of parameters, in which the intercept counts 1
     * @param wantb {@code Nag_OrigPara} for b in the units of x, {@code Nag_StandPara} for the centred and scaled
     *     columns, or {@code Nag_NoPara}
     * @param b out: ip + 1 by lh, with the intercepts in the first row; unused with {@code Nag_NoPara}
     * @param pdb the stride of b
     * @param wantvf {@code Nag_WantVIF} or {@code Nag_NoVIF}
     * @param vf out: the variance inflation factors, ip by lh; unused with {@code Nag_NoVIF}
     * @param pdvf the stride of vf
     * @param lpec the number of prediction errors; if it is 0 or less, pec and pe are unused
     * @param pec the lpec estimates that are wanted, in any order
     * @param pe out: those estimates, lpec by lh. One is NaN if the fit leaves no degrees of freedom, or for
     *     {@code Nag_LOOCV} if a row has a leverage of 1
     * @param pdpe the stride of pe
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT}, {@code NE_INT_2} or
     *     {@code NE_ENUM_INT_2} for a size or stride; {@code NE_REAL_ARRAY_CONS} for a negative h;
     *     {@code NE_INT_ARRAY_VAL_1_OR_2} for a flag that is not 0 or 1; {@code NE_INT_ARG_CONS} if ip does not count
     *     the ones; {@code NE_CONSTRAINT} if neither b nor vf is wanted
     */
    public static void g02kbc(OrderType order, int n, int m, double[] x, int pdx, int[] isx, int ip, double[] y, int lh,
            double[] h, double[] nep, ParaOption wantb, double @Nullable [] b, int pdb, VIFOption wantvf,
            double @Nullable [] vf, int pdvf, int lpec, PredictError @Nullable [] pec, double @Nullable [] pe, int pdpe,
            @Nullable NagError fail) {
        RidgeRegression.G02KBC.call(fail, order, n, m, x, pdx, isx, ip, y, lh, h, nep, wantb, b, pdb, wantvf, vf, pdvf,
                lpec, pec, pe, pdpe);
    }

    /**
     * Extracts the factors of partial least squares: {@index nag_correg_pls_svd}, formerly
     * {@index nag_pls_orth_scores_svd}.
     *
     * <p>X and Y start as the centred and scaled data. For each factor, w is the leading left singular vector of X'Y, t
     * = X w/|X w|, p = X't, c = Y't and u = Y c; then X loses t p' and Y loses t c'. The sign of w makes the largest
     * element of c positive. Once X'Y is no more than rounding, the fit is that of least squares, and any later factors
     * are 0.
     *
     * <p>Example: {@code nag/G02lac.java}.
     *
     * @param order {@code Nag_RowMajor} or {@code Nag_ColMajor}: how every matrix is stored. A stride is at least the
     *     columns of its matrix, or the rows, respectively
     * @param n the number of observations, at least 2
     * @param mx the number of columns of x, at least 2; it may exceed n
     * @param x the predictors, n by mx
     * @param pdx the stride of x
     * @param isx for each of the mx columns: 1 if it is in the model, else 0
     * @param ip the number of ones in isx, at least 2
     * @param my the number of responses, at least 1
     * @param y the responses, n by my
     * @param pdy the stride of y
     * @param xbar out: the ip means of the predictors
     * @param ybar out: the my means of the responses
     * @param iscale what both are divided by, after centring
     * @param xstd with {@code Nag_PredStdScale}, out: the ip standard deviations, 0 for a constant column; with
     *     {@code Nag_PredUserScale}, the divisors, each above 0; otherwise unused
     * @param ystd the same for the my responses
     * @param maxfac the number of factors, from 1 to ip
     * @param xres out: what the factors leave of the centred and scaled predictors, n by ip
     * @param pdxres the stride of xres
     * @param yres out: the same for the responses, n by my
     * @param pdyres the stride of yres
     * @param w out: the x-weights, ip by maxfac
     * @param pdw the stride of w
     * @param p out: the x-loadings, ip by maxfac
     * @param pdp the stride of p
     * @param t out: the x-scores, n by maxfac
     * @param pdt the stride of t
     * @param c out: the y-loadings, my by maxfac
     * @param pdc the stride of c
     * @param u out: the y-scores, n by maxfac
     * @param pdu the stride of u
     * @param xcv out: the percentage of the predictors' variance that 1 to maxfac factors explain
     * @param ycv out: the same for each response, maxfac by my; 0 for a constant one
     * @param pdycv the stride of ycv
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT} or {@code NE_INT_2}
     *     for a size or stride; {@code NE_INT_ARRAY_VAL_1_OR_2} for a flag that is not 0 or 1; {@code NE_INT_ARG_CONS}
     *     if ip does not count the ones
     */
    public static void g02lac(OrderType order, int n, int mx, double[] x, int pdx, int[] isx, int ip, int my,
            double[] y, int pdy, double[] xbar, double[] ybar, ScalePredictor iscale, double @Nullable [] xstd,
            double @Nullable [] ystd, int maxfac, double[] xres, int pdxres, double[] yres, int pdyres, double[] w,
            int pdw, double[] p, int pdp, double[] t, int pdt, double[] c, int pdc, double[] u, int pdu, double[] xcv,
            double[] ycv, int pdycv, @Nullable NagError fail) {
        LatentFactors.G02LAC.call(fail, order, n, mx, x, pdx, isx, ip, my, y, pdy, xbar, ybar, iscale, xstd, ystd,
                maxfac, xres, pdxres, yres, pdyres, w, pdw, p, pdp, t, pdt, c, pdc, u, pdu, xcv, ycv, pdycv);
    }

    /**
     * Extracts the factors of partial least squares by Wold's iteration: {@index nag_correg_pls_wold}, formerly
     * {@index nag_pls_orth_scores_wold}.
     *
     * <p>The factors are those of {@link #g02lac g02lac}, to the accuracy of the iteration. One response needs none.
     *
     * <p>Example: {@code nag/G02lbc.java}.
     *
     * @param order {@code Nag_RowMajor} or {@code Nag_ColMajor}: how every matrix is stored. A stride is at least the
     *     columns of its matrix, or the rows, respectively
     * @param n the number of observations, at least 2
     * @param mx the number of columns of x, at least 2; it may exceed n
     * @param x the predictors, n by mx
     * @param pdx the stride of x
     * @param isx for each of the mx columns: 1 if it is in the model, else 0
     * @param ip the number of ones in isx, at least 2
     * @param my the number of responses, at least 1
     * @param y the responses, n by my
     * @param pdy the stride of y
     * @param xbar out: the ip means of the predictors
     * @param ybar out: the my means of the responses
     * @param iscale what both are divided by, after centring
     * @param xstd with {@code Nag_PredStdScale}, out: the ip standard deviations, 0 for a constant column; with
     *     {@code Nag_PredUserScale}, the divisors, each above 0; otherwise unused
     * @param ystd the same for the my responses
     * @param maxfac the number of factors, from 1 to ip
     * @param maxit the most iterations for a factor, at least 2, such as 200; unused if my is 1
     * @param tau the iteration ends when successive weights are this close in Euclidean length: above 0, such as 1e-4;
     *     unused if my is 1
     * @param xres out: what the factors leave of the centred and scaled predictors, n by ip
     * @param pdxres the stride of xres
     * @param yres out: the same for the responses, n by my
     * @param pdyres the stride of yres
     * @param w out: the x-weights, ip by maxfac
     * @param pdw the stride of w
     * @param p out: the x-loadings, ip by maxfac
     * @param pdp the stride of p
     * @param t out: the x-scores, n by maxfac
     * @param pdt the stride of t
     * @param c out: the y-loadings, my by maxfac
     * @param pdc the stride of c
     * @param u out: the y-scores, n by maxfac
     * @param pdu the stride of u
     * @param xcv out: the percentage of the predictors' variance that 1 to maxfac factors explain
     * @param ycv out: the same for each response, maxfac by my; 0 for a constant one
     * @param pdycv the stride of ycv
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT}, {@code NE_INT_2} or
     *     {@code NE_REAL} for a scalar; {@code NE_INT_ARRAY_VAL_1_OR_2} for a flag that is not 0 or 1;
     *     {@code NE_INT_ARG_CONS} if ip does not count the ones; the warning {@code NW_TOO_MANY_ITER} if a factor has
     *     not converged
     */
    public static void g02lbc(OrderType order, int n, int mx, double[] x, int pdx, int[] isx, int ip, int my,
            double[] y, int pdy, double[] xbar, double[] ybar, ScalePredictor iscale, double @Nullable [] xstd,
            double @Nullable [] ystd, int maxfac, int maxit, double tau, double[] xres, int pdxres, double[] yres,
            int pdyres, double[] w, int pdw, double[] p, int pdp, double[] t, int pdt, double[] c, int pdc, double[] u,
            int pdu, double[] xcv, double[] ycv, int pdycv, @Nullable NagError fail) {
        LatentFactors.G02LBC.call(fail, order, n, mx, x, pdx, isx, ip, my, y, pdy, xbar, ybar, iscale, xstd, ystd,
                maxfac, maxit, tau, xres, pdxres, yres, pdyres, w, pdw, p, pdp, t, pdt, c, pdc, u, pdu, xcv, ycv,
                pdycv);
    }

    /**
     * Computes the coefficients of partial least squares: {@index nag_correg_pls_fit}, formerly
     * {@index nag_pls_orth_scores_fit}.
     *
     * <p>They are W (P'W)⁺ C', for the first nfact factors from {@link #g02lac g02lac} or {@link #g02lbc g02lbc}. A
     * predictor's influence on the projection is √(ip Σ g w² / Σ g), where each factor has gained g in ycv.
     *
     * <p>Example: {@code nag/G02lcc.java}.
     *
     * @param order {@code Nag_RowMajor} or {@code Nag_ColMajor}: how every matrix is stored. A stride is at least the
     *     columns of its matrix, or the rows, respectively
     * @param ip the number of predictors in the model, at least 2
     * @param my the number of responses, at least 1
     * @param maxfac the number of factors that were extracted, from 1 to ip
     * @param nfact the number to use, from 1 to maxfac
     * @param p the x-loadings, ip by maxfac
     * @param pdp the stride of p
     * @param c the y-loadings, my by maxfac
     * @param pdc the stride of c
     * @param w the x-weights, ip by maxfac
     * @param pdw the stride of w
     * @param rcond singular values of P'W below this times the largest count as 0. A negative value means 0.005, which
     *     can discard real factors of unscaled or nearly dependent predictors; 0 keeps them
     * @param b out: the coefficients for the centred and scaled data, ip by my
     * @param pdb the stride of b
     * @param orig {@code Nag_EstimatesOrig} to have ob as well, or {@code Nag_EstimatesStand}
     * @param xbar the ip means of the predictors; this and the next four are read only with {@code Nag_EstimatesOrig}
     * @param ybar the my means of the responses
     * @param iscale that of the fit
     * @param xstd the ip divisors of the predictors; unused with {@code Nag_PredNoScale}
     * @param ystd the same for the my responses
     * @param ob out: the coefficients for the original data, ip + 1 by my, with the intercepts in the first row; unused
     *     with {@code Nag_EstimatesStand}
     * @param pdob the stride of ob
     * @param vipopt the columns of vip: 0; 1, for the mean gain of the responses; or my, for each
     * @param ycv the percentages that the factors explain, maxfac by my; unused if vipopt is 0
     * @param pdycv the stride of ycv
     * @param vip out: the influences, ip by vipopt
     * @param pdvip the stride of vip
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT}, {@code NE_INT_2},
     *     {@code NE_INT_3}, {@code NE_ENUM_INT_2} or {@code NE_REAL} for a scalar; {@code NE_REAL_ARRAY_CONS} for a
     *     negative divisor, or if ycv falls
     */
    public static void g02lcc(OrderType order, int ip, int my, int maxfac, int nfact, double[] p, int pdp, double[] c,
            int pdc, double[] w, int pdw, double rcond, double[] b, int pdb, EstimatesOption orig,
            double @Nullable [] xbar, double @Nullable [] ybar, ScalePredictor iscale, double @Nullable [] xstd,
            double @Nullable [] ystd, double @Nullable [] ob, int pdob, int vipopt, double @Nullable [] ycv, int pdycv,
            double @Nullable [] vip, int pdvip, @Nullable NagError fail) {
        LatentFactors.G02LCC.call(fail, order, ip, my, maxfac, nfact, p, pdp, c, pdc, w, pdw, rcond, b, pdb, orig, xbar,
                ybar, iscale, xstd, ystd, ob, pdob, vipopt, ycv, pdycv, vip, pdvip);
    }

    /**
     * Predicts from partial least squares: {@index nag_correg_pls_pred}, formerly {@index nag_pls_orth_scores_pred}.
     *
     * <p>Example: {@code nag/G02ldc.java}.
     *
     * @param order {@code Nag_RowMajor} or {@code Nag_ColMajor}: how every matrix is stored. A stride is at least the
     *     columns of its matrix, or the rows, respectively
     * @param ip the number of predictors in the model, at least 2
     * @param my the number of responses, at least 1
     * @param orig {@code Nag_EstimatesStand} if b is the b of {@link #g02lcc g02lcc}, or {@code Nag_EstimatesOrig} if
     *     it is its ob
     * @param xbar the ip means of the predictors; this and the next four are read only with {@code Nag_EstimatesStand}
     * @param ybar the my means of the responses
     * @param iscale that of the fit
     * @param xstd the ip divisors of the predictors; unused with {@code Nag_PredNoScale}
     * @param ystd the same for the my responses
     * @param b the coefficients: ip by my, or with {@code Nag_EstimatesOrig} ip + 1 by my
     * @param pdb the stride of b
     * @param n the number of predictions, at least 1
     * @param mz the number of columns of z, at least ip
     * @param isz for each of the mz columns: 1 for the ip predictors, else 0
     * @param z the new rows, n by mz
     * @param pdz the stride of z
     * @param yhat out: the predictions in the original units, n by my
     * @param pdyhat the stride of yhat
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT}, {@code NE_INT_2} or
     *     {@code NE_ENUM_INT_2} for a size or stride; {@code NE_INT_ARRAY_VAL_1_OR_2} for a flag that is not 0 or 1;
     *     {@code NE_INT_ARG_CONS} if ip does not count the ones
     */
    public static void g02ldc(OrderType order, int ip, int my, EstimatesOption orig, double @Nullable [] xbar,
            double @Nullable [] ybar, ScalePredictor iscale, double @Nullable [] xstd, double @Nullable [] ystd,
            double[] b, int pdb, int n, int mz, int[] isz, double[] z, int pdz, double[] yhat, int pdyhat,
            @Nullable NagError fail) {
        LatentFactors.G02LDC.call(fail, order, ip, my, orig, xbar, ybar, iscale, xstd, ystd, b, pdb, n, mz, isz, z, pdz,
                yhat, pdyhat);
    }

    /**
     * Traces the path of least angle regression, the lasso or forward stagewise regression: {@index nag_correg_lars},
     * formerly {@index nag_lars}.
     *
     * <p>The path runs from no variables to the least-squares fit, or for the positive lasso to the best with no
     * negative coefficient. There may be more variables than observations. Variables that tie join in the same step;
     * one that depends on the active ones stays out, so the first of identical columns takes the whole coefficient.
     *
     * <p>All matrices are column-major. Each of the first nstep columns of fitsum describes a step, and the next the
     * empty model:
     *
     * <ul>
     *   <li>Row 0: the sum of the magnitudes of the coefficients of the treated variables; then the mean of y, or 0 if
     *       it is not centred.
     *   <li>Row 1: the residual sum of squares.
     *   <li>Row 2: the degrees of freedom: the variables that the step moved, and any intercept.
     *   <li>Row 3: Cp = RSS/σ² - n + 2 df.
     *   <li>Row 4: the largest inner product of a treated variable with the residual, before the step; then σ² = RSS/(n
     *       - df) of the last step.
     *   <li>Row 5: the distance that the fitted values moved; then 0.
     * </ul>
     *
     * <p>The elements of ropt, of which a negative one means its default:
     *
     * <ul>
     *   <li>0: a variable joins at once if the step to it would be within this times the length of the treated y; by
     *       default 1.1e-14.
     *   <li>1: or if its correlation with the residual is within this of the largest; by default 1.1e-14.
     *   <li>2: 1, the default, for b in the units of d; 0 for the treated variables.
     *   <li>3: 1 to count an intercept in the degrees of freedom, or 0; by default, 1 if y is centred.
     *   <li>4: NAG's choice of method, which is ignored: the cross-products are never formed.
     * </ul>
     *
     * <p>Example: {@code nag/G02mac.java}.
     *
     * @param mtype the path
     * @param pred how the variables are treated
     * @param prey how y is: {@code Nag_LARS_None} or {@code Nag_LARS_Centered}
     * @param n the number of observations, at least 1
     * @param m the number of columns of d, at least 1
     * @param d the variables, n by m: element (i, j) is at {@code j * pdd + i}
     * @param pdd the stride of d, at least n
     * @param isx for each of the m columns: 1 if it may join, else 0; null for all
     * @param y the n responses
     * @param mnstep the most steps, at least 1. Least angle regression needs m at most; the others may need several
     *     times that
     * @param ip out: the number of variables that may join
     * @param nstep out: the number of steps made
     * @param b out: ip by mnstep + 2. The first nstep columns hold the coefficients after each step, the next the
     *     factors that scaled the variables (or 1), and the next their means (or 0)
     * @param pdb the stride of b, at least ip
     * @param fitsum out: 6 by mnstep + 1, with stride 6, as above
     * @param ropt the first lropt options, as above; unused if lropt is 0
     * @param lropt from 0 to 5
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT} for a count;
     *     {@code NE_ARRAY_SIZE} for a stride or lropt; {@code NE_INT_ARRAY} for isx; {@code NE_REAL_ARRAY} for ropt;
     *     {@code NE_BAD_PARAM} for prey. The warnings: {@code NW_LIMIT_REACHED} if the path is not finished;
     *     {@code NW_POTENTIAL_PROBLEM} if no variable joins, or if the last step leaves no degrees of freedom, when σ²
     *     is the largest double; {@code NW_OVERFLOW_WARN} if it fits exactly, when Cp is NaN
     */
    public static void g02mac(LARSModelType mtype, LARSPreProcess pred, LARSPreProcess prey, int n, int m, double[] d,
            int pdd, int @Nullable [] isx, double[] y, int mnstep, Ref<Integer> ip, Ref<Integer> nstep, double[] b,
            int pdb, double[] fitsum, double @Nullable [] ropt, int lropt, @Nullable NagError fail) {
        LeastAnglePaths.G02MAC.call(fail, mtype, pred, prey, n, m, d, pdd, isx, y, mnstep, ip, nstep, b, pdb, fitsum,
                ropt, lropt);
    }

    /**
     * Finds coefficients between the steps of a path from {@link #g02mac g02mac}: {@index nag_correg_lars_param},
     * formerly {@index nag_lars_param}.
     *
     * <p>It interpolates linearly on the first step that reaches each target, from 0 at step 0. For a norm that is
     * exact unless a coefficient changes sign within the step, as none does in the lasso.
     *
     * <p>Example: {@code nag/G02mcc.java}.
     *
     * @param nstep the number of steps, at least 0
     * @param ip the number of variables, at least 1
     * @param b the coefficients of the path
     * @param pdb the stride of b, at least ip
     * @param fitsum the summary of the path
     * @param ktype what the targets are
     * @param nk the lnk targets: from 0 to nstep, to the largest norm, or to 1
     * @param lnk the number of targets, at least 1
     * @param nb out: ip by lnk, column-major: coefficient j for target i is at {@code i * pdnb + j}
     * @param pdnb the stride of nb, at least ip
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT} for a count;
     *     {@code NE_ARRAY_SIZE} for a stride; {@code NE_OUT_OF_RANGE} for a target; {@code NE_REAL_ARRAY} if b or
     *     fitsum cannot be from a path
     */
    public static void g02mcc(int nstep, int ip, double[] b, int pdb, double[] fitsum, LARSTargetType ktype,
            double[] nk, int lnk, double[] nb, int pdnb, @Nullable NagError fail) {
        LeastAnglePaths.G02MCC.call(fail, nstep, ip, b, pdb, fitsum, ktype, nk, lnk, nb, pdnb);
    }
}
