package org.statport.compat.nag;

import static org.statport.nag.G01.g01ddc;
import static org.statport.nag.M01.m01cac;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.nag.SortOrder.Nag_Ascending;
import static org.statport.port.Stdio.printf;

import java.util.Arrays;
import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Tests two samples for normality, with one set of weights.
 *
 * <p>Source: NAG's Mark 30.3 C manual, g01ddce.r.
 */
public class G01ddc {
    public static void main(String[] args) {
        int n = 20;
        // @formatter:off
        double[] samples = {
            0.11, 7.87, 4.61, 10.14, 7.95, 3.14, 0.46, 4.43, 0.21, 4.75,
            0.71, 1.52, 3.24, 0.93, 0.42, 4.97, 9.53, 4.55, 0.47, 6.66,
            1.36, 1.14, 2.92, 2.55, 1.46, 1.06, 5.27, -1.11, 3.48, 1.10,
            0.88, -0.51, 1.46, 0.52, 6.20, 1.69, 0.08, 3.67, 2.81, 3.49};
        // @formatter:on
        double[] a = new double[n];
        Ref<Double> w = new Ref<>(), pw = new Ref<>();
        NagError fail = new NagError();

        printf("nag_stat_test_shapiro_wilk (g01ddc) Example Program Results\n");
        for (int sample = 1; sample <= 2; sample++) {
            double[] x = Arrays.copyOfRange(samples, (sample - 1) * n, sample * n);
            m01cac(x, n, Nag_Ascending, null);
            g01ddc(n, x, sample == 1, a, w, pw, fail);
            if (fail.code != NE_NOERROR) {
                printf("%s\n", fail.message);
                return;
            }
            printf("\n For sample number %2ld, value of W statistic = %7.4f\n", sample, w.get());
            printf("                       Significance level is %8.4f\n", pw.get());
        }
    }
}
