package org.statport.compat.nag;

import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.nag.S.s14aac;
import static org.statport.port.Stdio.printf;

import org.statport.nag.NagError;

/**
 * Tabulates the gamma function.
 *
 * <p>Source: NAG's manual, Mark 29.3, s14aace.r.
 */
public class S14aac {
    public static void main(String[] args) {
        double[] x = {1, 1.25, 1.5, 1.75, 2, 5, 10, -1.5};
        NagError fail = new NagError();

        printf("nag_specfun_gamma (s14aac) Example Program Results\n");
        printf("     x           y\n");
        for (int i = 0; i < x.length; i++) {
            double y = s14aac(x[i], fail);
            if (fail.code != NE_NOERROR) {
                printf("%s\n", fail.message);
                return;
            }
            printf("%12.3e%12.3e\n", x[i], y);
        }
    }
}
