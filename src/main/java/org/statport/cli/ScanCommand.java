package org.statport.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.statport.scan.Scan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code scan}. */
@Command(name = "scan",
        description = "Finds what C and C++ sources use of IMSL and NAG, and whether Statport offers it.",
        footer = "The exit status is 0 if all is offered, 1 if not, and 2 for trouble or no source files.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ScanCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "PATH", description = "A folder, or a file of any extension.")
    private List<Path> paths;

    @Option(names = "--json", description = "Report in JSON.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        Scan scan = Scan.of(paths);
        (json ? scan.json() : scan.text()).forEach(spec.commandLine().getOut()::println);
        return scan.allOffered() ? Main.MATCH : Main.DIFFERENCE;
    }
}
