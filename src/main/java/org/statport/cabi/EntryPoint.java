package org.statport.cabi;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.statport.call.Parameter;
import org.statport.call.Precision;
import org.statport.call.Routine;
import org.statport.catalog.Catalog;
import org.statport.imsl.Imsls;
import org.statport.imsl.Tag;
import org.statport.nag.call.InfallibleRoutine;
import org.statport.nag.call.NagRoutine;

/**
 * One function of the C library. C and Java know it by its id, which holds the routine's place and the precision, so a
 * call loads no routine but its own. Synonyms share an id.
 */
record EntryPoint(int id, String name, Precision precision, Routine routine) {
    private static final int PRECISIONS = 2;
    private static final List<Routine> QUERIES = List.of(new Query("imsls_error_code", "long", Imsls::errorCode),
            new Query("imsls_error_type", "Imsls_error", Imsls::errorType),
            new Query("imsls_error_message", "char *", Imsls::errorMessage));
    private static final Map<Integer, EntryPoint> CALLED = new ConcurrentHashMap<>();

    static List<EntryPoint> all() {
        return IntStream.range(0, QUERIES.size() + Catalog.size())
                .mapToObj(EntryPoint::at)
                .flatMap(List::stream)
                .toList();
    }

    static EntryPoint of(int id) {
        if (!CALLED.containsKey(id)) {
            for (EntryPoint entry : at(id / PRECISIONS)) {
                CALLED.putIfAbsent(entry.id, entry);
            }
        }
        return Objects.requireNonNull(CALLED.get(id));
    }

    private static List<EntryPoint> at(int place) {
        Routine routine = place < QUERIES.size() ? QUERIES.get(place) : Catalog.routine(place - QUERIES.size());
        List<EntryPoint> entries = new ArrayList<>();
        routine.cNames()
                .forEach((name, precision) -> entries.add(new EntryPoint(
                        place * PRECISIONS + (precision == Precision.FLOAT ? 1 : 0), name, precision, routine)));
        return entries;
    }

    boolean nag() {
        return routine instanceof NagRoutine || routine instanceof InfallibleRoutine;
    }

    /** Whether its last argument is a {@code NagError *}. */
    boolean takesFail() {
        return routine instanceof NagRoutine;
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
