package org.statport.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The command line of statport-all.jar. A command is a {@code Callable<Integer>} named in {@code subcommands}. It
 * inherits --help and --version, prints to its command line's {@code getOut()}, and reports trouble by throwing an
 * {@code IOException} or an {@code IllegalArgumentException} whose message is for the user.
 */
@Command(name = "java -jar statport-all.jar",
        subcommands = {ScanCommand.class, ReplayCommand.class, CompareCommand.class},
        description = "Tools for porting IMSL and NAG programs.", scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true, versionProvider = Main.Version.class, sortOptions = false,
        abbreviateSynopsis = true)
public final class Main {
    static final int MATCH = 0;
    static final int DIFFERENCE = 1;
    private static final int TROUBLE = 2;

    private Main() {}

    public static void main(String[] args) {
        System.exit(run(List.of(args)));
    }

    static int run(List<String> args) {
        PrintWriter out = new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(System.out, Charset.defaultCharset())));
        try {
            return commandLine(out).execute(args.toArray(String[]::new));
        } catch (OutOfMemoryError | StackOverflowError e) {
            // Left uncaught, these would exit with 1 and pass for a difference.
            return trouble(e, out);
        } finally {
            out.flush();
        }
    }

    private static CommandLine commandLine(PrintWriter out) {
        CommandLine line = new CommandLine(new Main());
        line.setOut(out);
        // A file's name may start with @.
        line.setExpandAtFiles(false);
        line.setOverwrittenOptionsAllowed(true);
        line.registerConverter(Long.class, converter(Long::valueOf, "a whole number"));
        line.registerConverter(Double.class, converter(Double::valueOf, "a number"));
        line.setParameterExceptionHandler((e, args) -> misuse(e));
        line.setExecutionExceptionHandler((e, command, parsed) -> trouble(e, out));
        return line;
    }

    private static <T> ITypeConverter<T> converter(Function<String, T> parser, String wanted) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (NumberFormatException e) {
                throw new TypeConversionException("'" + text + "' is not " + wanted);
            }
        };
    }

    private static int misuse(ParameterException e) {
        PrintWriter err = e.getCommandLine().getErr();
        err.println("statport: " + e.getMessage());
        UnmatchedArgumentException.printSuggestions(e, err);
        e.getCommandLine().usage(err);
        return TROUBLE;
    }

    private static int trouble(Throwable e, PrintWriter out) {
        out.flush();
        boolean worded = e instanceof IOException || e instanceof IllegalArgumentException;
        System.err.println("statport: " + (worded ? e.getMessage() : e));
        return TROUBLE;
    }

    /** The version in the jar's manifest. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[]{"statport " + Objects.requireNonNullElse(version, "(unpackaged)")};
        }
    }
}
