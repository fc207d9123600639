package org.statport;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.statport.imsl.ImslsDistributions.*;
import static org.statport.nag.G01.*;
import static org.statport.nag.TailProbability.Nag_UpperTail;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;
import org.statport.nag.NagError;

/** The calls are too few to be optimised, so this does not rest on escape analysis. */
class ScalarAllocationTest {
    private static final int ROUNDS = 50;

    /** Commons Numbers allocates in its incomplete gamma function, so chi-squared is left out. */
    private static double callMany(double p, NagError fail) {
        return normalCdf(p) + normalInverseCdf((float) p) + tCdf(p, 7) + tInverseCdf(p, 7) + fInverseCdf(p, 3, 9)
                + betaCdf(p, 2, 3) + binomialCdf(3, 9, p) + hypergeometricCdf(7, 100, 70, 1000) + erfc(p)
                + bivariateNormalCdf(p, 1, -0.7) + nonCentralTInvCdf(p, 5, 1) + nonCentralFCdf(p, 3, 9, 2)
                + g01eac(Nag_UpperTail, p, fail) + g01fbc(Nag_UpperTail, p, 4, fail) + g01gdc(p, 2, 3, 4, 0, 1, null);
    }

    @Test
    void aValidCallAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        NagError fail = new NagError();
        // Linking and compiling allocate now and then; a call that did would do so in every round.
        long least = Long.MAX_VALUE;
        for (int round = 0; round < ROUNDS; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            callMany(0.3, fail);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertEquals(0, least);
    }
}
