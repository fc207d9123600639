package org.statport.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.statport.port.Comparison;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options that say what counts as a difference. */
final class ComparisonOptions {
    @Option(names = "--exact", description = "Compare characters instead.")
    private boolean exact;

    @Option(names = "--units", paramLabel = "N", description = "Allow N units in the reference's last printed place.")
    private @Nullable Long units;

    @Option(names = "--relative", paramLabel = "TOL", description = "Allow this relative difference, such as 1e-6.")
    private @Nullable Double relative;

    @Option(names = "--skip", paramLabel = "REGEX", parameterConsumer = AnyText.class,
            description = "Leave out the lines that hold REGEX; may be repeated.")
    private List<String> skipped = new ArrayList<>();

    Comparison comparison() {
        Comparison comparison = exact ? Comparison.exact() : Comparison.digitForDigit();
        if (units != null) {
            comparison = comparison.allowingUnits(units);
        }
        if (relative != null) {
            comparison = comparison.allowingRelative(relative);
        }
        for (String regex : skipped) {
            try {
                comparison = comparison.skipping(regex);
            } catch (PatternSyntaxException e) {
                throw new IllegalArgumentException("--skip is \"" + regex + "\"; it must be a regular expression.", e);
            }
        }
        return comparison;
    }

    /** Takes the next argument whatever it looks like: "--" is a way to skip a table's rules. */
    static final class AnyText implements IParameterConsumer {
        @Override
        public void consumeParameters(Stack<String> args, ArgSpec option, CommandSpec command) {
            if (args.isEmpty()) {
                throw new ParameterException(command.commandLine(), "--skip must be followed by a regular expression.");
            }
            option.<List<String>>getValue().add(args.pop());
        }
    }
}
