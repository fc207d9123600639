package org.statport.record;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.statport.Ref;
import org.statport.call.ForeignArray;
import org.statport.call.Inputs;
import org.statport.call.Parameter;
import org.statport.call.Parameter.Shape;
import org.statport.call.Precision;
import org.statport.record.Value.Cells;

/** What a routine has done with one argument. */
final class Use {
    final Parameter parameter;
    /** The tag that comes before it, if it is the first after one. */
    final String tag;
    @Nullable
    Object argument;
    @Nullable
    Cells read;
    int room;

    private final List<Rows> written = new ArrayList<>();

    private record Rows(int count, int columns, int stride) {}

    Use(String tag, Parameter parameter, @Nullable Object argument) {
        this.tag = tag;
        this.parameter = parameter;
        this.argument = argument;
    }

    boolean isCallback() {
        return argument != null && parameter.type().isInterface() && parameter.type() != Appendable.class;
    }

    boolean isHandle() {
        return !parameter.isPlain() && !parameter.type().isInterface() && parameter.type() != Object.class;
    }

    /** No rows stand for a value that is put in a Ref. */
    void writes(int rows, int columns, int stride) {
        written.add(new Rows(rows, columns, stride));
        room = Math.max(room, (int) Inputs.span(rows, columns, stride));
    }

    boolean isWritten() {
        return !written.isEmpty();
    }

    private int writtenLength() {
        return written.stream()
                .mapToInt(rows -> (int) Inputs.span(rows.count, rows.columns, rows.stride))
                .max()
                .orElse(0);
    }

    /**
     * Returns what the routine was given.
     *
     * @param failed whether it stopped early, where another library may go on and read more
     */
    Value input(Precision precision, boolean failed) {
        if (argument == null || !parameter.isPlain()) {
            return argument == null ? Value.Mark.NULL
                    : parameter.shape() == Shape.VALUE ? Value.Mark.FOREIGN : new Value.Room(1);
        }
        if (parameter.shape() == Shape.VALUE) {
            if (!(parameter.accepts(argument, precision) || (argument instanceof Long && !parameter.type().isEnum()))) {
                return Value.Mark.FOREIGN;
            }
            return Cells.of(parameter.isReal() ? (Object) ((Number) argument).doubleValue() : argument);
        }
        if (failed && argument.getClass().isArray() && parameter.accepts(argument, precision)
                && (read == null ? room == 0 : read.length() < Array.getLength(argument))) {
            return Cells.of(argument);
        }
        return read != null ? read.padded(read.scalar() || failed ? 0 : room)
                : new Value.Room(parameter.shape() == Shape.ARRAY ? room : 1);
    }

    /** Returns what the routine left there. */
    Object result() {
        if (argument instanceof ForeignArray foreign) {
            return foreign.read(writtenLength());
        }
        return Objects.requireNonNull(argument instanceof Ref<?> ref ? ref.get() : argument);
    }

    /** The cells that were written, in so many leading columns. */
    Cells output(int columns) {
        Object result = result();
        if (!result.getClass().isArray() || (writtenLength() == 0 && argument instanceof Ref)) {
            return Cells.of(result);
        }
        Cells cells = Cells.of(result, writtenLength());
        BitSet gaps = new BitSet();
        gaps.set(0, cells.length());
        for (Rows rows : written) {
            for (int i = 0; i < rows.count && rows.columns > 0; i++) {
                gaps.clear(i * rows.stride, i * rows.stride + Math.min(columns, rows.columns));
            }
        }
        cells.gaps().or(gaps);
        return cells;
    }
}
