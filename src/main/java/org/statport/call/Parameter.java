package org.statport.call;

import org.jspecify.annotations.Nullable;
import org.statport.Ref;

/**
 * One argument of a routine.
 *
 * @param declaration as in C, such as {@code float **anova_table}
 * @param label how messages refer to it
 * @param cType the type without the shape, such as {@code float}
 * @param type the Java class of one value; {@code Number} for a real of the call's precision
 * @param slot its place in a call; a {@code _USER} twin shares it
 */
public record Parameter(String declaration, String name, String label, String cType, Class<?> type, Shape shape,
        int slot) {

    /** How a value is passed. */
    public enum Shape {
        /** {@code T x}. */
        VALUE,
        /** {@code T x[]}: the caller's array. */
        ARRAY,
        /** {@code T *x}: a {@link Ref} to one value. */
        POINTER,
        /** {@code T **x}: a {@link Ref} that receives a new array. */
        ALLOCATED
    }

    public boolean isReal() {
        return type == Number.class;
    }

    /** Tells whether its values are numbers, truth values, enum members or texts. */
    public boolean isPlain() {
        return isReal() || type == Integer.class || type == Boolean.class || type == String.class || type.isEnum();
    }

    /** The same parameter, but receiving a new array if it is one. */
    public Parameter allocated() {
        return shape == Shape.ARRAY ? new Parameter(declaration, name, label, cType, type, Shape.ALLOCATED, slot)
                : this;
    }

    /** Tells whether a value has this parameter's type. Any number will do for a real, as in C's promotions. */
    public boolean accepts(Object value, Precision precision) {
        return switch (shape) {
            case VALUE -> type == Integer.class ? isInt(value) : precision.formOf(type).isInstance(value);
            case ARRAY -> value instanceof ForeignArray || value.getClass() == arrayType(precision);
            case POINTER, ALLOCATED -> value instanceof Ref;
        };
    }

    private static boolean isInt(Object value) {
        return value instanceof Integer || value instanceof Short || value instanceof Byte
                || (value instanceof Long wide && wide == wide.intValue());
    }

    private Class<?> arrayType(Precision precision) {
        return isReal() ? precision.arrayType() : type == Integer.class ? int[].class : type.arrayType();
    }

    /** The Java type, for messages. */
    String javaType(Precision precision) {
        String array = arrayType(precision).getSimpleName();
        String boxed = (isReal() ? precision.box(0).getClass() : type).getSimpleName();
        return switch (shape) {
            case VALUE -> array.replace("[]", "") + (precision.formOf(type) == type ? "" : ".OfFloat");
            case ARRAY -> array;
            case POINTER -> "Ref<" + boxed + ">";
            case ALLOCATED -> "Ref<" + array + ">";
        };
    }

    /** Describes any value for a message. */
    public static String describe(@Nullable Object value) {
        if (value == null) {
            return "null";
        }
        // A lambda's own class has no name that its author would know.
        Class<?> named = value.getClass().isSynthetic() ? value.getClass().getInterfaces()[0] : value.getClass();
        String type = named.getSimpleName();
        boolean brief = value instanceof Number || value instanceof Enum || value instanceof String;
        return brief ? "the " + type + " " + value : "of type " + type;
    }
}
