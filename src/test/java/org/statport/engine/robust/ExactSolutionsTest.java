package org.statport.engine.robust;

import static org.junit.jupiter.api.Assertions.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.junit.jupiter.api.Test;
import org.statport.engine.data.Matrix;
import org.statport.engine.data.Observations;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.TriangularFactor;
import org.statport.engine.fit.LinearFit;

/** The searches on tied and degenerate data, against every vertex of small problems and known answers of large ones. */
class ExactSolutionsTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private record Data(double[][] x, double[] y) {
        /** Few distinct values, after a column of ones. */
        static Data tied(Random random, int rows, int columns) {
            double[][] x = new double[rows][columns];
            Arrays.stream(x).forEach(row -> Arrays.setAll(row, j -> j == 0 ? 1 : random.nextInt(3)));
            return new Data(x, random.ints(rows, 0, 3).asDoubleStream().toArray());
        }

        Observations observations() {
            return new Observations(false, Matrix.ofRows(x, x.length, x[0].length), Matrix.column(y), null);
        }

        LinearFit leastSquares() {
            return new LinearFit(TriangularFactor.of(observations()), y.length, LinearFit.ROUNDING_TOLERANCE, null);
        }

        QuantileSimplex quantile(double tau) {
            QuantileSimplex simplex = new QuantileSimplex(new Coordinates(observations(), leastSquares(), 1), tau);
            assertTrue(simplex.solution().converged());
            return simplex;
        }

        NormFit norm(double power) {
            NormFit fit = new NormFit(observations(), leastSquares(), power);
            assertTrue(fit.solution().converged());
            return fit;
        }

        double[] residuals(double[] b) {
            double[] residuals = y.clone();
            Matrices.addMultiple(-1, Matrices.times(x, b), residuals);
            return residuals;
        }

