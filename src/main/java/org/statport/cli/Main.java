package org.statport.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import org.statport.port.Comparison;

/** The command line of statport-all.jar. */
public final class Main {
    private static final int MATCH = 0;
    private static final int DIFFERENCE = 1;
    private static final int TROUBLE = 2;
    private static final String HELP = """
            Usage: java -jar statport-all.jar compare [OPTION]... REFERENCE ACTUAL

            Compares two files, or two folders, digit for digit. - is standard input.
            Line ends, runs of blanks, empty lines and the spelling of figures are ignored.

              --exact           compare characters instead
              --units N         allow N units in the reference's last printed place
              --relative TOL    allow this relative difference, such as 1e-6
              --skip REGEX      leave out the lines that hold REGEX; may be repeated
              --help            show this text
              --version         show the version

            The exit status is 0 for a match, 1 for a difference and 2 for trouble.""";

    private Main() {}

    public static void main(String[] args) {
        System.exit(run(List.of(args)));
    }

    static int run(List<String> args) {
        PrintWriter out = new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(System.out, Charset.defaultCharset())));
        try {
            return dispatch(args, out);
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
            // Left uncaught, any of these would exit with 1 and pass for a difference.
            out.flush();
            boolean worded = e instanceof IOException || e instanceof IllegalArgumentException;
            System.err.println("statport: " + (worded ? e.getMessage() : e));
            return TROUBLE;
        } finally {
            out.flush();
        }
    }

    private static int dispatch(List<String> args, PrintWriter out) throws IOException {
        if (args.contains("--help") || args.contains("-h")) {
            out.println(HELP);
            return MATCH;
        }
        if (args.contains("--version")) {
            out.println("statport "
                    + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)"));
            return MATCH;
        }
        if (args.isEmpty() || !args.get(0).equals("compare")) {
            throw new IllegalArgumentException("the first argument must be the command: compare.\n\n" + HELP);
        }
        Comparison.Report report = new CompareCommand(args.subList(1, args.size())).run(out::println);
        out.println(report.summary());
        return report.matches() ? MATCH : DIFFERENCE;
    }
}
