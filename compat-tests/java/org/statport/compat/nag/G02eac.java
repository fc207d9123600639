package org.statport.compat.nag;

import static org.statport.nag.G02.g02eac;
import static org.statport.nag.IncludeMean.Nag_MeanInclude;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.nag.OrderType.Nag_RowMajor;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Computes the residual sum of squares of all 32 subsets of five variables, for the oxygen uptake of dairy waste.
 *
 * <p>Source: NAG's Mark 26.2 C manual, g02eace.r.
 */
public class G02eac {
    public static void main(String[] args) {
        int n = 20, m = 6, pdx = m, models = 32;
        String[] names = {"DAY", "BOD", "TKN", "TS", "TVS", "COD"};
        // @formatter:off
        double[] x = {
              0, 1125, 232, 7160, 85.9, 8905,
              7,  920, 268, 8804, 86.5, 7388,
             15,  835, 271, 8108, 85.2, 5348,
             22, 1000, 237, 6370, 83.8, 8056,
             29, 1150, 192, 6441, 82.1, 6960,
             37,  990, 202, 5154, 79.2, 5690,
             44,  840, 184, 5896, 81.2, 6932,
             58,  650, 200, 5336, 80.6, 5400,
             65,  640, 180, 5041, 78.4, 3177,
             72,  583, 165, 5012, 79.3, 4461,
             80,  570, 151, 4825, 78.7, 3901,
             86,  570, 171, 4391,   78, 5002,
             93,  510, 243, 4320, 72.3, 4665,
            100,  555, 147, 3709, 74.9, 4642,
            107,  460, 286, 3969, 74.4, 4840,
            122,  275, 198, 3558, 72.5, 4479,
            129,  510, 196, 4361, 57.7, 4200,
            151,  165, 210, 3301, 71.8, 3410,
            171,  244, 327, 2964, 72.5, 3360,
            220,   79, 334, 2777, 71.9, 2599};
        // @formatter:on
        double[] y = {1.5563, 0.8976, 0.7482, 0.7160, 0.3010, 0.3617, 0.1139, 0.1139, -0.2218, -0.1549, 0.0000, 0.0000,
            -0.0969, -0.2218, -0.3979, -0.1549, -0.2218, -0.3979, -0.5229, -0.0458};
        int[] sx = {0, 1, 1, 1, 1, 1};
        String[] model = new String[models * m];
        double[] rss = new double[models];
        int[] nterms = new int[models], mrank = new int[models];
        Ref<Integer> nmod = new Ref<>();
        NagError fail = new NagError();

        printf("nag_all_regsn (g02eac) Example Program Results\n");
        g02eac(Nag_RowMajor, Nag_MeanInclude, n, m, x, pdx, names, sx, y, null, nmod, model, rss, nterms, mrank, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }

        printf("\nNumber of     Rss    Rank         Model\nparameters\n");
        int k = 0;
        for (int i = 0; i < nmod.get(); i++) {
            printf("%8ld%11.4f%4ld%s", nterms[i], rss[i], mrank[i], nterms[i] > 0 ? " " : "");
            // The last name is not padded, so that no line ends in a blank.
            for (int j = 0; j < nterms[i]; j++) {
                printf(j < nterms[i] - 1 ? "  %-3s" : "  %s", model[k++]);
            }
            printf("\n");
        }
    }
}
