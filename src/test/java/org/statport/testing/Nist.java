package org.statport.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.statport.imsl.Imsls.*;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One of NIST's Statistical Reference Datasets, read from beside the project. A test that needs one skips without. */
public record Nist(String name, List<String> header, double[][] data) {
    private static final Path FOLDER = Path.of("../shared/data/nist-strd");
    private static final int HEADER_LINES = 60;

    public static Nist regression(String name) {
        return read("lls", name);
    }

    public static Nist anova(String name) {
        return read("anova", name);
    }

    public static Nist nonlinear(String name) {
        return read("nls", name);
    }

    private static Nist read(String kind, String name) {
        assumeTrue(Files.isDirectory(FOLDER), "NIST's data sets are not in " + FOLDER);
        try {
            List<String> lines = Files.readAllLines(FOLDER.resolve(kind).resolve(name + ".dat"));
            double[][] data = lines.stream()
                    .skip(HEADER_LINES)
                    .filter(line -> !line.isBlank())
                    .map(Nist::numbers)
                    .toArray(double[][]::new);
            return new Nist(name, lines.subList(0, HEADER_LINES), data);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double[] numbers(String line) {
        return Arrays.stream(line.strip().split("\\s+"))
                .filter(word -> word.matches("[-+.0-9][-+.0-9Ee]*"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** The certified values on the lines that start with this pattern. */
    public double[] certified(String pattern, int position) {
        return header.stream()
                .filter(line -> line.matches("\\s*" + pattern + "\\s+[-+.0-9].*"))
                .mapToDouble(line -> numbers(line)[position])
                .toArray();
    }

    public double[] estimates() {
        return certified("B\\d+", 0);
    }

    public boolean hasIntercept() {
        return !name.startsWith("NoInt");
    }

    public int regressors() {
        return estimates().length - (hasIntercept() ? 1 : 0);
    }

    public double[] column(int column) {
        return Arrays.stream(data).mapToDouble(row -> row[column]).toArray();
    }

    public double[] y() {
        return column(0);
    }

    /** The regressors; for a polynomial, each power of the double x rounded once. */
    public double[] x() {
        int count = regressors();
        return Arrays.stream(data)
                .flatMapToDouble(row -> IntStream.rangeClosed(1, count)
                        .mapToDouble(j -> row.length > 2 ? row[j] : new BigDecimal(row[1]).pow(j).doubleValue()))
                .toArray();
    }

    /** The correct digits of the worst element, up to the 15 that are certified; absolute where that is 0. */
    public static double digits(double[] certified, double... computed) {
        return IntStream.range(0, certified.length)
                .mapToDouble(j -> -Math
                        .log10(Math.abs(computed[j] - certified[j]) / (certified[j] == 0 ? 1 : Math.abs(certified[j]))))
                .reduce(15, Math::min);
    }
}
