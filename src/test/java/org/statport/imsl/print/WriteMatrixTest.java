package org.statport.imsl.print;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Tag.*;
import static org.statport.testing.Faults.*;
import static org.statport.testing.Numbers.*;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.statport.Ref;
import org.statport.imsl.Tag;
import org.statport.testing.OwnThread;

/** The expected layouts follow from the rules in docs/compatibility-imsl.md. A bar ends each line. */
@ExtendWith(OwnThread.class)
class WriteMatrixTest {
    private final int[] square = {1, 2, 3, 4, 5, 6, 7, 8, 9};

    private static String shown(Runnable call) {
        return printed(call).replace('\n', '|');
    }

    private String square(Object... options) {
        Object[] all = Stream.concat(Stream.of(IMSLS_WRITE_FORMAT, "%2d"), Stream.of(options)).toArray();
        return shown(() -> writeMatrix("T", 3, 3, square, all));
    }

    private static String cells(Object format, double... values) {
        return printed(() -> writeMatrix("", values, IMSLS_WRITE_FORMAT, format, IMSLS_NO_COL_LABELS)).strip()
                .replaceAll(" +", " ");
    }

    @Test
    void numbersRowsAndColumns() {
        assertEquals(" |      T|    1   2   3|1   1   2   3|2   4   5   6|3   7   8   9|", square());
        assertEquals(" |      T|    0   1   2|0   1   4   7|1   2   5   8|2   3   6   9|",
                square(IMSLS_TRANSPOSE, IMSLS_ROW_NUMBER_ZERO, IMSLS_COL_NUMBER_ZERO));
        assertEquals(" |     T| 1   2   3| 4   5   6| 7   8   9|",
                square(IMSLS_NO_ROW_LABELS, IMSLS_NO_COL_LABELS, IMSLS_PRINT_ALL));
        assertEquals(" |    1|1   7|", shown(() -> writeMatrix("", ints(7), IMSLS_ROW_NUMBER, IMSLS_COL_NUMBER)));
    }

    /** As on IMSL's pages for random_uniform_discrete, in C and in Python. */
    @Test
    void integersPrintAsPublished() {
        int[] dice = {6, 2, 5, 4, 6};
        assertEquals(" |Discrete uniform (1, 6) random deviates:|            6   2   5   4   6|",
                shown(() -> writeMatrix("Discrete uniform (1, 6) random deviates:", 1, 5, dice, IMSLS_NO_COL_LABELS)));
        assertEquals(" |Discrete Uniform (1, 6) random deviates:|        6      2      5      4      6|",
                shown(() -> writeMatrix("Discrete Uniform (1, 6) random deviates:", dice, IMSLS_NO_COL_LABELS,
                        IMSLS_WRITE_FORMAT, "%5i")));
    }

    @Test
    void theIntegerFieldHoldsTheLongestAndASign() {
        assertEquals(" |  1    2|  5   10|", shown(() -> writeMatrix("", ints(5, 10))));
        assertEquals(" |          0  -2147483648|",
                shown(() -> writeMatrix("", ints(0, Integer.MIN_VALUE), IMSLS_NO_COL_LABELS)));
    }

    @Test
    void anyMatrixIsCentredUnderTheLongestLineOfAWiderTitle() {
        assertEquals(" |    ab|0123456789|      1|   1  2|", shown(() -> writeMatrix("ab\n0123456789", of(2),
                IMSLS_WRITE_FORMAT, "%1.0f", IMSLS_ROW_NUMBER, IMSLS_COL_NUMBER)));
    }

    @Test
    void printsTriangles() {
        assertEquals(" |      T|    1   2   3|1   1|2   4   5|3   7   8   9|", square(IMSLS_PRINT_LOWER));
        assertEquals(" |      T|    1   2   3|1   1   2   3|2       5   6|3           9|", square(IMSLS_PRINT_UPPER));
        assertEquals(" |    T|    1   2|2   4|3   7   8|", square(IMSLS_PRINT_LOWER_NO_DIAG));
        assertEquals(" |    T|    2   3|1   2   3|2       6|", square(IMSLS_PRINT_UPPER_NO_DIAG));
    }

