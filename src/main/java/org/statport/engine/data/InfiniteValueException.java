package org.statport.engine.data;

/**
 * The data hold an infinity. The engine meets it in passing, which spares the facades a pass over clean data; they
 * then look for the element and name it.
 */
public final class InfiniteValueException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int row;

    public InfiniteValueException(int row) {
        super("Row " + row + " holds an infinite value, or its weight times its frequency overflows.");
        this.row = row;
    }

    public int row() {
        return row;
    }
}
