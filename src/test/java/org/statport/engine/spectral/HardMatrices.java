package org.statport.engine.spectral;

import static org.junit.jupiter.api.Assertions.*;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Scaling;

/** Seeded matrices that strain a QR iteration, and the checks that define a decomposition. */
final class HardMatrices {
    private HardMatrices() {}

    interface Element {
        double at(int i, int j);
    }

    static double[][] matrix(int rows, int columns, Element element) {
        double[][] a = new double[rows][columns];
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                a[i][j] = element.at(i, j);
            }
        }
        return a;
    }

    static Map<String, Element> kinds(Random random, int order) {
        Map<String, Element> kinds = new LinkedHashMap<>();
        kinds.put("normal", (i, j) -> random.nextGaussian());
        kinds.put("zero", (i, j) -> 0);
        kinds.put("ones", (i, j) -> 1);
        kinds.put("identity", (i, j) -> i == j ? 1 : 0);
        kinds.put("centring", (i, j) -> (i == j ? 1 : 0) - 1.0 / order);
        kinds.put("clustered", (i, j) -> (i == j ? 1 : 0) + 2e-15 * random.nextGaussian());
        kinds.put("shift", (i, j) -> j == i + 1 ? 1 : 0);
        kinds.put("sparse signs", (i, j) -> random.nextInt(5) == 0 ? random.nextInt(3) - 1 : 0);
        kinds.put("Hilbert", (i, j) -> 1.0 / (i + j + 1));
        kinds.put("Wilkinson", (i, j) -> i == j ? Math.abs(i - order / 2) : j == i + 1 ? 1 : 0);
        kinds.put("graded down", (i, j) -> Math.scalb(random.nextGaussian(), -9 * (i + j)));
        kinds.put("graded up", (i, j) -> Math.scalb(random.nextGaussian(), 4 * (i + j - order)));
        kinds.put("valley", (i, j) -> Math.scalb(random.nextGaussian(), 9 * (Math.abs(i + j - order) - order)));
        kinds.put("wild", (i, j) -> Math.scalb(random.nextGaussian(), random.nextInt(2000) - 1000));
        kinds.put("wild band",
                (i, j) -> j == i || j == i + 1 ? Math.scalb(random.nextGaussian(), -random.nextInt(700)) : 0);
        kinds.put("wild links", (i, j) -> j == i + 1 ? Math.scalb(random.nextGaussian(), -random.nextInt(700)) : 0);
        kinds.put("huge", (i, j) -> 1e305 * random.nextGaussian());
        kinds.put("tiny", (i, j) -> 1e-305 * random.nextGaussian());
        return kinds;
    }

    /** Checks that the vectors are orthonormal, the values descend, and together they give the matrix back. */
    static void assertDecomposes(double[][] a, double[][] left, double[] values, double[][] right, String name) {
        double tolerance = 4 * Math.ulp(1.0) * (4 + Math.max(a.length, a[0].length));
        for (double[][] vectors : List.of(left, right)) {
            double[][] products = Matrices.timesTransposed(vectors, vectors);
            assertEquals(values.length, products.length, name);
            for (int k = 0; k < values.length; k++) {
                assertArrayEquals(Matrices.identity(values.length)[k], products[k], tolerance, name);
            }
        }
        for (int k = 0; k < values.length; k++) {
            assertTrue(k == 0 || values[k] <= values[k - 1], name);
            assertFalse(Spectra.pointsBackwards(right[k]), name);
        }
        for (int i = 0; i < a.length; i++) {
            double[] row = new double[a[i].length];
            for (int k = 0; k < values.length; k++) {
                Matrices.addMultiple(left[k][i] * values[k], right[k], row);
            }
            assertArrayEquals(a[i], row, tolerance * Scaling.norm(values), name);
        }
    }
}
