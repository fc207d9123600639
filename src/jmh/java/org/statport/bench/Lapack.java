package org.statport.bench;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.ptr.DoubleByReference;
import com.sun.jna.ptr.IntByReference;

/** OpenBLAS's dgels, or its dgelsd for any rank, on a problem that is native and column-major. */
final class Lapack {
    private final Function routine;
    private final boolean anyRank;
    private final Problem problem;
    private final double[] design;
    private final Memory a;
    private final Memory b;
    private final Memory values;
    private final Memory integers;
    private Memory work = new Memory(Double.BYTES);
    private int workLength = -1;

    Lapack(Problem problem, boolean anyRank) {
        this.problem = problem;
        this.anyRank = anyRank;
        routine = NativeLibrary.getInstance("openblas").getFunction(anyRank ? "dgelsd_" : "dgels_");
        int rows = problem.rows();
        int parameters = problem.columns() + 1;
        design = new double[rows * parameters];
        for (int i = 0; i < rows; i++) {
            design[i] = 1;
            for (int j = 1; j < parameters; j++) {
                design[j * rows + i] = problem.x()[i * problem.columns() + j - 1];
            }
        }
        a = new Memory((long) Double.BYTES * design.length);
        b = new Memory((long) Double.BYTES * rows);
        values = new Memory((long) Double.BYTES * parameters);
        integers = new Memory(100L * Integer.BYTES * parameters);
        solve();
        workLength = (int) work.getDouble(0);
        work = new Memory((long) Double.BYTES * workLength);
    }

    void restore() {
        a.write(0, design, 0, design.length);
        b.write(0, problem.y(), 0, problem.rows());
    }

    int solve() {
        IntByReference m = new IntByReference(problem.rows());
        IntByReference n = new IntByReference(problem.columns() + 1);
        IntByReference one = new IntByReference(1);
        IntByReference length = new IntByReference(workLength);
        IntByReference info = new IntByReference();
        routine.invokeVoid(anyRank
                ? new Object[]{m, n, one, a, m, b, m, values, new DoubleByReference(1e-6), new IntByReference(), work,
                    length, integers, info}
                : new Object[]{"N", m, n, one, a, m, b, m, work, length, info, 1L});
        if (info.getValue() != 0) {
            throw new IllegalStateException(routine.getName() + " gave info " + info.getValue());
        }
        return info.getValue();
    }
}
