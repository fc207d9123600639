package org.statport.call;

/** Hears how a routine uses its arguments, which is the only way to learn the length of an array in C. */
public interface Witness {
    /** So many elements of a flat array were read from an argument; or its one value, if it is a pointer. */
    void read(String name, Object argument, Object contents, int length);

    /** An output must have room for so many elements. */
    void needs(String name, Object argument, int length);

    /** Rows {@code stride} apart will be written if the call succeeds. */
    void writes(String name, Object argument, int rows, int columns, int stride);

    /** An integer that was not given was taken to have this value. */
    void assumed(String name, int value);

    void printed(String text);
}
