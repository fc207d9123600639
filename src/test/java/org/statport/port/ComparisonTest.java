package org.statport.port;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.port.Stdio.*;
import static org.statport.testing.Faults.*;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.approvaltests.Approvals;
import org.approvaltests.core.Options;
import org.approvaltests.namer.ApprovalNamer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ComparisonTest {
    private final Comparison usual = Comparison.digitForDigit();

    @TempDir
    Path folder;

    private static String table(int rows, double error, IntPredicate shown) {
        return IntStream.range(0, rows)
                .filter(shown)
                .mapToObj(i -> sprintf("%10.4f %10.4f\n", Math.sin(i) + error, Math.sqrt(i)))
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|',
            value = {"1.5e+001|1.5e+01", "1.5D+01|1.5E1", ".5 -.5|0.5 -0.5", "-0.000|0.000",
                "-1.234-5.678|-1.234  -5.678", "1.0e+01-2.0e-01|1.0e+01 -2.0e-01", "x=1.5,|x=  1.5,",
                "a \t b\u00a0c|a b c", "nan -nan NaN -nan(ind) NaNQ|1.#QNAN0 -1.#IND00 nan NAN nan",
                "inf -Infinity +Inf|1.#INF00 -1.#INF INF", ".2223D+02|2.223e+01", "9.|9"})
    void spellingIsIgnored(String reference, String actual) {
        assertTrue(usual.compare(reference, actual).matches());
        assertFalse(Comparison.exact().compare(reference, actual).matches());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|',
            value = {"1.50|1.5", "1.5|-1.5", "inf|-inf", "nan|0", "Mean|mean", "a b|ab", "g02dac|g2dac",
                "information|Information", "1 2|12", "1 2|1 2 3", "0.12345678901234567890|0.12345678901234567891",
                "1e999999999|1e999999998", "1e9999|1e-9999"})
    void anythingElseDiffers(String reference, String actual) {
        assertFalse(usual.compare(reference, actual).matches());
        assertFalse(usual.compare(actual, reference).matches());
    }

    @Test
    void theReportPlacesAndSizesEachDifference() {
        assertEquals("""
                line 1, column 1 (actual line 2): reference "Mean", actual "Mode"
                line 1, column 12 (actual line 2): reference -5.678, actual -5.681 (3 units in the last place)
                line 3, column 1: reference 2.50e+01, actual 25 (0 units in the last place, \
                and printed to another precision)
                line 4, column 3: reference "2", actual nothing
                3 of 6 figures match; the outputs differ in 4 places""",
                usual.compare("Mean -1.234-5.678\n\n2.50e+01\n1 2 3\n", "\r\nMode -1.234 -5.681\r\n25\r\n1 3")
                        .toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"Mean 1.5|Mode 1.5|1 of 1 figures match, but the outputs differ in 1 place",
        "1.5 ******|1.5 2.5|1 of 1 figures match, but the outputs differ in 1 place",
        "1.5 2.5|1.5 ******|1 of 2 figures match; the outputs differ in 1 place",
        "1.5|1.5 2.5|1 of 1 figures match, but the outputs differ in 1 place",
        "a b|c d|0 of 0 figures match, but the outputs differ in 2 places", "1.5 2.5|1.5 2.6|1 of 2 figures match"})
    void theLastLineNeverPassesForAMatch(String reference, String actual, String summary) {
        assertEquals(summary, usual.compare(reference, actual).summary());
    }

    @Test
    void exactSeesBlanksAndLineEnds() {
        assertEquals(List.of("line 1, column 2: reference \"\\n\", actual \"\\r\\n\""),
                Comparison.exact().compare("a\n", "a\r\n").differences());
        assertEquals(List.of("line 2 of the reference is missing: \"\\n\""),
                Comparison.exact().compare("a\n\nb", "a\nb").differences());
        assertTrue(Comparison.exact().compare("\ufeffa 1\n", "a 1\n").matches());
    }

    @Test
    void tolerancesAreExactAtTheirBounds() {
        assertTrue(usual.allowingUnits(2).compare("0.30 9.999e+00", "0.32 1.000e+01").matches());
        assertFalse(usual.allowingUnits(2).compare("0.30", "0.33").matches());
        assertTrue(usual.allowingRelative(0.1).compare("0.30", "0.33").matches());
        assertFalse(usual.allowingRelative(0.1).compare("0.30", "0.3301").matches());
        assertFalse(usual.allowingRelative(9).allowingUnits(9).compare("0", "nan").matches());
        assertThrows(IllegalArgumentException.class, () -> usual.allowingUnits(-1));
        assertThrows(IllegalArgumentException.class, () -> usual.allowingRelative(Double.NaN));
        assertThrows(IllegalArgumentException.class, () -> Comparison.exact().allowingUnits(1));
    }

    @Test
    void linesAreSkippedOnBothSides() {
        assertEquals("1 of 1 figures match",
                usual.skipping("^Run on").skipping("s$").compare("Run on 1 May\n7\n", "7\r\n0.3 s\r\n").toString());
    }

    @ParameterizedTest
    @CsvSource({"20, 0, 1", "20, 7, 1", "20, 19, 1", "30000, 100, 1", "30000, 100, 5000", "30000, 29000, 1000"})
    void missingOrExtraLinesCauseNoCascade(int rows, int from, int count) {
        String whole = table(rows, 0, i -> true);
        String part = table(rows, 0, i -> i < from || i >= from + count);
        Comparison.Report missing = usual.compare(whole, part);
        assertEquals(2 * (rows - count), missing.matchingFigures());
        assertMentions("line " + (from + 1) + " of the reference is missing", missing.differences().get(0));
        Comparison.Report extra = usual.compare(part, whole);
        assertEquals(extra.figures(), extra.matchingFigures());
        assertEquals(Math.min(1000, count), extra.differences().size());
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 30_000})
    void norWhereEveryLineIsSlightlyOff(int rows) {
        Comparison.Report report = usual.allowingUnits(2)
                .compare(table(rows, 0, i -> i != 20), table(rows, 1e-4, i -> i != 7 && i != 8));
        assertEquals(3, report.differences().size(), report::toString);
        assertEquals(report.figures() - 4, report.matchingFigures());
    }

    @Test
    void randomEditsCostNoMoreThanThemselves() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 300; round++) {
            List<String> reference = random.ints(random.nextInt(1, 60), 0, 1 + round % 9)
                    .mapToObj(value -> "row " + value)
                    .toList();
            List<String> actual = new ArrayList<>(reference);
            int at = random.nextInt(actual.size());
            switch (round % 3) {
                case 0 -> actual.remove(at);
                case 1 -> actual.add(at, "new");
                default -> actual.set(at, "row 99");
            }
            Comparison.Report report = usual.compare(String.join("\n", reference), String.join("\n", actual));
            assertEquals(1, report.differences().size(), () -> reference + "\n" + actual + "\n" + report);
        }
    }

    @Test
    void spacingDoesNotMoveTheCutsInALongLine() {
        String line = table(20_000, 0, i -> true).replace('\n', ' ');
        assertEquals("40000 of 40000 figures match", usual.compare(line, line.replaceAll(" +", " ")).toString());
        assertEquals("line 1, column 440001: reference 1, actual 2 (1 unit in the last place)",
                usual.compare(line + "1", line + "2").differences().get(0));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "UTF-32LE, true",
        "windows-1252, false"})
    void filesCompareAsUsersSaveThem(String charset, boolean marked) throws IOException {
        String text = "R² ± 0.5 € “x”\n".repeat(3000);
        Path clean = Files.writeString(folder.resolve("clean"), text);
        Path saved = Files.writeString(folder.resolve("saved"), (marked ? "\ufeff" : "") + text.replace("\n", "\r\n"),
                Charset.forName(charset));
        assertEquals("3000 of 3000 figures match", usual.compare(clean, saved).toString());
    }

    @Test
    void troubleIsNotAVerdict() throws IOException {
        byte[] noise = new byte[100_000];
        new SplittableRandom(1).nextBytes(noise);
        Path binary = Files.write(folder.resolve("binary"), noise);
        assertMentions("binary file",
                assertThrows(IOException.class, () -> usual.compare(binary, binary)).getMessage());
        assertMentions("does not exist",
                assertThrows(IOException.class, () -> usual.compare(folder.resolve("no"), binary)).getMessage());
        assertMentions("is a folder",
                assertThrows(IOException.class, () -> usual.compare(folder, binary)).getMessage());
        assertMentions("both empty",
                assertThrows(IllegalArgumentException.class, () -> usual.compare("", " \n")).getMessage());
        assertFalse(usual.compare("", "1").matches());
    }

    @Test
    void foldersCompareFileByFile() throws IOException {
        Path left = Files.createDirectories(folder.resolve("left/sub"));
        Path right = Files.createDirectories(folder.resolve("right/sub"));
        assertThrows(IOException.class, () -> usual.compare(left, right));
        Files.writeString(left.resolve("a"), "1 2");
        Files.writeString(right.resolve("a"), "1 3");
        Files.writeString(left.resolveSibling("b"), "4");
        Files.writeString(right.resolveSibling("c"), "5");
        assertEquals(
                "b: the file is missing\nc: the file is extra\n" + Path.of("sub", "a")
                        + ": line 1, column 3: reference 2, actual 3 (1 unit in the last place)\n"
                        + "1 of 3 figures match; the outputs differ in 3 places",
                usual.compare(left.getParent(), right.getParent()).toString());
    }

    @Test
    void servesApprovalTests() throws IOException {
        Approvals.verify("x 1.5e+01", approving("passes", "x   1.5E+001\r\n"));
        Options failing = approving("fails", "x 1.5");
        assertMentions("reference 1.5, actual 1.6",
                printed(() -> assertThrows(Error.class, () -> Approvals.verify("x 1.6", failing))));
    }

    private Options approving(String name, String text) throws IOException {
        File approved = Files.writeString(folder.resolve(name), text).toFile();
        return new ReferenceApprovals(usual).options().forFile().withNamer(new ApprovalNamer() {
            @Override
            public File getApprovedFile(String extension) {
                return approved;
            }

            @Override
            public File getReceivedFile(String extension) {
                return new File(approved + ".received");
            }
        });
    }

    @Test
    void bytesThatWindows1252LacksStayDistinct() throws IOException {
        // Two characters of Shift JIS.
        byte[] one = {(byte) 0x8d, 'A'}, other = {(byte) 0x8f, 'A'};
        assertFalse(
                Comparison.exact().compare(new ByteArrayInputStream(one), new ByteArrayInputStream(other)).matches());
    }
}
