package org.statport.nag;

import org.jspecify.annotations.Nullable;

/** Chapter G04, analysis of variance. The {@linkplain org.statport.nag package} describes arrays and errors. */
public final class G04 {
    private G04() {}

    /**
     * Codes a factor as dummy variables or orthogonal polynomials: {@index nag_anova_dummyvars}, formerly
     * {@index nag_dummy_vars}.
     *
     * @param type the coding, which gives k columns: {@code levels} for {@code Nag_AllLevels}, else one fewer
     * @param n the number of observations, at least {@code levels}
     * @param levels at least 2
     * @param factor the n levels, each from 1 to {@code levels}
     * @param x out: n by k
     * @param tdx the row stride of x, at least k
     * @param v for {@code Nag_Poly}, the value of the underlying variable at each level; otherwise unused
     * @param numReps out: how often each level occurs
     * @param fail {@code NE_INT_ARRAY_CONS} for a level out of range, {@code NE_G04EA_LEVELS} for one that never occurs,
     *     {@code NE_ARRAY_CONS} for a repeated value in v; the warning {@code NE_G04EA_ORTHO_POLY} if values of v are so
     *     close that the highest polynomials are zero
     */
    public static void g04eac(
            DummyType type,
            int n,
            int levels,
            int[] factor,
            double[] x,
            int tdx,
            double @Nullable [] v,
            double[] numReps,
            @Nullable NagError fail) {
        DummyVariables.G04EAC.call(fail, type, n, levels, factor, x, tdx, v, numReps);
    }

    /**
     * The Toolbox form of {@link #g04eac}.
     *
     * @param typ 'P', 'H', 'F', 'L' or 'C', in either case: see {@link DummyType}
     * @param options {@code "n", int}; by default the length of ifact
     * @throws NagException with ifail 1 for a bad argument, or 2 for bad values in ifact or v
     */
    public static G04eaResult g04ea(char typ, int levels, int[] ifact, double @Nullable [] v, Object... options) {
        return Toolbox.g04ea(typ, levels, ifact, v, options);
    }

    /** {@link #g04ea} under its long name. */
    public static G04eaResult dummyvars(char typ, int levels, int[] ifact, double @Nullable [] v, Object... options) {
        return g04ea(typ, levels, ifact, v, options);
    }

    /**
     * The outputs of {@link #g04ea}. The arrays belong to the caller.
     *
     * @param x a row of dummy variables for each observation
     * @param rep how often each level occurs
     * @param ifail 0, or the warning 3 if the highest polynomials are zero
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record G04eaResult(double[][] x, double[] rep, int ifail) {}
}
