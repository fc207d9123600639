package org.statport.compat.nag;

import static org.statport.nag.Blocks.Nag_NoBlocks;
import static org.statport.nag.G04.g04bbc;
import static org.statport.nag.G04.g04dbc;
import static org.statport.nag.IntervalType.Nag_TukeyInterval;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Analyses four treatments of unequal replication, and gives Tukey's intervals for their differences.
 *
 * <p>Source: NAG's unversioned C manual, g04dbce.r.
 */
public class G04dbc {
    public static void main(String[] args) {
        int n = 26, nt = 4, tdc = nt, pairs = nt * (nt - 1) / 2, irdf = 0;
        double tol = 5e-6, clevel = 0.95;
        double[] y = {3, 2, 4, 3, 1, 5, 7, 8, 4, 10, 6, 3, 2, 1, 2, 4, 2, 3, 1, 10, 12, 8, 5, 12, 10, 9};
        int[] it = {1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 3, 3, 3, 3, 3, 3, 3, 3, 4, 4, 4, 4, 4, 4, 4};
        double[] tmean = new double[nt], table = new double[4 * 5], c = new double[nt * tdc];
        double[] r = new double[n], ef = new double[nt];
        int[] irep = new int[nt];
        Ref<Double> gmean = new Ref<>();
        double[] cil = new double[pairs], ciu = new double[pairs];
        int[] isig = new int[pairs];
        NagError fail = new NagError();

        printf("nag_anova_confid_interval (g04dbc) Example Program Results\n");
        g04bbc(n, y, Nag_NoBlocks, 1, nt, it, gmean, null, tmean, table, c, tdc, irep, r, ef, tol, irdf, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }
        printf("\nANOVA table\n\n");
        printf("  Source        df         SS          MS          F        Prob\n\n");
        printf(" Treatments%6.0f%12.1f%12.1f%12.3f%11.4f\n", table[5], table[6], table[7], table[8], table[9]);
        printf(" Residual  %6.0f%12.1f%12.1f\n", table[10], table[11], table[12]);
        printf(" Total     %6.0f%12.1f\n", table[15], table[16]);
        printf("\n Treatment means\n\n");
        for (int j = 0; j < nt; j++) {
            printf("%8.3f", tmean[j]);
        }
        printf("\n");

        double rdf = table[10];
        g04dbc(Nag_TukeyInterval, nt, tmean, rdf, c, tdc, clevel, cil, ciu, isig, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }
        printf("\n Simultaneous Confidence Intervals\n\n");
        int k = 0;
        for (int i = 2; i <= nt; i++) {
            for (int j = 1; j < i; j++, k++) {
                printf("%4ld%2ld%13.3f%12.3f%s\n", i, j, cil[k], ciu[k], isig[k] == 1 ? "  *" : "");
            }
        }
    }
}
