package org.statport.compat.nag;

import static org.statport.nag.S.s15aec;
import static org.statport.port.Stdio.printf;

/**
 * Tabulates the error function.
 *
 * <p>Source: NAG's manual, Mark 30.3, s15aece.r.
 */
public class S15aec {
    public static void main(String[] args) {
        double[] x = {-6, -4.5, -1, 1, 4.5, 6};

        printf("nag_specfun_erf_real (s15aec) Example Program Results\n");
        printf("     x           y\n");
        for (int i = 0; i < x.length; i++) {
            double y = s15aec(x[i]);
            printf("%12.3e%12.3e\n", x[i], y);
        }
    }
}
