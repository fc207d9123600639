package org.statport.imsl;

/**
 * Prints errors in place of the library. Pass one after {@link Tag#IMSLS_ERROR_PRINT_PROC}.
 *
 * <pre>{@code
 * ErrorPrintProc log = (type, code, functionName, message) -> System.out.println(functionName + ": " + message);
 * Imsls.errorOptions(Tag.IMSLS_ERROR_PRINT_PROC, log, 0);
 * }</pre>
 */
@FunctionalInterface
public interface ErrorPrintProc {
    /**
     * Receives an error whose severity is set to print.
     *
     * @param type how grave it is
     * @param code what went wrong
     * @param functionName the routine's C name, such as {@code imsls_d_regression}
     * @param message the text
     */
    void print(Severity type, ImslsCode code, String functionName, String message);
}
