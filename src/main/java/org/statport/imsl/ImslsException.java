package org.statport.imsl;

/**
 * Thrown where IMSL would stop the program: by default, for fatal and terminal errors.
 *
 * <pre>{@code
 * try {
 *     Imsls.regression(0, 1, x, y, 0);
 * } catch (ImslsException e) {
 *     System.out.println(e.code() + ": " + e.getMessage());
 * }
 * }</pre>
 */
public final class ImslsException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What went wrong. */
    private final ImslsCode code;

    /** How grave it is. */
    private final Severity severity;

    /**
     * Creates one, as a test double of a routine might.
     *
     * @param severity how grave it is
     * @param code what went wrong
     * @param message the text
     */
    public ImslsException(Severity severity, ImslsCode code, String message) {
        super(message);
        this.severity = severity;
        this.code = code;
    }

    /** Returns what went wrong. */
    public ImslsCode code() {
        return code;
    }

    /** Returns how grave it is. */
    public Severity severity() {
        return severity;
    }
}
