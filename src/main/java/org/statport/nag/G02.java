package org.statport.nag;

import org.jspecify.annotations.Nullable;
import org.statport.Ref;
import org.statport.nag.correlation.CrossProducts;
import org.statport.nag.glm.GeneralizedModels;
import org.statport.nag.glm.GeneralizedPrediction;
import org.statport.nag.regression.FitUpdates;
import org.statport.nag.regression.LinearFunctions;
import org.statport.nag.regression.LinearRegression;
import org.statport.nag.regression.ResidualDiagnostics;
import org.statport.nag.regression.SimpleRegression;
import org.statport.nag.selection.AllSubsets;
import org.statport.nag.selection.ForwardStep;
import org.statport.nag.selection.StepwiseSelection;
import org.statport.nag.toolbox.Toolbox;

/** Chapter G02, correlation and regression. The {@linkplain org.statport.nag package} describes arrays and errors. */
public final class G02 {
    private G02() {}

    /**
     * Computes weighted means, and sums of squares and cross-products: {@index nag_correg_ssqmat}, formerly
     * {@index nag_sum_sqs}.
     *
     * @param x n by m, both at least 1, with stride pdx
     * @param wt the n weights, or null
     * @param sw out: the sum of the weights, or n
     * @param wmean out: the m means; 0 if sw is
     * @param c out: Σ w (x - a)(x - a)' about the means a or about zero, packed, m (m + 1) / 2
     * @param fail {@code NE_INT} or {@code NE_INT_2} for a size or stride; {@code NE_REAL_ARRAY_ELEM_CONS} for a
     *     negative weight
     */
    public static void g02buc(OrderType order, SumSquare mean, int n, int m, double[] x, int pdx,
            double @Nullable [] wt, Ref<Double> sw, double[] wmean, double[] c, @Nullable NagError fail) {
        CrossProducts.G02BUC.call(fail, order, mean, n, m, x, pdx, wt, sw, wmean, c);
    }

    /**
     * Computes a covariance and a correlation matrix: {@index nag_correg_corrmat}, formerly {@index nag_corr_cov}.
     *
     * @param x n by m, with n above 1 and row stride tdx
     * @param sx positive for each of the k columns wanted, 0 for the others; null for all
     * @param wt the n frequencies, or null
     * @param sw out: their sum, or n
     * @param wmean out: the k means
     * @param std out: the k standard deviations
     * @param r out: the k by k correlations, with row stride tdr
     * @param v out: the k by k covariances, with divisor sw - 1 and row stride tdv
     * @param fail {@code NE_INT_ARG_LE} for n; {@code NE_NEG_WEIGHT}; {@code NE_SW_LT_ONE} unless sw exceeds 1;
     *     {@code NE_NEG_SX}; {@code NE_POS_SX} if no column is wanted; the warning {@code NE_VAR_EQ_ZERO} for a
     *     constant variable, whose correlations are 0
     */
    public static void g02bxc(int n, int m, double[] x, int tdx, int @Nullable [] sx, double @Nullable [] wt,
            Ref<Double> sw, double[] wmean, double[] std, double[] r, int tdr, double[] v, int tdv,
            @Nullable NagError fail) {
        CrossProducts.G02BXC.call(fail, n, m, x, tdx, sx, wt, sw, wmean, std, r, tdr, v, tdv);
    }

