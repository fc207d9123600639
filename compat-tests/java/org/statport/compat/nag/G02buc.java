package org.statport.compat.nag;

import static org.statport.nag.DiagType.Nag_NonUnitDiag;
import static org.statport.nag.F16.f16ecc;
import static org.statport.nag.G02.g02buc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.nag.OrderType.Nag_ColMajor;
import static org.statport.nag.OrderType.Nag_RowMajor;
import static org.statport.nag.SumSquare.Nag_AboutMean;
import static org.statport.nag.UploType.Nag_Upper;
import static org.statport.nag.X04.x04ccc;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Computes the weighted means, cross-products and variances of three variables.
 *
 * <p>Source: NAG's Mark 30.3 C manual, g02buce.r.
 */
public class G02buc {
    public static void main(String[] args) {
        int n = 3, m = 3, pdx = m, packed = m * (m + 1) / 2;
        // @formatter:off
        double[] x = {
            9.1231, 3.7011, 4.5230,
            0.9310, 0.0900, 0.8870,
            0.0009, 0.0099, 0.0999};
        // @formatter:on
        double[] wt = {0.13, 1.307, 0.37};
        double[] wmean = new double[m], c = new double[packed], v = new double[packed];
        Ref<Double> sw = new Ref<>();
        NagError fail = new NagError();

        printf("nag_correg_ssqmat (g02buc) Example Program Results\n");
        g02buc(Nag_RowMajor, Nag_AboutMean, n, m, x, pdx, wt, sw, wmean, c, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }

        printf("\nMeans\n");
        for (int j = 0; j < m; j++) {
            printf("%14.4f%s", wmean[j], j < m - 1 ? " " : "\n");
        }
        printf("\nWeights\n");
        for (int i = 0; i < n; i++) {
            printf("%14.4f%s", wt[i], i < n - 1 ? " " : "\n");
        }
        printf("\n");
        x04ccc(Nag_ColMajor, Nag_Upper, Nag_NonUnitDiag, m, c, "Sums of squares and cross-products", null, null);
        f16ecc(packed, 1 / (sw.get() - 1), c, 1, 0, v, 1, null);
        printf("\n");
        x04ccc(Nag_ColMajor, Nag_Upper, Nag_NonUnitDiag, m, v, "Variance matrix", null, null);
    }
}
