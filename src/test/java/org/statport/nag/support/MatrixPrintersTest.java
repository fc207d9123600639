package org.statport.nag.support;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.nag.DiagType.*;
import static org.statport.nag.LabelType.*;
import static org.statport.nag.MatrixType.*;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.OrderType.*;
import static org.statport.nag.X04.*;
import static org.statport.testing.Faults.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.statport.nag.DiagType;
import org.statport.nag.NagError;
import org.statport.nag.OrderType;
import org.statport.nag.UploType;

class MatrixPrintersTest {
    private static final double[] A = {1, 2, 3, 4, 5, 6};

    private static void row(double[] a, String form, int ncols, int indent, String file, NagError fail) {
        x04cbc(Nag_RowMajor, Nag_GeneralMatrix, Nag_NonUnitDiag, 1, a.length, a, a.length, form, " ", Nag_NoLabels,
                null, Nag_NoLabels, null, ncols, indent, file, fail);
    }

    /** From g02bwce.r, of NAG's Mark 26.2 C manual. */
    @Test
    void correlationsHaveThePublishedLayout() {
        double[] r = {1, 0.9908, 0.9903, 1e9, 1, 0.9624, 1e9, 1e9, 1};
        assertEquals("""
                 Correlation matrix
                         1       2       3
                 1   1.0000  0.9908  0.9903
                 2           1.0000  0.9624
                 3                   1.0000
                """, printed(() -> x04cac(Nag_RowMajor, Nag_UpperMatrix, Nag_NonUnitDiag, 3, 3, r, 3,
                "Correlation matrix", null, null)));
    }

    @ParameterizedTest
    @CsvSource({"0.001,,'  0.0010'", "-1,,' -1.0000'", "0,,'  0.0000'", "NaN,,'     nan'", "1.5,,'     1.5000'",
        "-9999.9999,,' -9999.9999'", "10000,,'   1.0000e+04'", "0.0009,,'   9.0000e-04'",
        "0.1,*,'   1.0000000000000001e-01'", "12.5,%.2f,' 12.50'", "12.5,%+9.1E,' +1.2E+01'", "12.5,6.1lf,'  12.5'",
        "12.5,%2.1f,12.5", "3,%05g,00003"})
    void theFormatIsChosenOrObeyed(double value, String form, String cell) {
        assertEquals("  " + cell + "\n", printed(() -> row(new double[]{value}, form, 0, 0, null, null)));
    }

    @Test
    void columnsThatDoNotFitFollowInBlocks() {
        String[] labels = {"a  ", "𝛽", "too long"};
        assertEquals("""
                   T
                        a   𝛽
                   a
                   𝛽  4.0

                     too
                   a
                   𝛽
                """, printed(() -> x04cbc(Nag_RowMajor, Nag_LowerMatrix, Nag_NonRefDiag, 2, 3, A, 3, "%4.1f", "T",
                Nag_CharacterLabels, labels, Nag_CharacterLabels, labels, 12, 2, null, null)));
    }

    @Test
    void everyValueIsPrintedOnceInOrderWithinTheLine() {
        Random random = new Random(4);
        for (int trial = 0; trial < 300; trial++) {
            double[] a = random.ints(1 + random.nextInt(60), -999, 999).asDoubleStream().toArray();
            int ncols = 20 + random.nextInt(130);
            String text = printed(() -> row(a, "%7.1f", ncols, random.nextInt(12), null, null));
            assertTrue(text.lines().allMatch(line -> line.length() <= 1 + (ncols > 132 ? 80 : ncols)), text);
            assertArrayEquals(a, List.of(text.strip().split("\\s+")).stream().mapToDouble(Double::valueOf).toArray());
        }
    }

    @Test
    void aPackedTrianglePrintsAsTheFullOne() {
        int n = 11;
        double[] a = IntStream.range(0, n * n).asDoubleStream().toArray();
        for (OrderType order : OrderType.values()) {
            for (UploType uplo : UploType.values()) {
                boolean upper = uplo == UploType.Nag_Upper;
                double[] packed = DoubleStream.of(a).filter(k -> {
                    int i = (int) (order == Nag_RowMajor ? k / n : k % n);
                    int j = (int) (order == Nag_RowMajor ? k % n : k / n);
                    return upper ? i <= j : i >= j;
                }).toArray();
                for (DiagType diag : DiagType.values()) {
                    String text = printed(() -> x04ccc(order, uplo, diag, n, packed, "T", null, null));
                    assertEquals(printed(() -> x04cac(order, upper ? Nag_UpperMatrix : Nag_LowerMatrix, diag, n, n, a,
                            n, "T", null, null)), text);
                    assertEquals(diag == Nag_NonUnitDiag, text.contains(" 120.0000"));
                    assertEquals(diag == Nag_UnitDiag, text.endsWith(" 1.0000\n"));
                }
            }
        }
    }

    @Test
    void anEmptyMatrixIsItsTitle() {
        assertEquals(" T\n",
                printed(() -> x04cac(Nag_ColMajor, Nag_GeneralMatrix, null, 3, -1, null, 0, "T", "", null)));
    }

    @Test
    void aFileIsAppendedTo(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("results"), "first\n");
        assertEquals("", printed(
                () -> x04ccc(Nag_ColMajor, UploType.Nag_Upper, Nag_UnitDiag, 1, A, "β %d", file.toString(), null)));
        assertEquals("first\n β %d\n         1\n 1   1.0000\n", Files.readString(file));
        assertFails(NE_NOT_APPEND_FILE, "outfile", fail -> row(A, null, 0, 0, folder.toString(), fail));
    }

    @Test
    void anErrorPrintsNothing() {
        assertEquals("", printed(() -> {
            for (String form : List.of("%d", "%s", "%100.2f", "%8.2f%8.2f", "F8.2", "%*f", "%n")) {
                assertFails(NE_INVALID_FORMAT, form, fail -> row(A, form, 0, 0, null, fail));
            }
            assertFails(NE_COL_WIDTH, "at least 14", fail -> row(A, null, 13, 2, null, fail));
            assertFails(NE_INT_2, "pda",
                    fail -> x04cac(Nag_ColMajor, Nag_GeneralMatrix, Nag_UnitDiag, 3, 2, A, 2, "T", null, fail));
            assertFails(NE_BAD_PARAM, "diag",
                    fail -> x04cac(Nag_ColMajor, Nag_LowerMatrix, null, 3, 2, A, 3, "T", null, fail));
            assertFails(NE_BAD_PARAM, "length of a",
                    fail -> x04ccc(Nag_ColMajor, UploType.Nag_Upper, Nag_UnitDiag, 4, A, "T", null, fail));
            assertFails(NE_BAD_PARAM, "clabs", fail -> x04cbc(Nag_RowMajor, Nag_GeneralMatrix, Nag_UnitDiag, 2, 3, A, 3,
                    null, "T", Nag_NoLabels, null, Nag_CharacterLabels, new String[]{"a"}, 0, 0, null, fail));
        }));
    }
}
