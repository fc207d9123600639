package org.statport.cabi;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import org.statport.nag.call.NagScalarRoutine;

/**
 * One function of the C library. C and Java know it by its id, which holds the routine's place and the precision, so a
 * call loads no routine but its own. Synonyms share an id.
 */
record EntryPoint(int id, String name, Precision precision, Routine routine) {
    private static final int PRECISIONS = 2;
    private static final List<Routine> QUERIES = List.of(new Query("imsls_error_code", "long", Imsls::errorCode),
            new Query("imsls_error_type", "Imsls_error", Imsls::errorType),
            new Query("imsls_error_message", "char *", Imsls::errorMessage));
    /** By id. Threads may race to fill a place, with equal values. */
    private static final @Nullable EntryPoint[] CALLED = new EntryPoint[(QUERIES.size() + Catalog.size()) * PRECISIONS];

    static List<EntryPoint> all() {
        return IntStream.range(0, QUERIES.size() + Catalog.size())
                .mapToObj(EntryPoint::at)
                .flatMap(List::stream)
                .toList();
    }

    static EntryPoint of(int id) {
        EntryPoint entry = CALLED[id];
        if (entry == null) {
            for (EntryPoint synonym : at(id / PRECISIONS)) {
                entry = entry == null && synonym.id == id ? synonym : entry;
            }
            CALLED[id] = entry;
        }
        return Objects.requireNonNull(entry);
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
        return routine instanceof NagRoutine || routine instanceof NagScalarRoutine
                || routine instanceof InfallibleRoutine;
    }

    boolean takesFail() {
        return routine.takesFail();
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
