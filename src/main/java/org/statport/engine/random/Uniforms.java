package org.statport.engine.random;

/** A stream of uniform deviates. */
@FunctionalInterface
public interface Uniforms {
    /** The largest deviate that any stream gives. */
    double LARGEST = Math.nextDown(1.0);

    /** Returns the next deviate, strictly between 0 and 1. */
    double next();

    /** Scales a 32-bit word by 2⁻³². The word 0 gives half a step. */
    static double ofWord(int word) {
        return Math.max((double) Integer.toUnsignedLong(word), 0.5) * 0x1p-32;
    }

    /** Scales 53 bits by 2⁻⁵³. Zeros give half a step. */
    static double of53Bits(long bits) {
        return Math.max((double) bits, 0.5) * 0x1p-53;
    }
}
