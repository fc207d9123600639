package org.statport.engine.spectral;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.engine.spectral.HardMatrices.*;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SymmetricEigenTest {
    @Test
    void decomposesEveryKindFromItsUpperTriangle() {
        Random random = new Random(2);
        for (int trial = 0; trial < Integer.getInteger("trials", 60); trial++) {
            int order = 1 + random.nextInt(trial % 4 == 0 ? 45 : 7);
            kinds(random, order).forEach((name, element) -> {
                double[][] upper = matrix(order, order, (i, j) -> i <= j ? element.at(i, j) : Double.NaN);
                double[][] a = matrix(order, order, (i, j) -> upper[Math.min(i, j)][Math.max(i, j)]);
                SymmetricEigen eigen = SymmetricEigen.of(upper);
                assertDecomposes(a, eigen.vectors(), eigen.values(), eigen.vectors(), name + " " + order);
                assertArrayEquals(eigen.values(), SymmetricEigen.valuesOf(upper));
                assertTrue(Arrays.deepEquals(upper, matrix(order, order, (i, j) -> i <= j ? a[i][j] : Double.NaN)));
            });
        }
    }

    @Test
    void agreesWithTheClosedFormForTheMatrixOfMinima() {
        int order = 100;
        double[] values = SymmetricEigen.valuesOf(matrix(order, order, (i, j) -> Math.min(i, j) + 1));
        for (int k = 0; k < order; k++) {
            double sine = Math.sin((2 * k + 1) * Math.PI / (4 * order + 2));
            assertEquals(1 / (4 * sine * sine), values[k], 2e-15 * values[0]);
        }
    }

    @Test
    void refusesWhatIsNotFinite() {
        assertThrows(IllegalArgumentException.class, () -> SymmetricEigen.of(new double[][]{{Double.NaN}}));
    }
}
