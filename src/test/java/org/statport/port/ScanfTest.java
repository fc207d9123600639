package org.statport.port;

import static java.nio.charset.StandardCharsets.*;
import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.statport.port.Stdio.*;
import static org.statport.testing.Faults.*;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToIntBiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.statport.Ref;

class ScanfTest {
    private static final int ROOM = 512;
    private static final List<String> SCRAPS = List.of("0", "0x", "0X1f", "017", "089", "-", "+", ".", "e", "E+", "e-3",
            "p2", "1e", "1e999", "1e-999", "4.9e-324", "1e99999999999", "0x1p-1075", "0x.8", "inf", "INFINITY", "infin",
            "nan", "NaN(1)", "na", "abc", "]", "^", "%", ",", "2147483648", "9223372036854775808",
            "-9223372036854775809", "18446744073709551616", "1.00000005960464477539062501", "1.5D+02");

    private final SplittableRandom random = new SplittableRandom(1);

    /** Each round makes three calls on one stream, the last of which shows exactly what the others left unread. */
    @Test
    void agreesWithGlibcOnRandomFormatsAndInput() {
        Glibc libc = Glibc.load();
        assumeTrue(libc.version().compareTo("2.37") < 0, "what a broken number consumes is that of glibc 2.36");
        Memory bytes = new Memory(ROOM);
        List<Memory> cells = List.of(new Memory(ROOM), new Memory(ROOM), new Memory(ROOM));
        for (int round = 0; round < Integer.getInteger("rounds", 10_000); round++) {
            String text = text();
            bytes.setString(0, text);
            Pointer file = libc.fmemopen(bytes, text.length(), "r");
            ToIntBiFunction<String, Object[]> ours = scanner(text, round);
            for (int call = 0; call < (round % 4 == 0 ? 1 : 3); call++) {
                List<Object> arrays = new ArrayList<>(call == 2 ? List.of(new char[ROOM]) : List.of());
                String format = call == 2 ? "%500c" : format(arrays);
                cells.forEach(Memory::clear);
                String context = format + " on \"" + text + "\", call " + call;
                assertEquals(libc.fscanf(file, format, cells.toArray()), ours.applyAsInt(format, arrays.toArray()),
                        context);
                for (int i = 0; i < arrays.size(); i++) {
                    Object array = arrays.get(i);
                    assertEquals(stored(cells.get(i), array),
                            array instanceof char[] ? sprintf("%s", array) : Array.get(array, 0), context);
                }
            }
            libc.fclose(file);
        }
    }

    private static ToIntBiFunction<String, Object[]> scanner(String text, int round) {
        InputStream stream = new ByteArrayInputStream(text.getBytes(US_ASCII));
        Reader reader = round % 4 == 1 ? new StringReader(text) : new InputStreamReader(stream, US_ASCII);
        return (format, arguments) -> switch (round % 4) {
            case 0 -> sscanf(text, format, arguments);
            case 3 -> fscanf(stream, format, arguments);
            default -> fscanf(reader, format, arguments);
        };
    }

    private static Object stored(Memory cell, Object like) {
        return switch (like.getClass().getComponentType().getName()) {
            case "byte" -> (Object) cell.getByte(0);
            case "short" -> cell.getShort(0);
            case "int" -> cell.getInt(0);
            case "long" -> cell.getLong(0);
            case "float" -> cell.getFloat(0);
            case "double" -> cell.getDouble(0);
            default -> cell.getString(0);
        };
    }

    private String text() {
        StringBuilder text = new StringBuilder();
        for (int words = random.nextInt(1, 7); words > 0; words--) {
            text.append(switch (random.nextInt(4)) {
                case 0 -> random.nextLong() >> random.nextInt(64);
                case 1 -> sprintf(pick("%g", "%.17e", "%.3f", "%a", "%+.2E"),
                        random.nextGaussian() * Math.pow(10, random.nextInt(-9, 9)));
                default -> SCRAPS.get(random.nextInt(SCRAPS.size()));
            }).append(pick("", "", " ", " ", "\n", " \t\n", ","));
        }
        return text.toString();
    }

