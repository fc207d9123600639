package org.statport.engine.spectral;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.engine.spectral.HardMatrices.*;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SvdTest {
    @Test
    void decomposesEveryKindAndShape() {
        Random random = new Random(1);
        for (int trial = 0; trial < Integer.getInteger("trials", 60); trial++) {
            int rows = 1 + random.nextInt(trial % 4 == 0 ? 45 : 7);
            int columns = trial % 3 == 0 ? rows : 1 + random.nextInt(trial % 4 == 0 ? 45 : 7);
            kinds(random, columns).forEach((name, element) -> {
                double[][] a = matrix(rows, columns, element);
                double[][] given = matrix(rows, columns, (i, j) -> a[i][j]);
                Svd svd = Svd.of(given);
                assertDecomposes(a, svd.left(), svd.values(), svd.right(), name + " " + rows + " x " + columns);
                assertTrue(svd.values()[Math.min(rows, columns) - 1] >= 0);
                assertArrayEquals(svd.values(), Svd.valuesOf(given));
                assertTrue(Arrays.deepEquals(a, given));
            });
        }
    }

    @Test
    void agreesWithMpmathOnAHilbertMatrix() {
        double[] expected = {1.6111031181158002, 0.23700682051025918, 0.015451440373048181, 0.000548745457000034,
            9.67947149165716e-06};
        assertArrayEquals(expected, Svd.valuesOf(matrix(7, 5, (i, j) -> 1.0 / (i + j + 1))), 1e-15);
    }

    @Test
    void keepsTheSmallValuesOfAGradedBidiagonalAsMpmathGivesThem() {
        double[] expected = {1.0000000000040927, 9.094947017729282e-13, 8.271806125530277e-25, 7.52316384526264e-37,
            6.842277657808017e-49};
        double[] values = Svd
                .valuesOf(matrix(5, 5, (i, j) -> Math.scalb(j == i ? 1.0 : j == i + 1 ? 3 << 20 : 0, -40 * (4 - i))));
        for (int k = 0; k < 5; k++) {
            assertEquals(1, values[k] / expected[k], 2e-15);
        }
    }

    @Test
    void takesTheEndsOfTheRange() {
        double least = Double.MIN_VALUE;
        assertArrayEquals(new double[]{5 * least}, Svd.valuesOf(new double[][]{{3 * least, 4 * least}}));
        double most = Double.MAX_VALUE;
        assertArrayEquals(new double[]{most, most / 2}, Svd.valuesOf(new double[][]{{most / 2, 0}, {0, -most}}));
    }

    @Test
    void refusesWhatIsNotFinite() {
        assertThrows(IllegalArgumentException.class, () -> Svd.of(new double[][]{{1, Double.NaN}}));
        assertThrows(IllegalArgumentException.class, () -> Svd.of(new double[][]{{Double.NEGATIVE_INFINITY}}));
    }
}
