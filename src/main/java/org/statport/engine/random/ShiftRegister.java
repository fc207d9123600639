package org.statport.engine.random;

/** Fushimi's feedback shift register on 32-bit words: x(t) = x(t - 1563) xor x(t - 96). */
public final class ShiftRegister implements Uniforms {
    private static final int LONG_LAG = 1563;
    private static final int SHORT_LAG = 96;

    private final int[] words = new int[LONG_LAG];
    private int oldest;

    /** The register starts as the first words of a Mersenne Twister with this seed. */
    public ShiftRegister(int seed) {
        MersenneTwister source = MersenneTwister.seeded(seed);
        for (int i = 0; i < LONG_LAG; i++) {
            words[i] = source.nextWord();
        }
    }

    @Override
    public double next() {
        int word = words[oldest] ^ words[(oldest + LONG_LAG - SHORT_LAG) % LONG_LAG];
        words[oldest] = word;
        oldest = (oldest + 1) % LONG_LAG;
        return Uniforms.ofWord(word);
    }
}
