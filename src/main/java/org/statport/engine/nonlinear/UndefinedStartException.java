package org.statport.engine.nonlinear;

/** The model or one of its derivatives is not finite at the start, where there is no step to shorten. */
public final class UndefinedStartException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int row;
    private final int parameter;

    UndefinedStartException(double[] values, int parameter) {
        int worst = 0;
        for (int i = 1; i < values.length && Double.isFinite(values[worst]); i++) {
            worst = Math.abs(values[i]) <= Math.abs(values[worst]) ? worst : i;
        }
        row = worst;
        this.parameter = parameter;
    }

    /** The first that is not finite; the largest, if only their length overflows. */
    public int row() {
        return row;
    }

    /** Which derivative it is; -1 for the value itself. */
    public int parameter() {
        return parameter;
    }
}
