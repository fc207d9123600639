package org.statport.nag.random;

import static org.statport.call.Evidence.R;
import static org.statport.call.Evidence.TEXT;
import static org.statport.nag.BaseRNG.Nag_Basic;
import static org.statport.nag.BaseRNG.Nag_MersenneTwister;
import static org.statport.nag.NagCode.NE_BAD_PARAM;
import static org.statport.nag.NagCode.NE_INT_ARRAY;
import static org.statport.nag.call.NagCall.error;

import java.util.EnumSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.statport.engine.random.Clock;
import org.statport.engine.random.Lehmer59;
import org.statport.engine.random.MersenneTwister;
import org.statport.nag.BaseRNG;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.NagRoutine;
import org.statport.record.Recorder;

/** {@code g05kfc} and {@code g05kgc}, which start a stream in the caller's array. */
public final class StateArrays {
    private static final BaseRNG[] LACKING = EnumSet.complementOf(EnumSet.of(Nag_Basic, Nag_MersenneTwister))
            .toArray(BaseRNG[]::new);

    public static final NagRoutine G05KFC = new NagRoutine("g05kfc nag_rand_init_repeat nag_rand_init_repeatable",
            "Nag_BaseRNG genid, Integer subid, const Integer seed[], Integer lseed, Integer state[], Integer *lstate",
            StateArrays::repeatable).withPlainCodes()
            .withOptional("state")
            .passingOn("state")
            .refusing(LACKING)
            .checkedBy(TEXT, R)
            .withOwnStream("genid is Nag_MersenneTwister")
            .assuming("State arrays");
    public static final NagRoutine G05KGC = new NagRoutine("g05kgc nag_rand_init_nonrepeat nag_rand_init_nonrepeatable",
            "Nag_BaseRNG genid, Integer subid, Integer state[], Integer *lstate",
            call -> start(call, isBasic(call), StateArrays::fromClock)).withPlainCodes()
            .withOptional("state")
            .passingOn("state")
            .refusing(LACKING)
            .assuming("State arrays");

    private StateArrays() {}

    private static boolean isBasic(NagCall call) {
        BaseRNG generator = call.value("genid", BaseRNG.class);
        if (List.of(LACKING).contains(generator)) {
            throw error(NE_BAD_PARAM, 1, "genid", generator + ", which Statport does not offer",
                    "be Nag_Basic or Nag_MersenneTwister");
        }
        return generator == Nag_Basic;
    }

    private static void repeatable(NagCall call) {
        boolean basic = isBasic(call);
        int count = call.atLeast("lseed", 1);
        start(call, basic, () -> seeds(call, basic ? 1 : count));
    }

    private static long[] fromClock() {
        Recorder.dependsOnTheClock(true);
        return new long[]{Clock.seed(Long.MAX_VALUE)};
    }

    private static long[] seeds(NagCall call, int count) {
        long[] seeds = call.wideIntegers("seed", count);
        for (int i = 0; i < count; i++) {
            if (seeds[i] < 1) {
                throw error(NE_INT_ARRAY, 1, "seed[" + i + "]", seeds[i], "be at least 1");
            }
        }
        return seeds;
    }

    private static void start(NagCall call, boolean basic, Supplier<long[]> seeds) {
        int length = basic ? State.Basic.LENGTH : State.Twister.LENGTH;
        if (call.integer("lstate") < 1) {
            call.putValue("lstate", length);
            return;
        }
        call.atLeast("lstate", length);
        call.require("state");
        State state = basic ? new State.Basic(Lehmer59.seeded(seeds.get()[0]).antithetic())
                : new State.Twister(MersenneTwister.keyed(key(seeds.get())));
        state.put(call);
    }

    /** A seed from C may have 64 bits, and then gives two words. */
    private static int[] key(long[] seeds) {
        return LongStream.of(seeds)
                .flatMap(seed -> seed >>> Integer.SIZE == 0 ? LongStream.of(seed)
                        : LongStream.of(seed, seed >>> Integer.SIZE))
                .mapToInt(word -> (int) word)
                .toArray();
    }
}
