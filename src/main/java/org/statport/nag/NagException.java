package org.statport.nag;

/**
 * Thrown where NAG would stop: by a C form whose {@link NagError} is null, and by a Toolbox form for an error.
 *
 * <pre>{@code
 * try {
 *     G04.g04ea('C', 3, new int[] {1, 2, 2}, null); // level 3 never occurs
 * } catch (NagException e) {
 *     System.out.println(e.ifail() + ": " + e.getMessage());
 * }
 * }</pre>
 */
public final class NagException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The error as the C form has it. */
    private final NagCode code;

    /** The error as the Toolbox form has it. */
    private final int ifail;

    /**
     * Creates one, as a test double of a routine might.
     *
     * @param code the error as the C form has it
     * @param ifail the error's number in the Fortran and Toolbox forms
     * @param message the text
     */
    public NagException(NagCode code, int ifail, String message) {
        super(message);
        this.code = code;
        this.ifail = ifail;
    }

    /** Returns the error as the C form has it. */
    public NagCode code() {
        return code;
    }

    /** Returns the error's number in the Fortran and Toolbox forms. */
    public int ifail() {
        return ifail;
    }
}
