package org.statport.compat.nag;

import static org.statport.nag.G02.g02gdc;
import static org.statport.nag.IncludeMean.Nag_MeanInclude;
import static org.statport.nag.Link.Nag_Reci;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Compares two groups, with gamma errors and the reciprocal link.
 *
 * <p>Source: NAG's Mark 27.3 C manual, g02gdce.r.
 */
public class G02gdc {
    public static void main(String[] args) {
        int n = 10, m = 1, ip = m + 1, tdx = m, tdv = ip + 6, maxIter = 10, printIter = 0;
        double exPower = 0, tol = 5e-5, eps = 1e-6;
        double[] x = {1, 1, 1, 1, 1, 0, 0, 0, 0, 0};
        double[] y = {1, 0.3, 10.5, 9.7, 10.9, 0.62, 0.12, 0.09, 0.5, 2.14};
        int[] sx = {1};
        double[] b = new double[ip], se = new double[ip], cov = new double[ip * (ip + 1) / 2], v = new double[n * tdv];
        Ref<Double> scale = Ref.of(0.0); // asks for an estimate
        Ref<Double> dev = new Ref<>(), df = new Ref<>();
        Ref<Integer> rank = new Ref<>();
        NagError fail = new NagError();

        printf("nag_correg_glm_gamma (g02gdc) Example Program Results\n");
        g02gdc(Nag_Reci, Nag_MeanInclude, n, x, tdx, m, sx, ip, y, null, null, scale, exPower, dev, df, b, rank, se,
                cov, v, tdv, tol, maxIter, printIter, null, eps, fail);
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
        printf("\n     y   fitted value  Residual  Leverage\n\n");
        for (int i = 0; i < n; i++) {
            printf("%7.1f%10.2f%12.4f%10.3f\n", y[i], v[i * tdv + 1], v[i * tdv + 4], v[i * tdv + 5]);
        }
    }
}
