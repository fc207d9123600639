package org.statport.engine.random;

import java.util.concurrent.ThreadLocalRandom;

/** Seeds for streams that need not be repeated. */
public final class Clock {
    private Clock() {}

    /** Returns a seed from 1 to {@code bound - 1}. Calls within one tick, or on different threads, are independent. */
    public static long seed(long bound) {
        return ThreadLocalRandom.current().nextLong(1, bound);
    }
}
