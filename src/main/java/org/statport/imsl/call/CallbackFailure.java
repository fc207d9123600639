package org.statport.imsl.call;

import java.util.Objects;
import java.util.function.Function;
import org.statport.imsl.ImslsException;

/** Carries what a caller's function threw past the error model, which would take it for the routine's own error. */
public final class CallbackFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private CallbackFailure(Throwable thrown) {
        super(null, thrown, false, false);
    }

    /** Returns a function that does the same, but for carrying such exceptions. */
    public static <T, R> Function<T, R> guarding(Function<T, R> callback) {
        return argument -> {
            try {
                return callback.apply(argument);
            } catch (ImslsException | OutOfMemoryError thrown) {
                throw new CallbackFailure(thrown);
            }
        };
    }

    /** Returns the exception to be thrown again, or throws the error. */
    RuntimeException unwrapped() {
        if (getCause() instanceof RuntimeException exception) {
            return exception;
        }
        throw (Error) Objects.requireNonNull(getCause());
    }
}
