package org.statport.compat.nag;

import static org.statport.nag.BaseRNG.Nag_Basic;
import static org.statport.nag.G05.*;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Draws five uniform deviates between -1 and 1.
 *
 * <p>Source: NAG's Mark 28.7 manual, g05sqce.r. The seed and the arguments are inferred from the figures.
 */
public class G05sqc {
    public static void main(String[] args) {
        int n = 5;
        double a = -1, b = 1;
        double[] x = new double[n];
        int subid = 0, lseed = 1;
        int[] seed = {1762543};
        Ref<Integer> lstate = Ref.of(-1);
        NagError fail = new NagError();

        printf("nag_rand_dist_uniform (g05sqc) Example Program Results\n\n");
        // The first call asks how long the state must be.
        g05kfc(Nag_Basic, subid, seed, lseed, null, lstate, fail);
        int[] state = new int[lstate.get()];
        g05kfc(Nag_Basic, subid, seed, lseed, state, lstate, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }

        g05sqc(n, a, b, state, x, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }
        for (int i = 0; i < n; i++) {
            printf("%10.4f\n", x[i]);
        }
    }
}
