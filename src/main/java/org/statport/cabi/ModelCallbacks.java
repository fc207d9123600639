package org.statport.cabi;

import java.lang.reflect.Array;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.statport.call.Precision;
import org.statport.imsl.NonlinearJacobian;
import org.statport.imsl.NonlinearModel;
import org.statport.imsl.math.LeastSquaresFunction;
import org.statport.imsl.math.LeastSquaresJacobian;

/** A C function that a nonlinear fit evaluates. It gets copies of Java's arrays, and the last may be its output. */
final class ModelCallbacks {
    private static final double[] NO_REALS = {};

    private final Address function;
    private final boolean single;
    private final long[] data;

    /** The data, one word or none, goes last in every call. */
    ModelCallbacks(Address function, Precision precision, long... data) {
        this.function = function;
        single = precision == Precision.FLOAT;
        this.data = data;
    }

    /** Returns null if the type is not that of such a function. */
    @Nullable
    Object as(Class<?> type) {
        if (type == NonlinearModel.class) {
            return single
                    ? (NonlinearModel.OfFloat) (k, xi, p, theta) -> Float
                            .intBitsToFloat((int) call(false, k, xi, p, theta))
                    : (NonlinearModel) (k, xi, p, theta) -> Double.longBitsToDouble(call(false, k, xi, p, theta));
        }
        if (type == NonlinearJacobian.class) {
            return single ? (NonlinearJacobian.OfFloat) (k, xi, p, theta, fjac) -> call(true, k, xi, p, theta, fjac)
                    : (NonlinearJacobian) (k, xi, p, theta, fjac) -> call(true, k, xi, p, theta, fjac);
        }
        if (type == LeastSquaresFunction.class) {
            return single ? (LeastSquaresFunction.OfFloat) (m, n, x, f) -> call(true, m, n, x, f)
                    : (LeastSquaresFunction) (m, n, x, f) -> call(true, m, n, x, f);
        }
        if (type == LeastSquaresJacobian.class) {
            return single ? (LeastSquaresJacobian.OfFloat) (m, n, x, fjac, stride) -> call(true, m, n, x, fjac, stride)
                    : (LeastSquaresJacobian) (m, n, x, fjac, stride) -> call(true, m, n, x, fjac, stride);
        }
        return null;
    }

    /** Takes ints and arrays of reals. A function either fills its last array or returns a real, as bits. */
    private long call(boolean fills, Object... arguments) {
        Address block = Address.allocate(Arrays.stream(arguments).mapToLong(this::bytes).sum());
        try {
            long[] words = new long[arguments.length + data.length];
            long free = block.value();
            int lastArray = 0;
            for (int k = 0; k < arguments.length; k++) {
                if (arguments[k] instanceof Integer count) {
                    words[k] = count;
                } else {
                    Native.write(free, arguments[k], bytes(arguments[k]));
                    words[k] = free;
                    free += bytes(arguments[k]);
                    lastArray = k;
                }
            }
            System.arraycopy(data, 0, words, arguments.length, data.length);
            long result = Native.callBack(function.value(), words, NO_REALS, !fills);
            if (fills) {
                Native.read(words[lastArray], arguments[lastArray], bytes(arguments[lastArray]));
            }
            return result;
        } finally {
            block.free();
        }
    }

    private long bytes(Object argument) {
        return argument instanceof Integer ? 0
                : (long) Array.getLength(argument) * (single ? Float.BYTES : Double.BYTES);
    }
}
