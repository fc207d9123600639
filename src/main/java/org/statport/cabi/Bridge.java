package org.statport.cabi;

import org.statport.imsl.ImslsException;
import org.statport.nag.NagException;

/** Where the C library enters Java. No exception leaves it. */
final class Bridge {
    /** Whether the JVM is the program's own. */
    private static volatile boolean guest;

    private Bridge() {}

    /** Called once, by jvm.c. */
    static void start(boolean inProgramsJvm) {
        guest = inProgramsJvm;
        if (!inProgramsJvm) {
            StandardStream.takeOver();
        }
    }

    /** Called by bridge.c for every entry point. Returns whether the program must stop. */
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
