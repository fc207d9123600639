package org.statport.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.statport.replay.Replay;
import org.statport.replay.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code replay}. */
@Command(name = "replay",
        description = {"Runs recorded calls again, on Statport or on a native library, and compares the answers.",
            "A program records its calls if STATPORT_RECORD names a file."},
        footer = "The exit status is 0 for agreement, 1 for a difference and 2 for trouble.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReplayCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The recording.")
    private @Nullable Path recording;

    @Option(names = "--library", paramLabel = "LIB.so",
            description = "Call this library, in a child process. Repeat it for several; name first what others need.")
    private List<Path> libraries = new ArrayList<>();

    @Option(names = "--include", paramLabel = "DIR",
            description = "The library's headers, for its constants and the width of Integer. By default, ours.")
    private @Nullable Path include;

    @Option(names = "--save", paramLabel = "FILE", description = "Write the answers as a new recording.")
    private @Nullable Path save;

    @Option(names = "--digits", paramLabel = "N",
            description = "The digits that must agree, relative to each output's size. By default 10, or 4 of float "
                    + "and in the probes.")
    private @Nullable Double digits;

    @Option(names = "--timeout", paramLabel = "SECONDS", defaultValue = "10",
            description = "The time limit of one call on the library. By default ${DEFAULT-VALUE}.")
    private Double seconds;

    @Option(names = "--assumptions", description = "In place of FILE, probe Statport's assumptions about the vendors.")
    private boolean assumptions;

    @Override
    public Integer call() throws IOException {
        if (assumptions == (recording != null)) {
            throw new IllegalArgumentException("replay needs either FILE or --assumptions.");
        }
        if (libraries.isEmpty() && (assumptions || include != null)) {
            throw new IllegalArgumentException((assumptions ? "--assumptions" : "--include") + " needs --library.");
        }
        Replay replay = new Replay(libraries, include, save,
                digits == null ? OptionalDouble.empty() : OptionalDouble.of(digits), seconds);
        Report report = recording == null ? replay.ofAssumptions() : replay.of(recording);
        (assumptions ? report.probeLines() : report.lines()).forEach(spec.commandLine().getOut()::println);
        return (assumptions ? report.confirmsAllTried() : report.matches()) ? Main.MATCH : Main.DIFFERENCE;
    }
}
