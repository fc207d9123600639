package org.statport.cabi;

import com.sun.jna.Callback;
import com.sun.jna.CallbackReference;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;
import org.statport.imsl.ImslsException;
import org.statport.nag.NagException;

/** Where the C library enters Java. No exception leaves it. */
public final class Bridge {
    private static final int RETURN = 0;
    private static final int STOP = 1;

    /** Held so that it is never collected. */
    private static @Nullable Dispatcher dispatcher;

    private Bridge() {}

    /** The function that every entry point calls; it returns whether the program must stop. */
    public interface Dispatcher extends Callback {
        int dispatch(int id, Pointer arguments, @Nullable Pointer rest, @Nullable Pointer result);
    }

    /** Called once, through JNI, with the address of C's services. Returns the address of the dispatcher. */
    public static synchronized long start(long services) {
        CRuntime c = new CRuntime(new Pointer(services));
        System.setOut(c.printStream(c.standardOutput()));
        System.setErr(c.printStream(c.standardError()));
        dispatcher = (id, arguments, rest, result) -> dispatch(c, id, arguments, rest, result);
        return Pointer.nativeValue(CallbackReference.getFunctionPointer(dispatcher));
    }

    private static int dispatch(CRuntime c, int id, Pointer arguments, @Nullable Pointer rest,
            @Nullable Pointer result) {
        try {
            new NativeCall(c, EntryPoint.ALL.get(id)).run(arguments, rest, result);
            return RETURN;
        } catch (ImslsException | NagException alreadyPrinted) {
            return STOP;
        } catch (RuntimeException | Error e) {
            System.err.println("statport: " + EntryPoint.ALL.get(id).name() + " failed: " + e);
            return STOP;
        }
    }
}