    /**
     * Fits the line y = a + b x, or y = b x: {@index nag_correg_linregs_const}, formerly
     * {@index nag_simple_linear_regression}.
     *
     * @param n the length of x and y: at least 2, or 1 without a constant
     * @param wt the n frequencies, or null
     * @param a out: the constant, with its standard error in aSerr; both 0 if there is none
     * @param b out: the slope, with its standard error in bSerr
     * @param rsq out: R², about zero if there is no constant
     * @param rss out: the weighted residual sum of squares
     * @param df out: the sum of the frequencies, less the parameters
     * @param fail {@code NE_NEG_WEIGHT}; {@code NE_WT_LOW} for fewer positive weights than parameters;
     *     {@code NE_SW_LOW} unless their sum exceeds the parameters; {@code NE_X_OR_Y_IDEN} if x or y is constant; the
     *     warning {@code NW_RSS_EQ_ZERO} for a perfect fit; the warning {@code NE_ZERO_DOF_RESID} if df is 0
     */
    public static void g02cac(SumSquare mean, int n, double[] x, double[] y, double @Nullable [] wt, Ref<Double> a,
            Ref<Double> b, Ref<Double> aSerr, Ref<Double> bSerr, Ref<Double> rsq, Ref<Double> rss, Ref<Double> df,
            @Nullable NagError fail) {
        SimpleRegression.G02CAC.call(fail, mean, n, x, y, wt, a, b, aSerr, bSerr, rsq, rss, df);
    }