    @Test
    void labelsWidenTheirFieldsAndMayHaveSeveralLines() {
        assertEquals(
                " |         T|           two|id     a  wide   c|"
                        + "x      1     2   3|long   4     5   6|p|q      7     8   9|",
                square(IMSLS_ROW_LABELS, new String[]{"x", "long", "p\nq"}, IMSLS_COL_LABELS,
                        new String[]{"id", "a", "two\nwide", "c"}));
    }

    @Test
    void theWConversionSuitsTheLargestNumber() {
        assertEquals("12.35 0.01", cells("%10.4W", 12.3456, 0.011));
        assertEquals("1.5 2.0", cells("%10.4W", 1.5, 2));
        assertEquals("0 0", cells("%W", 0, 0));
        assertEquals("10 1", cells("%10.4W", 9.99996, 1));
        assertEquals("123457", cells("%10.4W", 123456.7));
        assertEquals("0.001235", cells("%10.4W", 0.0012346));
        assertEquals("1.25e+12 1.00e+00", cells("%10.4W", 1.25e12, 1));
        assertEquals("1.235e-09", cells("%10.4W", 1.2346e-9));
        assertEquals("1.23457", cells("%12.6W", 1.234567));
        assertEquals("100.0 0.1235 200.5", cells("%10.4W%10.4W", 100, 0.12346, 200.5));
        assertEquals("..... inf 1", cells("%5W", Double.NaN, 1 / 0.0, 1));
    }

    @Test
    void cConversionsAreReusedInTurn() {
        assertEquals("3 2.5e+00 +1.00 7", cells("%4d%9.1e%+6.2lf", 2.6, 2.5, 1, 7));
    }

    @Test
    void wrapsAndCentresOnThePage() {
        page(IMSLS_SET_PAGE_WIDTH, 10);
        assertEquals(" |    T|    1   2|1   1   2|2   4   5|3   7   8| |    3|1   3|2   6|3   9|", square());
        writeOptions(IMSLS_SET_ROW_WRAP, 2);
        assertEquals(" |    T|    1   2|1   1   2|2   4   5| |    3|1   3|2   6| |    1   2|3   7   8| |    3|3   9|",
                square());
        writeOptions(IMSLS_SET_DEFAULTS, null);
        writeOptions(IMSLS_SET_CENTERING, 1);
        assertEquals(" |  a long|   title|     1|",
                shown(() -> writeMatrix("a long title", ints(1), IMSLS_WRITE_FORMAT, "%2d")));
    }

    @Test
    void pagesRepeatTheirHeadings() {
        page(IMSLS_SET_PAGE_LENGTH, 10);
        writeOptions(IMSLS_SET_PAGING, 6);
        assertEquals(" |      T|    1   2   3|1   1   2   3|\f |    1   2   3|2   4   5   6|3   7   8   9|", square());
        Ref<Integer> used = new Ref<>();
        writeOptions(IMSLS_GET_PAGING, used);
        assertEquals(4, used.get());
        writeOptions(IMSLS_SET_PAGING, 6);
        writeOptions(IMSLS_SET_TITLE_PAGE, 1);
        assertMentions("\f |      T|    1   2   3|2 ", square());
        writeOptions(IMSLS_SET_PAGING, -1);
        assertTrue(square().startsWith("\f |      T|"));
    }

    @Test
    void optionsChooseTheDefaultFormatAndNaN() {
        writeOptions(IMSLS_SET_FORMAT, 2);
        writeOptions(IMSLS_SET_NAN_CHAR, 1);
        assertEquals(" |           1             2|               1.50000e+00|",
                shown(() -> writeMatrix("", of(Double.NaN, 1.5))));
    }

