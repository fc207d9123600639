package org.statport.imsl.call;

import static org.statport.imsl.Severity.*;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.statport.imsl.ErrorPrintProc;
import org.statport.imsl.ImslsCode;
import org.statport.imsl.ImslsException;
import org.statport.imsl.Severity;

/** What a library keeps between calls, here for each thread: the last error, and how errors and output are handled. */
public final class ThreadState {
    private static final LibraryLocal<ThreadState> CURRENT = new LibraryLocal<>(ThreadState::new);

    final Set<Severity> printing = EnumSet.complementOf(EnumSet.of(IMSLS_NOTE, IMSLS_ALERT));
    final Set<Severity> stopping = EnumSet.of(IMSLS_FATAL, IMSLS_TERMINAL, IMSLS_FATAL_IMMEDIATE);
    final Set<Severity> tracing = EnumSet.noneOf(Severity.class);

    @Nullable
    ImslsException lastError;

    @Nullable
    ErrorPrintProc printProc;

    /** Null for whatever {@code System.out} is at the time. */
    @Nullable
    Appendable outputFile;

    /** Null for whatever {@code System.err} is at the time. */
    @Nullable
    Appendable errorFile;

    private ThreadState() {}

    public static ThreadState of(Library library) {
        return CURRENT.get(library);
    }

    public @Nullable ImslsException lastError() {
        return lastError;
    }

    public ImslsCode errorCode() {
        return lastError == null ? ImslsCode.IMSLS_NO_ERROR : lastError.code();
    }

    public @Nullable Severity errorType() {
        return lastError == null ? null : lastError.severity();
    }

    public @Nullable String errorMessage() {
        return lastError == null ? null : lastError.getMessage();
    }

    public Appendable output() {
        return outputFile == null ? System.out : outputFile;
    }

    Appendable errors() {
        return errorFile == null ? System.err : errorFile;
    }
}
