package org.statport.compat.nag;

import static org.statport.nag.DiagType.Nag_NonUnitDiag;
import static org.statport.nag.G02.g02buc;
import static org.statport.nag.G02.g02bzc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.nag.OrderType.Nag_ColMajor;
import static org.statport.nag.OrderType.Nag_RowMajor;
import static org.statport.nag.SumSquare.Nag_AboutMean;
import static org.statport.nag.UploType.Nag_Upper;
import static org.statport.nag.X04.x04ccc;
import static org.statport.port.Stdio.printf;

import java.util.Arrays;
import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Combines the means and cross-products of three blocks, the second with weights.
 *
 * <p>Source: NAG's Mark 26.2 Fortran manual, g02bzfe.r, with the data of the C example, whose own output was not seen.
 * It is evidence for the figures only.
 */
public class G02bzc {
    public static void main(String[] args) {
        int m = 5, packed = m * (m + 1) / 2;
        // @formatter:off
        double[] first = {
            -1.10, 4.06, -0.95, 8.53, 10.41,
            1.63, -3.22, -1.15, -1.30, 3.78,
            -2.23, -8.19, -3.50, 4.31, -1.11,
            0.92, 0.33, -1.60, 5.80, -1.15};
        double[] second = {
            2.12, 5.00, -11.69, -1.22, 2.86,
            4.82, -7.23, -4.67, 0.83, 3.46,
            -0.51, -1.12, -1.76, 1.45, 0.26,
            -4.32, 4.89, 1.34, -1.12, -2.49,
            0.02, -0.74, 0.94, -0.99, -2.61};
        double[] third = {
            1.37, 0.00, -0.53, -7.98, 3.32,
            4.15, -2.81, -4.09, -7.96, -2.13,
            13.09, -1.43, 5.16, -1.83, 1.58};
        // @formatter:on
        double[][] x = {first, second, third}, wt = {null, {2.00, 0.89, 0.32, 4.19, 4.33}, null};
        double[] xmean = new double[m], xc = new double[packed], ymean = new double[m], yc = new double[packed];
        Ref<Double> xsw = new Ref<>(), ysw = new Ref<>();
        NagError fail = new NagError();

        printf(" G02BZF Example Program Results\n");
        g02buc(Nag_RowMajor, Nag_AboutMean, x[0].length / m, m, x[0], m, wt[0], xsw, xmean, xc, null);
        for (int block = 1; block < x.length; block++) {
            g02buc(Nag_RowMajor, Nag_AboutMean, x[block].length / m, m, x[block], m, wt[block], ysw, ymean, yc, null);
            g02bzc(Nag_AboutMean, m, xsw, xmean, xc, ysw.get(), ymean, yc, fail);
            if (fail.code != NE_NOERROR) {
                printf("%s\n", fail.message);
                return;
            }
        }
        printf("\n Means\n ");
        for (int j = 0; j < m; j++) {
            printf("%14.4f", xmean[j]);
        }
        printf("\n");
        printf("\n");
        x04ccc(Nag_ColMajor, Nag_Upper, Nag_NonUnitDiag, m, xc, "Sums of squares and cross-products", null, null);
        double[] v = Arrays.stream(xc).map(sum -> sum / (xsw.get() - 1)).toArray();
        printf("\n");
        x04ccc(Nag_ColMajor, Nag_Upper, Nag_NonUnitDiag, m, v, "Covariance matrix", null, null);
    }
}
