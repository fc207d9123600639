package org.statport.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.statport.compare.Folders;
import org.statport.port.Comparison;

/** The arguments of {@code compare}. */
final class CompareCommand {
    private static final String STANDARD_INPUT = "-";

    private final List<String> inputs = new ArrayList<>();
    private Comparison comparison;

    CompareCommand(List<String> args) {
        comparison = args.contains("--exact") ? Comparison.exact() : Comparison.digitForDigit();
        Deque<String> rest = new ArrayDeque<>(args);
        while (!rest.isEmpty()) {
            String argument = rest.remove();
            if (argument.equals("--")) {
                inputs.addAll(rest);
                rest.clear();
            } else if (!argument.startsWith("-") || argument.equals(STANDARD_INPUT)) {
                inputs.add(argument);
            } else if (!argument.equals("--exact")) {
                String[] parts = argument.split("=", 2);
                apply(parts[0], parts.length == 2 ? parts[1] : rest.poll());
            }
        }
        if (inputs.size() != 2) {
            throw new IllegalArgumentException(
                    "compare takes a REFERENCE and an ACTUAL, but got " + inputs + "; see --help.");
        }
        if (inputs.stream().allMatch(STANDARD_INPUT::equals)) {
            throw new IllegalArgumentException("only one of REFERENCE and ACTUAL can be standard input.");
        }
    }

    private void apply(String option, @Nullable String value) {
        String needs = switch (option) {
            case "--units" -> "a whole number";
            case "--relative" -> "a number";
            case "--skip" -> "a regular expression";
            default -> throw new IllegalArgumentException("there is no option " + option + "; see --help.");
        };
        if (value == null) {
            throw new IllegalArgumentException(option + " must be followed by " + needs + ".");
        }
        try {
            comparison = switch (option) {
                case "--units" -> comparison.allowingUnits(Long.parseLong(value));
                case "--relative" -> comparison.allowingRelative(Double.parseDouble(value));
                default -> comparison.skipping(value);
            };
        } catch (NumberFormatException | PatternSyntaxException e) {
            throw new IllegalArgumentException(option + " is \"" + value + "\"; it must be " + needs + ".", e);
        }
    }

    Comparison.Report run(Consumer<String> listener) throws IOException {
        Comparison reporting = comparison.reportingTo(listener);
        int piped = inputs.indexOf(STANDARD_INPUT);
        if (piped < 0) {
            return reporting.compare(Path.of(inputs.get(0)), Path.of(inputs.get(1)));
        }
        try (InputStream file = Folders.open(Path.of(inputs.get(1 - piped)))) {
            return piped == 0 ? reporting.compare(System.in, file) : reporting.compare(file, System.in);
        }
    }
}
