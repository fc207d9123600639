package org.statport.engine.glm;

/** A fitted value has reached the edge of what its family or link allows, or would with more iterations. */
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
