package org.statport.engine.selection;

/** A search for subsets has used up the work that it was allowed. */
public final class SearchLimitException extends RuntimeException {
    private static final long serialVersionUID = 1;

    SearchLimitException() {
        super("The search for subsets has passed its limit of work.");
    }
}