    @ParameterizedTest
    @CsvSource({"CENTERING, 0, 1", "ROW_WRAP, 1000, 0", "PAGING, -2, -1", "NAN_CHAR, 0, 1", "TITLE_PAGE, 0, 1",
        "FORMAT, 0, 2"})
    void optionsReadBack(String name, int usual, int other) {
        Ref<Integer> value = new Ref<>();
        writeOptions(Tag.valueOf("IMSLS_SET_" + name), Ref.of(other));
        writeOptions(Tag.valueOf("IMSLS_GET_" + name), value);
        assertEquals(other, value.get());
        writeOptions(IMSLS_SET_DEFAULTS, 0);
        writeOptions(Tag.valueOf("IMSLS_GET_" + name), value);
        assertEquals(usual, value.get());
        assertStops(IMSLS_OUT_OF_RANGE, "option_value is -3", () -> writeOptions(Tag.valueOf("IMSLS_SET_" + name), -3));
    }

    @Test
    void shapesAndStridesAgree() {
        String expected = printed(() -> writeMatrix("T", 2, 2, of(1, 2, 3, 4)));
        assertEquals(expected, printed(() -> writeMatrix("T", 2, 2, of(1, 2, 9, 3, 4), IMSLS_A_COL_DIM, 3)));
        assertEquals(expected, printed(() -> writeMatrix("T", new double[][]{{1, 2}, {3, 4}})));
        assertEquals(printed(() -> writeMatrix("T", of(1, 2))),
                printed(() -> writeMatrix("T", new double[][]{{1}, {2}})));
        assertEquals(" |T|", shown(() -> writeMatrix("T", 0, 3, of())));
    }

    @Test
    void outputCanBeRedirected() {
        String usual = square();
        StringWriter file = new StringWriter();
        Ref<Object> found = new Ref<>();
        outputFile(IMSLS_SET_OUTPUT_FILE, file, IMSLS_GET_OUTPUT_FILE, found, 0);
        assertSame(file, found.get());
        assertEquals("", square());
        assertEquals(usual, square(IMSLS_WRITE_TO_CONSOLE));
        assertEquals("", square(IMSLS_RETURN_STRING, found));
        assertEquals(usual.replace('|', '\n'), found.get());
        assertEquals(file.toString(), found.get());
        outputFile(IMSLS_SET_OUTPUT_FILE, null);
        assertEquals(usual, square());
    }

    @Test
    void rejectsBadArguments() throws IOException {
        assertStops(IMSLS_NULL_ARGUMENT, "title", () -> writeMatrix(null, square));
        assertStops(IMSLS_OUT_OF_RANGE, "nra", () -> writeMatrix("", -1, 1, square));
        assertStops(IMSLS_OUT_OF_RANGE, "nca", () -> writeMatrix("", 1, -1, of(1)));
        assertStops(IMSLS_ARRAY_TOO_SHORT, "length of a", () -> writeMatrix("", 2, 5, square));
        assertStops(IMSLS_OUT_OF_RANGE, "a_col_dim", () -> square(IMSLS_A_COL_DIM, 2));
        assertStops(IMSLS_ARRAY_TOO_SHORT, "at least 4", () -> square(IMSLS_COL_LABELS, new String[]{"a", "b", "c"}));
        assertStops(IMSLS_NULL_ARGUMENT, "element 0 of rlabel", () -> square(IMSLS_ROW_LABELS, new String[3]));
        assertStops(IMSLS_CONFLICTING_OPTIONS, "exclude", () -> square(IMSLS_PRINT_LOWER, IMSLS_PRINT_UPPER));
        for (String format : List.of("", "%s", "x=%f", "%f ", "%99999f")) {
            assertStops(IMSLS_BAD_FORMAT, "fmt", () -> cells(format, 1));
        }
        assertStops(IMSLS_OUT_OF_RANGE, "at least 10", () -> page(IMSLS_SET_PAGE_WIDTH, 9));
        assertStops(IMSLS_UNKNOWN_OPTION, "IMSLS_SET_FORMAT", () -> page(IMSLS_SET_FORMAT, 1));
        assertStops(IMSLS_WRONG_TYPE, "page_attribute", () -> page(IMSLS_SET_PAGE_LENGTH, new Ref<>()));
        Writer closed = Writer.nullWriter();
        closed.close();
        outputFile(IMSLS_SET_OUTPUT_FILE, closed);
        assertStops(IMSLS_WRITE_FAILED, "closed", this::square);
    }
}
