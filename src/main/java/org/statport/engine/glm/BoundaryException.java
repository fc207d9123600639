package org.statport.engine.glm;

/** The likelihood has no maximum inside the range: it rises as a fitted value goes to the edge, or none is in range. */
public final class BoundaryException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int row;

    BoundaryException(int row) {
        super("The fitted value of row " + row + " is at a boundary.");
        this.row = row;
    }

    public int row() {
        return row;
    }
}
