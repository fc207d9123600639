package org.statport.compare;

/** What a token is, which decides how it is compared. */
enum Kind {
    /** Compared as text. */
    WORD,
    /** Compared by value and last place. */
    FIGURE,
    /** One figure that could also be several that touch, as 1,5 and 0.1234-104 could. */
    JOINED,
    /** A piece of a notation that is not read, as in -0:30 or 10^5. Its value is unknown, so it is compared as text. */
    PIECE;

    boolean hasValue() {
        return this == FIGURE || this == JOINED;
    }
}
