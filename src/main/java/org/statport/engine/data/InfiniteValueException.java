package org.statport.engine.data;

/**
 * The data hold an infinity. The engine meets it in passing, which spares the facades a pass over clean data; they
 * then look for the element and name it.
 */
public final class InfiniteValueException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int row;

    public InfiniteValueException(int row) {
        this(row, "Row " + row + " holds an infinite value, or its weight times its frequency overflows.");
    }

    private InfiniteValueException(int row, String message) {
        super(message);
        this.row = row;
    }

    /** For finite data whose fit is not. */
    public static InfiniteValueException overflowAt(int row) {
        return new InfiniteValueException(row, "The fit overflows at row " + row + "; the data must be rescaled.");
    }

    /** The same where no one row is the cause. */
    public static InfiniteValueException overflowOf(String what) {
        return new InfiniteValueException(0, what + " overflows; the data must be rescaled.");
    }

    public int row() {
        return row;
    }
}
