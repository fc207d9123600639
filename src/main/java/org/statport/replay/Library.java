package org.statport.replay;

import org.jspecify.annotations.Nullable;
import org.statport.record.RecordedCall;

/** Something that can make a recorded call. */
interface Library {
    /**
     * Makes a call on this thread, and does not stop for its errors.
     *
     * @param values for each argument: null, a Double, Long or String, a handle of this library, a {@link Buffer} for
     *     an array or a pointer to one value, or a {@link org.statport.Ref} to receive a new Buffer or handle
     */
    Reply call(RecordedCall call, @Nullable Object[] values) throws Unanswered;

    /** The result is a Buffer, or null. The error is empty if it cannot be known. */
    record Reply(@Nullable Buffer result, String printed, String error) {}

    /** Why a call could not be made. */
    final class Unanswered extends Exception {
        private static final long serialVersionUID = 1;

        Unanswered(String why) {
            super(why, null, false, false);
        }
    }
}
