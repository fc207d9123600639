package org.statport.stdio;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.ListIterator;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One conversion specification of a scanf format, bound to its argument. */
final class Directive {
    private static final Pattern SPECIFICATION = Pattern
            .compile("%(\\*)?(\\d*+)(hh|ll|[hlqjztL]|)(?:([diuoxXfFeEgGaAscn])|\\[(\\^?+)(\\]?+[^\\]]*+)\\])");
    private static final String REALS = "fFeEgGaA";

    private final Place place;
    private final int end;
    private final long width;
    private final String modifier;
    private final char letter;
    private final IntPredicate belongs;
    private final @Nullable Target target;

    Directive(Place place, ListIterator<@Nullable Object> arguments) {
        this.place = place;
        Matcher parts = SPECIFICATION.matcher(place.format()).region(place.index(), place.format().length());
        if (!parts.lookingAt()) {
            throw place.error("must end in one of d i u o x X f F e E g G a A s c n % or a closed [set]");
        }
        end = parts.end();
        modifier = parts.group(3);
        letter = parts.group(4) == null ? '[' : parts.group(4).charAt(0);
        long given = parts.group(2).isEmpty() ? 0 : (long) Double.parseDouble(parts.group(2));
        width = given > 0 ? given : letter == 'c' ? 1 : Long.MAX_VALUE;
        belongs = switch (letter) {
            case '[' -> parts.group(5).isEmpty() ? set(parts.group(6)) : set(parts.group(6)).negate();
            case 's' -> c -> !Input.isSpace(c);
            default -> c -> true;
        };
        List<Class<?>> types = types();
        target = parts.group(1) == null ? new Target(place, types, arguments) : null;
    }

    /** A hyphen makes a range unless it is first or last, or the range would run backwards. */
    private static IntPredicate set(String members) {
        BitSet set = new BitSet();
        for (int i = 0; i < members.length(); i++) {
            if (members.charAt(i) == '-' && i > 0 && i + 1 < members.length()
                    && members.charAt(i - 1) <= members.charAt(i + 1)) {
                set.set(members.charAt(i - 1), members.charAt(i + 1));
            } else {
                set.set(members.charAt(i));
            }
        }
        return set::get;
    }

    private List<Class<?>> types() {
        if (isText() && (modifier.isEmpty() || modifier.equals("l"))) {
            return letter == 'c' && width == 1 ? List.of(Character.class, String.class) : List.of(String.class);
        }
        if (isReal() && List.of("", "l", "ll", "L").contains(modifier)) {
            return List.of(modifier.isEmpty() ? Float.class : Double.class);
        }
        if (isText() || isReal()) {
            throw place.error("cannot have the length modifier " + modifier);
        }
        return switch (modifier) {
            case "hh" -> List.of(Byte.class);
            case "h" -> List.of(Short.class);
            case "" -> List.of(Integer.class);
            // NAG's Integer is read with %ld, and is an int in Java.
            default -> List.of(Long.class, Integer.class);
        };
    }

    private boolean isText() {
        return letter == 's' || letter == 'c' || letter == '[';
    }

    private boolean isReal() {
        return REALS.indexOf(letter) >= 0;
    }

    int end() {
        return end;
    }

    /** Tells whether success adds to scanf's result. */
    boolean counts() {
        return target != null && letter != 'n';
    }

    /** Skips what this conversion skips, and tells whether the input has ended too soon for it. */
    boolean findsEnd(Input input) throws IOException {
        if (letter != 'c' && letter != '[' && letter != 'n') {
            input.skipSpace();
        }
        return letter != 'n' && input.peek() == Input.END;
    }

    /** Reads the field and adds the action that stores it, or returns false if the input does not match. */
    boolean read(Input input, List<Runnable> stores) throws IOException {
        Object value = value(input);
        if (value != null && target != null) {
            stores.add(target.storing(value, letter != 'c'));
        }
        return value != null;
    }

    private @Nullable Object value(Input input) throws IOException {
        Field field = new Field(input, width);
        if (isText()) {
            return field.run(belongs, target != null);
        }
        if (isReal()) {
            String real = field.real();
            return real == null ? null : modifier.isEmpty() ? (Object) Float.valueOf(real) : Double.valueOf(real);
        }
        Long integer = switch (letter) {
            case 'n' -> Long.valueOf(input.count());
            case 'd' -> field.integer(10, true);
            case 'i' -> field.integer(0, true);
            case 'u' -> field.integer(10, false);
            default -> field.integer(letter == 'o' ? 8 : 16, false);
        };
        return integer == null ? null : narrowed(integer);
    }

    private Object narrowed(long value) {
        return switch (modifier) {
            case "hh" -> Byte.valueOf((byte) value);
            case "h" -> Short.valueOf((short) value);
            case "" -> Integer.valueOf((int) value);
            default -> Long.valueOf(value);
        };
    }
}
