package org.statport.compat.nag;

import static org.statport.nag.G01.g01bjc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Gives probabilities of the binomial distribution.
 *
 * <p>Source: NAG's manual, Mark 30.3, g01bjce.r.
 */
public class G01bjc {
    public static void main(String[] args) {
        int[] n = {4, 19, 100, 2000};
        double[] p = {0.5, 0.44, 0.75, 0.33};
        int[] k = {2, 13, 67, 700};
        Ref<Double> plek = new Ref<>(), pgtk = new Ref<>(), peqk = new Ref<>();
        NagError fail = new NagError();

        printf("nag_stat_prob_binomial (g01bjc) Example Program Results\n");
        printf("\n   n     p      k     plek      pgtk      peqk\n\n");
        for (int i = 0; i < n.length; i++) {
            g01bjc(n[i], p[i], k[i], plek, pgtk, peqk, fail);
            if (fail.code != NE_NOERROR) {
                printf("%s\n", fail.message);
                return;
            }
            printf("%5ld%8.3f%5ld%10.5f%10.5f%10.5f\n", n[i], p[i], k[i], plek.get(), pgtk.get(), peqk.get());
        }
    }
}
