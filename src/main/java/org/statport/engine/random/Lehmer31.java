package org.statport.engine.random;

/** The multiplicative generator x ← c x mod (2³¹ - 1). */
public final class Lehmer31 implements Uniforms {
    public static final int MODULUS = Integer.MAX_VALUE;

    private final long multiplier;
    private int state;

    /** The seed is from 1 to the modulus less 1. */
    public Lehmer31(int multiplier, int seed) {
        this.multiplier = multiplier;
        state = seed;
    }

    /** The seed that resumes the stream. */
    public int state() {
        return state;
    }

    @Override
    public double next() {
        state = (int) (multiplier * state % MODULUS);
        return (double) state / MODULUS;
    }

    /**
     * Returns this stream shuffled through a table of its next 128 deviates. The low bits of each later state pick the
     * entry to deliver and replace.
     */
    public Uniforms shuffled() {
        double[] table = new double[128];
        for (int i = 0; i < table.length; i++) {
            table[i] = next();
        }
        return () -> {
            double incoming = next();
            int place = state % table.length;
            double outgoing = table[place];
            table[place] = incoming;
            return outgoing;
        };
    }
}
