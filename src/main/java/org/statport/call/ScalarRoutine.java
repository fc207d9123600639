package org.statport.call;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.statport.call.Parameter.Shape;

/**
 * A routine from a few numbers to a real, which programs call in inner loops. Java and C first try {@link #direct},
 * which neither boxes nor allocates. Only a call that has something to report goes on to the ordinary declaration,
 * with the same formula. The implementations are records, whose fields the JIT takes for constants.
 */
public interface ScalarRoutine extends Routine {
    Routine declaration();

    /**
     * Returns the result, rounded to the precision, and leaves the thread's error state as a clean call does. NaN means
     * that the call has had no effect and must take the ordinary way.
     */
    double direct(Precision precision, double a, double b, double c, double d, double e, double f);

    /** How an enum argument reaches a formula, which must refuse the -1 that stands for null. */
    @SuppressWarnings("EnumOrdinal") // It is never stored.
    static int ordinal(@Nullable Enum<?> member) {
        return member == null ? -1 : member.ordinal();
    }

    /** Turns a formula's arguments into those of an ordinary call. The places of outputs are null. */
    static @Nullable Object[] boxed(List<Parameter> parameters, Precision precision, double... values) {
        @Nullable
        Object[] arguments = new Object[parameters.size()];
        for (int i = 0; i < arguments.length && parameters.get(i).shape() == Shape.VALUE; i++) {
            Class<?> type = parameters.get(i).type();
            if (type.isEnum()) {
                arguments[i] = values[i] < 0 ? null : type.getEnumConstants()[(int) values[i]];
            } else {
                arguments[i] = type == Integer.class ? (Object) (int) values[i] : precision.box(values[i]);
            }
        }
        return arguments;
    }

    /** Applies a formula to the arguments of an ordinary call, for the output with this number. */
    static double evaluate(Formula formula, Inputs call, List<Parameter> parameters, int output) {
        double[] x = {0, 0, 0, 0, 0, output};
        for (int i = 0; i < parameters.size() && parameters.get(i).shape() == Shape.VALUE; i++) {
            Object value = call.value(parameters.get(i).name());
            x[i] = value instanceof Enum<?> member ? ordinal(member) : ((Number) value).doubleValue();
        }
        return formula.at(x[0], x[1], x[2], x[3], x[4], x[5]);
    }

    @Override
    default Map<String, Precision> cNames() {
        return declaration().cNames();
    }

    @Override
    default Provenance provenance() {
        return declaration().provenance();
    }

    @Override
    default Map<? extends Enum<?>, List<Parameter>> tags() {
        return Map.of();
    }
}
