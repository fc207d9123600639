package org.statport.call;

/** A C program's {@code void *}, which a routine can only move and hand to a callback. */
public interface ForeignPointer {
    ForeignPointer plus(long bytes);
}
