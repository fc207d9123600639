package org.statport.replay;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.statport.call.Parameter;
import org.statport.call.Routine;

/** What the values of an argument are. A replay holds them as a Double, a Long, or else a String. */
enum Kind {
    REAL,
    INTEGER,
    TEXT,
    /** A member of an enum, or a truth value. */
    NAME,
    OTHER;

    static Kind of(Parameter parameter) {
        if (parameter.isReal() || parameter.type() == Integer.class) {
            return parameter.isReal() ? REAL : INTEGER;
        }
        return parameter.type() == String.class ? TEXT : parameter.isPlain() ? NAME : OTHER;
    }

    static Kind ofResult(String cType) {
        return switch (elementOf(cType)) {
            case "float", "double" -> REAL;
            case "int", "long", "Integer" -> INTEGER;
            case "char *" -> TEXT;
            default -> NAME;
        };
    }

    /** The C type of a result, or of its elements. */
    static String elementOf(String returnType) {
        return returnType.contains("char") ? "char *" : returnType.replace("*", "").strip();
    }

    static boolean returnsArray(Routine routine) {
        return routine.returnType().endsWith("*") && ofResult(routine.returnType()) != TEXT;
    }

    /** Returns the enum constant or Boolean of this name, or null. */
    static @Nullable Object member(Class<?> type, String name) {
        return Stream.of(type == Boolean.class ? new Object[]{true, false} : type.getEnumConstants())
                .filter(member -> member.toString().equals(name))
                .findFirst()
                .orElse(null);
    }
}
