package org.statport.call;

/** An array in a C program. Its length is not known, so a routine fetches as much as its other arguments imply. */
public interface ForeignArray {
    /** Returns the first elements as a Java array. */
    Object read(int length);

    /** Stores all of an array that {@link #read} returned. */
    void write(Object array);
}
