package org.statport.compat.nag;

import static org.statport.nag.G02.g02lac;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.nag.OrderType.Nag_RowMajor;
import static org.statport.nag.ScalePredictor.Nag_PredStdScale;
import static org.statport.port.Stdio.printf;

import java.util.Arrays;
import org.statport.nag.NagError;

/**
 * Extracts four factors of partial least squares from fifteen peptides, by the singular value decomposition.
 *
 * <p>Source: NAG's Mark 26.2 Fortran manual, g02lafe.r, so the file is evidence for its figures only. Our copy ends at
 * row 11 of U, and the spacing of C and U is inferred. The last response of row 12 and the last three rows of the data
 * are recalled.
 */
public class G02lac {
    public static void main(String[] args) {
        int n = 15, mx = 15, ip = 15, my = 1, maxfac = 4;
        // @formatter:off
        double[] x = {
            -2.6931, -2.5271, -1.2871, 3.0777, 0.3891, -0.0701, 1.9607, -1.6324, 0.5746,
            1.9607, -1.6324, 0.5740, 2.8369, 1.4092, -3.1398,
            -2.6931, -2.5271, -1.2871, 3.0777, 0.3891, -0.0701, 1.9607, -1.6324, 0.5746,
            0.0744, -1.7333, 0.0902, 2.8369, 1.4092, -3.1398,
            -2.6931, -2.5271, -1.2871, 3.0777, 0.3891, -0.0701, 0.0744, -1.7333, 0.0902,
            1.9607, -1.6324, 0.5746, 2.8369, 1.4092, -3.1398,
            -2.6931, -2.5271, -1.2871, 3.0777, 0.3891, -0.0701, 0.0744, -1.7333, 0.0902,
            0.0744, -1.7333, 0.0902, 2.8369, 1.4092, -3.1398,
            -2.6931, -2.5271, -1.2871, 2.8369, 1.4092, -3.1398, 0.0744, -1.7333, 0.0902,
            0.0744, -1.7333, 0.0902, 2.8369, 1.4092, -3.1398,
            -2.6931, -2.5271, -1.2871, 3.0777, 0.3891, -0.0701, -4.7548, 3.6521, 0.8524,
            0.0744, -1.7333, 0.0902, 2.8369, 1.4092, -3.1398,
            -2.6931, -2.5271, -1.2871, 3.0777, 0.3891, -0.0701, 0.0744, -1.7333, 0.0902,
            0.0744, -1.7333, 0.0902, -1.2201, 0.8829, 2.2253,
            -2.6931, -2.5271, -1.2871, 3.0777, 0.3891, -0.0701, 2.4064, 1.7438, 1.1057,
            0.0744, -1.7333, 0.0902, 2.8369, 1.4092, -3.1398,
            -2.6931, -2.5271, -1.2871, 0.0744, -1.7333, 0.0902, 0.0744, -1.7333, 0.0902,
            0.0744, -1.7333, 0.0902, 2.8369, 1.4092, -3.1398,
            2.2261, -5.3648, 0.3049, 3.0777, 0.3891, -0.0701, 0.0744, -1.7333, 0.0902,
            0.0744, -1.7333, 0.0902, 2.8369, 1.4092, -3.1398,
            -4.1921, -1.0285, -0.9801, 3.0777, 0.3891, -0.0701, 0.0744, -1.7333, 0.0902,
            0.0744, -1.7333, 0.0902, 2.8369, 1.4092, -3.1398,
            -4.9217, 1.2977, 0.4473, 3.0777, 0.3891, -0.0701, 0.0744, -1.7333, 0.0902,
            0.0744, -1.7333, 0.0902, 2.8369, 1.4092, -3.1398,
            -2.6931, -2.5271, -1.2871, 3.0777, 0.3891, -0.0701, 2.2261, -5.3648, 0.3049,
            2.2261, -5.3648, 0.3049, 2.8369, 1.4092, -3.1398,
            -2.6931, -2.5271, -1.2871, 3.0777, 0.3891, -0.0701, -4.9217, 1.2977, 0.4473,
            0.0744, -1.7333, 0.0902, 2.8369, 1.4092, -3.1398,
            -2.6931, -2.5271, -1.2871, 3.0777, 0.3891, -0.0701, -4.1921, -1.0285, -0.9801,
            0.0744, -1.7333, 0.0902, 2.8369, 1.4092, -3.1398};
        double[] y = {
            0.00, 0.28, 0.20, 0.51, 0.11, 2.73, 0.18, 1.53, -0.10, -0.52,
            0.40, 0.30, -1.00, 1.57, 0.59};
        // @formatter:on
        int[] isx = new int[mx];
        Arrays.fill(isx, 1);
        double[] xbar = new double[ip], ybar = new double[my], xstd = new double[ip], ystd = new double[my];
        double[] xres = new double[n * ip], yres = new double[n * my];
        double[] w = new double[ip * maxfac], p = new double[ip * maxfac], c = new double[my * maxfac];
        double[] t = new double[n * maxfac], u = new double[n * maxfac];
        double[] xcv = new double[maxfac], ycv = new double[maxfac * my];
        NagError fail = new NagError();

        printf(" G02LAF Example Program Results\n\n");
        g02lac(Nag_RowMajor, n, mx, x, mx, isx, ip, my, y, my, xbar, ybar, Nag_PredStdScale, xstd, ystd, maxfac, xres,
                ip, yres, my, w, maxfac, p, maxfac, t, maxfac, c, maxfac, u, maxfac, xcv, ycv, my, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }

        printMatrix("x-loadings, P", ip, maxfac, p, 11);
        printf("\n");
        printMatrix("x-scores, T", n, maxfac, t, 8);
        printf("\n");
        printMatrix("y-loadings, C", my, maxfac, c, 11);
        printf("\n");
        printMatrix("y-scores, U", 11, maxfac, u, 11);
    }

    /** Prints as Fortran's x04caf does, whose column numbers stand one place to the right of x04cac's. */
    private static void printMatrix(String title, int rows, int columns, double[] a, int width) {
        int labelWidth = rows > 9 ? 3 : 2;
        printf(" %s\n%*s", title, labelWidth + 1, "");
        for (int j = 0; j < columns; j++) {
            printf("%*ld", width, j + 1);
        }
        printf("\n");
        for (int i = 0; i < rows; i++) {
            printf("%*ld ", labelWidth, i + 1);
            for (int j = 0; j < columns; j++) {
                printf("%*.4f", width, a[i * columns + j]);
            }
            printf("\n");
        }
    }
}
