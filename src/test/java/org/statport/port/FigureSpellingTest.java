package org.statport.port;

import static org.junit.jupiter.api.Assertions.*;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No spelling of a figure may hide a change in it. */
class FigureSpellingTest {
    /** # is any digit, N one that is not 0, and ± a sign. Each has an N, since the sign of zero is ignored. */
    private static final List<String> SPELLINGS = List.of("±N", "±#N#", "±#.#N#", "±.#N", "±N#.", "±#.#Ne±#N",
            "±.N#D±0N#", "±#.NQ±N#", "±#.NE N#", "±0.N###±N##", "±#.#N±N###", "±#,#N#", "±,#N", "±#,N#E±0N",
            "±0,N##±N##", "±N,###,###.##", "±N#.###,##", "±N.###.###", "±N'###.#", "±N ### ###", "±N\u202f###,#",
            "±0.###\u2009#N#", "±#·#N", "±#\u066b#N", "±#:#N:##", "±#°#N'", "±#° #N'", "±0x#.#N#p±N", "±N.#×10^±N",
            "±N.#e±N####", "±#,#N,##", "±#/N");
    private static final List<String> BEFORE = List.of("", "x ", "x=", "(", "1.5 ", "7;", "a,", "2.5,", "\"");
    private static final List<String> AFTER = List.of("", " y", ")", ", 3", ",x", ",2.5", "-2.5", "%", ".", " 100");

