package org.statport.nag.support;

import static org.statport.nag.NagCode.NE_INT;

import org.statport.engine.data.Matrix;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.NagRoutine;

/** {@code f16ecc}, with which NAG's examples scale cross-products. */
public final class ScaledSum {
    public static final NagRoutine F16ECC = new NagRoutine("f16ecc nag_blast_daxpby nag_daxpby",
            "Integer n, double alpha, const double x[], Integer incx, double beta, double y[], Integer incy",
            ScaledSum::update).withPlainCodes();

    private ScaledSum() {}

    private static void update(NagCall call) {
        int n = call.atLeast("n", 0);
        int xStride = stride(call, "incx");
        int yStride = stride(call, "incy");
        double alpha = call.real("alpha");
        double beta = call.real("beta");
        boolean opposed = call.integer("incx") < 0 != call.integer("incy") < 0;
        Matrix x = call.matrix("x", alpha == 0 ? 0 : n, 1, xStride);
        double[] y = beta == 0 ? call.workArray("y", n, 1, yStride) : call.updatedArray("y", n, 1, yStride);
        for (int i = 0; i < n; i++) {
            // A term whose factor is 0 is not read: it may never have been set.
            double term = alpha == 0 ? 0 : alpha * x.get(opposed ? n - 1 - i : i, 0);
            y[i * yStride] = beta == 0 ? term : term + beta * y[i * yStride];
        }
    }

    private static int stride(NagCall call, String name) {
        int increment = call.integer(name);
        if (increment == 0) {
            throw NagCall.error(NE_INT, 1, name, 0, "not be 0");
        }
        return NagCall.length("the size of " + name, Math.abs((long) increment));
    }
}
