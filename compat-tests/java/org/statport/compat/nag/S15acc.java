package org.statport.compat.nag;

import static org.statport.nag.S.s15acc;
import static org.statport.port.Stdio.printf;

/**
 * Tabulates the upper tail of the standard normal.
 *
 * <p>Source: NAG's manual, Mark 27, s15acce.r.
 */
public class S15acc {
    public static void main(String[] args) {
        double[] x = {-20, -1, 0, 1, 2, 20};

        printf("nag_specfun_compcdf_normal (s15acc) Example Program Results\n");
        printf("     x           y\n");
        for (int i = 0; i < x.length; i++) {
            double y = s15acc(x[i]);
            printf("%12.3e%12.3e\n", x[i], y);
        }
    }
}
