package org.statport.engine.inference;

import static org.junit.jupiter.api.Assertions.*;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

class PairwiseMethodTest {
    @Test
    void findsTheRunsThatTestingEveryOneFinds() {
        Random random = new Random(3);
        IntToDoubleFunction critical = size -> Math.sqrt(Math.log(size));
        for (int trial = 0; trial < 300; trial++) {
            double[] means = random.doubles(2 + random.nextInt(60), 0, 0.5 + trial % 30).sorted().toArray();
            int[] expected = new int[means.length - 1];
            int covered = 0;
            for (int first = 0; first < expected.length; first++) {
                for (int last = Math.max(first, covered) + 1; last < means.length; last++) {
                    if (means[last] - means[first] <= critical.applyAsDouble(last - first + 1)) {
                        expected[first] = last - first + 1;
                        covered = last;
                    }
                }
            }
            assertArrayEquals(expected, PairwiseMethod.equalRuns(means, critical));
        }
    }
}
