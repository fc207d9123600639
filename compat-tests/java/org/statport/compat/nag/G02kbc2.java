package org.statport.compat.nag;

import static org.statport.nag.G02.g02kbc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.nag.OrderType.Nag_RowMajor;
import static org.statport.nag.ParaOption.Nag_OrigPara;
import static org.statport.nag.PredictError.Nag_BIC;
import static org.statport.nag.PredictError.Nag_EUV;
import static org.statport.nag.PredictError.Nag_FPE;
import static org.statport.nag.PredictError.Nag_GCV;
import static org.statport.nag.PredictError.Nag_LOOCV;
import static org.statport.nag.VIFOption.Nag_WantVIF;
import static org.statport.port.Stdio.printf;

import java.util.Arrays;
import org.statport.nag.NagError;
import org.statport.nag.PredictError;

/**
 * Prints the variance inflation factors of the same ridge regressions.
 *
 * <p>Source: NAG's Mark 28.7 C manual, g02kbce.r. Our copy lacks the spacing, the last row and the prediction errors,
 * so the file is evidence for its words and figures only.
 */
public class G02kbc2 {
    public static void main(String[] args) {
        int n = 20, m = 3, ip = 3, lh = 16, lpec = 5;
        // @formatter:off
        double[] x = {
            19.5, 43.1, 29.1,
            24.7, 49.8, 28.2,
            30.7, 51.9, 37.0,
            29.8, 54.3, 31.1,
            19.1, 42.2, 30.9,
            25.6, 53.9, 23.7,
            31.4, 58.5, 27.6,
            27.9, 52.1, 30.6,
            22.1, 49.9, 23.2,
            25.5, 53.5, 24.8,
            31.1, 56.6, 30.0,
            30.4, 56.7, 28.3,
            18.7, 46.5, 23.0,
            19.7, 44.2, 28.6,
            14.6, 42.7, 21.3,
            29.5, 54.4, 30.1,
            27.7, 55.3, 25.7,
            30.2, 58.6, 24.6,
            22.7, 48.2, 27.1,
            25.2, 51.0, 27.5};
        double[] y = {
            11.9, 22.8, 18.7, 20.1, 12.9, 21.7, 27.1, 25.4, 21.3, 19.3,
            25.4, 27.2, 11.7, 17.8, 12.8, 23.9, 22.6, 25.4, 14.8, 21.1};
        // @formatter:on
        int[] isx = {1, 1, 1};
        PredictError[] pec = {Nag_LOOCV, Nag_GCV, Nag_EUV, Nag_FPE, Nag_BIC};
        double[] h = new double[lh], nep = new double[lh];
        double[] b = new double[(ip + 1) * lh], vf = new double[ip * lh], pe = new double[lpec * lh];
        Arrays.setAll(h, i -> 0.002 * i);
        NagError fail = new NagError();

        g02kbc(Nag_RowMajor, n, m, x, m, isx, ip, y, lh, h, nep, Nag_OrigPara, b, lh, Nag_WantVIF, vf, lh, lpec, pec,
                pe, lh, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }

        printf("Variance Inflation Factors\nRidge\nCoeff. 1 2 3\n");
        for (int i = 0; i < lh - 1; i++) {
            printf("%10.4f", h[i]);
            for (int j = 0; j < ip; j++) {
                printf("%10.4f", vf[j * lh + i]);
            }
            printf("\n");
        }
    }
}
