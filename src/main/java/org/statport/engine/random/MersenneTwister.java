package org.statport.engine.random;

/** MT19937 of Matsumoto and Nishimura (1998). Unlike a library's, its state is open, to be kept in a caller's array. */
public final class MersenneTwister {
    public static final int WORDS = 624;
    private static final int MIDDLE = 397;

    private final int[] words;
    private int position;

    /** Resumes a stream, and takes the array for its own. */
    public MersenneTwister(int[] words, int position) {
        this.words = words;
        this.position = position;
    }

    /** Seeds with one integer, as the authors' {@code init_genrand} does. */
    public static MersenneTwister seeded(int seed) {
        int[] words = new int[WORDS];
        words[0] = seed;
        for (int i = 1; i < WORDS; i++) {
            words[i] = 1_812_433_253 * folded(words[i - 1]) + i;
        }
        return new MersenneTwister(words, WORDS);
    }

    /** Seeds with a key of any length, all of whose bits count, as the authors' {@code init_by_array} does. */
    public static MersenneTwister keyed(int[] key) {
        int[] words = seeded(19_650_218).words;
        int keyedSteps = Math.max(WORDS, key.length);
        for (long step = 0; step < keyedSteps + (WORDS - 1L); step++) {
            int i = (int) (step % (WORDS - 1)) + 1;
            int j = (int) (step % key.length);
            words[i] = step < keyedSteps ? (words[i] ^ (folded(words[i - 1]) * 1_664_525)) + key[j] + j
                    : (words[i] ^ (folded(words[i - 1]) * 1_566_083_941)) - i;
            if (i == WORDS - 1) {
                words[0] = words[i];
            }
        }
        words[0] = Integer.MIN_VALUE;
        return new MersenneTwister(words, WORDS);
    }

    private static int folded(int word) {
        return word ^ (word >>> 30);
    }

    public int[] words() {
        return words.clone();
    }

    /** How many of the words have been used. */
    public int position() {
        return position;
    }

    public int nextWord() {
        if (position == WORDS) {
            twist();
        }
        int word = words[position++];
        word ^= word >>> 11;
        word ^= (word << 7) & 0x9d2c5680;
        word ^= (word << 15) & 0xefc60000;
        return word ^ (word >>> 18);
    }

    /** Returns a deviate of 53 bits from two words, as the authors' {@code genrand_res53} does. */
    public double nextDouble() {
        long high = Integer.toUnsignedLong(nextWord()) >>> 5;
        return Uniforms.of53Bits((high << 26) | (nextWord() >>> 6));
    }

    private void twist() {
        for (int i = 0; i < WORDS; i++) {
            int joined = (words[i] & Integer.MIN_VALUE) | (words[(i + 1) % WORDS] & Integer.MAX_VALUE);
            words[i] = words[(i + MIDDLE) % WORDS] ^ (joined >>> 1) ^ (-(joined & 1) & 0x9908b0df);
        }
        position = 0;
    }
}
