package org.statport.compat.nag;

import static org.statport.nag.G02.g02bxc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Computes the correlations and covariances of three small sets of data, two of them weighted.
 *
 * <p>Source: NAG's Mark 26.2 C manual, g02bxce.r.
 */
public class G02bxc {
    public static void main(String[] args) {
        int n = 3, m = 3, tdx = m, tdr = m, tdv = m;
        // @formatter:off
        double[][] data = {
            {0.9310, 0.0900, 0.8870,   0.0009, 0.0099, 0.0999,   0.1300, 1.3070, 0.3700},
            {9.1231, 3.7011, 4.5230,   0.9310, 0.0900, 0.8870,   0.0009, 0.0099, 0.0999},
            {1.1190, 0.1330, 9.7000,   11.100, 23.510, 11.117,   0.9000, 9.0130, 8.7100}};
        // @formatter:on
        double[][] weights = {{9.1231, 3.7011, 4.523}, {0.13, 1.307, 0.37}, {0.717, 9.37, 0.013}};
        boolean[] weighted = {true, true, false};
        double[] wmean = new double[m], std = new double[m], r = new double[m * tdr], v = new double[m * tdv];
        Ref<Double> sw = new Ref<>();
        NagError fail = new NagError();

        printf("nag_corr_cov (g02bxc) Example Program Results\n");
        for (int k = 0; k < data.length; k++) {
            double[] x = data[k], wt = weights[k];
            printf("\nCase %ld --- %s weights\n", k + 1, weighted[k] ? "Using" : "Not using");
            printf("\nInput data\n");
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < m; j++) {
                    printf("%6.1f", x[i * tdx + j]);
                }
                printf("%6.1f\n", wt[i]);
            }

            g02bxc(n, m, x, tdx, null, weighted[k] ? wt : null, sw, wmean, std, r, tdr, v, tdv, fail);
            if (fail.code != NE_NOERROR) {
                printf("%s\n", fail.message);
                return;
            }

            printf("\nSample means.\n");
            for (int j = 0; j < m; j++) {
                printf("%6.1f\n", wmean[j]);
            }
            printf("\nStandard deviation.\n");
            for (int j = 0; j < m; j++) {
                printf("%6.1f\n", std[j]);
            }
            printf("\nCorrelation matrix.\n");
            for (int i = 0; i < m; i++) {
                for (int j = 0; j < m; j++) {
                    printf("%9.4f%s", r[i * tdr + j], j < m - 1 ? "  " : "\n");
                }
            }
            printf("\nVariance matrix.\n");
            for (int i = 0; i < m; i++) {
                for (int j = 0; j < m; j++) {
                    printf("%9.3f%s", v[i * tdv + j], j < m - 1 ? "  " : "\n");
                }
            }
            printf("\nSum of weights %6.1f\n", sw.get());
        }
    }
}
