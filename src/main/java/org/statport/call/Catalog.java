package org.statport.call;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * One vendor's routines. Each vendor's package has a class {@code Routines} that implements this; it is not public,
 * since the package is exported, and so it is found by reflection.
 */
public interface Catalog {
    List<Routine> routines();

    /** The C types beyond the basic ones, with their Java classes. */
    Map<String, Class<?>> types();

    /** Returns what a handle such as a fit consists of, so that it can be kept in C's memory. */
    default Serializable contentsOf(Object handle) {
        throw new IllegalArgumentException("Not a handle: " + handle);
    }

    /** The inverse of {@link #contentsOf}. */
    default Object handleOf(Object contents, Precision precision) {
        throw new IllegalArgumentException("Not the contents of a handle: " + contents);
    }

    /** Returns the catalog of "imsl" or "nag". */
    static Catalog of(String vendor) {
        try {
            var constructor = Class.forName("org.statport." + vendor + ".Routines").getDeclaredConstructor();
            constructor.setAccessible(true);
            return (Catalog) constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("No catalog for " + vendor, e);
        }
    }
}
