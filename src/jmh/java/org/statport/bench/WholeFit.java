package org.statport.bench;

import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.statport.Ref;
import org.statport.nag.G02;
import org.statport.nag.IncludeMean;

/** {@code g02dac} with all its outputs, beside LAPACK's coefficients: dgelsd for dummy designs, and else dgels. */
public class WholeFit extends Timed {
    @Param({"100000x10*10", "20000x250+250", "10000x1000", "2053x6"})
    public String shape;

    private Problem problem;
    private int ip;
    private int[] sx;
    private double[] b, se, cov, residuals, leverages, q, p, comAr;

    @Setup
    public void generate() {
        problem = Problem.of(shape);
        ip = problem.columns() + 1;
        sx = new int[ip - 1];
        Arrays.fill(sx, 1);
        b = new double[ip];
        se = new double[ip];
        cov = new double[ip * ip];
        residuals = new double[problem.rows()];
        leverages = new double[problem.rows()];
        q = new double[problem.rows() * (ip + 1)];
        p = new double[ip * (ip + 2)];
        comAr = new double[ip * (ip + 5)];
    }

    @Benchmark
    @Fork(jvmArgsAppend = VECTORS)
    public double[] g02dac() {
        G02.g02dac(IncludeMean.Nag_MeanInclude, problem.rows(), problem.x(), ip - 1, ip - 1, sx, ip, problem.y(), null,
                new Ref<>(), new Ref<>(), b, se, cov, residuals, leverages, q, ip + 1, new Ref<>(), new Ref<>(), p,
                1e-6, comAr, null);
        return b;
    }

    @Benchmark
    public int lapack(Native data) {
        return data.lapack.solve();
    }

    /** Restored, untimed, before each call. */
    @State(Scope.Benchmark)
    public static class Native {
        private Lapack lapack;

        @Setup
        public void arrange(WholeFit fit) {
            lapack = new Lapack(fit.problem, fit.shape.matches(".*[+*].*"));
        }

        @Setup(Level.Invocation)
        public void restore() {
            lapack.restore();
        }
    }
}
