package org.statport.cabi;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.statport.call.Parameter;
import org.statport.call.Precision;
import org.statport.call.Routine;
import org.statport.catalog.Catalog;
import org.statport.imsl.Imsls;
import org.statport.imsl.Tag;
import org.statport.nag.call.NagRoutine;

/** One function of the C library. C and Java know it by its place in {@link #ALL}. */
record EntryPoint(String name, Precision precision, Routine routine, boolean nag) {
    static final List<EntryPoint> ALL = all();

    private static List<EntryPoint> all() {
        List<Routine> routines = new ArrayList<>(Catalog.routines());
        routines.add(new Query("imsls_error_code", "long", Imsls::errorCode));
        routines.add(new Query("imsls_error_type", "Imsls_error", Imsls::errorType));
        routines.add(new Query("imsls_error_message", "char *", Imsls::errorMessage));
        List<EntryPoint> all = new ArrayList<>();
        for (Routine routine : routines) {
            routine.cNames()
                    .forEach((name, precision) -> all
                            .add(new EntryPoint(name, precision, routine, routine instanceof NagRoutine)));
        }
        return List.copyOf(all);
    }

    boolean isVariadic() {
        return !routine.tags().isEmpty();
    }

    /** C needs a named argument before "...", so a routine that has only tags names the first. */
    boolean namesFirstTag() {
        return isVariadic() && routine.parameters().isEmpty();
    }

    /** A function that reads the error state, and so must not reset it as a routine does. */
    private record Query(String name, String returnType, Supplier<@Nullable Object> answer) implements Routine {
        @Override
        public Map<String, Precision> cNames() {
            return Map.of(name, Precision.DOUBLE);
        }

        @Override
        public List<Parameter> parameters() {
            return List.of();
        }

        @Override
        public Map<Tag, List<Parameter>> tags() {
            return Map.of();
        }

        @Override
        public @Nullable Object invoke(Precision precision, @Nullable Object[] arguments, @Nullable Object[] rest) {
            return answer.get();
        }
    }
}
