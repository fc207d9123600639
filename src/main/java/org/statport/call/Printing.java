package org.statport.call;

import org.jspecify.annotations.Nullable;

/** Lets a replay take what the routines on one thread would print. */
public final class Printing {
    private static final ThreadLocal<@Nullable StringBuilder> DIVERTED = new ThreadLocal<>();

    private Printing() {}

    /** Null ends the diversion. */
    public static void divert(@Nullable StringBuilder into) {
        DIVERTED.set(into);
    }

    /** Tells whether the text was taken. */
    static boolean takes(CharSequence text) {
        StringBuilder into = DIVERTED.get();
        if (into != null) {
            into.append(text);
        }
        return into != null;
    }
}
