package org.statport.compat.nag;

import static org.statport.nag.G01.g01eec;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Gives the tails and the density of the beta distribution.
 *
 * <p>Source: NAG's manual, Mark 30.3, g01eece.r.
 */
public class G01eec {
    public static void main(String[] args) {
        double[] x = {0.25, 0.75, 0.5};
        double[] a = {1, 1.5, 2};
        double[] b = {2, 1.5, 1};
        double[] tol = {1.9, 0.0001, 1.01};
        Ref<Double> p = new Ref<>(), q = new Ref<>(), pdf = new Ref<>();
        NagError fail = new NagError();

        printf("nag_stat_prob_beta (g01eec) Example Program Results\n");
        printf("   x         a            b            p            q          pdf\n\n");
        for (int i = 0; i < x.length; i++) {
            g01eec(x[i], a[i], b[i], tol[i], p, q, pdf, fail);
            if (fail.code != NE_NOERROR) {
                printf("%s\n", fail.message);
                return;
            }
            printf("%7.4f%13.4e%13.4e%13.4e%13.4e%13.4e\n", x[i], a[i], b[i], p.get(), q.get(), pdf.get());
        }
    }
}
