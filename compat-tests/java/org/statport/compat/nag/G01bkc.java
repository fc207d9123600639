package org.statport.compat.nag;

import static org.statport.nag.G01.g01bkc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Gives probabilities of the Poisson distribution.
 *
 * <p>Source: NAG's manual, Mark 30.1, g01bkce.r.
 */
public class G01bkc {
    public static void main(String[] args) {
        double[] rlamda = {0.75, 9.2, 34, 175};
        int[] k = {3, 12, 25, 175};
        Ref<Double> plek = new Ref<>(), pgtk = new Ref<>(), peqk = new Ref<>();
        NagError fail = new NagError();

        printf("nag_stat_prob_poisson (g01bkc) Example Program Results\n");
        printf("\n    rlamda     k     plek      pgtk      peqk\n\n");
        for (int i = 0; i < rlamda.length; i++) {
            g01bkc(rlamda[i], k[i], plek, pgtk, peqk, fail);
            if (fail.code != NE_NOERROR) {
                printf("%s\n", fail.message);
                return;
            }
            printf(" %10.3f%6ld%10.5f%10.5f%10.5f\n", rlamda[i], k[i], plek.get(), pgtk.get(), peqk.get());
        }
    }
}
