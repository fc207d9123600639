package org.statport.cabi;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.statport.call.Parameter;
import org.statport.call.Precision;
import org.statport.call.Routine;
import org.statport.catalog.Catalog;
import org.statport.imsl.Tag;
import org.statport.imsl.call.Library;
import org.statport.imsl.call.ThreadState;
import org.statport.nag.call.InfallibleRoutine;
import org.statport.nag.call.NagRoutine;
import org.statport.nag.call.NagScalarRoutine;

/**
 * One function of the C library. C and Java know it by its id, which holds the routine's place and the precision, so a
 * call loads no routine but its own. Synonyms share an id.
 */
record EntryPoint(int id, String name, Precision precision, Routine routine) {
    private static final int PRECISIONS = 2;
    private static final List<Routine> QUERIES = Stream.of(Library.values()).flatMap(EntryPoint::queries).toList();
    /** By id. Threads may race to fill a place, with equal values. */
    private static final @Nullable EntryPoint[] CALLED = new EntryPoint[(QUERIES.size() + Catalog.size()) * PRECISIONS];

    private static Stream<Routine> queries(Library library) {
        return Stream.of(new Query(library, "imsls_error_code", "long", ThreadState::errorCode),
                new Query(library, "imsls_error_type", "Imsls_error", ThreadState::errorType),
                new Query(library, "imsls_error_message", "char *", ThreadState::errorMessage));
    }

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

    /** Whose numbering its constants have. NAG's are kept with C Stat's. */
    Library library() {
        return name.startsWith("imsl_") ? Library.C_MATH : Library.C_STAT;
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
    private record Query(Library library, String name, String type,
            Function<ThreadState, @Nullable Object> answer) implements Routine {
        @Override
        public String returnType() {
            return library.spell(type);
        }

        @Override
        public Map<String, Precision> cNames() {
            return Map.of(library.spell(name), Precision.DOUBLE);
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
            return answer.apply(ThreadState.of(library));
        }
    }
}
