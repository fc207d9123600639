package org.statport.compat.nag;

import static org.statport.nag.G01.g01amc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.nag.NagError;

/**
 * Finds five quantiles of 22 values.
 *
 * <p>Source: NAG's Mark 30.2 C manual, g01amce.r.
 */
public class G01amc {
    public static void main(String[] args) {
        // @formatter:off
        double[] rv = {
            0.5, 0.729, 0.861, 0.44, 0.791, 0.001, 0.062, 0.912, 0.27, 0.141, 0.32,
            0.133, 0.654, 0.285, 0.553, 0.438, 0.316, 0.696, 0.718, 0.293, 0.704, 0.029};
        // @formatter:on
        double[] q = {0, 0.25, 0.73, 0.9, 1}, qv = new double[q.length];
        NagError fail = new NagError();

        printf("nag_stat_quantiles (g01amc) Example Program Results\n");
        g01amc(rv.length, rv, q.length, q, qv, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }
        printf("    Quantile   Result\n\n");
        for (int i = 0; i < q.length; i++) {
            printf("%10.4f  %10.4f\n", q[i], qv[i]);
        }
    }
}
