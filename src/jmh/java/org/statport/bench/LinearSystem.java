package org.statport.bench;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.statport.imsl.math.Imsl;

/** {@code linSolGen} beside peers that start from their own layouts. Each leaves its input unchanged. */
public class LinearSystem extends Timed {
    @Param({"10", "1000"})
    public int shape;

    private double[] a;
    private double[] b;
    private RealMatrix matrix;
    private RealVector vector;

    @Setup
    public void generate() {
        SplittableRandom random = new SplittableRandom(1);
        a = new double[shape * shape];
        b = new double[shape];
        Arrays.setAll(a, i -> random.nextGaussian());
        Arrays.setAll(b, i -> random.nextGaussian());
        double[][] rows = new double[shape][];
        Arrays.setAll(rows, i -> Arrays.copyOfRange(a, i * shape, (i + 1) * shape));
        matrix = new Array2DRowRealMatrix(rows);
        vector = new ArrayRealVector(b);
    }

    @Benchmark
    public double[] statport() {
        return Imsl.linSolGen(shape, a, b);
    }

    @Benchmark
    public RealVector commonsMath() {
        return new LUDecomposition(matrix).getSolver().solve(vector);
    }

    /** The parallel factorisation of OpenBLAS overruns the usual stack of a Java thread. */
    @Benchmark
    @Fork(jvmArgsAppend = "-Xss32m")
    public int dgesv(Lapack lapack) {
        return lapack.solve();
    }

    /** JNA's direct mapping, whose calls cost far less than a small system does. */
    private static final class OpenBlas {
        static {
            FunctionMapper fortran = (library, method) -> method.getName() + "_";
            Native.register(NativeLibrary.getInstance("openblas", Map.of(Library.OPTION_FUNCTION_MAPPER, fortran)));
        }

        static native void dgesv(Pointer n, Pointer nrhs, Pointer a, Pointer lda, Pointer ipiv, Pointer b, Pointer ldb,
                Pointer info);
    }

    /** dgesv overwrites its data, so each call first copies them, column-major, to native memory. */
    @State(Scope.Benchmark)
    public static class Lapack {
        private final Memory n = new Memory(Integer.BYTES);
        private final Memory one = new Memory(Integer.BYTES);
        private final Memory info = new Memory(Integer.BYTES);
        private double[] columns;
        private double[] right;
        private Memory a;
        private Memory b;
        private Memory pivots;

        @Setup
        public void arrange(LinearSystem system) {
            int order = system.shape;
            n.setInt(0, order);
            one.setInt(0, 1);
            columns = new double[order * order];
            Arrays.setAll(columns, k -> system.a[k % order * order + k / order]);
            right = system.b;
            a = new Memory((long) Double.BYTES * columns.length);
            b = new Memory((long) Double.BYTES * order);
            pivots = new Memory((long) Integer.BYTES * order);
        }

        int solve() {
            a.write(0, columns, 0, columns.length);
            b.write(0, right, 0, right.length);
            OpenBlas.dgesv(n, one, a, n, pivots, b, n, info);
            if (info.getInt(0) != 0) {
                throw new IllegalStateException("dgesv gave info " + info.getInt(0));
            }
            return info.getInt(0);
        }
    }
}
