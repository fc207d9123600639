package org.statport.nag.call;

import static org.statport.nag.call.NagCall.error;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.statport.engine.data.Matrix;
import org.statport.nag.NagCode;

/** The argument {@code sx}, which says what becomes of each column of x. */
public final class Selection {
    private Selection() {}

    public static int[] flags(NagCall call, int m, NagCode ifNegative, int ifail) {
        return call.integersWithin("sx", m, 0, Integer.MAX_VALUE, ifNegative, ifail);
    }

    public static int[] where(int[] flags, IntPredicate wanted) {
        return IntStream.range(0, flags.length).filter(j -> wanted.test(flags[j])).toArray();
    }

    /** Views the selected columns of the row-major x, having checked that with the mean they make {@code ip}. */
    public static Matrix regressors(NagCall call, int rows, NagCode ifInconsistent, int ifail) {
        int m = call.atLeast("m", 1);
        Matrix x = call.matrix("x", rows, m, call.atLeast("tdx", m, "m"));
        int[] selected = where(flags(call, m, NagCode.NE_INT_ARG_LT, ifail), flag -> flag > 0);
        int parameters = selected.length + (call.hasMean() ? 1 : 0);
        if (call.atLeast("ip", 1) != parameters) {
            String rule = "count the positive elements of sx" + (call.hasMean() ? " and the mean: " : ": ")
                    + parameters;
            throw error(ifInconsistent, ifail, "ip", call.integer("ip"), rule);
        }
        return x.select(selected);
    }
}
