package org.statport.nag;

import org.jspecify.annotations.Nullable;
import org.statport.Ref;
import org.statport.nag.design.BlockDesigns;
import org.statport.nag.design.Contrasts;
import org.statport.nag.design.DummyVariables;
import org.statport.nag.design.FactorialDesign;
import org.statport.nag.design.SimultaneousIntervals;
import org.statport.nag.toolbox.Toolbox;

/**
 * Chapter G04, analysis of variance. The {@linkplain org.statport.nag package} describes arrays and errors.
 *
 * <pre>{@code
 * int[] factor = {1, 2, 3, 1, 2, 3};
 * double[] x = new double[6 * 3], numReps = new double[3];
 * G04.g04eac(DummyType.Nag_AllLevels, 6, 3, factor, x, 3, null, numReps, null); // an indicator for each level
 * }</pre>
 *
 * <p>The examples that the methods name are whole programs, under {@code compat-tests/java/org/statport/compat/} in
 * Statport's source.
 */
public final class G04 {
    private G04() {}

    /**
     * Analyses a randomized, block or incomplete block design: {@index nag_anova_random}.
     *
     * <p>Blocks are fitted first, and treatments are adjusted for them. A row of the table holds df, sum of squares,
     * mean square, F and probability, with 0 where there is none.
     *
     * <p>Example: {@code nag/G04bbc.java}.
     *
     * @param n the number of plots, at least 2 and a multiple of the blocks
     * @param y the n responses, not all equal, in the order that {@code blocks} gives
     * @param blocks {@code Nag_NoBlocks}; {@code Nag_SerialBlocks} if y runs block after block; or
     *     {@code Nag_ParallelBlocks} if it has the first plot of every block, then the second, and so on
     * @param iblock the number of blocks, at least 1; unused for {@code Nag_NoBlocks}
     * @param nt the number of treatments, at least 1
     * @param it for each plot, in the order of y, its treatment, from 1 to nt; each must occur. Unused if nt is 1
     * @param gmean out: the grand mean
     * @param bmean out: the iblock block means, if there are several blocks; otherwise it may be null
     * @param tmean out: the nt adjusted treatment means
     * @param table out: 4 by 5: blocks, treatments, residual, total
     * @param c out: nt by nt, with row stride tdc: the covariances of the effects on and above the diagonal, and the
     *     standard errors of their differences below
     * @param tdc the row stride of c, at least nt
     * @param irep out: the nt replications
     * @param r out: the n residuals
     * @param ef out: the nt efficiency factors, ascending: the eigenvalues of the information matrix over the mean
     *     replication
     * @param tol at least 0: an efficiency factor up to this counts as 0; 1e-5 is usual
     * @param irdf at least 0: the total degrees of freedom are the number of plots less irdf, or less 1 if irdf is 0
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT_2} for n;
     *     {@code NE_INTARR} for a treatment out of range; {@code NE_IT_ARRAY} for one that never occurs;
     *     {@code NE_ARRAY_CONSTANT} for a constant y. The warnings are {@code NE_G04BB_TREAT} if the treatments are
     *     wholly confounded, {@code NE_G04BB_RES_DF} if the residual df or sum of squares is 0, and
     *     {@code NE_G04BB_DESIGN} if the design is disconnected
     */
    public static void g04bbc(int n, double[] y, Blocks blocks, int iblock, int nt, int @Nullable [] it,
            Ref<Double> gmean, double @Nullable [] bmean, double[] tmean, double[] table, double[] c, int tdc,
            int[] irep, double[] r, double[] ef, double tol, int irdf, @Nullable NagError fail) {
        BlockDesigns.G04BBC.call(fail, n, y, blocks, iblock, nt, it, gmean, bmean, tmean, table, c, tdc, irep, r, ef,
                tol, irdf);
    }

