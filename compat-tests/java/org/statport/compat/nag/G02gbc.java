package org.statport.compat.nag;

import static org.statport.nag.G02.g02gbc;
import static org.statport.nag.IncludeMean.Nag_MeanInclude;
import static org.statport.nag.Link.Nag_Logistic;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Fits a logistic regression to the successes in three groups.
 *
 * <p>Source: NAG's Mark 30.3 C manual, g02gbce.r.
 */
public class G02gbc {
    public static void main(String[] args) {
        int n = 3, m = 1, ip = m + 1, tdx = m, tdv = ip + 6, maxIter = 10, printIter = 0;
        double tol = 5e-5, eps = 1e-6;
        double[] x = {1, 0, -1};
        double[] y = {19, 29, 24};
        double[] binomT = {516, 560, 293};
        int[] sx = {1};
        double[] b = new double[ip], se = new double[ip], cov = new double[ip * (ip + 1) / 2], v = new double[n * tdv];
        Ref<Double> dev = new Ref<>(), df = new Ref<>();
        Ref<Integer> rank = new Ref<>();
        NagError fail = new NagError();

        printf("nag_correg_glm_binomial (g02gbc) Example Program Results\n");
        g02gbc(Nag_Logistic, Nag_MeanInclude, n, x, tdx, m, sx, ip, y, binomT, null, null, dev, df, b, rank, se, cov, v,
                tdv, tol, maxIter, printIter, null, eps, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }

        printf("\nDeviance = %13.4e\n", dev.get());
        printf("Degrees of freedom = %3.1f\n", df.get());
        printf("\n       Estimate     Standard error\n\n");
        for (int j = 0; j < ip; j++) {
            printf("%14.4f%14.4f\n", b[j], se[j]);
        }
        printf("\n     binom     y   fitted value  Residual  Leverage\n\n");
        for (int i = 0; i < n; i++) {
            printf("%10.1f%7.1f%10.2f%12.4f%10.3f\n", binomT[i], y[i], v[i * tdv + 1], v[i * tdv + 4], v[i * tdv + 5]);
        }
    }
}
