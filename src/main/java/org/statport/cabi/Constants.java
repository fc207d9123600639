package org.statport.cabi;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.statport.call.CValues;
import org.statport.imsl.ImslsCode;
import org.statport.imsl.Tag;
import org.statport.imsl.call.ImslRoutine;
import org.statport.imsl.call.Library;
import org.statport.nag.NagCode;
import org.statport.nag.call.NagRoutine;
import org.statport.nag.support.Names;

/** The C enumerations, and the Java constants that stand for their members. */
final class Constants {
    /** By the name of the C type. */
    static final Map<String, Map<Integer, Enum<?>>> IMSL = new TreeMap<>();

    static final Map<String, Map<Integer, Enum<?>>> NAG = new TreeMap<>();

    static {
        // The three kinds of option share one Java type, in runs.
        List<Tag> tags = List.of(Tag.values());
        int page = tags.indexOf(Tag.IMSLS_SET_PAGE_WIDTH);
        int write = tags.indexOf(Tag.IMSLS_SET_DEFAULTS);
        IMSL.put("Imsls_keyword", byValue(tags.subList(0, page)));
        IMSL.put("Imsls_page_options", byValue(tags.subList(page, write)));
        IMSL.put("Imsls_write_options", byValue(tags.subList(write, tags.size())));
        IMSL.put("Imsls_code", byValue(List.of(ImslsCode.values())));
        NAG.put("Nag_ErrorCode", byValue(List.of(NagCode.values())));
        addEnums(ImslRoutine.TYPES, IMSL);
        addEnums(NagRoutine.TYPES, NAG);
    }

    private Constants() {}

    /** Returns what nag.h declares: more than a call can need. */
    static Map<String, Map<Integer, Enum<?>>> nagWithSpareTypes() {
        Map<String, Map<Integer, Enum<?>>> all = new TreeMap<>(NAG);
        addEnums(Names.types(), all);
        return all;
    }

    private static void addEnums(Map<String, Class<?>> types, Map<String, Map<Integer, Enum<?>>> into) {
        types.forEach((cType, type) -> {
            if (type.getEnumConstants() instanceof Enum<?>[] members && !into.containsKey(cType)) {
                into.put(cType, byValue(List.of(members)));
            }
        });
    }

    private static Map<Integer, Enum<?>> byValue(List<? extends Enum<?>> members) {
        Map<Integer, Enum<?>> byValue = new TreeMap<>();
        members.forEach(member -> byValue.put(valueOf(member), member));
        return byValue;
    }

    /** The two IMSL libraries number their tags and their error codes differently. */
    static int valueOf(Enum<?> constant, Library library) {
        return library == Library.C_MATH ? MathConstants.valueOf(constant) : valueOf(constant);
    }

    static int valueOf(Enum<?> constant) {
        return CValues.of(constant);
    }

    /** Returns the member with this value; failing that the value itself, for the routine to reject. */
    static Object member(String cType, int value) {
        Map<String, Map<Integer, Enum<?>>> types = cType.startsWith("Imsl_") ? MathConstants.TYPES
                : cType.startsWith("Imsls_") ? IMSL : NAG;
        Enum<?> member = Objects.requireNonNull(types.get(cType), cType).get(value);
        return member == null ? (Object) value : member;
    }
}