    /**
     * Analyses a design in rows and columns, such as a Latin square: {@index nag_anova_row_col}, formerly
     * {@index nag_anova_rowcol}.
     *
     * <p>Treatments are adjusted for replicates, and for rows and columns within them.
     *
     * <p>Example: {@code nag/G04bcc.java}.
     *
     * @param nrep the number of replicates, at least 1
     * @param nrow the number of rows in a replicate, at least 2
     * @param ncol the number of columns in a replicate, at least 2
     * @param y the nrep nrow ncol responses, not all equal: replicate after replicate, and row after row
     * @param nt the number of treatments, at least 1
     * @param it for each plot, in the order of y, its treatment, from 1 to nt; each must occur. Unused if nt is 1
     * @param gmean out: the grand mean
     * @param tmean out: the nt adjusted treatment means
     * @param table out: 6 by 5: replicates, rows, columns, treatments, residual, total, with columns as for
     *     {@link #g04bbc g04bbc}
     * @param c out: nt by nt, with row stride tdc: the covariances of the effects on and above the diagonal, and the
     *     standard errors of their differences below
     * @param tdc the row stride of c, at least nt
     * @param irep out: the nt replications
     * @param rpmean out: the nrep replicate means, if there are several; otherwise it may be null
     * @param rmean out: the nrep nrow row means
     * @param cmean out: the nrep ncol column means
     * @param r out: the nrep nrow ncol residuals
     * @param ef out: the nt efficiency factors, ascending: the eigenvalues of the information matrix over the mean
     *     replication
     * @param tol at least 0: an efficiency factor up to this counts as 0; 1e-5 is usual
     * @param irdf at least 0: the total degrees of freedom are the number of plots less irdf, or less 1 if irdf is 0
     * @param fail out: the error or warning; null to have it thrown. Its own codes: those of {@link #g04bbc g04bbc},
     *     with the warnings {@code NE_G04BC_TREAT}, {@code NE_G04BC_RESD} and {@code NE_G04BC_DISCON}
     */
    public static void g04bcc(int nrep, int nrow, int ncol, double[] y, int nt, int @Nullable [] it, Ref<Double> gmean,
            double[] tmean, double[] table, double[] c, int tdc, int[] irep, double @Nullable [] rpmean, double[] rmean,
            double[] cmean, double[] r, double[] ef, double tol, int irdf, @Nullable NagError fail) {
        BlockDesigns.G04BCC.call(fail, nrep, nrow, ncol, y, nt, it, gmean, tmean, table, c, tdc, irep, rpmean, rmean,
                cmean, r, ef, tol, irdf);
    }

    /**
     * Analyses a complete factorial design: {@index nag_anova_factorial}.
     *
     * <p>The terms are the main effects and then the interactions, in the order A, B, C, AB, AC, BC, ABC.
     *
     * <p>Example: {@code nag/G04cac.java}.
     *
     * @param n the number of plots, at least 4: a multiple of the blocks times the product of lfac
     * @param y the n responses, not all equal: block by block, the first factor varying slowest, replicates adjacent
     * @param nfac the number of factors, at least 1
     * @param lfac the levels of the nfac factors, each at least 2
     * @param nblock the number of blocks; 0 or 1 for none
     * @param inter the most factors in a term, up to nfac; 0 or 1 for main effects only
     * @param irdf at least 0: the total degrees of freedom are the number of plots less irdf, or less 1 if irdf is 0
     * @param mterm out: the rows of the table: blocks, each term, residual, total
     * @param table out: mterm by 5, with columns as for {@link #g04bbc g04bbc}
     * @param tmean out: the maxt means of all the terms, the last factor varying fastest
     * @param maxt out: the number of those means
     * @param e out: their maxt effects
     * @param imean out: for each of the mterm - 3 terms, where its means end in tmean
     * @param semean out: for each of the mterm - 3 terms, the standard error of a difference of its means
     * @param bmean out: the grand mean, then the block means
     * @param r out: the n residuals
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_2_INT_ARG_GT} for inter;
     *     {@code NE_INTARR} for lfac; {@code NE_INT_2} or {@code NE_PLOT_TREAT} if n does not divide into blocks or
     *     combinations; {@code NE_ARRAY_CONSTANT} for a constant y; the warning {@code NE_G04CA_RES_DF} if the residual
     *     df or sum of squares is 0
     */
    public static void g04cac(int n, double[] y, int nfac, int[] lfac, int nblock, int inter, int irdf,
            Ref<Integer> mterm, Ref<double[]> table, Ref<double[]> tmean, Ref<Integer> maxt, Ref<double[]> e,
            Ref<int[]> imean, Ref<double[]> semean, Ref<double[]> bmean, double[] r, @Nullable NagError fail) {
        FactorialDesign.G04CAC.call(fail, n, y, nfac, lfac, nblock, inter, irdf, mterm, table, tmean, maxt, e, imean,
                semean, bmean, r);
    }

