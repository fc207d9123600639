package org.statport.compat.nag;

import static org.statport.nag.EstimatesOption.Nag_EstimatesOrig;
import static org.statport.nag.G02.g02lcc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.nag.OrderType.Nag_RowMajor;
import static org.statport.nag.ScalePredictor.Nag_PredStdScale;
import static org.statport.port.Stdio.printf;

import org.statport.nag.NagError;

/**
 * Computes coefficients and influences from two of g02lac's factors, rounded as it prints them.
 *
 * <p>Source: NAG's Mark 26 Fortran manual, g02lcfe.r, so the file is evidence for its figures only. The inputs after
 * row 13 of W were not in our copy; they are g02lac's results, rounded likewise.
 */
public class G02lcc {
    public static void main(String[] args) {
        int ip = 15, my = 1, maxfac = 4, nfact = 2, vipopt = 1;
        // @formatter:off
        double[] p = {
            -0.6708, -1.0047, 0.6505, 0.6169,
            0.4943, 0.1355, -0.9010, -0.2388,
            -0.4167, -1.9983, -0.5538, 0.8474,
            0.3930, 1.2441, -0.6967, -0.4336,
            0.3267, 0.5838, -1.4088, -0.6323,
            0.0145, 0.9607, 1.6594, 0.5361,
            -2.4471, 0.3532, -1.1321, -1.3554,
            3.5198, 0.6005, 0.2191, 0.0380,
            1.0973, 2.0635, -0.4074, -0.3522,
            -2.4466, 2.5640, -0.4806, 0.3819,
            2.2732, -1.3110, -0.7686, -1.8959,
            -1.7987, 2.4088, -0.9475, -0.4727,
            0.3629, 0.2241, -2.6332, 2.3739,
            0.3629, 0.2241, -2.6332, 2.3739,
            -0.3629, -0.2241, 2.6332, -2.3739};
        double[] c = {
            3.5425, 1.0475, 0.2548, 0.1866};
        double[] w = {
            -1.5764E-01, -1.5935E-01, 1.7774E-01, 5.4029E-02,
            8.5680E-02, -1.5240E-04, -1.2179E-01, 1.0989E-01,
            -1.6931E-01, -3.7431E-01, 9.4348E-02, 3.1878E-01,
            1.2153E-01, 2.0589E-01, -1.8144E-01, -4.4610E-02,
            7.1133E-02, 5.5884E-02, -2.6916E-01, 5.4912E-02,
            6.5188E-02, 2.4170E-01, 2.3365E-01, -1.8849E-01,
            -4.2481E-01, -1.8798E-03, -3.2413E-01, -1.1600E-01,
            6.5370E-01, 1.6725E-01, 2.1908E-01, 2.5461E-01,
            2.8504E-01, 3.6549E-01, -1.9244E-01, -1.5430E-01,
            -2.9341E-01, 5.0464E-01, -1.0952E-02, 1.3881E-01,
            2.9829E-01, -3.6979E-01, -4.9942E-01, -4.9355E-01,
            -2.0313E-01, 4.1952E-01, -2.5684E-01, -7.5647E-02,
            5.6905E-02, -2.3197E-02, -3.0503E-01, 3.9673E-01,
            5.6905E-02, -2.3197E-02, -3.0503E-01, 3.9673E-01,
            -5.6905E-02, 2.3197E-02, 3.0503E-01, -3.9673E-01};
        double[] xbar = {
            -2.6137, -2.3614, -1.0449, 2.8614, 0.3156, -0.2641, -0.3146, -1.1221,
            0.2401, 0.4694, -1.9619, 0.1691, 2.5664, 1.3741, -2.7821};
        double[] ybar = {0.4520};
        double[] xstd = {
            1.4956, 1.3233, 0.5829, 0.7735, 0.6247, 0.7966, 2.4113, 2.0421,
            0.4678, 0.8197, 0.9420, 0.1735, 1.0475, 0.1359, 1.3853};
        double[] ystd = {0.9062};
        double[] ycv = {
            89.638060, 97.476270, 97.939839, 98.188474};
        // @formatter:on
        double[] b = new double[ip * my], ob = new double[(ip + 1) * my], vip = new double[ip * vipopt];
        NagError fail = new NagError();

        printf(" G02LCF Example Program Results\n\n");
        g02lcc(Nag_RowMajor, ip, my, maxfac, nfact, p, maxfac, c, maxfac, w, maxfac, -1.0, b, my, Nag_EstimatesOrig,
                xbar, ybar, Nag_PredStdScale, xstd, ystd, ob, my, vipopt, ycv, my, vip, vipopt, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }

        printMatrix("B", ip, my, b, 8);
        printf("\n");
        printMatrix("OB", ip + 1, my, ob, 8);
        printf("\n");
        printMatrix("VIP", ip, vipopt, vip, 11);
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
