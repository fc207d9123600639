package org.statport.nag;

import org.jspecify.annotations.Nullable;
import org.statport.nag.support.ScaledSum;

/**
 * Of chapter F16, the one operation on vectors that NAG's statistical examples use.
 *
 * <pre>{@code
 * F16.f16ecc(c.length, 1 / (sw - 1), c, 1, 0, variances, 1, fail);   // variances = c / (sw - 1)
 * }</pre>
 */
public final class F16 {
    private F16() {}

    /**
     * Replaces y by αx + βy: {@index nag_blast_daxpby}, formerly {@index nag_daxpby}.
     *
     * <p>Example: {@code nag/G02buc.java}.
     *
     * @param n the number of elements, at least 0
     * @param alpha α; if it is 0, x is not read
     * @param x 1 + (n - 1) |incx| values
     * @param incx the stride of x, not 0; a negative one runs from the last element to the first
     * @param beta β; if it is 0, y is not read
     * @param y in and out: 1 + (n - 1) |incy| values
     * @param incy the stride of y, likewise
     * @param fail out: the error; null to have it thrown. Its own code: {@code NE_INT} for n or a stride
     */
    public static void f16ecc(int n, double alpha, double[] x, int incx, double beta, double[] y, int incy,
            @Nullable NagError fail) {
        ScaledSum.F16ECC.call(fail, n, alpha, x, incx, beta, y, incy);
    }
}
