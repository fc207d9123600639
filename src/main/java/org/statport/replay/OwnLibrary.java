package org.statport.replay;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.statport.Ref;
import org.statport.call.ForeignArray;
import org.statport.call.Parameter;
import org.statport.call.Parameter.Shape;
import org.statport.call.Precision;
import org.statport.call.Printing;
import org.statport.imsl.Imsls;
import org.statport.imsl.Severity;
import org.statport.imsl.Tag;
import org.statport.imsl.math.Imsl;
import org.statport.imsl.math.MathTag;
import org.statport.nag.G05;
import org.statport.nag.NagError;
import org.statport.nag.random.WithdrawnGenerators;
import org.statport.record.RecordedCall;
import org.statport.record.RecordedCall.Argument;
import org.statport.record.Value.Cells;

/** Statport, called as from C: it takes from each array as much as the other arguments imply. */
final class OwnLibrary implements Library {
    private final ThreadLocal<Boolean> quiet = ThreadLocal.withInitial(() -> false);
    private volatile boolean streamStarted;

    @Override
    public Reply call(RecordedCall call, @Nullable Object[] values) {
        silenceErrors();
        if (call.routine().provenance().assumptions().contains(WithdrawnGenerators.ASSUMPTION) && !streamStarted) {
            // As in a new process: their stream, unlike all other state, does not come fresh with a new thread.
            G05.g05cbc(0);
            streamStarted = true;
        }
        List<@Nullable Object> passed = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            passed.add(toJava(call, call.arguments().get(i), values[i]));
        }
        int named = call.routine().parameters().size();
        NagError fail = new NagError();
        StringBuilder printed = new StringBuilder();
        Object result;
        Printing.divert(printed);
        try {
            result = call.routine()
                    .invoke(call.precision(), passed.subList(0, named).toArray(),
                            call.routine().takesFail() ? new Object[]{fail}
                                    : passed.subList(named, values.length).toArray());
        } finally {
            Printing.divert(null);
        }
        for (int i = 0; i < values.length; i++) {
            if (values[i] instanceof Buffer one && passed.get(i) instanceof Ref<?> ref && ref.get() != null) {
                one.set(0, Cells.of(ref.get()).get(0));
            } else if (values[i] instanceof Ref<?> ref && ref.get() != null && ref.get().getClass().isArray()) {
                hold(ref, bufferOf(ref.get()));
            }
        }
        String error = switch (Vendor.of(call.name())) {
            case C_STAT -> Imsls.errorCode().name();
            case C_MATH -> Imsl.errorCode().name().replace("IMSLS_", "IMSL_");
            case NAG -> call.routine().takesFail() ? fail.code.name() : "";
        };
        result = result == null ? afterError(call) : result;
        return new Reply(result == null || result instanceof ForeignArray ? null : bufferOf(result), printed.toString(),
                error);
    }

    /** What C gets from a routine that has failed. */
    private static @Nullable Object afterError(RecordedCall call) {
        return switch (call.routine().returnType()) {
            case "float", "double" -> Vendor.of(call.name()) == Vendor.NAG ? 0 : Double.NaN;
            case "int" -> 0;
            default -> null;
        };
    }

    @SuppressWarnings("unchecked") // The player's Refs take anything.
    static void hold(Ref<?> ref, Object value) {
        ((Ref<Object>) ref).set(value);
    }

    private void silenceErrors() {
        if (!quiet.get()) {
            quiet.set(true);
            for (Severity severity : Severity.values()) {
                Imsls.errorOptions(Tag.IMSLS_SET_PRINT, severity, 0, Tag.IMSLS_SET_STOP, severity, 0);
                Imsl.errorOptions(MathTag.IMSL_SET_PRINT, severity, 0, MathTag.IMSL_SET_STOP, severity, 0);
            }
        }
    }

    private static Buffer bufferOf(Object value) {
        Cells cells = Cells.of(value);
        return Buffer.of(cells.array() instanceof double[] ? Kind.REAL
                : cells.array() instanceof long[] ? Kind.INTEGER : Kind.TEXT, cells);
    }

    private static @Nullable Object toJava(RecordedCall call, Argument argument, @Nullable Object value) {
        Parameter parameter = argument.parameter();
        if (parameter == null) {
            return call.routine()
                    .tags()
                    .keySet()
                    .stream()
                    .filter(tag -> tag.name().equals(argument.name()))
                    .findFirst()
                    .orElseThrow();
        }
        if (!(value instanceof Buffer buffer)) {
            return scalar(parameter, value);
        }
        if (parameter.shape() == Shape.ARRAY) {
            return new View(buffer, parameter, call.precision());
        }
        Ref<Object> ref = new Ref<>();
        ref.set(Buffer.isBlank(buffer.get(0)) ? null : scalar(parameter, buffer.get(0)));
        return ref;
    }

    private static @Nullable Object scalar(Parameter parameter, @Nullable Object value) {
        if (value instanceof String name && Kind.of(parameter) == Kind.NAME) {
            return Kind.member(parameter.type(), name);
        }
        return value instanceof Long wide && wide == wide.intValue() ? (Object) wide.intValue() : value;
    }

    /** Past the end of what was recorded it reads zeros. */
    private record View(Buffer buffer, Parameter parameter, Precision precision) implements ForeignArray {
        @Override
        public Object read(int length) {
            Object array = parameter.isReal() ? precision.newArray(length)
                    : Array.newInstance(parameter.type() == Integer.class ? int.class : parameter.type(), length);
            for (int i = 0; i < Math.min(length, buffer.length()); i++) {
                Object value = buffer.get(i);
                if (array instanceof float[] floats) {
                    floats[i] = ((Double) Objects.requireNonNull(value)).floatValue();
                } else if (value instanceof Long wide) {
                    Array.setInt(array, i, (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, wide)));
                } else {
                    Array.set(array, i, scalar(parameter, value));
                }
            }
            return array;
        }

        @Override
        public long[] readLongs(int length) {
            return IntStream.range(0, length)
                    .mapToLong(i -> i < buffer.length() && buffer.get(i) instanceof Long wide ? wide : 0)
                    .toArray();
        }

        @Override
        public void write(Object array, int at) {
            Cells cells = Cells.of(array);
            buffer.extend(at + cells.length());
            for (int i = 0; i < cells.length(); i++) {
                buffer.set(at + i, cells.get(i));
            }
        }

        @Override
        public void writeChanges(Object before, Object after) {
            write(after, 0);
        }
    }
}
