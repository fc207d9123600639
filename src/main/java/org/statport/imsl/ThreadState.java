package org.statport.imsl;

import static org.statport.imsl.Severity.*;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What IMSL keeps between calls, here for each thread: the last error, the settings, and analyses in progress. */
final class ThreadState {
    private static final ThreadLocal<ThreadState> CURRENT = ThreadLocal.withInitial(ThreadState::new);

    final Set<Severity> printing = EnumSet.complementOf(EnumSet.of(IMSLS_NOTE, IMSLS_ALERT));
    final Set<Severity> stopping = EnumSet.of(IMSLS_FATAL, IMSLS_TERMINAL, IMSLS_FATAL_IMMEDIATE);
    final Set<Severity> tracing = EnumSet.noneOf(Severity.class);
    final PrintSettings printSettings = new PrintSettings();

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

    @Nullable
    BlockAnalysis blockAnalysis;

    @Nullable
    StepwiseState stepwise;

    private ThreadState() {}

    static ThreadState current() {
        return CURRENT.get();
    }

    Appendable output() {
        return outputFile == null ? System.out : outputFile;
    }

    Appendable errors() {
        return errorFile == null ? System.err : errorFile;
    }
}
