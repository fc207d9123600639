package org.statport.imsl.call;

import static org.statport.imsl.Tag.*;

import java.io.Flushable;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.statport.call.BadArgument;
import org.statport.imsl.ErrorPrintProc;
import org.statport.imsl.ImslsCode;
import org.statport.imsl.ImslsException;
import org.statport.imsl.Severity;

/** Reports errors, and the two routines that say how: {@code imsls_error_options} and {@code imsls_output_file}. */
public final class ErrorHandling {
    private static final int MESSAGE_WIDTH = 78;
    private static final String MARGIN = "***          ";

    public static final ImslRoutine OPTIONS = ImslRoutine.untyped("void", "error_options", "", ErrorHandling::configure)
            .with(ErrorHandling::fileTags)
            .tag(IMSLS_SET_PRINT, "Imsls_error type, int setting")
            .tag(IMSLS_SET_STOP, "Imsls_error type, int setting")
            .tag(IMSLS_SET_TRACEBACK, "Imsls_error type, int setting")
            .tag(IMSLS_GET_PRINT, "Imsls_error type, int *setting")
            .tag(IMSLS_GET_STOP, "Imsls_error type, int *setting")
            .tag(IMSLS_GET_TRACEBACK, "Imsls_error type, int *setting")
            .tag(IMSLS_FULL_TRACEBACK, "int setting")
            .tag(IMSLS_SET_SIGNAL_TRAPPING, "int setting")
            .tag(IMSLS_ERROR_MSG_PATH, "char *path")
            .tag(IMSLS_ERROR_MSG_NAME, "char *name")
            .tag(IMSLS_ERROR_PRINT_PROC, "Imsls_error_print_proc print_proc");

    public static final ImslRoutine OUTPUT_FILE = ImslRoutine
            .untyped("void", "output_file", "", ErrorHandling::configure)
            .with(ErrorHandling::fileTags)
            .tag(IMSLS_SET_OUTPUT_FILE, "FILE *file")
            .tag(IMSLS_GET_OUTPUT_FILE, "FILE **file");

    private ErrorHandling() {}

    private static ImslRoutine fileTags(ImslRoutine routine) {
        return routine.tagByTag().tag(IMSLS_SET_ERROR_FILE, "FILE *file").tag(IMSLS_GET_ERROR_FILE, "FILE **file");
    }

    /** Carries out the one tag that a call holds. */
    private static void configure(ImslCall call) {
        ThreadState state = ThreadState.of(call.library());
        switch (call.onlyTag()) {
            case IMSLS_SET_PRINT -> set(call, state.printing);
            case IMSLS_SET_STOP -> set(call, state.stopping);
            case IMSLS_SET_TRACEBACK -> set(call, state.tracing);
            case IMSLS_GET_PRINT -> get(call, state.printing);
            case IMSLS_GET_STOP -> get(call, state.stopping);
            case IMSLS_GET_TRACEBACK -> get(call, state.tracing);
            case IMSLS_SET_ERROR_FILE -> state.errorFile = unlessStandard(call, System.err);
            case IMSLS_SET_OUTPUT_FILE -> state.outputFile = unlessStandard(call, System.out);
            case IMSLS_GET_ERROR_FILE -> call.putValue("file", state.errors());
            case IMSLS_GET_OUTPUT_FILE -> call.putValue("file", state.output());
            case IMSLS_ERROR_PRINT_PROC ->
                    state.printProc = call.has("print_proc") ? call.value("print_proc", ErrorPrintProc.class) : null;
            default -> {
                // There is no message file to find and no signal to trap.
            }
        }
    }

    /** Null, or the standard stream itself, goes back to following the standard stream. */
    private static @Nullable Appendable unlessStandard(ImslCall call, Appendable standard) {
        Appendable file = call.value("file", Appendable.class, standard);
        return file.equals(standard) ? null : file;
    }

    private static void set(ImslCall call, Set<Severity> severities) {
        Severity type = call.value("type", Severity.class);
        if (call.integer("setting") == 0) {
            severities.remove(type);
        } else {
            severities.add(type);
        }
    }

    private static void get(ImslCall call, Set<Severity> severities) {
        call.putValue("setting", severities.contains(call.value("type", Severity.class)) ? 1 : 0);
    }

    static ImslsException terminal(BadArgument fault) {
        ImslsCode code = switch (fault.problem()) {
            case NULL -> ImslsCode.IMSLS_NULL_ARGUMENT;
            case WRONG_TYPE -> ImslsCode.IMSLS_WRONG_TYPE;
            case TOO_SHORT -> ImslsCode.IMSLS_ARRAY_TOO_SHORT;
            case TOO_LARGE -> ImslsCode.IMSLS_SIZE_OVERFLOW;
            case BELOW_MINIMUM, BELOW_OTHER_ARGUMENT -> ImslsCode.IMSLS_OUT_OF_RANGE;
            case NOT_FINITE -> ImslsCode.IMSLS_NOT_FINITE;
        };
        return ImslCall.terminal(code, String.valueOf(fault.getMessage()));
    }

    /** Records an error, prints it and throws it, as its severity is set to. */
    static void report(Library library, ImslsException found, String javaName, String cName) {
        String message = javaName + ": " + found.getMessage();
        ImslsException error = new ImslsException(found.severity(), found.code(), message);
        ThreadState state = ThreadState.of(library);
        state.lastError = error;
        if (state.printing.contains(error.severity())) {
            if (state.printProc == null) {
                print(library, found, cName, state.errors());
            } else {
                state.printProc.print(error.severity(), error.code(), cName, message);
                // The callback may have called the library.
                state.lastError = error;
            }
        }
        if (state.stopping.contains(error.severity())) {
            throw error;
        }
    }

    private static void print(Library library, ImslsException error, String cName, Appendable file) {
        String severity = error.severity().name().substring("IMSLS_".length());
        String text = "Error " + library.spell(error.code().name()) + " from " + cName + ".  " + error.getMessage();
        List<String> lines = Text.wrap(text, MESSAGE_WIDTH - MARGIN.length());
        String heading = "*** " + Text.padRight(severity, MARGIN.length() - 5) + " ";
        try {
            write(file, "\n" + heading + String.join("\n" + MARGIN, lines) + "\n");
        } catch (IOException unwritable) {
            System.err.println(text + " (The error file cannot be written: " + unwritable.getMessage() + ")");
        }
    }

    static void write(Appendable file, String text) throws IOException {
        file.append(text);
        if (file instanceof Flushable buffered) {
            buffered.flush();
        }
    }
}
