package org.statport.call;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.statport.call.Parameter.Shape;

/** All the arguments that one routine may take, read from C declarations. Not changed once its routine is built. */
public final class Signature {
    private static final Pattern DECLARATION = Pattern.compile("(?:const )?(\\w+) (\\**)(\\w+)(\\[])?");
    private static final Map<String, Class<?>> BASIC_TYPES = Map.of("int", Integer.class, "float", Number.class,
            "double", Number.class, "char *", String.class);

    private final Map<String, Class<?>> types = new HashMap<>(BASIC_TYPES);
    private final Map<String, Integer> slots = new HashMap<>();

    /** Takes the vendor's own C types, each with its Java class. The name of a pointer type ends in " *". */
    public Signature(Map<String, Class<?>> vendorTypes) {
        types.putAll(vendorTypes);
    }

    /** Adds parameters, separated by commas. The suffix follows each name in messages. */
    public List<Parameter> declare(String declarations, String labelSuffix) {
        List<Parameter> parameters = new ArrayList<>();
        for (String declaration : declarations.strip().split(",\\s+", -1)) {
            if (!declaration.isEmpty()) {
                parameters.add(parse(declaration, labelSuffix));
            }
        }
        return List.copyOf(parameters);
    }

    private Parameter parse(String declaration, String labelSuffix) {
        Matcher parts = DECLARATION.matcher(declaration);
        if (!parts.matches()) {
            throw new IllegalArgumentException("Not a C declaration: " + declaration);
        }
        boolean pointerType = types.containsKey(parts.group(1) + " *");
        String cType = parts.group(1) + (pointerType ? " *" : "");
        Class<?> type = types.get(cType);
        if (type == null) {
            throw new IllegalArgumentException("Unknown type in " + declaration);
        }
        int stars = parts.group(2).length() - (pointerType ? 1 : 0);
        Shape single = parts.group(4) == null ? Shape.VALUE : Shape.ARRAY;
        Shape shape = stars == 0 ? single : stars == 1 ? Shape.POINTER : Shape.ALLOCATED;
        String name = parts.group(3).intern();
        slots.putIfAbsent(name, slots.size());
        return new Parameter(declaration, name, name + labelSuffix, cType, type, shape, slotOf(name));
    }

    int size() {
        return slots.size();
    }

    int slotOf(String name) {
        Integer slot = slots.get(name);
        if (slot == null) {
            throw new IllegalArgumentException("No parameter is named " + name);
        }
        return slot;
    }
}
