package org.statport.nag.support;

import static org.statport.call.Evidence.TEXT;
import static org.statport.call.Provenance.UNCHECKED;
import static org.statport.nag.call.InfallibleRoutine.lookUp;

import java.util.HashMap;
import java.util.Map;
import org.statport.call.CValues;
import org.statport.nag.NagCode;
import org.statport.nag.call.InfallibleRoutine;
import org.statport.nag.call.NagRoutine;

/** {@code x04nac}, {@code x04nbc}, {@code x04ncc} and {@code x04ndc}: between the names and values of C's constants. */
public final class Names {
    public static final InfallibleRoutine X04NAC = lookUp("int", "x04nac nag_enum_name_to_value",
            "const char *enum_string", UNCHECKED, name -> Table.MEMBERS.values.getOrDefault(name, -1));
    public static final InfallibleRoutine X04NBC = lookUp("const char *", "x04nbc nag_enum_value_to_name",
            "int enum_value", UNCHECKED, value -> Table.MEMBERS.names.get(value));
    public static final InfallibleRoutine X04NCC = lookUp("int", "x04ncc nag_error_name_to_code",
            "const char *error_name", UNCHECKED.checkedBy(TEXT), name -> Table.CODES.values.getOrDefault(name, -1));
    public static final InfallibleRoutine X04NDC = lookUp("const char *", "x04ndc nag_code_to_error_name", "int code",
            UNCHECKED, code -> Table.CODES.names.get(code));

    private Names() {}

    /** Returns NAG's types by their C names. The build finds the exported ones, so a new enum needs no entry here. */
    public static Map<String, Class<?>> types() {
        Map<String, Class<?>> types = new HashMap<>(NagRoutine.TYPES);
        for (Class<?> spare : SpareTypes.class.getDeclaredClasses()) {
            types.putIfAbsent("Nag_" + spare.getSimpleName(), spare);
        }
        return types;
    }

    private static final class Table {
        static final Table CODES = new Table();
        static final Table MEMBERS = new Table();

        final Map<String, Integer> values = new HashMap<>();
        final Map<Integer, String> names = new HashMap<>();

        static {
            CODES.addMembersOf(NagCode.class);
            MEMBERS.add("Nag_FALSE", 0);
            MEMBERS.add("Nag_TRUE", 1);
            types().values().forEach(MEMBERS::addMembersOf);
        }

        private void addMembersOf(Class<?> type) {
            if (type.getEnumConstants() instanceof Enum<?>[] members) {
                for (Enum<?> member : members) {
                    add(member.name(), CValues.of(member));
                }
            }
        }

        private void add(String name, int value) {
            values.put(name, value);
            names.put(value, name);
        }
    }
}
