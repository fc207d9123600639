package org.statport.engine.random;

import static org.junit.jupiter.api.Assertions.*;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UniformsTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 4, 623, 624, 625, 1500})
    void theKeyedTwisterIsCommonsMaths(int length) {
        int[] key = new SplittableRandom(length).ints(length).toArray();
        var expected = new org.apache.commons.math3.random.MersenneTwister(key);
        MersenneTwister twister = MersenneTwister.keyed(key);
        for (int i = 0; i < 2000; i++) {
            assertEquals(expected.nextInt(), twister.nextWord());
        }
    }

    /** The C++ standard gives the 10,000th word of mt19937_64 for this seed. */
    @Test
    void theWideTwisterIsThatOfCPlusPlus() {
        double[] u = DoubleStream.generate(new MersenneTwister64(5489)::next).limit(10_000).toArray();
        assertEquals(Long.parseUnsignedLong("9981545732273789042") >>> 11, (long) (u[9999] * 0x1p53));
    }

    @Test
    void theShiftRegisterHasItsLags() {
        long[] words = DoubleStream.generate(new ShiftRegister(1)::next)
                .limit(4000)
                .mapToLong(u -> (long) (u * 0x1p32))
                .toArray();
        for (int t = 1563; t < words.length; t++) {
            assertEquals(words[t - 1563] ^ words[t - 96], words[t]);
        }
    }

    @Test
    void theExtremeUniformsStayInRange() {
        for (double u : List.of(0x1p-59, Uniforms.LARGEST)) {
            assertEquals(u < 0.5 ? 1 : 6, Discrete.uniform(() -> u, 1, 6));
            assertEquals(u < 0.5 ? 0 : 5, Discrete.binomial(() -> u, 5, 0.3));
            assertEquals(u < 0.5, Discrete.wideUniform(() -> u, Long.MIN_VALUE, Long.MAX_VALUE) < 0);
            assertTrue(Discrete.poisson(() -> u, 14.9) < 70);
            assertEquals(8.5, Math.abs(Continuous.normal(() -> u)), 0.4);
        }
    }
}
