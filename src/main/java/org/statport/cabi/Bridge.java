package org.statport.cabi;

import org.statport.call.ScalarRoutine;
import org.statport.engine.kernel.Kernels;
import org.statport.imsl.ImslsException;
import org.statport.nag.NagException;

/** Where the C library enters Java. No exception reaches the program. */
final class Bridge {
    /** Whether the JVM is the program's own. */
    private static volatile boolean guest;

    private Bridge() {}

    /** Called once, by jvm.c. */
    static void start(boolean inProgramsJvm) {
        guest = inProgramsJvm;
        if (!inProgramsJvm) {
            StandardStream.takeOver();
            Kernels.offer(Native::loadModule);
        }
    }

    /** Called by bridge.c for a scalar routine. After NaN or an exception, it calls {@link #dispatch}. */
    static double direct(int id, double a, double b, double c, double d, double e, double f) {
        EntryPoint entry = EntryPoint.of(id);
        return ((ScalarRoutine) entry.routine()).direct(entry.precision(), a, b, c, d, e, f);
    }

    /** Called by bridge.c for any entry point. Returns whether the program must stop. */
    static boolean dispatch(int id, long arguments, long rest, long result) {
        if (guest) {
            StandardStream.share();
        }
        EntryPoint entry = EntryPoint.of(id);
        try {
            new NativeCall(entry).run(new Address(arguments), rest, Address.of(result));
            return false;
        } catch (Native.Abandoned leftByTheProgram) {
            return false;
        } catch (ImslsException | NagException alreadyPrinted) {
            return true;
        } catch (RuntimeException | Error e) {
            System.err.println("statport: " + entry.name() + " failed: " + e);
            return true;
        }
    }
}
