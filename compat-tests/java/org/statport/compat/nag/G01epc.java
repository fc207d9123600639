package org.statport.compat.nag;

import static org.statport.nag.G01.g01epc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Gives the bounds for the significance of a Durbin-Watson statistic.
 *
 * <p>Source: NAG's manual, Mark 30.3, g01epce.r. Its data file was not seen; these are the figures of the example of
 * g02fcc.
 */
public class G01epc {
    public static void main(String[] args) {
        int n = 10, ip = 2;
        double d = 0.9238;
        Ref<Double> pdl = new Ref<>(), pdu = new Ref<>();
        NagError fail = new NagError();

        printf("nag_stat_prob_durbin_watson (g01epc) Example Program Results\n");
        g01epc(n, ip, d, pdl, pdu, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }

        printf("\n Durbin-Watson statistic %10.4f\n\n", d);
        printf(" Probability for the lower bound = %10.4f\n", pdl.get());
        printf(" Probability for the upper bound = %10.4f\n", pdu.get());
    }
}
