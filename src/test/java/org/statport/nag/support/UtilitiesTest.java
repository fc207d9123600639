package org.statport.nag.support;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.nag.F16.f16ecc;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.X04.*;
import static org.statport.testing.Faults.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.statport.Ref;
import org.statport.nag.A00;
import org.statport.nag.NagCode;
import org.statport.nag.NagException;

class UtilitiesTest {
    private static final double NAN = Double.NaN;

    /** It fails if two members share a value, even across types. */
    @Test
    void everyNameComesBackFromItsValue() {
        for (Class<?> type : Names.types().values()) {
            for (Object member : type.isEnum() ? type.getEnumConstants() : new Object[0]) {
                assertEquals(member.toString(), x04nbc(x04nac(member.toString())));
            }
        }
        for (NagCode code : NagCode.values()) {
            assertEquals(code.name(), x04ndc(x04ncc(code.name())));
        }
        assertEquals(List.of(1, 102, 112, -1, -1), List.of(x04nac("Nag_TRUE"), x04nac("Nag_ColMajor"),
                x04nac("Nag_Trans"), x04nac("NE_INT"), x04ncc(null)));
        assertNull(x04nbc(-1));
        assertNull(x04ndc(-1));
    }

    @Test
    void linesAreWrittenAppendedAndReplaced(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("log"), "old\n");
        Ref<Integer> id = new Ref<>();
        for (int mode = 1; mode <= 2; mode++) {
            x04acc(file.toString(), mode, id, null);
            x04bac(id.get(), mode == 1 ? " 5% β  " : "   ");
            x04adc(id.get(), null);
        }
        assertEquals(" 5% β\n \n", Files.readString(file));
        assertFails(NE_NOT_CLOSE_FILEID, "fileid", fail -> x04adc(id.get(), fail));
        x04acc(file.toString(), 0, id, null);
        assertEquals(NE_NOT_WRITE_FILE, assertThrows(NagException.class, () -> x04bac(id.get(), "x")).code());
        x04adc(id.get(), null);
        x04acc(null, 2, id, null);
        x04adc(id.get(), null);
        assertEquals("x\n", printed(() -> x04bac(id.get(), "x")));
    }

    @Test
    void aFileThatCannotBeOpenedGivesTheCodeOfItsMode(@TempDir Path folder) {
        Ref<Integer> id = new Ref<>();
        List<NagCode> codes = List.of(NE_NOT_READ_FILE, NE_NOT_WRITE_FILE, NE_NOT_APPEND_FILE);
        for (String name : List.of(folder.toString(), folder + "/no/such", "a\0b")) {
            codes.forEach(code -> assertFails(code, "filename", fail -> x04acc(name, codes.indexOf(code), id, fail)));
        }
        assertFails(NE_INT, "mode", fail -> x04acc("", 3, id, fail));
        assertNull(id.get());
    }

    private static double[] sum(int n, double alpha, double[] x, int incx, double beta, int incy, double... y) {
        f16ecc(n, alpha, x, incx, beta, y, incy, null);
        return y;
    }

    @Test
    void scaledSumsFollowTheStridesAndReadNoTermOfFactorZero() {
        double[] x = {1, 2, 3};
        assertArrayEquals(new double[]{32, 7, 64}, sum(2, 2, x, 1, 3, 2, 10, 7, 20));
        assertArrayEquals(new double[]{13, 21}, sum(2, 1, x, -2, 1, 1, 10, 20));
        assertArrayEquals(new double[]{13, 21}, sum(2, 1, x, 2, 1, -1, 10, 20));
        assertArrayEquals(new double[]{11, 23}, sum(2, 1, x, -2, 1, -1, 10, 20));
        assertArrayEquals(new double[]{2, 4}, sum(2, 2, x, 1, 0, 1, NAN, NAN));
        assertArrayEquals(new double[]{6}, sum(1, 0, new double[]{NAN}, 1, 2, 1, 3));
        assertArrayEquals(new double[]{3}, sum(0, 1, x, 1, 2, 1, 3));
        assertArrayEquals(new double[]{4, 4, 4}, sum(3, 1, x, -1, 1, 1, x));
        assertFails(NE_INT, "n is -1", fail -> f16ecc(-1, 1, x, 1, 1, x, 1, fail));
        assertFails(NE_INT, "incy", fail -> f16ecc(1, 1, x, 1, 1, x, 0, fail));
        assertFails(NE_BAD_PARAM, "length of y", fail -> f16ecc(3, 1, x, 1, 1, x, 2, fail));
    }

    @Test
    void theBannerHasFiveLinesWithAColonInColumn21() {
        assertEquals(5, printed(A00::a00aac).lines().filter(line -> line.indexOf(':') == 20).count());
        assertTrue(A00.a00acc());
    }
}
