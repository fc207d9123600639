package org.statport.compat.nag;

import static org.statport.nag.Blocks.*;
import static org.statport.nag.IntervalType.*;
import static org.statport.port.Stdio.*;

import java.util.Arrays;
import org.statport.Ref;
import org.statport.nag.G04;

/** The examples of designed experiments. */
public final class DesignExamples {
    private DesignExamples() {}

    /** Prints the first cells of a row of an ANOVA table, each with its own format. */
    private static void printRow(String label, double[] table, int row, int cells, String... formats) {
        printf("%s", label);
        for (int j = 0; j < cells; j++) {
            printf(formats[j], table[5 * row + j]);
        }
        printf("\n");
    }

    public static void g04bbc() {
        printf("nag_anova_random (g04bbc) Example Program Results\n\nANOVA table\n\n");
        double[] y = {1, 5, 4, 5, 10, 6, 2, 9, 3, 4, 8, 6, 2, 4, 7, 6, 7, 5, 5, 7, 2, 7, 2, 4, 8, 4, 2, 10, 8, 7};
        int[] it = {1, 2, 3, 1, 2, 4, 1, 3, 5, 1, 4, 6, 1, 5, 6, 2, 3, 6, 2, 4, 5, 2, 5, 6, 3, 4, 5, 3, 4, 6};
        Ref<Double> gmean = new Ref<>();
        double[] tmean = new double[6], table = new double[20], c = new double[36], ef = new double[6];
        G04.g04bbc(30, y, Nag_SerialBlocks, 10, 6, it, gmean, new double[10], tmean, table, c, 6, new int[6],
                new double[30], ef, 5e-6, 0, null);
        printf("   Source        df         SS          MS          F          Prob\n\n");
        String[] labels = {" Blocks    ", " Treatments", " Residual  ", " Total     "};
        for (int row = 0; row < 4; row++) {
            printRow(labels[row], table, row, row < 2 ? 5 : 5 - row, "%12.4f", "%12.4f", "%12.4f", "%12.4f", "%12.4f");
        }
        printf("\nEfficiency Factors\n\n");
        Rows.print("%10.5f", "", 6, ef);
        printf("\n  Grand Mean%10.5f\n\nTreatment Means\n\n", gmean.get());
        Rows.print("%10.5f", "", 6, tmean);
        printf("\nStandard errors of differences between means\n\n");
        for (int i = 1; i < 6; i++) {
            Rows.print("%10.5f", "", 6, Arrays.copyOfRange(c, 6 * i, 7 * i));
        }
    }

    public static void g04bcc() {
        printf("nag_anova_rowcol (g04bcc) Example Program Results\n\n ANOVA TABLE\n\n\n");
        double[] y = {6.67, 7.15, 8.29, 8.95, 9.62, 5.40, 4.77, 5.40, 7.54, 6.93, 7.32, 8.53, 8.50, 9.99, 9.68, 4.92,
            5.00, 7.29, 7.85, 7.08, 4.88, 6.16, 7.83, 5.38, 8.51};
        int[] it = {5, 4, 1, 3, 2, 2, 5, 4, 1, 3, 3, 2, 5, 4, 1, 1, 3, 2, 5, 4, 4, 1, 3, 2, 5};
        double[] tmean = new double[5], table = new double[30], c = new double[25];
        G04.g04bcc(1, 5, 5, y, 5, it, new Ref<>(), tmean, table, c, 5, new int[5], null, new double[5], new double[5],
                new double[25], new double[5], 1e-5, 0, null);
        String[] labels = {" Rows       ", " Columns    ", "\n Treatments ", " Residual   ", " Total      "};
        for (int row = 1; row < 6; row++) {
            printRow(labels[row - 1], table, row, row < 4 ? 5 : 7 - row, "%4.0f", "%12.4f", "%12.4f", "%12.4f",
                    "%10.4f");
        }
        printf(" Treatment means\n\n");
        Rows.print("%10.4f", "", 5, tmean);
        printf("\n S.E. of difference (orthogonal design) = %10.4f\n", c[5]);
    }

