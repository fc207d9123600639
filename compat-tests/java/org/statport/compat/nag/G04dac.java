package org.statport.compat.nag;

import static org.statport.nag.Blocks.Nag_NoBlocks;
import static org.statport.nag.G04.g04bbc;
import static org.statport.nag.G04.g04dac;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Analyses seven treatments for potato scab, and tests the control against sulphur, and spring against autumn.
 *
 * <p>Source: NAG's Fortran manual at Mark 29.1, g04dafe.r; NAG has no C routine. It is evidence for the figures only.
 */
public class G04dac {
    public static void main(String[] args) {
        int n = 32, nt = 7, nc = 2, irdf = 0;
        double tol = 5e-6;
        double[] y = {12, 10, 24, 29, 30, 18, 32, 26, 9, 9, 16, 4, 30, 7, 21, 9, 16, 10, 18, 18, 18, 24, 12, 19, 10, 4,
            4, 5, 17, 7, 16, 17};
        int[] it = {1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3, 4, 4, 4, 4, 5, 5, 5, 5, 6, 6, 6, 6, 7, 7, 7, 7};
        double[] ct = {6, 0, -1, 1, -1, -1, -1, 1, -1, -1, -1, 1, -1, -1};
        String[] names = {"Cntl v S", "Spring v A"};
        double[] tmean = new double[nt], table = new double[4 * 5], c = new double[nt * nt];
        double[] r = new double[n], ef = new double[nt], est = new double[nc], tests = new double[nc * 5];
        int[] irep = new int[nt];
        Ref<Double> gmean = new Ref<>();
        NagError fail = new NagError();

        printf(" G04DAF Example Program Results\n");
        g04bbc(n, y, Nag_NoBlocks, 1, nt, it, gmean, null, tmean, table, c, nt, irep, r, ef, tol, irdf, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }
        printf("\n  ANOVA table\n\n");
        printf("   Source        df         SS          MS          F        Prob\n\n");
        printf(" Treatments%#6.0f%12.1f%12.1f%12.3f%11.4f\n", table[5], table[6], table[7], table[8], table[9]);
        printf(" Residual  %#6.0f%12.1f%12.1f\n", table[10], table[11], table[12]);
        printf(" Total     %#6.0f%12.1f\n", table[15], table[16]);

        g04dac(nt, tmean, irep, table[12], table[10], nc, ct, nc, est, tests, 5, tol, false, null, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }
        printf("\n  Orthogonal Contrasts\n\n");
        for (int i = 0; i < nc; i++) {
            printf(" %-10s%#6.0f%12.1f%12.1f%12.3f%11.4f\n", names[i], tests[5 * i], tests[5 * i + 1], tests[5 * i + 2],
                    tests[5 * i + 3], tests[5 * i + 4]);
        }
    }
}
