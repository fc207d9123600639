package org.statport.cabi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.statport.call.Formula;
import org.statport.call.Parameter;
import org.statport.call.Parameter.Shape;
import org.statport.call.ScalarRoutine;
import org.statport.nag.call.NagRoutine;

/** Writes the C by which an entry point tries {@link ScalarRoutine#direct} before it takes the ordinary way. */
final class DirectPath {
    private DirectPath() {}

    /** Returns the first lines of an entry point: none unless it is scalar. */
    static List<String> attempt(EntryPoint entry) {
        if (!(entry.routine() instanceof ScalarRoutine)) {
            return List.of();
        }
        List<String> conditions = new ArrayList<>();
        List<String> inputs = new ArrayList<>();
        List<String> deliveries = new ArrayList<>();
        for (Parameter parameter : entry.routine().parameters()) {
            String name = parameter.name();
            if (parameter.shape() != Shape.VALUE) {
                conditions.add(name);
                deliveries.add("*" + name + " = values[" + deliveries.size() + "];");
            } else if (parameter.type().getEnumConstants() instanceof Enum<?>[] members) {
                int first = firstValue(members);
                conditions.add(name + " >= " + first + " && " + name + " < " + (first + members.length));
                inputs.add(name + " - " + first);
            } else {
                if (parameter.cType().equals("Integer")) {
                    conditions.add(name + " == (int) " + name);
                }
                inputs.add(name);
            }
        }
        int outputs = Math.max(1, deliveries.size());
        for (int output = 0; output < outputs; output++) {
            List<String> arguments = new ArrayList<>(inputs);
            arguments.addAll(Collections.nCopies(Formula.ARGUMENTS - inputs.size(), "0"));
            if (output > 0) {
                arguments.set(Formula.ARGUMENTS - 1, String.valueOf(output));
            }
            conditions.add("statport_direct(" + entry.id() + ", " + String.join(", ", arguments) + ", values + "
                    + output + ")");
        }
        String exit = deliveries.isEmpty() ? "return values[0];" : "return;";
        if (entry.takesFail()) {
            deliveries.add("statport_succeed(fail, \"" + NagRoutine.NO_ERROR.replace("\n", "\\n") + "\");");
        }
        deliveries.add(exit);
        return List.of("double values[" + outputs + "];", "if (" + String.join(" && ", conditions) + ") {",
                "    " + String.join(" ", deliveries), "}");
    }

    private static int firstValue(Enum<?>[] members) {
        int first = Constants.valueOf(members[0]);
        int next = first;
        for (Enum<?> member : members) {
            if (Constants.valueOf(member) != next++) {
                throw new IllegalStateException(
                        "A scalar routine needs consecutive C values, unlike that of " + member);
            }
        }
        return first;
    }
}
