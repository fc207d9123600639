package org.statport.engine.glm;

/** The likelihood has no maximum inside the range: it rises as a fitted value goes to the edge, or none is in range. */
public final class BoundaryException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int row;
    private final int[] separatedRows;

    BoundaryException(int row) {
        this(row, new int[0]);
    }

    BoundaryException(int row, int[] separatedRows) {
        super("The fitted value of row " + row + " is at a boundary.");
        this.row = row;
        this.separatedRows = separatedRows;
    }

    public int row() {
        return row;
    }

    /** Rows that one direction takes to their boundaries while it moves no other; none if that is not the cause. */
    int[] separatedRows() {
        return separatedRows;
    }
}
