package org.statport.compat.nag;

import static org.statport.nag.G02.g02mac;
import static org.statport.nag.G02.g02mcc;
import static org.statport.nag.LARSModelType.Nag_LARS_LAR;
import static org.statport.nag.LARSPreProcess.Nag_LARS_Centered;
import static org.statport.nag.LARSPreProcess.Nag_LARS_CenteredNormalized;
import static org.statport.nag.LARSTargetType.Nag_LARS_StepNumber;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Finds coefficients between the steps of a least angle regression.
 *
 * <p>Source: NAG's Mark 26.2 C manual, g02mcce.r, whose title does name g02mac. The targets are read off the output.
 */
public class G02mcc {
    public static void main(String[] args) {
        int n = 20, m = 6, mnstep = 6;
        // @formatter:off
        double[] d = {
            10.28, 9.08, 17.98, 14.82, 17.53, 7.78, 11.95, 14.60, 3.63, 6.35,
            4.66, 8.32, 10.86, 4.76, 5.05, 5.41, 9.77, 14.28, 10.17, 5.39,
            1.77, 8.99, 13.10, 13.79, 9.41, 10.38, 21.71, 10.09, 9.07, 9.79,
            3.55, 14.04, 13.68, 4.92, 10.41, 9.32, 2.37, 4.34, 6.80, 2.67,
            9.69, 11.53, 1.04, 12.23, 6.24, 9.83, 8.83, -2.70, 12.59, 9.40,
            16.82, 17.17, 5.75, 17.83, 9.89, 5.27, 9.54, 14.23, 3.17, 6.37,
            15.58, 6.57, 10.45, 7.00, 3.75, 2.58, 11.00, 9.89, 14.09, 12.79,
            13.83, 7.93, 10.44, 2.90, 9.04, 15.53, 20.23, 14.95, 8.57, 13.56,
            8.23, 15.89, 10.12, 8.14, 13.12, 10.13, 12.59, 14.67, 9.06, 8.38,
            21.39, 7.39, 10.36, 7.58, 7.90, 5.06, 9.33, 18.16, 16.07, 10.68,
            10.44, 12.58, 16.68, 7.79, 17.08, 4.25, 10.52, 6.49, 8.19, 16.79,
            13.88, -1.09, 10.06, 11.97, 13.12, 19.84, 8.82, 11.03, 15.93, 7.35};
        double[] y = {
            -46.47, -35.80, -129.22, -42.44, -73.51, -26.61, -63.90, -76.73, -32.64, -83.29,
            -16.31, -5.82, -47.75, 18.38, -54.71, -55.62, -45.28, -22.76, -104.32, -55.94};
        // @formatter:on
        double[] b = new double[m * (mnstep + 2)], fitsum = new double[6 * (mnstep + 1)];
        Ref<Integer> ip = new Ref<>(), nstep = new Ref<>();
        NagError fail = new NagError();

        printf("nag_lars (g02mac) Example Program Results\n\n");
        g02mac(Nag_LARS_LAR, Nag_LARS_CenteredNormalized, Nag_LARS_Centered, n, m, d, n, null, y, mnstep, ip, nstep, b,
                m, fitsum, null, 0, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }
        double[] nk = {0.2, 1.2, 3.2, 4.5, 5.2}, nb = new double[m * nk.length];
        g02mcc(nstep.get(), ip.get(), b, m, fitsum, Nag_LARS_StepNumber, nk, nk.length, nb, m, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }

        printf("Parameter Estimates from nag_lars (g02mac)\n");
        printf("  Step                      Parameter Estimate\n %s\n", "-".repeat(5 + 10 * ip.get()));
        for (int k = 0; k < nstep.get(); k++) {
            printf("  %3ld", k + 1);
            for (int j = 0; j < ip.get(); j++) {
                printf(" %9.3f", b[k * m + j]);
            }
            printf("\n");
        }
        printf("\nAdditional Parameter Estimates from nag_lars_param (g02mcc)\n");
        printf("   nk                       Parameter Estimate\n %s\n", "-".repeat(5 + 10 * ip.get()));
        for (int k = 0; k < nk.length; k++) {
            printf(" %4.1f", nk[k]);
            for (int j = 0; j < ip.get(); j++) {
                printf(" %9.3f", nb[k * m + j]);
            }
            printf("\n");
        }
    }
}
