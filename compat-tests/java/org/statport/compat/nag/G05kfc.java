package org.statport.compat.nag;

import static org.statport.nag.BaseRNG.Nag_Basic;
import static org.statport.nag.G05.*;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Starts a repeatable stream, and draws five uniform deviates.
 *
 * <p>Source: NAG's Mark 27.1 manual, g05kfce.r. The seed and the arguments are inferred from the figures.
 */
public class G05kfc {
    public static void main(String[] args) {
        int n = 5;
        double[] x = new double[n];
        int subid = 0, lseed = 1;
        int[] seed = {1762543};
        Ref<Integer> lstate = Ref.of(-1);
        NagError fail = new NagError();

        printf("nag_rand_init_repeat (g05kfc) Example Program Results\n\n");
        // The first call asks how long the state must be.
        g05kfc(Nag_Basic, subid, seed, lseed, null, lstate, fail);
        int[] state = new int[lstate.get()];
        g05kfc(Nag_Basic, subid, seed, lseed, state, lstate, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }

        g05sac(n, state, x, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }
        for (int i = 0; i < n; i++) {
            printf("%10.4f\n", x[i]);
        }
    }
}
