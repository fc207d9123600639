package org.statport.engine.random;

/** The multiplicative generator z ← 13¹³ z mod 2⁵⁹, on odd z. */
public final class Lehmer59 implements Uniforms {
    private static final long MULTIPLIER = 302_875_106_592_253L;
    private static final long MASK = (1L << 59) - 1;

    private long state;

    /** Resumes a stream from its {@link #state}. */
    public Lehmer59(long state) {
        this.state = state & MASK;
    }

    /** Starts one step after 2 |seed| + 1. */
    public static Lehmer59 seeded(long seed) {
        return new Lehmer59(MULTIPLIER * (2 * Math.abs(seed) + 1));
    }

    /** Returns the stream that gives 1 - u for each u of this one, without the rounding of that subtraction. */
    public Lehmer59 antithetic() {
        return new Lehmer59(-state);
    }

    public long state() {
        return state;
    }

    @Override
    public double next() {
        state = (MULTIPLIER * state) & MASK;
        return Math.min((double) state * 0x1p-59, LARGEST);
    }
}
