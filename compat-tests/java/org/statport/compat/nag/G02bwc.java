package org.statport.compat.nag;

import static org.statport.nag.DiagType.Nag_NonUnitDiag;
import static org.statport.nag.G02.g02buc;
import static org.statport.nag.G02.g02bwc;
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
 * Turns weighted cross-products into correlations.
 *
 * <p>Source: NAG's Mark 30.3 C manual, g02bwce.r.
 */
public class G02bwc {
    public static void main(String[] args) {
        int n = 3, m = 3;
        // @formatter:off
        double[] x = {
            9.1231, 3.7011, 4.5230,
            0.9310, 0.0900, 0.8870,
            0.0009, 0.0099, 0.0999};
        // @formatter:on
        double[] wt = {0.13, 1.307, 0.37}, wmean = new double[m], c = new double[m * (m + 1) / 2];
        Ref<Double> sw = new Ref<>();
        NagError fail = new NagError();

        printf("nag_correg_ssqmat_to_corrmat (g02bwc) Example Program Results\n");
        g02buc(Nag_RowMajor, Nag_AboutMean, n, m, x, m, wt, sw, wmean, c, null);
        g02bwc(m, c, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }
        printf("\n");
        x04ccc(Nag_ColMajor, Nag_Upper, Nag_NonUnitDiag, m, c, "Correlation matrix", null, null);
    }
}
