package org.statport.compat.nag;

import static org.statport.nag.FullStepwise.*;
import static org.statport.nag.IncludeMean.*;
import static org.statport.nag.OrderType.*;
import static org.statport.nag.SumSquare.*;
import static org.statport.port.Stdio.*;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.statport.Ref;
import org.statport.compat.imsl.Cement;
import org.statport.nag.FullStepwise;
import org.statport.nag.G02;

/** The examples of variable selection. */
public final class SelectionExamples {
    private static final String[] NAMES = {"DAY", "BOD", "TKN", "TS", "TVS", "COD"};
    // @formatter:off
    private static final double[] X = {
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
    private static final double[] Y = {1.5563, 0.8976, 0.7482, 0.7160, 0.3010, 0.3617, 0.1139, 0.1139, -0.2218, -0.1549,
        0.0000, 0.0000, -0.0969, -0.2218, -0.3979, -0.1549, -0.2218, -0.3979, -0.5229, -0.0458};

    private SelectionExamples() {}

    /** The outputs of g02eac. */
    private static final class Subsets {
        final Ref<Integer> nmod = new Ref<>();
        final String[] model = new String[32 * 6];
        final double[] rss = new double[32];
        final int[] nterms = new int[32], mrank = new int[32];

        Subsets() {
            int[] sx = {0, 1, 1, 1, 1, 1};
            G02.g02eac(Nag_RowMajor, Nag_MeanInclude, 20, 6, X, 6, NAMES, sx, Y, null, nmod, model, rss, nterms, mrank,
                    null);
        }

        void print(IntFunction<String> figures) {
            int first = 0;
            for (int i = 0; i < nmod.get(); i++) {
                printf("%s\n", sprintf("%8ld%s%s", nterms[i], figures.apply(i), names(model, first, nterms[i]))
                        .stripTrailing());
                first += nterms[i];
            }
        }
    }

    private static String names(String[] names, int first, int count) {
        return Arrays.stream(names, first, first + count)
                .map(name -> sprintf("  %-3s", name))
                .collect(Collectors.joining());
    }

    public static void g02eac() {
        printf("nag_all_regsn (g02eac) Example Program Results\n\n");
        printf("Number of     Rss    Rank         Model\nparameters\n");
        Subsets all = new Subsets();
        all.print(i -> sprintf("%11.4f%4ld ", all.rss[i], all.mrank[i]));
    }

    public static void g02ecc() {
        printf("nag_cp_stat (g02ecc) Example Program Results\n\nNumber of     CP      RSQ         MODEL\nparameters\n");
        Subsets all = new Subsets();
        double[] rsq = new double[32], cp = new double[32];
        double sigsq = all.rss[31] / (20 - all.nterms[31] - 1);
        G02.g02ecc(Nag_MeanInclude, 20, sigsq, all.rss[0], all.nmod.get(), all.nterms, all.rss, rsq, cp, null);
        all.print(i -> sprintf("%11.2f%8.4f", cp[i], rsq[i]));
    }

    public static void g02eec() {
        printf("nag_step_regsn (g02eec) Example Program Results\n");
        int[] sx = {0, 1, 1, 1, 1, 2};
        Ref<Integer> istep = Ref.of(0), nterm = new Ref<>(), idf = new Ref<>(), ifr = new Ref<>();
        Ref<Double> chrss = new Ref<>(), f = new Ref<>(), rss = new Ref<>();
        Ref<Boolean> addvar = new Ref<>();
        String[] newvar = new String[1], model = new String[6], free = new String[6];
        double[] exss = new double[6], q = new double[20 * 8], p = new double[7];
        do {
            G02.g02eec(Nag_ColMajor, istep, Nag_MeanInclude, 20, 6, columnMajor(), 20, NAMES, sx, 6, Y, null, 2.0,
                    addvar, newvar, chrss, f, model, nterm, rss, idf, ifr, free, exss, q, 20, p, null);
            printf("\nStep %ld\n", istep.get());
            if (addvar.get()) {
                printf("Added variable is %3s\n", newvar[0]);
                printf("Change in residual sum of squares = %12.4e\nF Statistic = %7.2f\n\n", chrss.get(), f.get());
                printf("Variables in model:");
                for (int j = 0; j < nterm.get(); j++) {
                    printf("%s%3s", j == 0 ? " " : "  ", model[j]);
                }
                printf("\nResidual sum of squares = %13.4e\nDegrees of freedom = %ld\n\n", rss.get(), idf.get());
            } else {
                printf("No further variables added maximum F =%7.2f\n", f.get());
            }
            printf("Free variables:      %s\n%s", names(free, 0, ifr.get()), addvar.get() ? "" : "\n");
            printf("Change in residual sums of squares for free variables:\n%16s", "");
            Rows.print("%10.4f", "", 6, Arrays.copyOf(exss, ifr.get()));
        } while (addvar.get());
    }

    private static double[] columnMajor() {
        return IntStream.range(0, 120).mapToDouble(k -> X[k % 20 * 6 + k / 20]).toArray();
    }

    public static void g02efc() {
        printf("nag_full_step_regsn (g02efc) Example Program Results\n");
        double[] data = IntStream.range(0, 65)
                .mapToDouble(k -> k % 5 < 4 ? Cement.X[k / 5][k % 5] : Cement.Y[k / 5])
                .toArray();
        double[] wmean = new double[5], c = new double[15], b = new double[5], se = new double[5];
        Ref<Double> sw = new Ref<>(), rms = new Ref<>();
        int[] isx = {1, 1, 1, 1};
        G02.g02buc(Nag_RowMajor, Nag_AboutMean, 13, 5, data, 5, null, sw, wmean, c, null);
        G02.g02efc(4, 13, wmean, c, sw.get(), isx, 4.0, 2.0, 1e-6, b, se, new Ref<>(), rms, new Ref<>(),
                SelectionExamples::monitor, null, null);
        printf("\nFitted Model Summary\nTerm          Estimate      Standard Error\n");
        printf("Intercept:  %12.3e%17.3e\n", b[0], se[0]);
        for (int j = 1; j <= 4; j++) {
            if (isx[j - 1] == 1) {
                printf("Variable: %3ld%11.3e%17.3e\n", j, b[j], se[j]);
            }
        }
        printf("\nRMS: %.3e\n", rms.get());
    }

    private static void monitor(FullStepwise flag, int variable, double value, Object comm) {
        printf(switch (flag) {
            case Nag_BeginStepwise -> "\n Starting Stepwise Selection\n";
            case Nag_BeginForward -> "\n Forward Selection\n";
            case Nag_BeginBackward -> "\n Backward Selection\n";
            case Nag_VarianceRatio -> " Variable %4ld Variance ratio = %12.3E\n";
            case Nag_AddVar -> "\n Adding variable %4ld to model\n";
            case Nag_DropVar -> "\n Dropping variable %4ld from model\n";
            case Nag_ColinearVar -> " Variable %4ld is collinear\n";
            case Nag_NoRemoveVar -> "\n Keeping all current variables\n";
            case Nag_FinishStepwise -> "\n Finished Stepwise Selection\n";
        }, variable, value);
    }
}