    /**
     * Computes sums of squares for contrasts of treatment means: {@index nag_anova_contrasts}. NAG has it as the
     * Fortran routine {@code g04daf} only, whose arguments it takes, with matrices by rows.
     *
     * <p>A contrast λ has the estimate Σ λ tmean, and the sum of squares estimate² / Σ (λ²/irep) on 1 degree of
     * freedom.
     *
     * <p>Example: {@code nag/G04dac.java}.
     *
     * @param nt the number of treatments, at least 2
     * @param tmean the nt means
     * @param irep the nt replications, each at least 1
     * @param rms the residual mean square, above 0
     * @param rdf the residual degrees of freedom, at least 1
     * @param nc the number of contrasts, at least 1
     * @param ct nt by nc, with row stride tdct: a contrast in each column, none all 0
     * @param tdct the row stride of ct, at least nc
     * @param est out: the nc estimates
     * @param table out: nc by 5, with row stride tdtable: df, sum of squares, mean square, F and probability
     * @param tdtable the row stride of table, at least 5
     * @param tol Σ λ, and Σ λ λ'/irep for two contrasts, count as 0 within this share of the sizes of their terms; 0 or
     *     less allows for rounding only
     * @param usetx whether one factor of the squared estimate comes from tx, as a design that is not orthogonal needs
     * @param tx if usetx, nt other means, such as the adjusted treatment totals over irep; otherwise it may be null
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT_ARRAY_CONS} for irep;
     *     {@code NE_2D_REAL_ARRAY_CONS} for a contrast that is all 0; the warning {@code NE_G04DA_ORTHO} if one is not
     *     orthogonal to the mean or to another
     */
    public static void g04dac(int nt, double[] tmean, int[] irep, double rms, double rdf, int nc, double[] ct, int tdct,
            double[] est, double[] table, int tdtable, double tol, boolean usetx, double @Nullable [] tx,
            @Nullable NagError fail) {
        Contrasts.G04DAC.call(fail, nt, tmean, irep, rms, rdf, nc, ct, tdct, est, table, tdtable, tol, usetx, tx);
    }

    /**
     * Computes simultaneous confidence intervals for the differences of means: {@index nag_anova_confidence}, formerly
     * {@index nag_anova_confid_interval}.
     *
     * <p>The outputs have an element for each pair, in the order (2, 1), (3, 1), (3, 2), (4, 1), and so on.
     *
     * <p>Example: {@code nag/G04dbc.java}.
     *
     * @param type the method, which sets the multiple of a standard error
     * @param nt the number of means, at least 2
     * @param tmean the nt means
     * @param rdf the residual degrees of freedom, at least 1
     * @param c nt by nt, with row stride tdc: below the diagonal, the standard errors of the differences, each above 0
     * @param tdc the row stride of c, at least nt
     * @param clevel the confidence level, strictly between 0 and 1
     * @param cil out: the nt (nt - 1) / 2 lower limits of the first mean less the second
     * @param ciu out: the nt (nt - 1) / 2 upper limits
     * @param isig out: for each of those intervals, 1 if it leaves out 0, else 0
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_REAL} for clevel;
     *     {@code NE_2D_REAL_ARRAY_CONS} for a standard error that is not positive
     */
    public static void g04dbc(IntervalType type, int nt, double[] tmean, double rdf, double[] c, int tdc, double clevel,
            double[] cil, double[] ciu, int[] isig, @Nullable NagError fail) {
        SimultaneousIntervals.G04DBC.call(fail, type, nt, tmean, rdf, c, tdc, clevel, cil, ciu, isig);
    }

