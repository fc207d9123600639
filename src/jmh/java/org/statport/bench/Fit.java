package org.statport.bench;

import static org.statport.imsl.Tag.IMSLS_ANOVA_TABLE_USER;

import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.statport.imsl.Imsls;

/** {@code regression} with its ANOVA table, beside peers that compute the coefficients alone. */
public class Fit extends Timed {
    @Param({"1000000x10", "1000000x50", "100000x200", "10000x1000", "10000x30", "2053x6", "13x4"})
    public String shape;

    private Problem problem;
    private final double[] anova = new double[15];

    @Setup
    public void generate() {
        problem = Problem.of(shape);
    }

    @Benchmark
    @Fork(jvmArgsAppend = VECTORS)
    public double[] statportVector() {
        return statportPlain();
    }

    @Benchmark
    public double[] statportPlain() {
        return Imsls.regression(problem.rows(), problem.columns(), problem.x(), problem.y(), IMSLS_ANOVA_TABLE_USER,
                anova);
    }

    @Benchmark
    public int dgels(Native data) {
        return data.lapack.solve();
    }

    @Benchmark
    @Warmup(iterations = 2, time = 1)
    @Measurement(iterations = 3, time = 1)
    public double[] commonsMath(JavaPeers data) {
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
        regression.newSampleData(problem.y(), data.rows);
        return regression.estimateRegressionParameters();
    }

    @Benchmark
    @Warmup(iterations = 2, time = 1)
    @Measurement(iterations = 3, time = 1)
    public DMatrixRMaj ejml(JavaPeers data) {
        var solver = LinearSolverFactory_DDRM.leastSquares(data.design.numRows, data.design.numCols);
        solver.setA(solver.modifiesA() ? data.design.copy() : data.design);
        DMatrixRMaj coefficients = new DMatrixRMaj(data.design.numCols, 1);
        solver.solve(DMatrixRMaj.wrap(problem.rows(), 1, problem.y().clone()), coefficients);
        return coefficients;
    }

    /** The data in the layouts that the Java peers take. */
    @State(Scope.Benchmark)
    public static class JavaPeers {
        private double[][] rows;
        private DMatrixRMaj design;

        @Setup
        public void arrange(Fit fit) {
            rows = fit.problem.regressorRows();
            design = new DMatrixRMaj(rows.length, rows[0].length + 1);
            for (int i = 0; i < rows.length; i++) {
                design.set(i, 0, 1);
                System.arraycopy(rows[i], 0, design.data, i * design.numCols + 1, rows[i].length);
            }
        }
    }

    /** The data for LAPACK, which overwrites them, so they are restored, untimed, before each call. */
    @State(Scope.Benchmark)
    public static class Native {
        private Lapack lapack;

        @Setup
        public void arrange(Fit fit) {
            lapack = new Lapack(fit.problem, false);
        }

        @Setup(Level.Invocation)
        public void restore() {
            lapack.restore();
        }
    }
}