    private String format(List<Object> arrays) {
        StringBuilder format = new StringBuilder();
        for (int conversions = random.nextInt(1, 4); conversions > 0; conversions--) {
            format.append(random.nextInt(3) == 0 ? pick(" ", " ", "\n", ",", " ,", "%%", "-") : "");
            String kind = pick("diuoxXn", "di", "fFeEgGaA", "feg", "sc[");
            char letter = kind.charAt(random.nextInt(kind.length()));
            String modifier = kind.startsWith("d") ? pick("", "", "h", "hh", "l", "ll", "z", "j")
                    : kind.startsWith("f") ? pick("", "l") : "";
            boolean suppressed = random.nextInt(5) == 0;
            format.append(suppressed ? "%*" : "%").append(random.nextInt(3) == 0 ? random.nextInt(1, 10) : "");
            format.append(modifier).append(letter);
            if (letter == '[') {
                format.append(pick("^\n", "0-9", "^ ,", "]0-9a-f", "^]x", "-+.0-9", "0-9-", "9-0", "+--", "0-4-9%^"));
                format.append(']');
            }
            if (!suppressed) {
                arrays.add(kind.startsWith("s") ? new char[ROOM] : array(kind.startsWith("f"), modifier));
            }
        }
        return format.toString();
    }

    private static Object array(boolean real, String modifier) {
        return switch (modifier) {
            case "hh" -> new byte[1];
            case "h" -> new short[1];
            case "" -> real ? new float[1] : new int[1];
            default -> real ? new double[1] : new long[1];
        };
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    @Test
    void anEmptyRefGetsTheTypeOfItsConversion() {
        Object[] refs = new Object[9];
        Arrays.setAll(refs, i -> new Ref<>());
        assertEquals(8, sscanf("1 2 3 4 five 678 9", "%d %lld %f %lf %s %c%2c %[0-9]%n", refs));
        assertEquals(List.of(1, 2L, 3f, 4.0, "five", '6', "78", "9", 18),
                Arrays.stream(refs).map(ref -> ((Ref<?>) ref).get()).toList());
    }

    @Test
    void anIndexPicksTheElement() {
        double[] x = new double[3];
        int[] counts = new int[2];
        char[] word = "......".toCharArray();
        String[] names = new String[2];
        Ref<Integer> n = Ref.of(0);
        assertEquals(7, sscanf("1.5 2.5 3 4 ab c Ann", "%lf%lf%ld%ld%s %c%s", x, 2, x, counts, 1, n, word, 1, word, 4,
                names, 1));
        assertEquals(1, sscanf("Bo", "%s", (Object[]) names));
        assertArrayEquals(new double[]{2.5, 0, 1.5}, x);
        assertArrayEquals(new int[]{0, 3}, counts);
        assertEquals(4, n.get());
        assertEquals(".ab\0c.", new String(word));
        assertArrayEquals(new String[]{"Bo", "Ann"}, names);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false, 1", "UTF-8, true, 1", "UTF-8, true, 9999", "UTF-16LE, true, 1", "UTF-16LE, true, 9999",
        "UTF-16BE, true, 3", "UTF-16LE, false, 1", "UTF-16BE, false, 9999", "UTF-32LE, true, 1",
        "windows-1252, false, 1"})
    void filesReadAsUsersSaveThem(String charset, boolean marked, int bytesAtATime) {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            String text = (marked ? "\ufeff" : "")
                    + ("Größe €\n" + "1.5\n".repeat(5000) + "\u001a").replace("\n", lineEnd);
            InputStream file = new ByteArrayInputStream(text.getBytes(Charset.forName(charset))) {
                @Override
                public synchronized int read(byte[] into, int at, int most) {
                    return super.read(into, at, Math.min(most, bytesAtATime));
                }
            };
            Ref<String> title = new Ref<>();
            char[] end = new char[1];
            int[] count = new int[1];
            assertEquals(2, fscanf(file, "%[^\n]%c%n", title, end, count));
            assertEquals("Größe €|\n|8", title.get() + "|" + end[0] + "|" + count[0]);
            double[] x = new double[5000];
            for (int i = 0; i < x.length; i++) {
                assertEquals(1, fscanf(file, "%lf", x, i));
            }
            assertEquals(7500, Arrays.stream(x).sum());
            assertEquals(EOF, fscanf(file, "%lf", x));
        }
    }

    @Test
    void inAStringTheCountIsAnIndex() {
        String text = "\ufeffa\r\nrest";
        Ref<String> line = new Ref<>();
        Ref<Integer> at = new Ref<>();
        assertEquals(1, sscanf(text, "%[^\n] %n", line, at));
        assertEquals("a rest", line.get() + " " + text.substring(at.get()));
    }

    @Test
    void aTypedLineIsAnsweredWithoutWaitingForMore() {
        InputStream keyboard = System.in;
        System.setIn(new ByteArrayInputStream("5\n".getBytes(US_ASCII)) {
            @Override
            public synchronized int read(byte[] into, int at, int most) {
                assertNotEquals(0, available(), "this read would wait");
                return super.read(into, at, most);
            }
        });
        try {
            Ref<Integer> n = new Ref<>();
            assertEquals(1, scanf("%d", n));
            assertEquals(0, scanf("%*c"));
            assertEquals(5, n.get());
        } finally {
            System.setIn(keyboard);
        }
    }

    @Test
    void readLineCanStandForFgets() throws IOException {
        BufferedReader file = new BufferedReader(new StringReader("title\r\n1 first\r\n2\r\nlast\r\n"));
        int[] n = new int[2];
        assertEquals("title", file.readLine());
        assertEquals(1, fscanf(file, "%d", n));
        assertEquals(" first", file.readLine());
        assertEquals(1, fscanf(file, "%d%*c", n, 1));
        assertEquals("last", file.readLine());
        assertArrayEquals(new int[]{1, 2}, n);
    }

    @Test
    void aFormatThatDoesNotFitReadsNothing() {
        assertRefused("needs a Ref<Float> or an array of float, not an array, double[]", "%f", new double[1]);
        assertRefused("needs a Ref<Double> or an array of double, not a Ref<Integer>", "%lf", Ref.of(1));
        assertRefused("needs a Ref<Integer> or an array of int, not the Integer 3", "%d", 3);
        assertRefused("not null", "%d", (Object[]) null);
        assertRefused("not the String x", "%s", "x");
        assertRefused("index 3 of the format \"%d %d\" has no argument", "%d %d", new int[1]);
        assertRefused("no conversion for an array, int[]", "%*d", new int[1]);
        assertRefused("has the index 2 in an array of length 2", "%d", new int[2], 2);
        assertRefused("has the index -1", "%d", new int[2], -1);
        assertRefused("length modifier h", "%hf", new float[1]);
        for (String malformed : List.of("%", "%5.2f", "%[abc", "%[]", "%[^]", "%p", "%-3d")) {
            assertRefused("must end in", malformed, new Ref<>());
        }
        assertRefused("format is null", null);
    }

    private static void assertRefused(String message, String format, Object... arguments) {
        InputStream file = new ByteArrayInputStream("7 8".getBytes(US_ASCII));
        assertMentions(message,
                assertThrows(IllegalArgumentException.class, () -> fscanf(file, format, arguments)).getMessage());
        Ref<Integer> first = new Ref<>();
        fscanf(file, "%d", first);
        assertEquals(7, first.get());
    }

    @Test
    void aValueThatDoesNotFitStoresNothing() {
        int[] n = new int[2];
        assertMentions("room for 4 characters, but its array has 3",
                assertThrows(IllegalArgumentException.class, () -> sscanf("1 abc", "%d%s", n, new char[3]))
                        .getMessage());
        assertMentions("3000000000, which does not fit an int",
                assertThrows(IllegalArgumentException.class, () -> sscanf("1 3000000000", "%d%ld", n, n, 1))
                        .getMessage());
        assertMentions("binary",
                assertThrows(UncheckedIOException.class,
                        () -> fscanf(new ByteArrayInputStream(new byte[]{'1', ' ', 0, 0, 1, 2}), "%d", n))
                        .getMessage());
        assertArrayEquals(new int[2], n);
    }
}
