package org.statport.compat.nag;

import static org.statport.nag.DiagType.Nag_NonUnitDiag;
import static org.statport.nag.EstimatesOption.Nag_EstimatesStand;
import static org.statport.nag.G02.g02ldc;
import static org.statport.nag.MatrixType.Nag_GeneralMatrix;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.nag.OrderType.Nag_RowMajor;
import static org.statport.nag.ScalePredictor.Nag_PredStdScale;
import static org.statport.nag.X04.x04cac;
import static org.statport.port.Stdio.printf;

import java.util.Arrays;
import org.statport.nag.NagError;

/**
 * Predicts the activity of fifteen peptides from g02lcc's coefficients.
 *
 * <p>Source: NAG's Mark 26.2 C manual, g02ldce.r. The inputs after row 12 of z were not in our copy: the rest of z is
 * recalled, and the others are the earlier routines' results to four decimals.
 */
public class G02ldc {
    public static void main(String[] args) {
        int ip = 15, my = 1, n = 15, mz = 15;
        // @formatter:off
        double[] z = {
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
        double[] xbar = {
            -2.6137, -2.3614, -1.0449, 2.8614, 0.3156, -0.2641, -0.3146, -1.1221,
            0.2401, 0.4694, -1.9619, 0.1691, 2.5664, 1.3741, -2.7821};
        double[] ybar = {0.4520};
        double[] xstd = {
            1.4956, 1.3233, 0.5829, 0.7735, 0.6247, 0.7966, 2.4113, 2.0421,
            0.4678, 0.8197, 0.9420, 0.1735, 1.0475, 0.1359, 1.3853};
        double[] ystd = {0.9062};
        double[] b = {
            -0.1383, 0.0572, -0.1906, 0.1238, 0.0591, 0.0936, -0.2842, 0.4713,
            0.2661, -0.0914, 0.1226, -0.0488, 0.0332, 0.0332, -0.0332};
        // @formatter:on
        int[] isz = new int[mz];
        Arrays.fill(isz, 1);
        double[] yhat = new double[n * my];
        NagError fail = new NagError();

        printf("nag_pls_orth_scores_pred (g02ldc) Example Program Results\n");
        g02ldc(Nag_RowMajor, ip, my, Nag_EstimatesStand, xbar, ybar, Nag_PredStdScale, xstd, ystd, b, my, n, mz, isz, z,
                mz, yhat, my, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }

        x04cac(Nag_RowMajor, Nag_GeneralMatrix, Nag_NonUnitDiag, n, my, yhat, my, "YHAT", null, null);
    }
}
