package org.statport.cabi;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.statport.imsl.ErrorPrintProc;
import org.statport.imsl.call.Library;
import org.statport.nag.StepwiseMonitor;

/** C's function pointers as the functional interfaces that the routines take. Each runs on the caller's thread. */
final class Callbacks {
    private Callbacks() {}

    /** Returns null if the type is not that of a callback. */
    static @Nullable Object of(Class<?> type, Address function, Library library) {
        if (type == Comparator.class) {
            return comparator(function);
        }
        if (type == ErrorPrintProc.class) {
            return errorPrintProc(function, library);
        }
        return type == StepwiseMonitor.class ? stepwiseMonitor(function) : null;
    }

    private static Comparator<Address> comparator(Address function) {
        return (a, b) -> Long
                .signum(Native.callBack(function.value(), new long[]{a.value(), b.value()}, new double[0], false));
    }

    private static ErrorPrintProc errorPrintProc(Address function, Library library) {
        return (type, code, routine, message) -> {
            Address name = Address.newString(routine);
            Address text = Address.newString(message);
            try {
                call(function, new long[]{Constants.valueOf(type), Constants.valueOf(code, library), name.value(),
                    text.value()});
            } finally {
                name.free();
                text.free();
            }
        };
    }

    private static StepwiseMonitor<@Nullable Object> stepwiseMonitor(Address function) {
        return (flag, variable, value, comm) -> call(function,
                new long[]{Constants.valueOf(flag), variable, Address.valueOf((Address) comm)}, value);
    }

    private static void call(Address function, long[] words, double... reals) {
        Native.callBack(function.value(), words, reals, false);
    }
}
