package org.statport.bench;

import static org.statport.imsl.Tag.IMSLS_ANOVA_TABLE_USER;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.ptr.IntByReference;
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
    @Param({"1000000x10", "1000000x50", "100000x200", "10000x1000", "13x4"})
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
    public int dgels(Lapack lapack) {
        return lapack.solve(lapack.work, lapack.workLength);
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

    /** The data native and column-major. dgels overwrites them, so they are restored, untimed, before each call. */
    @State(Scope.Benchmark)
    public static class Lapack {
        private final Function dgels = NativeLibrary.getInstance("openblas").getFunction("dgels_");
        private Problem problem;
        private double[] design;
        private Memory a;
        private Memory b;
        private Memory work;
        private int workLength;

        @Setup
        public void arrange(Fit fit) {
            problem = fit.problem;
            int rows = problem.rows();
            design = new double[rows * (problem.columns() + 1)];
            for (int i = 0; i < rows; i++) {
                design[i] = 1;
                for (int j = 0; j < problem.columns(); j++) {
                    design[(j + 1) * rows + i] = problem.x()[i * problem.columns() + j];
                }
            }
            a = new Memory((long) Double.BYTES * design.length);
            b = new Memory((long) Double.BYTES * rows);
            Memory optimal = new Memory(Double.BYTES);
            solve(optimal, -1);
            workLength = (int) optimal.getDouble(0);
            work = new Memory((long) Double.BYTES * workLength);
        }

        @Setup(Level.Invocation)
        public void restore() {
            a.write(0, design, 0, design.length);
            b.write(0, problem.y(), 0, problem.rows());
        }

        int solve(Memory workspace, int length) {
            IntByReference m = new IntByReference(problem.rows());
            IntByReference n = new IntByReference(problem.columns() + 1);
            IntByReference info = new IntByReference();
            dgels.invokeVoid(new Object[]{"N", m, n, new IntByReference(1), a, m, b, m, workspace,
                new IntByReference(length), info, 1L});
            if (info.getValue() != 0) {
                throw new IllegalStateException("dgels gave info " + info.getValue());
            }
            return info.getValue();
        }
    }
}
