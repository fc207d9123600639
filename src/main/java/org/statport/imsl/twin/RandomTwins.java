package org.statport.imsl.twin;

import org.statport.imsl.call.ImslRoutine;
import org.statport.imsl.random.ContinuousGenerators;
import org.statport.imsl.random.DiscreteGenerators;
import org.statport.imsl.random.Streams;

/** Random numbers, which draw on C Math's own base stream. */
public final class RandomTwins {
    public static final ImslRoutine SEED_SET = Streams.SEED_SET.twin();
    public static final ImslRoutine SEED_GET = Streams.SEED_GET.twin();
    public static final ImslRoutine OPTION = Streams.OPTION.twin().withOwnStream("option is 2, 4 or 6");
    public static final ImslRoutine UNIFORM = ContinuousGenerators.UNIFORM.twin();
    public static final ImslRoutine NORMAL = ContinuousGenerators.NORMAL.twinWith().withVendorsStream();
    public static final ImslRoutine EXPONENTIAL = ContinuousGenerators.EXPONENTIAL.twin();
    public static final ImslRoutine GAMMA = ContinuousGenerators.GAMMA.twin();
    public static final ImslRoutine BETA = ContinuousGenerators.BETA.twin();
    public static final ImslRoutine POISSON = DiscreteGenerators.POISSON.twin();

    private RandomTwins() {}
}
