package org.statport.compat.nag;

import static org.statport.nag.Distributions.*;
import static org.statport.nag.IncludeMean.*;
import static org.statport.nag.Link.*;
import static org.statport.port.Stdio.*;

import java.util.function.IntFunction;
import org.statport.Ref;
import org.statport.nag.G02;

/** The examples of generalized linear models. An instance holds the variables that each program declares. */
public final class GlmExamples {
    private static final int TDV = 15;
    private static final double TOL = 5e-5;
    private static final double EPS = 1e-6;
    private static final int[] SX = {1, 1, 1, 1, 1, 1, 1, 1};
    private static final double[] NORMAL_Y = {25, 10, 6, 4, 3};
    private static final double[] COUNTS = {141, 67, 114, 79, 39, 131, 66, 143, 72, 35, 36, 14, 38, 28, 16};

    private final Ref<Double> scale = Ref.of(0.0), dev = new Ref<>(), df = new Ref<>();
    private final Ref<Integer> rank = new Ref<>();
    private final double[] b, se, cov = new double[45], v = new double[15 * TDV];

    private GlmExamples(String name, int ip) {
        printf("%s Example Program Results\n\n", name);
        b = new double[ip];
        se = new double[ip];
    }

    private GlmExamples fitNormal() {
        double[] x = {1, 2, 3, 4, 5};
        G02.g02gac(Nag_Reci, Nag_MeanInclude, 5, x, 1, 1, SX, 2, NORMAL_Y, null, null, scale, 0, dev, df, b, rank, se,
                cov, v, TDV, TOL, 10, 0, null, EPS, null);
        return this;
    }

    /** A 3 by 5 table, with an indicator for every row and every column. */
    private GlmExamples fitTable() {
        double[] x = new double[15 * 8];
        for (int i = 0; i < 15; i++) {
            x[8 * i + i / 5] = 1;
            x[8 * i + 3 + i % 5] = 1;
        }
        G02.g02gcc(Nag_Log, Nag_MeanInclude, 15, x, 8, 8, SX, 9, COUNTS, null, null, 0, dev, df, b, rank, se, cov, v,
                TDV, TOL, 10, 0, null, EPS, null);
        return this;
    }

    private void printFit(String measure, int width) {
        printf("%s = %13.4e\nDegrees of freedom = %3.1f\n", measure, dev.get(), df.get());
        printEstimates(width, 14);
    }

    private void printEstimates(int width, int errorWidth) {
        printf("\n       Estimate     Standard error\n\n");
        for (int j = 0; j < b.length; j++) {
            printf("%*.4f%*.4f\n", width, b[j], errorWidth, se[j]);
        }
    }

    private void printCases(String heading, int n, IntFunction<String> data) {
        printf("\n%s\n\n", heading);
        for (int i = 0; i < n; i++) {
            printf("%s%10.2f%12.4f%10.3f\n", data.apply(i), v[i * TDV + 1], v[i * TDV + 4], v[i * TDV + 5]);
        }
    }

    public static void g02gac() {
        GlmExamples fit = new GlmExamples("nag_correg_glm_normal (g02gac)", 2).fitNormal();
        fit.printFit("Residual sum of squares", 14);
        fit.printCases("     y   fitted value  Residual   Leverage", 5, i -> sprintf("%7.1f", NORMAL_Y[i]));
    }

    public static void g02gbc() {
        GlmExamples m = new GlmExamples("nag_correg_glm_binomial (g02gbc)", 2);
        double[] x = {1, 0, -1}, y = {19, 29, 24}, t = {516, 560, 293};
        G02.g02gbc(Nag_Logistic, Nag_MeanInclude, 3, x, 1, 1, SX, 2, y, t, null, null, m.dev, m.df, m.b, m.rank, m.se,
                m.cov, m.v, TDV, TOL, 10, 0, null, EPS, null);
        m.printFit("Deviance", 14);
        m.printCases("     binom     y   fitted value  Residual  Leverage", 3, i -> sprintf("%10.1f%7.1f", t[i], y[i]));
    }

    public static void g02gcc() {
        GlmExamples fit = new GlmExamples("nag_correg_glm_poisson (g02gcc)", 9).fitTable();
        fit.printFit("Deviance", 14);
        fit.printCases("    y   fitted value  Residual   Leverage", 15, i -> sprintf("%7.1f", COUNTS[i]));
    }

    public static void g02gdc() {
        GlmExamples m = new GlmExamples("nag_correg_glm_gamma (g02gdc)", 2);
        double[] x = {1, 1, 1, 1, 1, 0, 0, 0, 0, 0}, y = {1, 0.3, 10.5, 9.7, 10.9, 0.62, 0.12, 0.09, 0.5, 2.14};
        G02.g02gdc(Nag_Reci, Nag_MeanInclude, 10, x, 1, 1, SX, 2, y, null, null, m.scale, 0, m.dev, m.df, m.b, m.rank,
                m.se, m.cov, m.v, TDV, TOL, 10, 0, null, EPS, null);
        m.printFit("Deviance", 14);
        m.printCases("     y   fitted value  Residual  Leverage", 10, i -> sprintf("%7.1f", y[i]));
    }

    public static void g02gkc() {
        GlmExamples m = new GlmExamples("nag_glm_tran_model (g02gkc)", 9).fitTable();
        double[] c = {0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1};
        G02.g02gkc(9, 2, m.v, TDV, c, 2, m.b, 1.0, m.se, m.cov, null);
        printf("\n");
        m.printFit("Deviance", 15);
    }

    public static void g02gnc() {
        GlmExamples m = new GlmExamples("nag_glm_est_func (g02gnc)", 9).fitTable();
        m.printFit("Deviance", 14);
        printf("\n");
        double[][] functions = {{1, 1, 0, 0, 1, 0, 0, 0, 0}, {0, 1, -1, 0, 0, 0, 0, 0, 0}, {0, 1, 0, 0, 0, 0, 0, 0, 0}};
        for (int k = 0; k < 3; k++) {
            Ref<Boolean> est = new Ref<>();
            Ref<Double> stat = new Ref<>(), sestat = new Ref<>(), z = new Ref<>();
            G02.g02gnc(9, m.rank.get(), m.b, m.cov, m.v, TDV, functions[k], est, stat, sestat, z, TOL, null);
            printf("\nFunction %ld\n\n", k + 1);
            Rows.print("%8.2f", " ", 5, functions[k]);
            printf(est.get() ? "\nstat = %10.4f  sestat = %10.4f   z = %10.4f\n" : "\nFunction not estimable\n",
                    stat.get(), sestat.get(), z.get());
        }
    }

    public static void g02gpc() {
        GlmExamples m = new GlmExamples("nag_glm_predict (g02gpc)", 2).fitNormal();
        printf("Residual sum of squares = %12.4g, Degrees of freedom = %f\n", m.dev.get(), m.df.get());
        m.printEstimates(15, 15);
        double[] x = {32, 18}, eta = new double[2], seeta = new double[2], pred = new double[2], sepred = new double[2];
        G02.g02gpc(Nag_Normal, Nag_Reci, Nag_MeanInclude, 2, x, 1, 1, SX, 2, null, null, null, m.scale.get(), 0, m.b,
                m.cov, true, eta, seeta, pred, sepred, null);
        printf("\n   I      ETA         SE(ETA)      Predicted  SE(Predicted)\n\n");
        for (int i = 0; i < 2; i++) {
            printf("%4ld)%11.5f%14.5f%14.5f%14.5f\n", i + 1, eta[i], seeta[i], pred[i], sepred[i]);
        }
    }
}
