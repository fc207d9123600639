package org.statport.port;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.statport.compare.Alignment;
import org.statport.compare.Folders;
import org.statport.compare.Judge;
import org.statport.compare.Lines;
import org.statport.compare.Rules;

/**
 * Compares a program's output with reference output. Immutable: each option returns a new comparison.
 *
 * <pre>{@code
 * Comparison.Report report = Comparison.digitForDigit().allowingUnits(1).skipping("^Run on").compare(expected, actual);
 * assertTrue(report.matches(), report.toString());
 * }</pre>
 *
 * <p>Bytes may be UTF-8, UTF-16 or Windows-1252. Inputs are streamed, in bounded memory and linear time.
 */
public final class Comparison {
    private static final int KEPT_DIFFERENCES = 1000;

    private final Rules rules;
    private final @Nullable Consumer<String> listener;

    private Comparison(Rules rules, @Nullable Consumer<String> listener) {
        this.rules = rules;
        this.listener = listener;
    }

    /**
     * Requires the same words, and the same figures to the same printed precision. It ignores line ends, runs of
     * blanks, empty lines, a byte-order mark, and the spelling of figures: e+001, e+01 or D+01; .5 or 0.5; -0.000 or
     * 0.000; the minus sign U+2212; and the forms of NaN and infinity. It reads decimal commas, and Fortran's
     * exponents without a letter.
     */
    public static Comparison digitForDigit() {
        return new Comparison(new Rules(false, 0, 0, List.of()), null);
    }

    /** Requires the same characters, line ends included. Only the encoding may differ. */
    public static Comparison exact() {
        return new Comparison(new Rules(true, 0, 0, List.of()), null);
    }

    /**
     * Also accepts any figure, whole numbers too, within so many units of the reference's last printed place.
     *
     * @param units the largest difference; 1 lets 1.26 pass for 1.25
     * @throws IllegalArgumentException if {@code units} is negative or this comparison is exact
     */
    public Comparison allowingUnits(long units) {
        requireTolerance("units", units);
        return new Comparison(new Rules(false, units, rules.relative(), rules.skipped()), listener);
    }

    /**
     * Also accepts a figure that differs by at most this share of the reference's.
     *
     * @param tolerance the share, such as 1e-6
     * @throws IllegalArgumentException if {@code tolerance} is negative or not finite, or this comparison is exact
     */
    public Comparison allowingRelative(double tolerance) {
        requireTolerance("the relative tolerance", tolerance);
        return new Comparison(new Rules(false, rules.units(), tolerance, rules.skipped()), listener);
    }

    private void requireTolerance(String name, Number value) {
        if (rules.exact()) {
            throw new IllegalArgumentException("an exact comparison allows no tolerance.");
        }
        if (!(value.doubleValue() >= 0 && Double.isFinite(value.doubleValue()))) {
            throw new IllegalArgumentException(name + " is " + value + "; it must be finite and at least 0.");
        }
    }

    /**
     * Also leaves out, on both sides, the lines in which this regular expression is found.
     *
     * @param regex a {@link Pattern}, which need not match the whole line
     * @throws IllegalArgumentException if it is malformed
     */
    public Comparison skipping(String regex) {
        List<Pattern> skipped = Stream
                .concat(rules.skipped().stream(), Stream.of(Pattern.compile(present("regex", regex))))
                .toList();
        return new Comparison(new Rules(rules.exact(), rules.units(), rules.relative(), skipped), listener);
    }

    /**
     * Also hands every difference to a listener as it is found; a {@link Report} keeps only the first thousand.
     *
     * @param listener takes each line of the report but the summary
     */
    public Comparison reportingTo(Consumer<String> listener) {
        return new Comparison(rules, present("listener", listener));
    }

    /**
     * Compares two texts.
     *
     * @param reference the expected output
     * @param actual the output to check
     * @throws IllegalArgumentException if both are empty, or one is not text
     */
    public Report compare(String reference, String actual) {
        try {
            return compare(bytes("reference", reference), bytes("actual", actual));
        } catch (IOException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    private static InputStream bytes(String name, String text) {
        return new ByteArrayInputStream(present(name, text).getBytes(StandardCharsets.UTF_8));
    }

    /**
     * Compares two streams to their ends, and leaves them open.
     *
     * @param reference the expected output
     * @param actual the output to check
     * @throws IOException if one cannot be read or is binary, or both are empty
     */
    public Report compare(InputStream reference, InputStream actual) throws IOException {
        Report report = new Report(this);
        Lines expected = new Lines(present("reference", reference), "the reference", rules);
        Alignment.compare(expected, new Lines(present("actual", actual), "the actual output", rules), report.judge);
        return report;
    }

    /**
     * Compares two files, or two folders with all that is in them. A file that only one folder has is a difference.
     *
     * @param reference the file or folder of expected output
     * @param actual the file or folder to check
     * @throws IOException if a file cannot be read or is binary, or both of a pair are empty
     */
    public Report compare(Path reference, Path actual) throws IOException {
        Report report = new Report(this);
        Folders.compare(present("reference", reference), present("actual", actual), rules, report.judge);
        return report;
    }

    private static <T> T present(String name, @Nullable T value) {
        if (value == null) {
            throw new IllegalArgumentException(name + " is null; it must be given.");
        }
        return value;
    }

    /** The outcome of a comparison. */
    public static final class Report {
        private final List<String> differences = new ArrayList<>();
        private final Judge judge;

        private Report(Comparison comparison) {
            judge = new Judge(comparison.rules, difference -> {
                if (differences.size() < KEPT_DIFFERENCES) {
                    differences.add(difference);
                }
                if (comparison.listener != null) {
                    comparison.listener.accept(difference);
                }
            });
        }

        /** Tells whether nothing differs: no figure, no word and no line. */
        public boolean matches() {
            return judge.differences() == 0;
        }

        /** Returns the number of figures in the reference. */
        public long figures() {
            return judge.figures();
        }

        /** Returns how many of them the actual output matches. */
        public long matchingFigures() {
            return judge.matchingFigures();
        }

        /** Returns the first thousand differences, each with its line, its column and both sides. */
        public List<String> differences() {
            return List.copyOf(differences);
        }

        /**
         * Returns "N of M figures match". If anything but a figure differs, such as a word or a whole line, it goes on
         * to say that the outputs differ.
         */
        public String summary() {
            return judge.summary();
        }

        /** Returns the differences, a line each, and then the summary. */
        @Override
        public String toString() {
            long more = judge.differences() - differences.size();
            Stream<String> ending = more > 0 ? Stream.of("and " + more + " more differences", summary())
                    : Stream.of(summary());
            return Stream.concat(differences.stream(), ending).collect(Collectors.joining("\n"));
        }
    }
}
