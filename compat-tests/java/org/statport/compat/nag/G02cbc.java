package org.statport.compat.nag;

import static org.statport.nag.G02.g02cbc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.nag.SumSquare.Nag_AboutMean;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Fits a weighted line, with 95% limits for the mean and for a new observation at each point.
 *
 * <p>Source: NAG's Mark 27.3 C manual, g02cbce.r.
 */
public class G02cbc {
    public static void main(String[] args) {
        int n = 9;
        double clm = 0.95, clp = 0.95;
        double[] x = {1, 2, 4, 2, 2, 3, 7, 4, 2};
        double[] y = {4, 4, 5.1, 4, 6, 5.2, 9.1, 2, 4.1};
        double[] wt = {1, 2, 1, 1, 1, 1, 1, 1, 1};
        double[] yhat = new double[n], yml = new double[n], ymu = new double[n], yl = new double[n], yu = new double[n];
        double[] h = new double[n], res = new double[n];
        Ref<Double> rms = new Ref<>();
        NagError fail = new NagError();

        printf("nag_correg_linregs_noconst (g02cbc) Example Program Results\n");
        g02cbc(Nag_AboutMean, n, x, y, wt, clm, clp, yhat, yml, ymu, yl, yu, h, res, rms, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }

        printf("\ni       yhat[i]    yml[i]    ymu[i]      yl[i]      yu[i]\n\n");
        for (int i = 0; i < n; i++) {
            printf("%ld%11.2f%11.2f%10.2f%12.2f%11.2f\n", i, yhat[i], yml[i], ymu[i], yl[i], yu[i]);
        }
    }
}
