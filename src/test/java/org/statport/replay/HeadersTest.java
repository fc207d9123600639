package org.statport.replay;

import static org.junit.jupiter.api.Assertions.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.statport.replay.Library.Unanswered;

/** The expected values are by the rules of C. */
class HeadersTest {
    @TempDir
    Path folder;

    private Headers of(String text) throws IOException {
        Files.writeString(folder.resolve("NAG.H"), text.replace("$", "\r\n"));
        return Headers.in(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', value = {"typedef enum { A = 7, /* NE_X = 1, */ NE_X } T;@8",
        "#define NE_X (B + 2 * 3)$#define B 0x10L@22", "enum e { A = 1 << 4, B, NE_X = (int) -B, };@-17",
        "#if 0$#define NE_X 1$#elif defined(__linux__) && !defined X$#define NE_X 2$#else$#define NE_X 3$#endif@2",
        "#if LONG_MAX > 2147483647L$enum { A __attribute__((deprecated)) = 4, NE_X };$#endif@5",
        "enum {$A,$#ifdef _WIN32$B,$#endif$NE_X // last$};@1", "#define BASE 010$enum { NE_X = \\$BASE | 1 };@9"})
    void constantsHaveTheValuesThatACompilerGives(String text, int value) throws Exception {
        assertEquals(value, of(text).valueOf("NE_X"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@',
            value = {"typedef int Integer;@false", "typedef long long Integer;@true",
                "#ifdef _WIN64$typedef __int64 Integer;$#else$typedef int Integer;$#endif@false",
                "typedef int32_t nag_int; typedef nag_int Integer;@false", "#define Integer long@true",
                "#define NAG_INT int64_t$typedef NAG_INT Integer;@true"})
    void integerHasItsWidth(String text, boolean wide) throws IOException {
        assertEquals(wide, of(text).hasWideInteger());
    }

    @Test
    void whatIsMissingIsSaid() throws IOException {
        Headers headers = of("#define NE_X NE_X$#define NE_Y 1$enum { NE_Z = sizeof(int), NE_W");
        assertThrows(Unanswered.class, () -> headers.valueOf("NE_X"));
        assertThrows(Unanswered.class, () -> headers.valueOf("NE_W"));
        assertThrows(IOException.class, () -> of("int main();"));
    }
}
