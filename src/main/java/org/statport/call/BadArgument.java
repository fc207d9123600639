package org.statport.call;

/** An argument breaks a rule that no vendor has a code of its own for. Each facade reports it in its own way. */
public final class BadArgument extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The kinds of fault. */
    public enum Problem {
        NULL,
        WRONG_TYPE,
        TOO_SHORT,
        TOO_LARGE,
        BELOW_MINIMUM,
        BELOW_OTHER_ARGUMENT,
        NOT_FINITE
    }

    private final Problem problem;

    BadArgument(Problem problem, String message) {
        super(message);
        this.problem = problem;
    }

    public Problem problem() {
        return problem;
    }

    /** Words a fault as every message does: the argument, its value, the rule. */
    public static String message(String argument, Object value, String rule) {
        return argument + " is " + value + "; it must " + rule + ".";
    }

    /** Explains an {@link OutOfMemoryError} that a call's own allocations caused. */
    public static String outOfMemory() {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return "the sizes given need more memory than the " + megabytes
                + " MB heap has free; check them, or raise -Xmx.";
    }
}
