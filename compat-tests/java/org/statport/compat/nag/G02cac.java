package org.statport.compat.nag;

import static org.statport.nag.G02.g02cac;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.nag.SumSquare.Nag_AboutMean;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Fits a straight line with a constant to eight points.
 *
 * <p>Source: NAG's Mark 30.3 C manual, g02cace.r.
 */
public class G02cac {
    public static void main(String[] args) {
        int n = 8;
        double[] x = {1, 0, 4, 7.5, 2.5, 0, 10, 5};
        double[] y = {20, 15.5, 28.3, 45, 24.5, 10, 99, 31.2};
        double[] wt = {1, 1, 1, 1, 1, 1, 1, 1};
        Ref<Double> a = new Ref<>(), b = new Ref<>(), errA = new Ref<>(), errB = new Ref<>();
        Ref<Double> rsq = new Ref<>(), rss = new Ref<>(), df = new Ref<>();
        NagError fail = new NagError();

        printf("nag_correg_linregs_const (g02cac) Example Program Results\n");
        g02cac(Nag_AboutMean, n, x, y, wt, a, b, errA, errB, rsq, rss, df, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }

        printf("\nRegression constant a = %6.4f\n", a.get());
        printf("\nStandard error of the regression constant a = %6.4f\n", errA.get());
        printf("\nRegression coefficient b = %6.4f\n", b.get());
        printf("\nStandard error of the regression coefficient b = %6.4f\n", errB.get());
        printf("\nThe regression coefficient of determination = %6.4f\n", rsq.get());
        printf("\nThe sum of squares of the residuals about the regression = %6.4f\n", rss.get());
        printf("\nNumber of degrees of freedom about the regression = %6.4f\n", df.get());
    }
}