        double loss(double tau, double[] b) {
            return Arrays.stream(residuals(b)).map(r -> r * (r < 0 ? tau - 1 : tau)).sum();
        }
    }

    /** Solves each nonsingular choice of as many equations as there are unknowns. The last column is the right side. */
    private static void forEachVertex(double[][] equations, int[] chosen, Consumer<double[]> action) {
        int order = equations[0].length - 1;
        if (chosen.length < order) {
            for (int i = chosen.length == 0 ? 0 : chosen[chosen.length - 1] + 1; i < equations.length; i++) {
                forEachVertex(equations, IntStream.concat(IntStream.of(chosen), IntStream.of(i)).toArray(), action);
            }
            return;
        }
        double[][] a = IntStream.of(chosen).mapToObj(i -> Arrays.copyOf(equations[i], order)).toArray(double[][]::new);
        DecompositionSolver solver = new LUDecomposition(new Array2DRowRealMatrix(a)).getSolver();
        if (solver.isNonSingular()) {
            double[] right = IntStream.of(chosen).mapToDouble(i -> equations[i][order]).toArray();
            action.accept(solver.solve(new ArrayRealVector(right)).toArray());
        }
    }

    private static double[] joined(double[] row, double... more) {
        double[] all = Arrays.copyOf(row, row.length + more.length);
        System.arraycopy(more, 0, all, row.length, more.length);
        return all;
    }

    @Test
    void aQuantileIsTheBestVertexAndKnowsOfItsEquals() {
        Random random = new Random(1);
        int shared = 0;
        for (int trial = 0; trial < 400; trial++) {
            Data data = Data.tied(random, 4 + random.nextInt(8), 1 + random.nextInt(3));
            double tau = new double[]{0.5, 0.25, 0.9}[trial % 3];
            if (data.leastSquares().rank() < data.x[0].length) {
                continue;
            }
            QuantileSimplex simplex = data.quantile(tau);
            double[] b = simplex.solution().coefficients();
            List<double[]> equals = new ArrayList<>();
            double[][] equations = new double[data.y.length][];
            Arrays.setAll(equations, i -> joined(data.x[i], data.y[i]));
            forEachVertex(equations, new int[0], vertex -> {
                double excess = data.loss(tau, vertex) - data.loss(tau, b);
                assertTrue(excess > -1e-12);
                if (excess < 1e-12 && IntStream.range(0, b.length).anyMatch(j -> Math.abs(vertex[j] - b[j]) > 1e-9)) {
                    equals.add(vertex);
                }
            });
            assertEquals(equals.isEmpty(), simplex.isUnique(), "trial " + trial);
            shared += equals.isEmpty() ? 0 : 1;
        }
        assertTrue(shared > 30);
    }

    @Test
    void minimaxIsTheBestVertex() {
        Random random = new Random(2);
        for (int trial = 0; trial < 100; trial++) {
            Data data = Data.tied(random, 3 + random.nextInt(5), 1 + random.nextInt(3));
            double[][] equations = new double[2 * data.y.length][];
            Arrays.setAll(equations, i -> joined(data.x[i / 2], i % 2 == 0 ? 1 : -1, data.y[i / 2]));
            double ours = data.norm(INFINITY).norm();
            forEachVertex(equations, new int[0], vertex -> assertTrue(
                    Order.largestMagnitude(data.residuals(Arrays.copyOf(vertex, vertex.length - 1))) > ours - 1e-12));
        }
    }

    /** Each row comes with responses -1, 0 and 1 about a plane, so that plane is best in every norm. */
    @Test
    void thousandsOfTiesTakeFewSteps() {
        double[] plane = {3, -1, 0, 0.5, 2, 0, -4, 1};
        double[][] x = Data.tied(new Random(3), 6000, plane.length).x;
        Arrays.setAll(x, i -> x[i - i % 3]);
        double[] y = Matrices.times(x, plane);
        Arrays.setAll(y, i -> y[i] + i % 3 - 1);
        Data data = new Data(x, y);
        for (Solution solution : List.of(data.quantile(0.5).solution(), data.quantile(0.4).solution(),
                data.norm(INFINITY).solution())) {
            assertArrayEquals(plane, solution.coefficients());
            assertTrue(solution.iterations() < 40 * plane.length, solution.iterations() + " steps");
        }
        assertArrayEquals(plane, data.norm(1.1).solution().coefficients(), 1e-12);
    }

    @Test
    void howFarAnOutlierLiesChangesNoBit() {
        Random random = new Random(4);
        Data data = Data.tied(random, 200, 4);
        Arrays.setAll(data.y, i -> i == 7 ? 100 : random.nextGaussian());
        assertTrue(data.quantile(0.3137).isUnique());
        double[] b = data.quantile(0.3137).solution().coefficients();
        for (double outlier : new double[]{1e9, 1e18, 1e100, 1e250}) {
            data.y[7] = outlier;
            assertArrayEquals(b, data.quantile(0.3137).solution().coefficients());
        }
    }

    @Test
    void originsAndUnitsChangeNoNorm() {
        Random random = new Random(5);
        Data data = Data.tied(random, 100, 3);
        Arrays.setAll(data.y, i -> random.nextGaussian());
        Data moved = new Data(Arrays.stream(data.x)
                .map(row -> new double[]{1, row[1] + 1e6, row[2] * 1e-100})
                .toArray(double[][]::new), Matrices.scaled(1e150, data.y));
        for (double power : new double[]{1, 1.01, 1.5, 2, 7, 1e6, INFINITY}) {
            assertEquals(data.norm(power).norm(), moved.norm(power).norm() / 1e150, 1e-8);
        }
    }

    @Test
    void extremePowersApproachTheExactFits() {
        Random random = new Random(6);
        for (int trial = 0; trial < 30; trial++) {
            Data data = Data.tied(random, 30, 4);
            assertEquals(data.norm(1).norm(), data.norm(1 + 1e-10).norm(), 1e-7);
            assertEquals(data.norm(INFINITY).norm(), data.norm(1e10).norm(), 1e-8);
        }
    }
}
