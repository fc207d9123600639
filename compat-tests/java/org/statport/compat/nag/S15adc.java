package org.statport.compat.nag;

import static org.statport.nag.S.s15adc;
import static org.statport.port.Stdio.printf;

/**
 * Tabulates the complementary error function.
 *
 * <p>Source: NAG's manual, Mark 30.1, s15adce.r.
 */
public class S15adc {
    public static void main(String[] args) {
        double[] x = {-10, -1, 0, 1, 10};

        printf("nag_specfun_erfc_real (s15adc) Example Program Results\n");
        printf("     x           y\n");
        for (int i = 0; i < x.length; i++) {
            double y = s15adc(x[i]);
            printf("%12.3e%12.3e\n", x[i], y);
        }
    }
}
