package org.statport.cabi;

import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import org.statport.call.CValues;
import org.statport.imsl.ImslsCode;
import org.statport.imsl.Severity;
import org.statport.imsl.call.Library;
import org.statport.imsl.math.MathTag;

/** The enumerations of imsl.h. A program that calls no C Math routine never loads them. */
final class MathConstants {
    private static final Properties VALUES = CValues.load("math-constants.properties");
    /** By the name of the C type. */
    static final Map<String, Map<Integer, Enum<?>>> TYPES = new TreeMap<>();

    static {
        List<MathTag> tags = List.of(MathTag.values());
        int page = tags.indexOf(MathTag.IMSL_SET_PAGE_WIDTH);
        int write = tags.indexOf(MathTag.IMSL_SET_DEFAULTS);
        add("Imsl_keyword", tags.subList(0, page));
        add("Imsl_page_options", tags.subList(page, write));
        add("Imsl_write_options", tags.subList(write, tags.size()));
        add("Imsl_error", List.of(Severity.values()));
        add("Imsl_code", List.of(ImslsCode.values()));
    }

    private MathConstants() {}

    /** Leaves out the error codes that only C Stat has. */
    private static void add(String cType, List<? extends Enum<?>> members) {
        Map<Integer, Enum<?>> byValue = new TreeMap<>();
        for (Enum<?> member : members) {
            if (VALUES.containsKey(Library.C_MATH.spell(member.name()))) {
                byValue.put(valueOf(member), member);
            }
        }
        TYPES.put(cType, byValue);
    }

    static int valueOf(Enum<?> constant) {
        String value = VALUES.getProperty(Library.C_MATH.spell(constant.name()));
        return value == null ? Constants.valueOf(constant) : Integer.parseInt(value);
    }
}