    /**
     * Codes a factor as dummy variables or orthogonal polynomials: {@index nag_anova_dummyvars}, formerly
     * {@index nag_dummy_vars}.
     *
     * <p>Example: {@code nag/G04eac.java}.
     *
     * @param type the coding, which gives k columns: {@code levels} for {@code Nag_AllLevels}, else one fewer
     * @param n the number of observations, at least {@code levels}
     * @param levels the number of levels, at least 2
     * @param factor the level of each of the n observations, from 1 to {@code levels}; each must occur
     * @param x out: the dummy variables: n by k, with row stride tdx
     * @param tdx the row stride of x, at least k
     * @param v for {@code Nag_Poly}, the value of the underlying variable at each level, all distinct; otherwise
     *     unused, and it may be null
     * @param numReps out: how often each level occurs, {@code levels} counts
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT_ARRAY_CONS} for a
     *     level out of range, {@code NE_G04EA_LEVELS} for one that never occurs, {@code NE_ARRAY_CONS} for a repeated
     *     value in v; the warning {@code NE_G04EA_ORTHO_POLY} if values of v are so close that the highest polynomials
     *     are zero
     */
    public static void g04eac(DummyType type, int n, int levels, int[] factor, double[] x, int tdx,
            double @Nullable [] v, double[] numReps, @Nullable NagError fail) {
        DummyVariables.G04EAC.call(fail, type, n, levels, factor, x, tdx, v, numReps);
    }

    /**
     * The Toolbox form of {@link #g04eac g04eac}.
     *
     * <p>Example: {@code nag/G04ea.java}.
     *
     * @param typ 'P', 'H', 'F', 'L' or 'C', in either case: see {@link DummyType}
     * @param levels the number of levels, at least 2
     * @param ifact the level of each observation, from 1 to {@code levels}; each must occur
     * @param v for 'P', the value of the underlying variable at each level, all distinct; otherwise unused
     * @param options pairs of a name and a value: {@code "n", int}, the number of observations, by default the length
     *     of ifact
     * @return the dummy variables and the replications
     * @throws NagException with ifail 1 for a bad argument, or 2 for bad values in ifact or v
     */
    public static G04eaResult g04ea(char typ, int levels, int[] ifact, double @Nullable [] v, Object... options) {
        return Toolbox.g04ea(typ, levels, ifact, v, options);
    }

    /**
     * {@link #g04ea g04ea} under its long name.
     *
     * <p>Example: {@code nag/G04ea.java}.
     *
     * @param typ 'P', 'H', 'F', 'L' or 'C', in either case: see {@link DummyType}
     * @param levels the number of levels, at least 2
     * @param ifact the level of each observation, from 1 to {@code levels}; each must occur
     * @param v for 'P', the value of the underlying variable at each level, all distinct; otherwise unused
     * @param options pairs of a name and a value: {@code "n", int}, the number of observations, by default the length
     *     of ifact
     * @return the dummy variables and the replications
     */
    public static G04eaResult dummyvars(char typ, int levels, int[] ifact, double @Nullable [] v, Object... options) {
        return g04ea(typ, levels, ifact, v, options);
    }

    /**
     * The outputs of {@link #g04ea g04ea}. The arrays belong to the caller.
     *
     * @param x a row of dummy variables for each observation
     * @param rep how often each level occurs
     * @param ifail 0, or the warning 3 if the highest polynomials are zero
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record G04eaResult(double[][] x, double[] rep, int ifail) {}
}