    /**
     * Fits a line as {@link #g02cac} does, with intervals at each point: {@index nag_correg_linregs_noconst}, formerly
     * {@index nag_regress_confid_interval}.
     *
     * <p>With g = x'(X'WX)<sup>-1</sup>x, the limits are ŷ ± t sqrt(rms g) for the mean and ŷ ± t sqrt(rms (1 + g)) for
     * a new observation. The output arrays have n elements.
     *
     * @param clm the confidence level for the mean, strictly between 0 and 1, whose limits go to yml and ymu
     * @param clp the same for a new observation, whose limits go to yl and yu
     * @param yhat out: the fitted values ŷ
     * @param h out: the leverages w g
     * @param res out: y - ŷ
     * @param rms out: the residual mean square
     * @param fail {@code NE_REAL_ARG_LE} or {@code NE_REAL_ARG_GE} for a level; {@code NE_NEG_WEIGHT};
     *     {@code NE_WT_LOW} for fewer positive weights than parameters; {@code NE_SW_LOW} unless their sum exceeds the
     *     parameters; {@code NE_X_OR_Y_IDEN} if x or y is constant; the warning {@code NW_RSS_EQ_ZERO} for a perfect
     *     fit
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
     * @param p out: 2 ip + ip²: the Householder scalars and, if svd, the singular values and then P* by rows, whose
     *     first {@code rank} rows are D<sup>-1</sup>P<sub>1</sub>' and whose others span the null space
     * @param tol at least 0; 1e-6 is usual
     * @param comAr out: 5 (ip - 1) + ip², for later routines
     * @param fail {@code NE_BAD_SX_OR_IP} if ip disagrees with sx or exceeds the observations of nonzero weight; the
     *     warning {@code NE_ZERO_DOF_RESID} if df is 0, when all but se and cov are returned
     */
    public static void g02dac(IncludeMean mean, int n, double[] x, int tdx, int m, int[] sx, int ip, double[] y,
            double @Nullable [] wt, Ref<Double> rss, Ref<Double> df, double[] b, double[] se, double[] cov,
            double[] res, double[] h, double[] q, int tdq, Ref<Boolean> svd, Ref<Integer> rank, double[] p, double tol,
            double[] comAr, @Nullable NagError fail) {
        LinearRegression.G02DAC.call(fail, mean, n, x, tdx, m, sx, ip, y, wt, rss, df, b, se, cov, res, h, q, tdq, svd,
                rank, p, tol, comAr);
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
    public record G02daResult(double rss, int idf, double[] b, double[] se, double[] covar, double[] res, double[] h,
            double[][] q, boolean svd, int irank, double[] p, double[] wk, int ifail) {}

    /**
     * Adds an observation to a fit, or deletes one, in time of order ip²: {@index nag_correg_linregm_obs_edit},
     * formerly {@index nag_regsn_mult_linear_addrem_obs}.
     *
     * <p>Only R and the first ip elements of c change, so {@link #g02dec} and {@link #g02dgc} cannot follow, and
     * {@link #g02ddc} needs the rss from here. The arguments mean, m, sx and ip are as for {@link #g02dac}.
     *
     * @param q in and out: its first ip rows, with row stride tdq
     * @param x nr by m, with row stride tdx
     * @param ix the row of x that holds the observation, counted from 1
     * @param y its response
     * @param wt its weight, as the first element; or null
     * @param rss in and out: the residual sum of squares, at any rank
     * @param fail {@code NE_2_INT_ARG_GT} if ix exceeds nr; {@code NE_IP_INCOMP_WITH_SX}; {@code NE_MAT_NOT_UPD} for
     *     adding to an R with a zero on its diagonal, or deleting a row that was never there; {@code NE_RSS_NOT_UPD} if
     *     rss would be negative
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
     * <p>The outputs and tol are as for {@link #g02dac}. The first ip elements of p are left alone.
     *
     * @param n the observations now in the fit, without those of weight 0
     * @param q ip rows, or n if rss is to be computed, with row stride tdq
     * @param rss in and out: the residual sum of squares; 0 to have it computed, which needs all of c
     * @param fail the warning {@code NE_DOF_LE_ZERO} without degrees of freedom, when all but se and cov are returned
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
     * <p>It may follow {@link #g02dac} or itself. To start from nothing, put y in column 0 of q and pass 0 for ip.
     *
     * @param ip the parameters so far, below n; the caller adds 1 afterwards
     * @param q in and out: n by ip + 2, with row stride tdq
     * @param p in and out: the Householder scalars, ip + 1
     * @param wt the weights of the fit, or null
     * @param x the n values of the variable
     * @param rss out: the residual sum of squares
     * @param tol above 0: x is dependent if the model leaves at most this share of its length
     * @param fail {@code NE_2_INT_ARG_GE} for ip; {@code NE_REAL_ARG_LE} for tol; {@code NE_NVAR_NOT_IND} if x is
     *     dependent, when nothing changes
     */
    public static void g02dec(int n, int ip, double[] q, int tdq, double[] p, double @Nullable [] wt, double[] x,
            Ref<Double> rss, double tol, @Nullable NagError fail) {
        FitUpdates.G02DEC.call(fail, n, ip, q, tdq, p, wt, x, rss, tol);
    }

    /**
     * Deletes a variable from a fit, in time of order ip²: {@index nag_correg_linregm_var_del}, formerly
     * {@index nag_regsn_mult_linear_delete_var}.
     *
     * <p>Q is not kept up to date, so {@link #g02dec} and {@link #g02dgc} cannot follow.
     *
     * @param ip the parameters so far; the caller takes 1 away afterwards
     * @param q in and out: its first ip rows, with row stride tdq
     * @param indx which parameter, counted from 1 with any mean first
     * @param rss in and out: the residual sum of squares, at any rank
     * @param fail {@code NE_2_INT_ARG_GT} if indx exceeds ip; {@code NE_DIAG_ELEM_ZERO} if R has a zero on its diagonal
     */
    public static void g02dfc(int ip, double[] q, int tdq, int indx, Ref<Double> rss, @Nullable NagError fail) {
        FitUpdates.G02DFC.call(fail, ip, q, tdq, indx, rss);
    }

    /**
     * Fits the same model to a new response, in time of order n ip: {@index nag_correg_linregm_fit_newvar}, formerly
     * {@index nag_regsn_mult_linear_newyvar}.
     *
     * <p>The arguments are as {@link #g02dac} took or left them.
     *
     * @param rss in: that of the old response, above 0; out: that of the new
     * @param cov in and out, likewise
     * @param q in and out: column 0 becomes the new c
     * @param y the n new responses, whose estimates, standard errors and residuals go to b, se and res
     * @param fail {@code NE_INT_ARG_LE} for rank; {@code NE_REAL_ARG_LE} for rss; {@code NE_SVD_RANK_NE_IP} or
     *     {@code NE_SVD_RANK_GT_IP} if rank disagrees with svd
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
     * @param iconst the number of constraints: ip less the rank
     * @param p as {@link #g02dac} or {@link #g02ddc} left it, as are rss and df
     * @param c ip by iconst, with row stride tdc: a constraint in each column
     * @param b in: the solution of minimum length; out: the one with C'b = 0
     * @param se out: its ip standard errors
     * @param cov out: its covariances, packed
     * @param fail {@code NE_INT_ARG_LE} or {@code NE_2_INT_ARG_GE} for the count; {@code NE_REAL_ARG_LE} for rss or df;
     *     {@code NE_MAT_NOT_FULL_RANK} if the constraints leave more than one solution
     */
    public static void g02dkc(int ip, int iconst, double[] p, double[] c, int tdc, double[] b, double rss, double df,
            double[] se, double[] cov, @Nullable NagError fail) {
        LinearFunctions.G02DKC.call(fail, ip, iconst, p, c, tdc, b, rss, df, se, cov);
    }

    /**
     * Estimates a linear function of the parameters of a fit: {@index nag_correg_linregm_estfunc}, formerly
     * {@index nag_regsn_mult_linear_est_func}.
     *
     * @param p as {@link #g02dac} or {@link #g02ddc} left it, as are rank, b and cov
     * @param f the ip coefficients of the function f'b
     * @param est out: whether it is estimable; if not, the next three are left alone
     * @param stat out: f'b
     * @param sestat out: its standard error
     * @param t out: their ratio
     * @param tol the largest component that f may have in the null space; 0 for the root of the machine precision
     * @param fail {@code NE_2_INT_ARG_GT} if rank exceeds ip; the warning {@code NE_RANK_EQ_IP} at full rank; the
     *     warning {@code NE_STDES_ZERO} if sestat is 0, when there is no ratio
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
     * @param x n by m, both at least 2, with stride pdx
     * @param varNames the m names
     * @param sx for each column: 0 to leave it out, 1 if it is free, more to force it into every model
     * @param nmod out: 2<sup>k</sup>
     * @param model out: the names in each model, in column order, one model after another; 2<sup>k</sup> m is enough
     * @param rss out: for each model, its residual sum of squares
     * @param nterms out: its number of variables, without the mean
     * @param mrank out: its rank, 1 for the smallest rss
     * @param fail {@code NE_INT} or {@code NE_INT_2} for a size or stride; {@code NE_REAL_ARRAY_ELEM_CONS} for a
     *     negative weight; {@code NE_INT_ARRAY_ELEM_CONS} for a negative sx; {@code NE_FREE_VARS};
     *     {@code NE_INDEP_VARS_OBS} unless there are more observations than variables; {@code NE_FULL_RANK} if the
     *     variables are dependent
     */
    public static void g02eac(OrderType order, IncludeMean mean, int n, int m, double[] x, int pdx, String[] varNames,
            int[] sx, double[] y, double @Nullable [] wt, Ref<Integer> nmod, String[] model, double[] rss, int[] nterms,
            int[] mrank, @Nullable NagError fail) {
        AllSubsets.G02EAC.call(fail, order, mean, n, m, x, pdx, varNames, sx, y, wt, nmod, model, rss, nterms, mrank);
    }

    /**
     * Computes R² and Mallows' Cp for the models of {@link #g02eac}: {@index nag_correg_linregm_rssq_stat}, formerly
     * {@index nag_cp_stat}.
     *
     * @param sigsq an estimate of the error variance, above 0
     * @param tss the total sum of squares, above 0
     * @param rsq out: (tss - rss) / tss for each of the nmod models
     * @param cp out: rss / sigsq - n + 2 p, where p is nterms and any mean
     * @param fail {@code NE_INT} for nmod; {@code NE_REAL} for sigsq or tss; {@code NE_MODEL_PARAMETERS} unless p is
     *     below n; {@code NE_REAL_ARRAY_ELEM_CONS} if an rss exceeds tss or a Cp is negative
     */
    public static void g02ecc(IncludeMean mean, int n, double sigsq, double tss, int nmod, int[] nterms, double[] rss,
            double[] rsq, double[] cp, @Nullable NagError fail) {
        AllSubsets.G02ECC.call(fail, mean, n, sigsq, tss, nmod, nterms, rss, rsq, cp);
    }

    /**
     * Takes one step of forward selection: {@index nag_correg_linregm_fit_onestep}, formerly {@index nag_step_regsn}.
     *
     * <p>The free variable that lowers the residual sum of squares most enters if its F exceeds fin. The data and sx
     * are as for {@link #g02eac}. Pass the outputs back unchanged for the next step.
     *
     * @param istep in: 0 at first; out: one more
     * @param maxip at least the positive elements of sx, and any mean
     * @param addvar out: whether a variable entered
     * @param newvar out: if so its name, as the first element
     * @param chrss out: the best variable's drop in rss
     * @param f out: its F
     * @param model in and out: the nterm names in the model, the forced ones first; of length maxip
     * @param rss out: the model's residual sum of squares, on idf degrees of freedom
     * @param freeVars in and out: the ifr names that are still free; of length maxip
     * @param exss out: the drop that each of them offered before this step
     * @param q in and out: n by maxip + 2, stored as x is with stride pdq; if row-major, {@link #g02ddc} can take it
     * @param p in and out: the Householder scalars, maxip + 1
     * @param fail {@code NE_INT}, {@code NE_INT_2} or {@code NE_REAL} for a scalar; {@code NE_REAL_ARRAY_ELEM_CONS} for
     *     a negative weight; {@code NE_INT_ARRAY_ELEM_CONS} for a negative sx or a small maxip; {@code NE_ZERO_VARS} if
     *     sx selects nothing; {@code NE_FREE_VARS} if none is free; {@code NE_ZERO_DF}; {@code NE_FULL_RANK} if the
     *     forced variables are dependent; {@code NE_DENOM_ZERO} if the fit would be perfect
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
     * @param m the number of variables, at least 2
     * @param n the number of observations, at least 2
     * @param wmean the m + 1 means, response last, from {@link #g02buc}, as are c and sw
     * @param isx in: -1 for a forced variable, 1 for a candidate, 0 for neither; out: 1 if it is in the model, else 0
     * @param fin a variable enters if its variance ratio exceeds this, which is above 0
     * @param fout a variable leaves if its ratio is below this, from 0 to fin
     * @param tau above 0: a variable whose 1 - R² against the model is within this is collinear
     * @param b out: the intercept, then m coefficients, 0 for a variable that is not in; se has their standard errors
     * @param rsq out: R²
     * @param rms out: the residual mean square, on df degrees of freedom
     * @param monfun hears of each event, with comm; or null
     * @param fail {@code NE_INT}, {@code NE_REAL} or {@code NE_REAL_2} for a scalar; {@code NE_INT_ARRAY_ELEM_CONS} or
     *     {@code NE_FREE_VARS} for isx; {@code NE_ZERO_DIAG} or {@code NE_NOT_POS_DEF} for c;
     *     {@code NE_MODEL_INFEASIBLE} if the forced variables, or all, are collinear
     */
    public static <C extends @Nullable Object> void g02efc(int m, int n, double[] wmean, double[] c, double sw,
            int[] isx, double fin, double fout, double tau, double[] b, double[] se, Ref<Double> rsq, Ref<Double> rms,
            Ref<Integer> df, @Nullable StepwiseMonitor<C> monfun, C comm, @Nullable NagError fail) {
        StepwiseSelection.G02EFC.call(fail, m, n, wmean, c, sw, isx, fin, fout, tau, b, se, rsq, rms, df, monfun, comm);
    }

    /**
     * Computes studentized residuals and measures of influence: {@index nag_correg_linregm_stat_resinf}, formerly
     * {@index nag_regsn_std_resid_influence}.
     *
     * @param n the observations of the fit, more than ip + 1
     * @param nres how many residuals are given, from 1 to n
     * @param h their leverages, strictly between 0 and 1
     * @param rms the residual mean square, above 0
     * @param sres out: nres rows of four: r = res / sqrt(rms (1 - h)); e = r sqrt((n - ip - 1) / (n - ip - r²)); Cook's
     *     D = r² h / (ip (1 - h)); and Atkinson's T = e sqrt((n - ip) h / (ip (1 - h)))
     * @param fail {@code NE_2_INT_ARG_LE} for n; {@code NE_2_INT_ARG_GT} for nres; {@code NE_REAL_ARG_LE} or
     *     {@code NE_REAL_ARG_GE} for rms or h; {@code NE_RESID_LARG} if r² exceeds n - ip
     */
    public static void g02fac(int n, int ip, int nres, double[] res, double[] h, double rms, double[] sres,
            @Nullable NagError fail) {
        ResidualDiagnostics.G02FAC.call(fail, n, ip, nres, res, h, rms, sres);
    }

    /**
     * Computes the Durbin-Watson statistic and bounds on its significance: {@index nag_correg_linregm_stat_durbwat},
     * formerly {@index nag_durbin_watson_stat}.
     *
     * @param n the number of residuals, more than p
     * @param p the parameters of the fit, the mean included
     * @param res the residuals in serial order, with mean 0
     * @param d out: Σ (res[i + 1] - res[i])² / Σ res[i]²
     * @param pdl out: the probability of at most d under the lower bounding distribution, the larger of the two
     * @param pdu out: the same under the upper one
     * @param fail {@code NE_INT} or {@code NE_INT_2} for a size; {@code NE_RESID_IDEN} if all are equal;
     *     {@code NE_RESID_MEAN}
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
     * measure of fit changes by less than tol (1 + its size). The arguments mean, n, x, tdx, m, sx, ip, wt, df, b,
     * rank, se and cov are as for {@link #g02dac}; at lower rank b has minimum length.
     *
     * @param link any but the three for probabilities
     * @param offset n known terms, or null
     * @param scale in: the error variance, or 0 to estimate it by Pearson's chi-squared over df; out: the one used
     * @param exPower the power for {@code Nag_Expo}, not 0
     * @param rss out: the measure of fit, the weighted residual sum of squares
     * @param v out: n by ip + 6, with row stride tdv. Each row has the linear predictor, the fitted value, one over the
     *     root of the variance function, the root of the working weight, the residual (here y - μ) and the leverage.
     *     Beside those, the first ip rows hold R, or P* if it was decomposed
     * @param tol below the machine precision, 10 times that
     * @param maxIter the most iterations; 0 for 10
     * @param printIter if positive, every so many iterations are appended to the file outfile, or if that is null
     *     printed
     * @param eps the tolerance for the rank: the tol of {@code g02dac}
     * @param fail {@code NE_REAL_ENUM_ARG_CONS} for exPower; {@code NE_IP_INCOMP_SX}; {@code NE_IP_GT_OBSERV};
     *     {@code NE_NOT_APPEND_FILE}; {@code NE_VALUE_AT_BOUNDARY_A} if a fitted value leaves the link's range. The
     *     warnings are {@code NE_LSQ_ITER_NOT_CONV}, {@code NE_RANK_CHANGED} and, for a saturated model,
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
     * <p>It is as {@link #g02gac} but for the following. The scale is 1, and v has fitted counts and deviance
     * residuals.
     *
     * @param link {@code Nag_Logistic}, {@code Nag_Probit} or {@code Nag_Compl}
     * @param y the n counts of successes, each from 0 to its trials
     * @param binomT the n counts of trials; a row with none is left out
     * @param dev out: the deviance, 2 Σ w (y log(y/μ) + (t - y) log((t - y)/(t - μ)))
     * @param fail also {@code NE_2_REAL_ARG_GT} if y exceeds its trials; {@code NE_VALUE_AT_BOUNDARY_B} if a fitted
     *     probability is 0 or 1, or the data are separated so that it would become so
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
     * <p>It is as {@link #g02gac} but for the following. The scale is 1, and v has deviance residuals.
     *
     * @param y the n counts, at least 0
     * @param dev out: the deviance, 2 Σ w (y log(y/μ) - (y - μ))
     * @param fail also {@code NE_VALUE_AT_BOUNDARY_C} if a fitted value is not positive, or would go to 0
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
     * <p>It is as {@link #g02gac} but for the following. The residuals in v are Anscombe's, 3 (cbrt(y/μ) - 1).
     *
     * @param y the n responses, at least 0
     * @param dev out: the adjusted deviance, 2 Σ w (log μ + y/μ)
     * @param fail also {@code NE_VALUE_AT_BOUNDARY_D} if a fitted value is not positive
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
     * @param nclin the number of constraints: ip less the rank
     * @param v as the fit left it, with row stride tdv
     * @param scale that of the fit: 1 for binomial and Poisson errors
     * @param c ip by nclin, with row stride tdc: a constraint in each column
     * @param b in: the solution of minimum length; out: the one with C'b = 0
     * @param se out: its ip standard errors
     * @param cov out: its covariances, packed
     * @param fail {@code NE_INT_ARG_LE} or {@code NE_2_INT_ARG_GE} for the count; {@code NE_REAL_ARG_LE} for scale;
     *     {@code NE_MAT_NOT_FULL_RANK} if the constraints leave more than one solution
     */
    public static void g02gkc(int ip, int nclin, double[] v, int tdv, double[] c, int tdc, double[] b, double scale,
            double[] se, double[] cov, @Nullable NagError fail) {
        LinearFunctions.G02GKC.call(fail, ip, nclin, v, tdv, c, tdc, b, scale, se, cov);
    }

    /**
     * Estimates a linear function of the parameters of a generalized linear model: {@index nag_correg_glm_estfunc},
     * formerly {@index nag_glm_est_func}.
     *
     * @param v as the fit left it, as are rank, b and cov
     * @param f the ip coefficients of the function f'b
     * @param est out: whether it is estimable; if not, the next three are left alone
     * @param stat out: f'b
     * @param sestat out: its standard error
     * @param z out: their ratio
     * @param tol the largest component that f may have in the null space; 0 for the root of the machine precision
     * @param fail {@code NE_2_INT_ARG_GT} if rank exceeds ip; the warning {@code NE_RANK_EQ_IP} at full rank; the
     *     warning {@code NE_STDES_ZERO} if sestat is 0, when there is no ratio
     */
    public static void g02gnc(int ip, int rank, double[] b, double[] cov, double[] v, int tdv, double[] f,
            Ref<Boolean> est, Ref<Double> stat, Ref<Double> sestat, Ref<Double> z, double tol,
            @Nullable NagError fail) {
        LinearFunctions.G02GNC.call(fail, ip, rank, b, cov, v, tdv, f, est, stat, sestat, z, tol);
    }

    /**
     * Predicts from a generalized linear model: {@index nag_correg_glm_predict}, formerly {@index nag_glm_predict}.
     *
     * <p>The arguments link, mean, m, sx, ip, exPower, b and cov are those of the fit. The outputs have n elements.
     *
     * @param x the n new rows, with row stride tdx
     * @param binomT their trials, for binomial errors; null for 1 each
     * @param offset their offsets, or null
     * @param wt their weights, or null; read only with vfobs
     * @param scale that of the fit, above 0; read only with vfobs, for normal and gamma errors
     * @param vfobs whether sepred includes the variance of a future observation, scale V(μ) / w
     * @param eta out: the linear predictors, with their standard errors in seeta
     * @param pred out: the means μ, with their standard errors, by the delta method, in sepred
     * @param fail {@code NE_INT}, {@code NE_INT_2} or {@code NE_REAL} for a scalar; {@code NE_REAL_ARRAY_CONS} for a
     *     negative weight or count; the warning {@code NE_INVALID_PRED} if a row has no prediction, when its sepred is
     *     -99
     */
    public static void g02gpc(Distributions errfn, Link link, IncludeMean mean, int n, double[] x, int tdx, int m,
            int[] sx, int ip, double @Nullable [] binomT, double @Nullable [] offset, double @Nullable [] wt,
            double scale, double exPower, double[] b, double[] cov, boolean vfobs, double[] eta, double[] seeta,
            double[] pred, double[] sepred, @Nullable NagError fail) {
        GeneralizedPrediction.G02GPC.call(fail, errfn, link, mean, n, x, tdx, m, sx, ip, binomT, offset, wt, scale,
                exPower, b, cov, vfobs, eta, seeta, pred, sepred);
    }
}