    private final Comparison usual = Comparison.digitForDigit();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`',
            value = {"0.1234-100|1.234e-101", "-.1234+105|-1.234D+104", "0.15E 02|15", "1.5Q+01|1.5e1",
                "0,1234-100|1,234e-101", "1,50e+001|1,50E+01", ",5|0,5", "-0,000|0,000", "1,2,3|1, 2, 3", "1,2|1, 2",
                "(1,200,300)|(1, 200, 300)", "-0.0,1.5|0.0,1.5", "-0, 5|0, 5", "1.5-100|1.5 -100",
                "1.5-100.5|1.5 -100.5", "7,123.5|7,1.235e2", "inf inf inf inf|1.#J 1.#IO 1.$ 1.#Je+000",
                "nan nan nan nan nan nan nan|-1.#IO 1.#QO -1.#J 1.#R 1.#QNB 1.#SO -1.$", "-inf -inf|-1.#J -1.#IO",
                "nan inf|sNaN 1,#INF", "-1.5 -inf 1e-5 -0,5|\u22121.5 \u2212∞ 1e\u22125 \u22120,5", "-1.5|\u20131.5"})
    void theseMatch(String one, String other) {
        assertTrue(usual.compare(one, other).matches());
        assertTrue(usual.compare(other, one).matches());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`',
            value = {"-0,5200|0,5200", "0,05|0,5", ",05|,5", "1,50|2,50", "1,9|2,0", "1,10|1,1", "1,10|1,9",
                "1,234|1.234", "1,234,567|2,234,567", "1,234,567|12,34,567", "1,234.5|2,234.5", "1.234,5|1.235,5",
                "1.234.567|1.235.567", "1'234|2'234", "1\u202f234|2\u202f234", "1 005|1 5", "0·05|0·5", "-0:30|0:30",
                "x1.05|x1.5", "x.10|x.9", "-0,5,1,5|0,5,1,5", "-0,5|0, 5", "0.1234-104|0.1234-105",
                "0.1234+104|0.1234+105", "0.1234-104 1,2|0.1234-105 1, 2", "0,1234-104|0,1234-105", "0.12E 01|0.12E 02",
                "1.5Q+01|1.5Q+02", "1.5e+00001|1.5e+00002", "2×10^5|2×10^6", "2x10-5|2x10-6", "2*10**5|2*10**6",
                "0x1.08p+1|0x1.8p+1", "-0x1p+0|0x1p+0", "0x1.0d1p+1|0x1.0e1p+1", "0x1p+1|0x1p+2", "1.#J|-1.#J",
                "1.$|-1.$", "1.#J|nan", "1.#QO|inf", "-1.#IO|inf", "-1.#IND|-inf", "1.#J|1", "\u22121.5|1.5"})
    void theseDifferEvenByOneUnit(String one, String other) {
        for (Comparison comparison : List.of(usual, usual.allowingUnits(1), usual.allowingRelative(1e-6))) {
            assertFalse(comparison.compare(one, other).matches());
            assertFalse(comparison.compare(other, one).matches());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"1,2,3|2,3,4|3", "1.5,2.5|1.6,2.4|2", "0,19|0,20|1", "0,99|1,00|1",
        "1,234.5|1,234.6|1", "0.1234-104|0.1235-104|1", "0.9999-105|0.1000-104|1", "7,99.9|7,100.0|2", "09|10|1"})
    void theseAreOneUnitApart(String reference, String actual, int figures) {
        assertFalse(usual.compare(reference, actual).matches());
        assertEquals(figures + " of " + figures + " figures match",
                usual.allowingUnits(1).compare(reference, actual).toString());
    }

    @Test
    void aLongLineIsNotCutThroughAFigure() {
        for (int before = 250; before < 260; before++) {
            String start = "1 ".repeat(before);
            assertFalse(usual.compare(start + "-0:30", start + "0:30").matches());
        }
    }

    @Test
    void changingAnyDigitOrSignIsNeverAMatch() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < Integer.getInteger("rounds", 1000); round++) {
            String figure = spell(SPELLINGS.get(round % SPELLINGS.size()), random);
            String before = pick(BEFORE, random);
            String after = pick(AFTER, random);
            for (int at = 0; at < figure.length(); at++) {
                for (String change : changes(figure, at, random)) {
                    String reference = before + figure + after;
                    String actual = before + figure.substring(0, at) + change + figure.substring(at + 1) + after;
                    assertFalse(usual.compare(reference, actual).matches(), () -> reference + " against " + actual);
                    assertFalse(usual.compare(actual, reference).matches(), () -> actual + " against " + reference);
                }
            }
        }
    }

    @Test
    void anyJumbleGetsAVerdictThatIsTheSameBothWays() {
        List<String> bits = List.of("0", "1", "05", "234", ",", ",", ".", "-", "+", "e", "E ", "Q", " ", "#J", "$", "x",
                "nan", ":", "\u2212");
        SplittableRandom random = new SplittableRandom(2);
        for (int round = 0; round < 5 * Integer.getInteger("rounds", 1000); round++) {
            String one = "1" + random.ints(7, 0, bits.size()).mapToObj(bits::get).collect(Collectors.joining());
            String other = new StringBuilder(one).insert(random.nextInt(one.length()), pick(bits, random)).toString();
            assertEquals(usual.compare(one, other).matches(), usual.compare(other, one).matches(),
                    () -> one + " against " + other);
        }
    }

    private static List<String> changes(String figure, int at, SplittableRandom random) {
        char c = figure.charAt(at);
        if (c >= '0' && c <= '9') {
            String another = String.valueOf((c - '0' + random.nextInt(1, 10)) % 10);
            boolean inFraction = figure.substring(0, at).matches(".*[.,·]\\d*");
            return inFraction ? List.of(another, "", "0" + c) : List.of(another);
        }
        if (c == '+') {
            return List.of("-", "\u2212");
        }
        return c == '-' || c == '\u2212' ? List.of("+", "") : List.of();
    }

    private static String spell(String spelling, SplittableRandom random) {
        return spelling.chars().mapToObj(c -> switch (c) {
            case '#' -> String.valueOf(random.nextBoolean() ? 0 : random.nextInt(10));
            case 'N' -> String.valueOf(random.nextInt(1, 10));
            case '±' -> pick(List.of("-", "+", "\u2212"), random);
            default -> Character.toString(c);
        }).collect(Collectors.joining());
    }

    private static String pick(List<String> choices, SplittableRandom random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
