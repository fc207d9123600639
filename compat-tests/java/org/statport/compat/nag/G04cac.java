package org.statport.compat.nag;

import static org.statport.nag.G04.g04cac;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Analyses a 6 by 3 factorial design in three blocks.
 *
 * <p>Source: NAG's Mark 26.2 C manual, g04cace.r.
 */
public class G04cac {
    public static void main(String[] args) {
        int n = 54, nfac = 2, nblock = 3, inter = 2, irdf = 0;
        int[] lfac = {6, 3};
        double[] y = {274, 361, 253, 325, 317, 339, 326, 402, 336, 379, 345, 361, 352, 334, 318, 339, 393, 358, 350,
            340, 203, 397, 356, 298, 382, 376, 355, 418, 387, 379, 432, 339, 293, 322, 417, 342, 82, 297, 133, 306, 352,
            361, 220, 333, 270, 388, 379, 274, 336, 307, 266, 389, 333, 353};
        double[] r = new double[n];
        Ref<Integer> mterm = new Ref<>(), maxt = new Ref<>();
        Ref<double[]> table = new Ref<>(), tmean = new Ref<>(), e = new Ref<>();
        Ref<double[]> semean = new Ref<>(), bmean = new Ref<>();
        Ref<int[]> imean = new Ref<>();
        NagError fail = new NagError();

        printf("nag_anova_factorial (g04cac) Example Program Results\n");
        g04cac(n, y, nfac, lfac, nblock, inter, irdf, mterm, table, tmean, maxt, e, imean, semean, bmean, r, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }

        printf("\n\n  ANOVA table\n\n");
        printf("   Source      df         SS          MS           F          Prob\n\n");
        double[] t = table.get();
        int effects = mterm.get() - 3;
        printf(" Blocks    %5.0f%14.2f%12.2f%12.2f%12.2f\n", t[0], t[1], t[2], t[3], t[4]);
        int k = 5;
        for (int i = 1; i <= effects; i++, k += 5) {
            printf(" Effect %3ld%5.0f%14.2f%12.2f%12.2f%12.2f\n", i, t[k], t[k + 1], t[k + 2], t[k + 3], t[k + 4]);
        }
        printf(" Residual  %5.0f%14.2f%12.2f\n", t[k], t[k + 1], t[k + 2]);
        printf(" Total     %5.0f%14.2f\n", t[k + 5], t[k + 6]);

        printf("\n  Treatment Means and Standard Errors\n");
        int first = 0;
        for (int i = 0; i < effects; i++) {
            int end = imean.get()[i];
            printf("\n Effect %2ld\n\n", i + 1);
            for (int j = first; j < end; j++) {
                printf("%10.2f%s", tmean.get()[j], (j - first) % 8 == 7 || j == end - 1 ? "\n" : "");
            }
            printf("\n SE of difference in means  = %10.2f\n", semean.get()[i]);
            first = end;
        }
    }
}
