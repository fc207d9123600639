package org.statport.call;

/** An array in a C program. Its length is not known, so a routine fetches as much as its other arguments imply. */
public interface ForeignArray {
    /** Returns the first elements as a Java array. */
    Object read(int length);

    /** Returns the first elements of an array of longs, which {@link #read} narrows to ints. */
    long[] readLongs(int length);

    /** Stores a whole Java array, of the type that {@link #read} returns, from the element {@code at} on. */
    void write(Object array, int at);

    /** Stores the reals that differ between what {@link #read} returned and a copy, and touches no others. */
    void writeChanges(Object before, Object after);
}
