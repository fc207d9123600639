package org.statport.compat.nag;

import static org.statport.nag.G01.g01kac;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.nag.NagError;

/**
 * Gives densities of normal distributions.
 *
 * <p>Source: NAG's manual, Mark 30.3, g01kace.r.
 */
public class G01kac {
    public static void main(String[] args) {
        double[] x = {1, 4, 0.1, 1};
        double[] xmean = {0, 2, 0, 0};
        double[] xstd = {1, 1, 0.01, 10};
        NagError fail = new NagError();

        printf("nag_stat_pdf_normal (g01kac) Example Program Results\n");
        printf("\n             X            XMEAN             XSTD           RESULT\n\n");
        for (int i = 0; i < x.length; i++) {
            double pdf = g01kac(x[i], xmean[i], xstd[i], fail);
            if (fail.code != NE_NOERROR) {
                printf("%s\n", fail.message);
                return;
            }
            printf("%18.5e%17.5e%17.5e%17.5e\n", x[i], xmean[i], xstd[i], pdf);
        }
    }
}
