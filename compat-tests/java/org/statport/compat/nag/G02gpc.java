package org.statport.compat.nag;

import static org.statport.nag.Distributions.Nag_Normal;
import static org.statport.nag.G02.g02gac;
import static org.statport.nag.G02.g02gpc;
import static org.statport.nag.IncludeMean.Nag_MeanInclude;
import static org.statport.nag.Link.Nag_Reci;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Fits y = 1 / (a + b x) with normal errors, and predicts two future observations.
 *
 * <p>Source: NAG's Mark 26.2 C manual, g02gpce.r.
 */
public class G02gpc {
    public static void main(String[] args) {
        int n = 5, m = 1, ip = m + 1, tdx = m, tdv = ip + 6, maxIter = 10, printIter = 0;
        double exPower = 0, tol = 5e-5, eps = 1e-6;
        double[] x = {1, 2, 3, 4, 5};
        double[] y = {25, 10, 6, 4, 3};
        int[] sx = {1};
        double[] b = new double[ip], se = new double[ip], cov = new double[ip * (ip + 1) / 2], v = new double[n * tdv];
        Ref<Double> scale = Ref.of(0.0); // asks for an estimate
        Ref<Double> rss = new Ref<>(), df = new Ref<>();
        Ref<Integer> rank = new Ref<>();
        NagError fail = new NagError();

        printf("nag_glm_predict (g02gpc) Example Program Results\n");
        g02gac(Nag_Reci, Nag_MeanInclude, n, x, tdx, m, sx, ip, y, null, null, scale, exPower, rss, df, b, rank, se,
                cov, v, tdv, tol, maxIter, printIter, null, eps, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }
        printf("\nResidual sum of squares = %12.4g, Degrees of freedom = %f\n", rss.get(), df.get());
        printf("\n       Estimate     Standard error\n\n");
        for (int j = 0; j < ip; j++) {
            printf("%15.4f%15.4f\n", b[j], se[j]);
        }

        int nNew = 2;
        boolean vfobs = true;
        double[] xNew = {32, 18};
        double[] eta = new double[nNew], seeta = new double[nNew], pred = new double[nNew], sepred = new double[nNew];
        g02gpc(Nag_Normal, Nag_Reci, Nag_MeanInclude, nNew, xNew, tdx, m, sx, ip, null, null, null, scale.get(),
                exPower, b, cov, vfobs, eta, seeta, pred, sepred, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }
        printf("\n   I      ETA         SE(ETA)      Predicted  SE(Predicted)\n\n");
        for (int i = 0; i < nNew; i++) {
            printf("%4ld)%11.5f%14.5f%14.5f%14.5f\n", i + 1, eta[i], seeta[i], pred[i], sepred[i]);
        }
    }
}
