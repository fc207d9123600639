package org.statport.port;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.port.Stdio.*;
import static org.statport.testing.Faults.*;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StdioTest {
    @Test
    void agreesWithGlibcOnRandomConversions() {
        Glibc libc = Glibc.load();
        SplittableRandom random = new SplittableRandom(1);
        byte[] buffer = new byte[2000];
        for (int i = 0; i < 100_000; i++) {
            List<Object> arguments = new ArrayList<>();
            String format = "<" + conversion(random, arguments) + "%%>";
            int length = libc.snprintf(buffer, buffer.length, format, arguments.toArray());
            String expected = new String(buffer, 0, length, StandardCharsets.US_ASCII);
            if (!droppedZerosOfAlternateG(format, expected)) {
                assertEquals(expected, sprintf(format, arguments.toArray()), () -> format + " of " + arguments);
            }
        }
    }

    /** Where rounding carries %#g into exponent form, glibc prints "1.e+03" for the "1.00e+03" that C specifies. */
    private static boolean droppedZerosOfAlternateG(String format, String text) {
        return format.matches(".*#.*[gG].*") && text.matches(".*1\\.[eE]\\+.*");
    }

    private static String conversion(SplittableRandom random, List<Object> arguments) {
        StringBuilder format = new StringBuilder("%");
        "-+ #0'".chars().filter(flag -> random.nextInt(4) == 0).forEach(format::appendCodePoint);
        format.append(field(random, arguments, 1));
        format.append(random.nextBoolean() ? "." + field(random, arguments, 0) : "");
        char letter = "diuoxXcsfFeEgGaAfeg".charAt(random.nextInt(19));
        if (letter == 'c' || letter == 's') {
            arguments.add(
                    letter == 'c' ? (Object) random.nextInt(33, 127) : "sample text".substring(random.nextInt(12)));
        } else if ("diuoxX".indexOf(letter) >= 0) {
            String modifier = List.of("", "h", "hh", "l", "ll", "j", "z", "t").get(random.nextInt(8));
            long value = random.nextLong() >> random.nextInt(64);
            arguments.add(modifier.matches("h*") ? (Object) (int) value : (Object) value);
            format.append(modifier);
        } else {
            format.append(random.nextBoolean() ? "l" : "");
            arguments.add(real(random));
        }
        return format.append(letter).toString();
    }

    private static String field(SplittableRandom random, List<Object> arguments, int least) {
        int kind = random.nextInt(4);
        if (kind == 0) {
            arguments.add(random.nextInt(-20, 21));
        }
        return kind == 0 ? "*" : kind == 1 ? "" : String.valueOf(random.nextInt(least, 25));
    }

    private static double real(SplittableRandom random) {
        double[] special = {0.0, -0.0, Double.NaN, 1 / 0.0, -1 / 0.0, Double.MIN_VALUE, Double.MAX_VALUE, 999999.5,
            1e-4, 9.9999995e-5};
        return switch (random.nextInt(5)) {
            case 0 -> special[random.nextInt(special.length)];
            case 1 -> Math.scalb(random.nextDouble(-1, 1), random.nextInt(-1074, 1024));
            case 2 -> random.nextInt(-9999, 9999) / 16.0;
            case 3 -> random.nextInt(-99999, 99999) / 1000.0;
            default -> random.nextGaussian() * Math.pow(10, random.nextInt(-7, 9));
        };
    }

    @Test
    void takesJavasOwnTypes() {
        assertEquals("a 1 ab 2.000000 0.100000001 12345678901 (null) 1.5", sprintf("%c %d %s %f %.9f %d %s %.1Lf", 'a',
                true, new char[]{'a', 'b', 0, 'c'}, 2, 0.1f, 12345678901L, null, 1.5));
        assertEquals("1.00e+03 nan", sprintf("%#.3g %f", 999.9, Math.copySign(Double.NaN, -1)));
        assertEquals(2002, sprintf("%.2000f", 1.0).length());
    }

    @Test
    void printsToStreamsAndCounts() {
        StringBuilder stream = new StringBuilder();
        assertEquals(4, fprintf(stream, "%3d\n", 7));
        assertEquals(stream.toString(), printed(() -> assertEquals(4, printf("%3d\n", 7))));
    }

    @ParameterizedTest
    @CsvSource({"%d, needs an integer", "%f %f, has no argument", "%n, must end in", "100%, must end in",
        "%99999999999f, above"})
    void aBadCallPrintsNothing(String format, String problem) {
        assertEquals("", printed(() -> assertMentions(problem,
                assertThrows(IllegalArgumentException.class, () -> printf("x" + format, 1.5)).getMessage())));
    }
}
