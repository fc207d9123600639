package org.statport.catalog;

import java.util.List;
import java.util.stream.IntStream;
import org.statport.call.Routine;

/** Every routine that is declared in a {@code public static final} field. The build finds them. */
public final class Catalog {
    private Catalog() {}

    public static int size() {
        return Declarations.JAVA_METHODS.length;
    }

    /** Loads the class of this routine alone. An index means the same within one build only. */
    public static Routine routine(int index) {
        return Declarations.routine(index);
    }

    public static List<Routine> routines() {
        return IntStream.range(0, size()).mapToObj(Catalog::routine).toList();
    }

    /** Returns the API's methods for a routine, such as {@code Imsls.regression}; none if only C has it. */
    public static List<String> javaMethods(Routine routine) {
        String methods = Declarations.JAVA_METHODS[routines().indexOf(routine)];
        return methods.isEmpty() ? List.of() : List.of(methods.split(" ", -1));
    }
}