    public static void g04cac() {
        printf("nag_anova_factorial (g04cac) Example Program Results\n\n\n  ANOVA table\n\n");
        double[] y = {274, 361, 253, 325, 317, 339, 326, 402, 336, 379, 345, 361, 352, 334, 318, 339, 393, 358, 350,
            340, 203, 397, 356, 298, 382, 376, 355, 418, 387, 379, 432, 339, 293, 322, 417, 342, 82, 297, 133, 306, 352,
            361, 220, 333, 270, 388, 379, 274, 336, 307, 266, 389, 333, 353};
        Ref<Integer> mterm = new Ref<>();
        Ref<double[]> table = new Ref<>(), tmean = new Ref<>(), semean = new Ref<>();
        Ref<int[]> imean = new Ref<>();
        G04.g04cac(54, y, 2, new int[]{6, 3}, 3, 2, 0, mterm, table, tmean, new Ref<>(), new Ref<>(), imean, semean,
                new Ref<>(), new double[54], null);
        printf("   Source      df         SS          MS           F          Prob\n\n");
        int terms = mterm.get() - 3;
        for (int row = 0; row < mterm.get(); row++) {
            String label = row == 0 ? "Blocks"
                    : row <= terms ? sprintf("Effect %3ld", row) : row == terms + 1 ? "Residual" : "Total";
            printRow(sprintf(" %-10s", label), table.get(), row, row <= terms ? 5 : terms + 4 - row, "%5.0f", "%14.2f",
                    "%12.2f", "%12.2f", "%12.2f");
        }
        printf("\n  Treatment Means and Standard Errors\n");
        for (int term = 0; term < terms; term++) {
            printf("\n Effect %2ld\n\n", term + 1);
            Rows.print("%10.2f", "", 8,
                    Arrays.copyOfRange(tmean.get(), term == 0 ? 0 : imean.get()[term - 1], imean.get()[term]));
            printf("\n SE of difference in means  = %10.2f\n", semean.get()[term]);
        }
    }

    public static void g04dbc() {
        printf("nag_anova_confid_interval (g04dbc) Example Program Results\n\nANOVA table\n\n");
        double[] y = {3, 2, 4, 3, 1, 5, 7, 8, 4, 10, 6, 3, 2, 1, 2, 4, 2, 3, 1, 10, 12, 8, 5, 12, 10, 9};
        int[] it = {1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 3, 3, 3, 3, 3, 3, 3, 3, 4, 4, 4, 4, 4, 4, 4};
        double[] tmean = new double[4], table = new double[20], c = new double[16], cil = new double[6],
                ciu = new double[6];
        int[] isig = new int[6];
        G04.g04bbc(26, y, Nag_NoBlocks, 1, 4, it, new Ref<>(), null, tmean, table, c, 4, new int[4], new double[26],
                new double[4], 5e-6, 0, null);
        printf("  Source        df         SS          MS          F        Prob\n\n");
        String[] labels = {" Treatments", " Residual  ", " Total     "};
        for (int row = 1; row < 4; row++) {
            printRow(labels[row - 1], table, row, row == 1 ? 5 : 5 - row, "%6.0f", "%12.1f", "%12.1f", "%12.3f",
                    "%11.4f");
        }
        printf("\n Treatment means\n\n");
        Rows.print("%8.3f", "", 4, tmean);
        G04.g04dbc(Nag_TukeyInterval, 4, tmean, table[10], c, 4, 0.95, cil, ciu, isig, null);
        printf("\n Simultaneous Confidence Intervals\n\n");
        int pair = 0;
        for (int i = 2; i <= 4; i++) {
            for (int j = 1; j < i; j++, pair++) {
                printf("%4ld%2ld%13.3f%12.3f%s\n", i, j, cil[pair], ciu[pair], isig[pair] == 1 ? "  *" : "");
            }
        }
    }
}
