package org.statport.stdio;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.util.List;
import java.util.ListIterator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.statport.Ref;

/** What stands for a pointer argument of scanf: a {@link Ref}, or an array and an index in it. */
final class Target {
    private final Place place;
    private final Object holder;
    private final int index;
    /** The box of the type to store, or String. */
    private final Class<?> type;

    /**
     * Takes the next argument, and its index if one follows an array.
     *
     * @param types what the conversion can store; an empty {@code Ref} gets the first
     */
    Target(Place place, List<Class<?>> types, ListIterator<@Nullable Object> arguments) {
        this.place = place;
        if (!arguments.hasNext()) {
            throw place.error("has no argument");
        }
        Object argument = arguments.next();
        if (argument instanceof Ref<?> ref) {
            Object held = ref.get();
            type = held == null ? types.get(0) : held.getClass();
            index = 0;
        } else if (argument != null && argument.getClass().isArray()) {
            Class<?> element = MethodType.methodType(argument.getClass().getComponentType()).wrap().returnType();
            type = element == Character.class ? String.class : element;
            index = index(arguments, Array.getLength(argument));
        } else {
            throw place.wrongType(wanted(types), argument);
        }
        holder = argument;
        if (!types.contains(type)) {
            throw holder instanceof Ref
                    ? place.error("needs " + wanted(types) + ", not a Ref<" + type.getSimpleName() + ">")
                    : place.wrongType(wanted(types), argument);
        }
    }

    private static String wanted(List<Class<?>> types) {
        return types.stream().map(type -> {
            Class<?> element = type == String.class ? char.class : MethodType.methodType(type).unwrap().returnType();
            return "a Ref<" + type.getSimpleName() + ">"
                    + (type == Character.class ? "" : " or an array of " + element);
        }).collect(Collectors.joining(" or "));
    }

    private int index(ListIterator<@Nullable Object> arguments, int length) {
        int at = 0;
        if (arguments.hasNext()) {
            if (arguments.next() instanceof Integer given) {
                at = given;
            } else {
                arguments.previous();
            }
        }
        if (at < 0 || at >= length) {
            throw place.error("has the index " + at + " in an array of length " + length);
        }
        return at;
    }

    /** Checks that the value fits, and returns the action that stores it. */
    Runnable storing(Object value, boolean terminated) {
        if (holder instanceof char[] chars) {
            String text = value + (terminated ? "\0" : "");
            if (text.length() > chars.length - index) {
                throw place.error(
                        "needs room for " + text.length() + " characters, but its array has " + (chars.length - index));
            }
            return () -> text.getChars(0, text.length(), chars, index);
        }
        Object stored = converted(value);
        return holder instanceof Ref ? () -> ref().set(stored) : () -> Array.set(holder, index, stored);
    }

    private Object converted(Object value) {
        if (value instanceof Long wide && type == Integer.class) {
            if (wide != wide.intValue()) {
                throw place.error("read " + wide + ", which does not fit an int");
            }
            return wide.intValue();
        }
        return value instanceof String text && type == Character.class ? (Object) text.charAt(0) : value;
    }

    @SuppressWarnings("unchecked") // A Ref's type is erased; all that can be checked has been.
    private Ref<Object> ref() {
        return (Ref<Object>) holder;
    }
}
