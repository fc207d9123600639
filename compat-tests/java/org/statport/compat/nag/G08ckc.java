package org.statport.compat.nag;

import static org.statport.nag.G08.g08ckc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Tests 26 values for normality.
 *
 * <p>Source: NAG's Mark 30.3 C manual, g08ckce.r. The data are the Fortran example's.
 */
public class G08ckc {
    public static void main(String[] args) {
        // @formatter:off
        double[] y = {
            0.3131132, 0.2520412, 1.5788841, 1.4416712, -0.8246043, -1.6466685, 0.7943184,
            1.2874915, -0.8347250, 0.3352505, 0.9434467, 2.1099520, -0.2801654, -0.7843009,
            0.6218187, 2.0963809, 1.7170403, -0.1350142, 0.7982763, -0.2980977, 1.2283043,
            1.5576090, -0.4828757, 2.6070754, 0.1213996, 0.1431621};
        // @formatter:on
        Ref<Double> ybar = new Ref<>(), yvar = new Ref<>();
        Ref<Double> a2 = new Ref<>(), aa2 = new Ref<>(), p = new Ref<>();
        NagError fail = new NagError();

        printf("nag_nonpar_gofstat_anddar_normal (g08ckc) Example Program Results\n");
        g08ckc(y.length, false, y, ybar, yvar, a2, aa2, p, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }
        printf("\nH0: data from Normal distribution with mean %6g and variance %6g\n", ybar.get(), yvar.get());
        printf(" Test statistic, A-squared: %6g\n", a2.get());
        printf(" Adjusted A-squared:        %6g\n", aa2.get());
        printf(" Upper tail probability:    %6g\n", p.get());
    }
}
