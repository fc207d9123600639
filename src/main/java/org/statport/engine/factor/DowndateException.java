package org.statport.engine.factor;

/** Removing the rows would leave a negative count or sum of squares, so they were never in the factor. */
public final class DowndateException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int column;

    DowndateException(int column) {
        super("Removing the rows leaves a negative sum of squares in column " + column + ".");
        this.column = column;
    }

    /** The column of the triangle at which this showed. */
    public int column() {
        return column;
    }
}
