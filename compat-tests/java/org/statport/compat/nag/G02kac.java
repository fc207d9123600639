package org.statport.compat.nag;

import static org.statport.nag.DiagType.Nag_NonUnitDiag;
import static org.statport.nag.EstimatesOption.Nag_EstimatesStand;
import static org.statport.nag.G02.g02kac;
import static org.statport.nag.MatrixType.Nag_GeneralMatrix;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.nag.OptionLOO.Nag_WantLOO;
import static org.statport.nag.OrderType.Nag_RowMajor;
import static org.statport.nag.PredictError.Nag_GCV;
import static org.statport.nag.X04.x04cac;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Chooses a ridge parameter for three measures of body fat by generalized cross-validation.
 *
 * <p>Source: NAG's Mark 26.2 C manual, g02kace.r.
 */
public class G02kac {
    public static void main(String[] args) {
        int n = 20, m = 3, ip = 3;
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
        double[] b = new double[ip + 1], vif = new double[ip], res = new double[n], perr = new double[5];
        Ref<Double> h = Ref.of(0.5), nep = new Ref<>(), rss = new Ref<>();
        Ref<Integer> niter = Ref.of(25), df = new Ref<>();
        NagError fail = new NagError();

        printf("nag_regsn_ridge_opt (g02kac) Example Program Results\n");
        g02kac(Nag_RowMajor, n, m, x, m, isx, ip, 0.0, y, h, Nag_GCV, niter, 1e-4, nep, Nag_EstimatesStand, b, vif, res,
                rss, df, Nag_WantLOO, perr, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }

        printf("\nValue of ridge parameter:   %10.4f\n\n", h.get());
        printf("Sum of squares of residuals:  %14.4e\n", rss.get());
        printf("Degrees of freedom:   %5ld\n", df.get());
        printf("Number of effective parameters:   %10.4f\n\n", nep.get());
        x04cac(Nag_RowMajor, Nag_GeneralMatrix, Nag_NonUnitDiag, ip + 1, 1, b, 1, "Parameter estimates", null, null);
        printf("\nNumber of iterations: %12ld\n\n", niter.get());
        printf("Ridge parameter minimises GCV\n\nEstimated prediction errors:\n");
        String[] names = {"GCV", "UEV", "FPE", "BIC", "LOO CV"};
        for (int i = 0; i < names.length; i++) {
            printf("%-6s =   %10.4f\n", names[i], perr[i]);
        }
        printf("\n");
        x04cac(Nag_RowMajor, Nag_GeneralMatrix, Nag_NonUnitDiag, n, 1, res, 1, "Residuals", null, null);
        printf("\n");
        x04cac(Nag_RowMajor, Nag_GeneralMatrix, Nag_NonUnitDiag, ip, 1, vif, 1, "Variance inflation factors", null,
                null);
    }
}
