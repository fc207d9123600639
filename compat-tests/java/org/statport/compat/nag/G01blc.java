package org.statport.compat.nag;

import static org.statport.nag.G01.g01blc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Gives probabilities of the hypergeometric distribution.
 *
 * <p>Source: NAG's manual, Mark 27.3, g01blce.r.
 */
public class G01blc {
    public static void main(String[] args) {
        int[] n = {10, 40, 155, 1000};
        int[] l = {2, 10, 35, 444};
        int[] m = {5, 3, 122, 500};
        int[] k = {1, 2, 22, 220};
        Ref<Double> plek = new Ref<>(), pgtk = new Ref<>(), peqk = new Ref<>();
        NagError fail = new NagError();

        printf("nag_stat_prob_hypergeom (g01blc) Example Program Results\n");
        printf("\n    n   l   m   k     plek      pgtk      peqk\n\n");
        for (int i = 0; i < n.length; i++) {
            g01blc(n[i], l[i], m[i], k[i], plek, pgtk, peqk, fail);
            if (fail.code != NE_NOERROR) {
                printf("%s\n", fail.message);
                return;
            }
            printf(" %4ld%4ld%4ld%4ld%10.5f%10.5f%10.5f\n", n[i], l[i], m[i], k[i], plek.get(), pgtk.get(), peqk.get());
        }
    }
}
