package org.statport.compat.nag;

import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.nag.S.s14abc;
import static org.statport.port.Stdio.printf;

import org.statport.nag.NagError;

/**
 * Tabulates the logarithm of the gamma function.
 *
 * <p>Source: NAG's manual, Mark 30.3, s14abce.r.
 */
public class S14abc {
    public static void main(String[] args) {
        double[] x = {1, 1.25, 1.5, 1.75, 2, 5, 10, 20, 1000};
        NagError fail = new NagError();

        printf("nag_specfun_gamma_log_real (s14abc) Example Program Results\n");
        printf("     x           y\n");
        for (int i = 0; i < x.length; i++) {
            double y = s14abc(x[i], fail);
            if (fail.code != NE_NOERROR) {
                printf("%s\n", fail.message);
                return;
            }
            printf("%12.3e%12.3e\n", x[i], y);
        }
    }
}
