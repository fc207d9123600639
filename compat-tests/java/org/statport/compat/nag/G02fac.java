package org.statport.compat.nag;

import static org.statport.nag.G02.g02fac;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.nag.NagError;

/**
 * Computes studentized residuals and measures of influence for 10 of the 24 observations of a fit.
 *
 * <p>Source: NAG's Mark 26.2 C manual, g02face.r.
 */
public class G02fac {
    public static void main(String[] args) {
        int n = 24, ip = 11, nres = 10;
        double rms = 0.5798;
        double[] res = {0.266, -0.1387, -0.2971, 0.5926, -0.4013, 0.1396, -1.3173, 1.1226, 0.0321, -0.7111};
        double[] h = {0.5519, 0.9746, 0.6256, 0.3144, 0.4106, 0.6268, 0.5479, 0.2325, 0.4115, 0.3577};
        double[] sres = new double[nres * 4];
        NagError fail = new NagError();

        printf("nag_regsn_std_resid_influence (g02fac) Example Program Results\n");
        g02fac(n, ip, nres, res, h, rms, sres, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }

        printf("\n");
        printf("         Internally     Externally\n");
        printf(" Obs.    studentized    studentized    Cook's D    Atkinson's T\n");
        printf("          residuals      residuals\n\n");
        for (int i = 0; i < nres; i++) {
            printf("%2ld", i + 1);
            for (int j = 0; j < 4; j++) {
                printf("%14.3f", sres[i * 4 + j]);
            }
            printf("\n");
        }
    }
}
