package org.statport.compat.nag;

import static org.statport.nag.CovMatrixEst.Nag_CovMatObs;
import static org.statport.nag.G02.g02hac;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.nag.PsiFun.Nag_HampelFun;
import static org.statport.nag.RegType.Nag_SchweppeReg;
import static org.statport.nag.SigmaEst.Nag_SigmaChi;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Fits a plane by an M-estimate of Schweppe's type, with Hampel's function.
 *
 * <p>Source: NAG's Mark 26.2 Fortran manual, g02hafe.r. It is evidence for the figures only.
 */
public class G02hac2 {
    public static void main(String[] args) {
        int n = 8, m = 3, maxIter = 50, printIter = 0;
        double cpsi = 0, cucv = 3, dchi = 1.5, tol = 5e-5;
        double[] x = {1, -1, -1, 1, -1, 1, 1, 1, -1, 1, 1, 1, 1, -2, 0, 1, 0, -2, 1, 2, 0, 1, 0, 2};
        double[] y = {2.1, 3.6, 4.5, 6.1, 1.3, 1.9, 6.7, 5.5};
        double[] hpsi = {1.5, 3, 4.5};
        double[] theta = new double[m], c = new double[m * m], info = new double[4];
        double[] rs = new double[n], wt = new double[n];
        Ref<Double> sigma = Ref.of(1.0);
        NagError fail = new NagError();

        printf(" G02HAF Example Program Results\n");
        g02hac(Nag_SchweppeReg, Nag_HampelFun, Nag_SigmaChi, Nag_CovMatObs, n, m, x, m, y, cpsi, hpsi, cucv, dchi,
                theta, sigma, c, m, rs, wt, tol, maxIter, printIter, null, info, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }

        printf("\n Sigma = %10.4f\n", sigma.get());
        printf("\n        THETA      Standard\n                    errors\n");
        for (int j = 0; j < m; j++) {
            printf("%13.4f%13.4f\n", theta[j], c[j * m + j]);
        }
        printf("\n      Weights     Residuals\n");
        for (int i = 0; i < n; i++) {
            printf("%13.4f%13.4f\n", wt[i], rs[i]);
        }
    }
}
