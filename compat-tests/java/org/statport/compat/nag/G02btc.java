package org.statport.compat.nag;

import static org.statport.nag.DiagType.Nag_NonUnitDiag;
import static org.statport.nag.G02.g02btc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.nag.OrderType.Nag_ColMajor;
import static org.statport.nag.SumSquare.Nag_AboutMean;
import static org.statport.nag.UploType.Nag_Upper;
import static org.statport.nag.X04.x04ccc;
import static org.statport.port.Stdio.printf;

import java.util.Arrays;
import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Builds up weighted means and cross-products, an observation at a time.
 *
 * <p>Source: NAG's Mark 28.5 C manual, g02btce.r. The data are those of g02buc, which give this output.
 */
public class G02btc {
    public static void main(String[] args) {
        int n = 3, m = 3;
        // @formatter:off
        double[] x = {
            9.1231, 3.7011, 4.5230,
            0.9310, 0.0900, 0.8870,
            0.0009, 0.0099, 0.0999};
        // @formatter:on
        double[] wt = {0.13, 1.307, 0.37}, xbar = new double[m], c = new double[m * (m + 1) / 2];
        Ref<Double> sw = Ref.of(0.0);
        NagError fail = new NagError();

        printf("nag_correg_ssqmat_update (g02btc) Example Program Results\n");
        for (int i = 0; i < n; i++) {
            g02btc(Nag_AboutMean, m, wt[i], Arrays.copyOfRange(x, i * m, (i + 1) * m), 1, sw, xbar, c, fail);
            if (fail.code != NE_NOERROR) {
                printf("%s\n", fail.message);
                return;
            }
        }
        String rule = "-".repeat(45);
        printf("\n%s\nObservation: %4ld      Weight = %13.4f\n\n%s\n\nMeans\n", rule, n, wt[n - 1], rule);
        for (int j = 0; j < m; j++) {
            printf("%14.4f%s", xbar[j], j < m - 1 ? " " : "\n");
        }
        printf("\n");
        x04ccc(Nag_ColMajor, Nag_Upper, Nag_NonUnitDiag, m, c, "Sums of squares and cross-products", null, null);
        double[] v = Arrays.stream(c).map(sum -> sum / (sw.get() - 1)).toArray();
        printf("\n");
        x04ccc(Nag_ColMajor, Nag_Upper, Nag_NonUnitDiag, m, v, "Variance matrix", null, null);
    }
}
