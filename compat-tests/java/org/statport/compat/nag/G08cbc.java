package org.statport.compat.nag;

import static org.statport.nag.Distributions.Nag_Normal;
import static org.statport.nag.Distributions.Nag_Uniform;
import static org.statport.nag.G08.g08cbc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.nag.ParaEstimates.Nag_ParaEstimated;
import static org.statport.nag.ParaEstimates.Nag_ParaSupplied;
import static org.statport.nag.TestStatistics.Nag_TestStatisticsDAbs;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Tests 30 values against a uniform distribution, and against a fitted normal one.
 *
 * <p>Source: NAG's Mark 30.3 C manual, g08cbce.r.
 */
public class G08cbc {
    public static void main(String[] args) {
        // @formatter:off
        double[] x = {
            0.01, 0.30, 0.20, 0.90, 1.20, 0.09, 1.30, 0.18, 0.90, 0.48, 1.98, 0.03, 0.50, 0.07, 0.70,
            0.60, 0.95, 1.00, 0.31, 1.45, 1.04, 1.25, 0.15, 0.75, 0.85, 0.22, 1.56, 0.81, 0.57, 0.55};
        // @formatter:on
        double[] par = {0, 2};
        Ref<Double> d = new Ref<>(), z = new Ref<>(), p = new Ref<>();
        NagError fail = new NagError();

        printf("nag_nonpar_test_ks_1sample (g08cbc) Example Program Results\n");
        g08cbc(x.length, x, Nag_Uniform, par, Nag_ParaSupplied, Nag_TestStatisticsDAbs, d, z, p, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }
        printf("\nTest against uniform distribution on (0,2)\n\n");
        printf("Test statistic D = %8.4f\nZ statistic      = %8.4f\n", d.get(), z.get());
        printf("Tail probability = %8.4f\n", p.get());

        g08cbc(x.length, x, Nag_Normal, par, Nag_ParaEstimated, Nag_TestStatisticsDAbs, d, z, p, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }
        printf("\nTest against Normal distribution with parameters estimated from the data\n\n");
        printf("Mean = %6.4f  and variance = %6.4f\n", par[0], par[1]);
        printf("Test statistic D = %8.4f\nZ statistic      = %8.4f\n", d.get(), z.get());
        printf("Tail probability = %8.4f\n", p.get());
    }
}
