package org.statport.nag;

import org.jspecify.annotations.Nullable;

/**
 * The last argument of a routine. A new one is as {@code INIT_FAIL} leaves it; set {@link #print print} for
 * {@code SET_FAIL}. On an error the routine sets the code and the message, prints if asked to, calls the handler if
 * there is one, and returns.
 *
 * <pre>{@code
 * NagError fail = new NagError();
 * G04.g04eac(DummyType.Nag_AllLevels, 6, 3, factor, x, 3, null, numReps, fail);
 * if (fail.code != NagCode.NE_NOERROR) {
 *     Stdio.printf("%s\n", fail.message);
 * }
 * }</pre>
 *
 * <p>Null stands for {@code NAGERR_DEFAULT}: the message is printed and, where C would stop, {@link NagException} is
 * thrown, for a warning too.
 */
public final class NagError {
    /** Out: {@code NE_NOERROR} or the error. */
    public NagCode code = NagCode.NE_NOERROR;

    /** In: whether to print the message to {@link System#err}. */
    public boolean print;

    /** Out: the code's name, then lines that name the routine, the argument and the rule. */
    public String message = "";

    /** In: what to call on an error, or null. */
    public @Nullable Handler handler;

    /** Out: the error's number in the Fortran and Toolbox forms, {@code ifail}; 0 on success. */
    public int errnum;

    /** Creates one that neither prints nor has a handler. */
    public NagError() {}

    /** Receives errors. */
    @FunctionalInterface
    public interface Handler {
        /**
         * Receives an error.
         *
         * @param message the text
         * @param code what went wrong
         * @param name the short name of the routine
         */
        void handle(String message, NagCode code, String name);
    }
}
