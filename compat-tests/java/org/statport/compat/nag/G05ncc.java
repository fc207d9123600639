package org.statport.compat.nag;

import static org.statport.nag.BaseRNG.Nag_Basic;
import static org.statport.nag.G05.*;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Shuffles the integers from 1 to 8, ten times.
 *
 * <p>Source: NAG's Mark 30.3 manual, g05ncce.r.
 */
public class G05ncc {
    public static void main(String[] args) {
        int n = 8, m = 10;
        int[] indx = new int[n];
        int subid = 0, lseed = 1;
        int[] seed = {1762543};
        Ref<Integer> lstate = Ref.of(-1);
        NagError fail = new NagError();

        printf("nag_rand_permute (g05ncc) Example Program Results\n\n");
        // The first call asks how long the state must be.
        g05kfc(Nag_Basic, subid, seed, lseed, null, lstate, fail);
        int[] state = new int[lstate.get()];
        g05kfc(Nag_Basic, subid, seed, lseed, state, lstate, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }

        printf(" %2d Permutations of first %d integers\n", m, n);
        for (int j = 0; j < m; j++) {
            for (int i = 0; i < n; i++) {
                indx[i] = i + 1;
            }
            g05ncc(indx, n, state, fail);
            if (fail.code != NE_NOERROR) {
                printf("%s\n", fail.message);
                return;
            }
            printf(" ");
            for (int i = 0; i < n; i++) {
                printf("%3d", indx[i]);
            }
            printf("\n");
        }
    }
}
