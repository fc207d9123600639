package org.statport.engine.random;

/** MT19937-64 of Nishimura (2000), seeded with one integer, which Commons RNG's cannot be. */
public final class MersenneTwister64 implements Uniforms {
    private static final int WORDS = 312;
    private static final int MIDDLE = 156;
    private static final long LOW_BITS = Integer.MAX_VALUE;

    private final long[] words = new long[WORDS];
    private int position;

    public MersenneTwister64(long seed) {
        words[0] = seed;
        for (int i = 1; i < WORDS; i++) {
            words[i] = 6_364_136_223_846_793_005L * (words[i - 1] ^ (words[i - 1] >>> 62)) + i;
        }
    }

    @Override
    public double next() {
        int following = (position + 1) % WORDS;
        long joined = (words[position] & ~LOW_BITS) | (words[following] & LOW_BITS);
        long word = words[(position + MIDDLE) % WORDS] ^ (joined >>> 1) ^ (-(joined & 1) & 0xb5026f5aa96619e9L);
        words[position] = word;
        position = following;
        word ^= (word >>> 29) & 0x5555555555555555L;
        word ^= (word << 17) & 0x71d67fffeda60000L;
        word ^= (word << 37) & 0xfff7eee000000000L;
        return Uniforms.of53Bits((word ^ (word >>> 43)) >>> 11);
    }
}
