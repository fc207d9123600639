package org.statport.compat.nag;

import static org.statport.nag.G02.g02fcc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Tests ten residuals for serial correlation.
 *
 * <p>Source: NAG's unversioned C manual, g02fcce.r.
 */
public class G02fcc {
    public static void main(String[] args) {
        int n = 10, p = 2;
        double[] res = {3.735719, 0.912755, 0.683626, 0.416693, 1.9902, -0.444816, -1.283088, -3.666035, -0.426357,
            -1.918697};
        Ref<Double> d = new Ref<>(), pdl = new Ref<>(), pdu = new Ref<>();
        NagError fail = new NagError();

        printf("nag_correg_linregm_stat_durbwat (g02fcc) Example Program Results\n");
        g02fcc(n, p, res, d, pdl, pdu, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }

        printf("\n Durbin-Watson statistic %10.4f\n", d.get());
        printf("\n Lower and upper bound %10.4f%10.4f\n", pdl.get(), pdu.get());
    }
}
