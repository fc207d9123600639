package org.statport.compat.nag;

import static org.statport.nag.G02.g02aac;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.nag.OrderType.Nag_RowMajor;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Finds the correlation matrix nearest to a tridiagonal matrix.
 *
 * <p>Source: NAG's Mark 26.2 C manual, g02aace.r. The input was not seen; this one is recalled, and gives every figure.
 */
public class G02aac {
    public static void main(String[] args) {
        int n = 4, pdg = n, pdx = n, maxits = 200, maxit = 10;
        double errtol = 1e-7;
        // @formatter:off
        double[] g = {
             2, -1,  0,  0,
            -1,  2, -1,  0,
             0, -1,  2, -1,
             0,  0, -1,  2};
        // @formatter:on
        double[] x = new double[n * pdx];
        Ref<Integer> iter = new Ref<>(), feval = new Ref<>();
        Ref<Double> nrmgrd = new Ref<>();
        NagError fail = new NagError();

        printf("nag_nearest_correlation (g02aac) Example Program Results\n\n");
        g02aac(Nag_RowMajor, g, pdg, n, errtol, maxits, maxit, x, pdx, iter, feval, nrmgrd, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }

        printf("     Nearest Correlation Matrix\n");
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                printf("%11.5f%s", x[i * pdx + j], j < n - 1 ? " " : "\n");
            }
        }
        printf("\n\n Number of Newton steps taken:%11ld\n", iter.get());
        printf(" Number of function evaluations:%9ld\n", feval.get());
    }
}
