package org.statport.compat.nag;

import static org.statport.nag.G04.g04bcc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Analyses a 5 by 5 Latin square.
 *
 * <p>Source: NAG's Mark 30.3 C manual, g04bcce.r.
 */
public class G04bcc {
    public static void main(String[] args) {
        int nrep = 1, nrow = 5, ncol = 5, n = nrep * nrow * ncol, nt = 5, tdc = nt, irdf = 0;
        double tol = 1e-5;
        // @formatter:off
        double[] y = {
            6.67, 7.15, 8.29, 8.95, 9.62,
            5.40, 4.77, 5.40, 7.54, 6.93,
            7.32, 8.53, 8.50, 9.99, 9.68,
            4.92, 5.00, 7.29, 7.85, 7.08,
            4.88, 6.16, 7.83, 5.38, 8.51};
        int[] it = {
            5, 4, 1, 3, 2,
            2, 5, 4, 1, 3,
            3, 2, 5, 4, 1,
            1, 3, 2, 5, 4,
            4, 1, 3, 2, 5};
        // @formatter:on
        double[] rpmean = new double[nrep], rmean = new double[nrep * nrow], cmean = new double[nrep * ncol];
        double[] tmean = new double[nt], table = new double[6 * 5], c = new double[nt * tdc];
        double[] r = new double[n], ef = new double[nt];
        int[] irep = new int[nt];
        Ref<Double> gmean = new Ref<>();
        NagError fail = new NagError();

        printf("nag_anova_rowcol (g04bcc) Example Program Results\n");
        g04bcc(nrep, nrow, ncol, y, nt, it, gmean, tmean, table, c, tdc, irep, rpmean, rmean, cmean, r, ef, tol, irdf,
                fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }

        printf("\n ANOVA TABLE\n\n\n");
        printf(" Rows       %4.0f%12.4f%12.4f%12.4f%10.4f\n", table[5], table[6], table[7], table[8], table[9]);
        printf(" Columns    %4.0f%12.4f%12.4f%12.4f%10.4f\n", table[10], table[11], table[12], table[13], table[14]);
        printf("\n");
        printf(" Treatments %4.0f%12.4f%12.4f%12.4f%10.4f\n", table[15], table[16], table[17], table[18], table[19]);
        printf(" Residual   %4.0f%12.4f%12.4f\n", table[20], table[21], table[22]);
        printf(" Total      %4.0f%12.4f\n", table[25], table[26]);
        printf(" Treatment means\n\n");
        for (int j = 0; j < nt; j++) {
            printf("%10.4f", tmean[j]);
        }
        printf("\n");
        printf("\n S.E. of difference (orthogonal design) = %10.4f\n", c[tdc]);
    }
}
