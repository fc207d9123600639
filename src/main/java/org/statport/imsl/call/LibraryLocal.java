package org.statport.imsl.call;

import java.util.function.Supplier;

/** A value of which each thread has one for each library. */
public final class LibraryLocal<T> {
    private final ThreadLocal<T> ofStat;
    private final ThreadLocal<T> ofMath;

    public LibraryLocal(Supplier<T> initial) {
        ofStat = ThreadLocal.withInitial(initial);
        ofMath = ThreadLocal.withInitial(initial);
    }

    public T get(Library library) {
        return of(library).get();
    }

    public void set(Library library, T value) {
        of(library).set(value);
    }

    private ThreadLocal<T> of(Library library) {
        return library == Library.C_STAT ? ofStat : ofMath;
    }
}
