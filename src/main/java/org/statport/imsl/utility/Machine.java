package org.statport.imsl.utility;

import org.statport.call.Precision;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;

/** {@code imsls_f_machine} and {@code imsls_i_machine}. */
public final class Machine {
    public static final ImslRoutine REALS = ImslRoutine
            .of("float", "machine", "int n",
                    call -> call.returns(call.precision().box(real(call.precision(), call.integer("n")))))
            .assuming("machine");
    public static final ImslRoutine INTEGERS = ImslRoutine.ofIntegers("int", "machine", "int n", Machine::integer)
            .assuming("machine");

    private Machine() {}

    private static double real(Precision precision, int n) {
        boolean single = precision == Precision.FLOAT;
        return switch (n) {
            case 1 -> single ? Float.MIN_NORMAL : Double.MIN_NORMAL;
            case 2 -> single ? Float.MAX_VALUE : Double.MAX_VALUE;
            case 3 -> precision.epsilon() / 2;
            case 4 -> precision.epsilon();
            case 5 -> StrictMath.log10(2);
            case 7 -> Double.POSITIVE_INFINITY;
            case 8 -> Double.NEGATIVE_INFINITY;
            default -> Double.NaN;
        };
    }

    private static void integer(ImslCall call) {
        int n = call.integer("n");
        call.returns(switch (n) {
            case 6 -> 2;
            case 7 -> 24;
            case 10 -> 53;
            default -> throw call.outOfRange("n", n, "be 6, 7 or 10");
        });
    }
}
