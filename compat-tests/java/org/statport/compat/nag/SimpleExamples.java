package org.statport.compat.nag;

import static org.statport.nag.OrderType.*;
import static org.statport.nag.SumSquare.*;
import static org.statport.port.Stdio.*;

import java.util.Arrays;
import org.statport.Ref;
import org.statport.nag.G02;

/** The examples of simple regression, moments and residual diagnostics. */
public final class SimpleExamples {
    private static final double[] WEIGHTS = {0.13, 1.307, 0.37};
    private static final double[] MOMENT_X = {9.1231, 3.7011, 4.523, 0.931, 0.09, 0.887, 0.0009, 0.0099, 0.0999};

    private SimpleExamples() {}

    public static void g02cac() {
        printf("nag_correg_linregs_const (g02cac) Example Program Results\n");
        double[] x = {1, 0, 4, 7.5, 2.5, 0, 10, 5};
        double[] y = {20, 15.5, 28.3, 45, 24.5, 10, 99, 31.2};
        double[] wt = {1, 1, 1, 1, 1, 1, 1, 1};
        Ref<Double> a = new Ref<>(), b = new Ref<>(), errA = new Ref<>(), errB = new Ref<>(), rsq = new Ref<>(),
                rss = new Ref<>(), df = new Ref<>();
        G02.g02cac(Nag_AboutMean, 8, x, y, wt, a, b, errA, errB, rsq, rss, df, null);
        printf("\nRegression constant a = %6.4f\n", a.get());
        printf("\nStandard error of the regression constant a = %6.4f\n", errA.get());
        printf("\nRegression coefficient b = %6.4f\n", b.get());
        printf("\nStandard error of the regression coefficient b = %6.4f\n", errB.get());
        printf("\nThe regression coefficient of determination = %6.4f\n", rsq.get());
        printf("\nThe sum of squares of the residuals about the regression = %6.4f\n", rss.get());
        printf("\nNumber of degrees of freedom about the regression = %6.4f\n", df.get());
    }

    public static void g02cbc() {
        printf("nag_correg_linregs_noconst (g02cbc) Example Program Results\n\n");
        double[] x = {1, 2, 4, 2, 2, 3, 7, 4, 2};
        double[] y = {4, 4, 5.1, 4, 6, 5.2, 9.1, 2, 4.1};
        double[] wt = {1, 2, 1, 1, 1, 1, 1, 1, 1};
        double[] yhat = new double[9], yml = new double[9], ymu = new double[9], yl = new double[9], yu = new double[9];
        G02.g02cbc(Nag_AboutMean, 9, x, y, wt, 0.95, 0.95, yhat, yml, ymu, yl, yu, new double[9], new double[9],
                new Ref<>(), null);
        printf("i       yhat[i]    yml[i]    ymu[i]      yl[i]      yu[i]\n\n");
        for (int i = 0; i < 9; i++) {
            printf("%ld%11.2f%11.2f%10.2f%12.2f%11.2f\n", i, yhat[i], yml[i], ymu[i], yl[i], yu[i]);
        }
    }

    public static void g02buc() {
        printf("nag_correg_ssqmat (g02buc) Example Program Results\n\nMeans\n");
        Ref<Double> sw = new Ref<>();
        double[] wmean = new double[3], c = new double[6];
        G02.g02buc(Nag_RowMajor, Nag_AboutMean, 3, 3, MOMENT_X, 3, WEIGHTS, sw, wmean, c, null);
        Rows.print("%14.4f", " ", 3, wmean);
        printf("\nWeights\n");
        Rows.print("%14.4f", " ", 3, WEIGHTS);
        printPacked("Sums of squares and cross-products", c, 1);
        printPacked("Variance matrix", c, sw.get() - 1);
    }

    /** The C program calls a printing routine of chapter X04 here. */
    private static void printPacked(String title, double[] c, double divisor) {
        printf("\n %s\n%13d%11d%11d\n", title, 1, 2, 3);
        for (int i = 0; i < 3; i++) {
            printf("%2d %*s", i + 1, 11 * i, "");
            for (int j = i; j < 3; j++) {
                printf("%11.4f", c[j * (j + 1) / 2 + i] / divisor);
            }
            printf("\n");
        }
    }

    public static void g02bxc() {
        printf("nag_corr_cov (g02bxc) Example Program Results\n");
        double[] first = {0.931, 0.09, 0.887, 0.0009, 0.0099, 0.0999, 0.13, 1.307, 0.37};
        correlate(1, first, new double[]{9.1231, 3.7011, 4.523}, true);
        correlate(2, MOMENT_X, WEIGHTS, true);
        correlate(3, new double[]{1.119, 0.133, 9.7, 11.1, 23.51, 11.117, 0.9, 9.013, 8.71},
                new double[]{0.717, 9.37, 0.013}, false);
    }

    private static void correlate(int number, double[] x, double[] wt, boolean weighted) {
        printf("\nCase %ld --- %s weights\n\nInput data\n", number, weighted ? "Using" : "Not using");
        for (int i = 0; i < 3; i++) {
            Rows.print("%6.1f", "", 4, x[3 * i], x[3 * i + 1], x[3 * i + 2], wt[i]);
        }
        Ref<Double> sw = new Ref<>();
        double[] wmean = new double[3], std = new double[3], r = new double[9], v = new double[9];
        G02.g02bxc(3, 3, x, 3, null, weighted ? wt : null, sw, wmean, std, r, 3, v, 3, null);
        printf("\nSample means.\n");
        Rows.print("%6.1f", "", 1, wmean);
        printf("\nStandard deviation.\n");
        Rows.print("%6.1f", "", 1, std);
        printf("\nCorrelation matrix.\n");
        Rows.print("%9.4f", "  ", 3, r);
        printf("\nVariance matrix.\n");
        Rows.print("%9.3f", "  ", 3, v);
        printf("\nSum of weights %6.1f\n", sw.get());
    }

    public static void g02fac() {
        printf("nag_regsn_std_resid_influence (g02fac) Example Program Results\n\n");
        double[] res = {0.266, -0.1387, -0.2971, 0.5926, -0.4013, 0.1396, -1.3173, 1.1226, 0.0321, -0.7111};
        double[] h = {0.5519, 0.9746, 0.6256, 0.3144, 0.4106, 0.6268, 0.5479, 0.2325, 0.4115, 0.3577};
        double[] sres = new double[40];
        G02.g02fac(24, 11, 10, res, h, 0.5798, sres, null);
        printf("         Internally     Externally\n");
        printf(" Obs.    studentized    studentized    Cook's D    Atkinson's T\n");
        printf("          residuals      residuals\n\n");
        for (int i = 0; i < 10; i++) {
            printf("%2ld", i + 1);
            Rows.print("%14.3f", "", 4, Arrays.copyOfRange(sres, 4 * i, 4 * i + 4));
        }
    }

    public static void g02fcc() {
        printf("nag_correg_linregm_stat_durbwat (g02fcc) Example Program Results\n\n");
        double[] res = {3.735719, 0.912755, 0.683626, 0.416693, 1.9902, -0.444816, -1.283088, -3.666035, -0.426357,
            -1.918697};
        Ref<Double> d = new Ref<>(), pdl = new Ref<>(), pdu = new Ref<>();
        G02.g02fcc(10, 2, res, d, pdl, pdu, null);
        printf(" Durbin-Watson statistic %10.4f\n\n Lower and upper bound %10.4f%10.4f\n", d.get(), pdl.get(),
                pdu.get());
    }
}
