package org.statport.compat.nag;

import static org.statport.nag.G02.g02eec;
import static org.statport.nag.IncludeMean.Nag_MeanInclude;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.nag.OrderType.Nag_ColMajor;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Selects variables forwards, with COD forced in, for the oxygen uptake of dairy waste.
 *
 * <p>Source: NAG's Mark 26.2 C manual, g02eece.r.
 */
public class G02eec {
    public static void main(String[] args) {
        int n = 20, m = 6, maxip = 6, pdx = n, pdq = n;
        double fin = 2.0;
        String[] names = {"DAY", "BOD", "TKN", "TS", "TVS", "COD"};
        // @formatter:off
        double[] rows = {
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
        int[] sx = {0, 1, 1, 1, 1, 2};
        String[] newvar = new String[1], model = new String[maxip], freeVars = new String[maxip];
        double[] x = new double[pdx * m], exss = new double[maxip];
        double[] q = new double[pdq * (maxip + 2)], p = new double[maxip + 1];
        Ref<Integer> istep = Ref.of(0), nterm = new Ref<>(), idf = new Ref<>(), ifr = new Ref<>();
        Ref<Double> chrss = new Ref<>(), f = new Ref<>(), rss = new Ref<>();
        Ref<Boolean> addvar = new Ref<>();
        NagError fail = new NagError();

        printf("nag_step_regsn (g02eec) Example Program Results\n");
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < m; j++) {
                x[j * pdx + i] = rows[i * m + j];
            }
        }
        do {
            g02eec(Nag_ColMajor, istep, Nag_MeanInclude, n, m, x, pdx, names, sx, maxip, y, null, fin, addvar, newvar,
                    chrss, f, model, nterm, rss, idf, ifr, freeVars, exss, q, pdq, p, fail);
            if (fail.code != NE_NOERROR) {
                printf("%s\n", fail.message);
                return;
            }

            printf("\nStep %ld\n", istep.get());
            if (addvar.get()) {
                printf("Added variable is %3s\n", newvar[0]);
                printf("Change in residual sum of squares = %12.4e\n", chrss.get());
                printf("F Statistic = %7.2f\n\n", f.get());
                printf("Variables in model: ");
                for (int j = 0; j < nterm.get(); j++) {
                    printf("%3s%s", model[j], j < nterm.get() - 1 ? "  " : "\n");
                }
                printf("Residual sum of squares = %13.4e\n", rss.get());
                printf("Degrees of freedom = %ld\n\n", idf.get());
            } else {
                printf("No further variables added maximum F =%7.2f\n", f.get());
            }
            printf("Free variables:      ");
            for (int j = 0; j < ifr.get(); j++) {
                printf("  %3s", freeVars[j]);
            }
            printf("\n");
            if (!addvar.get()) {
                printf("\n");
            }
            printf("Change in residual sums of squares for free variables:\n%16s", "");
            for (int j = 0; j < ifr.get(); j++) {
                printf("%10.4f", exss[j]);
            }
            printf("\n");
        } while (addvar.get());
    }
}
