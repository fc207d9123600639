package org.statport.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.statport.compare.Folders;
import org.statport.port.Comparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code compare}. */
@Command(name = "compare",
        description = {"Compares two files, or two folders, digit for digit.",
            "Line ends, runs of blanks, empty lines and the spelling of figures are ignored."},
        footer = "The exit status is 0 for a match, 1 for a difference and 2 for trouble.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CompareCommand implements Callable<Integer> {
    private static final String STANDARD_INPUT = "-";

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "REFERENCE", description = "The expected output; - is standard input.")
    private String reference;

    @Parameters(index = "1", paramLabel = "ACTUAL", description = "The output to check; - is standard input.")
    private String actual;

    @Mixin
    private ComparisonOptions options;

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        Comparison.Report report = compare(options.comparison().reportingTo(out::println));
        out.println(report.summary());
        return report.matches() ? Main.MATCH : Main.DIFFERENCE;
    }

    private Comparison.Report compare(Comparison comparison) throws IOException {
        boolean referencePiped = reference.equals(STANDARD_INPUT);
        boolean actualPiped = actual.equals(STANDARD_INPUT);
        if (referencePiped && actualPiped) {
            throw new IllegalArgumentException("only one of REFERENCE and ACTUAL can be standard input.");
        }
        if (!referencePiped && !actualPiped) {
            return comparison.compare(Path.of(reference), Path.of(actual));
        }
        try (InputStream file = Folders.open(Path.of(referencePiped ? actual : reference))) {
            return referencePiped ? comparison.compare(System.in, file) : comparison.compare(file, System.in);
        }
    }
}
