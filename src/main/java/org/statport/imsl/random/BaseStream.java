package org.statport.imsl.random;

import org.jspecify.annotations.Nullable;
import org.statport.engine.random.Clock;
import org.statport.engine.random.Lehmer31;
import org.statport.engine.random.MersenneTwister;
import org.statport.engine.random.MersenneTwister64;
import org.statport.engine.random.ShiftRegister;
import org.statport.engine.random.Uniforms;

/** The uniform stream that an option and a seed select. */
final class BaseStream {
    static final int LARGEST_SEED = Lehmer31.MODULUS - 1;
    private static final int[] MULTIPLIERS = {16_807, 397_204_094, 950_706_376};

    final boolean isFromClock;
    private final int option;
    private final Lehmer31 congruential;
    private @Nullable Uniforms uniforms;

    /** The seed 0 takes one from the clock. */
    BaseStream(int option, int seed) {
        this(option, seed, seed == 0);
    }

    BaseStream(int option, int seed, boolean isFromClock) {
        this.isFromClock = isFromClock;
        this.option = option;
        int start = seed == 0 ? (int) Clock.seed(Lehmer31.MODULUS) : seed;
        // Options 7 to 9 never step it, so there it only holds the seed.
        congruential = new Lehmer31(MULTIPLIERS[(option - 1) / 2 % MULTIPLIERS.length], start);
    }

    private static Uniforms singleWords(MersenneTwister twister) {
        return () -> Uniforms.ofWord(twister.nextWord());
    }

    int option() {
        return option;
    }

    int seed() {
        return congruential.state();
    }

    /** A table is filled only now, so that the seed and the option may be set in either order. */
    Uniforms uniforms() {
        if (uniforms == null) {
            uniforms = switch (option) {
                case 1, 3, 5 -> congruential;
                case 2, 4, 6 -> congruential.shuffled();
                case 7 -> new ShiftRegister(seed());
                case 8 -> singleWords(MersenneTwister.seeded(seed()));
                default -> new MersenneTwister64(seed());
            };
        }
        return uniforms;
    }
}
