package org.statport.imsl;

/** Prints errors in place of the library. Pass one after {@link Tag#IMSLS_ERROR_PRINT_PROC}. */
@FunctionalInterface
public interface ErrorPrintProc {
    /**
     * Receives an error whose severity is set to print.
     *
     * @param functionName the routine's C name, such as {@code imsls_d_regression}
     */
    void print(Severity type, ImslsCode code, String functionName, String message);
}
