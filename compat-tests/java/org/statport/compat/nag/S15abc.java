package org.statport.compat.nag;

import static org.statport.nag.S.s15abc;
import static org.statport.port.Stdio.printf;

/**
 * Tabulates the distribution function of the standard normal.
 *
 * <p>Source: NAG's manual, Mark 30.3, s15abce.r.
 */
public class S15abc {
    public static void main(String[] args) {
        double[] x = {-20, -1, 0, 1, 2, 20};

        printf("nag_specfun_cdf_normal (s15abc) Example Program Results\n");
        printf("     x           y\n");
        for (int i = 0; i < x.length; i++) {
            double y = s15abc(x[i]);
            printf("%12.3e%12.3e\n", x[i], y);
        }
    }
}
