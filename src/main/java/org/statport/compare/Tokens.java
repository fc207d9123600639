package org.statport.compare;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits text into figures and words. A figure needs no blank around it, so "x=-1.2-3.4" is a word and two figures; but
 * digits that follow a letter belong to its word, as in "g02dac".
 */
final class Tokens {
    /** Old Microsoft runtimes round the letters of 1.#INF, 1.#IND and 1.#QNAN as if they were digits. */
    private static final Pattern NOT_FINITE = Pattern
            .compile(
                    "(?:1[.,](?:#(?:inf|ind|[qs]nan)0*|#[iqs]o|#[qs]nb|#[jrt]|\\$)(?:e\\+0+)?"
                            + "|[qs]?nan[qs]?(?:\\(\\w{0,20}\\))?|inf(?:inity)?|∞)(?![\\p{L}\\d_])",
                    Pattern.CASE_INSENSITIVE);
    private static final Pattern HEXADECIMAL = Pattern.compile("0[xX][\\p{XDigit}.]++(?:[pP][-+]?\\d++)?");

    /** These bound the cost of exact arithmetic on a figure, and are beyond any double. */
    private static final int MAX_EXPONENT_DIGITS = 4;

    private static final int MAX_FIGURE_LENGTH = 1500;

    private static final String EXPONENT = "(?:[eEdD][-+]?|[qQ][-+])\\d{1," + MAX_EXPONENT_DIGITS + "}";
    /** Fortran drops the letter of a long exponent, and old compilers print a blank for its plus. */
    private static final String FORTRAN_EXPONENT = "(?:[-+]\\d{3," + MAX_EXPONENT_DIGITS + "}|[ED] \\d\\d)";

    private static final String NO_MORE = "(?!\\.?\\d|" + EXPONENT + ")";
    private static final Pattern AFTER_FORTRAN_MANTISSA = Pattern.compile(FORTRAN_EXPONENT + NO_MORE);
    /** 1,5 or 1,234,567.8 or 1.234,5, where no list goes on. */
    private static final Pattern WITH_COMMAS = Pattern.compile("(?:\\d*+,\\d++"
            + "|[1-9]\\d{0,2}(?:,\\d{2,3}){0,9},\\d{3}(?:\\.\\d*+)?|[1-9]\\d{0,2}(?:\\.\\d{3}){1,9},\\d++)(?:"
            + EXPONENT + "|" + FORTRAN_EXPONENT + ")?" + NO_MORE + "(?!,[-+]?\\.?\\d)");

    /** Other decimal marks and marks between groups of digits, and those of times and angles. */
    private static final String MARKS = "'\u2019\u00b7\u066b\u066c_:\u00b0";

    private static final String GROUPING_BLANKS = "\u00a0\u2009\u202f";

    private final String text;

    private Tokens(String text) {
        this.text = withPlainMinus(text);
    }

    /** Receives the token from {@code start} to just before {@code end}. */
    @FunctionalInterface
    interface Sink {
        void accept(int start, int end, Kind kind);
    }

    /** Without {@code joining}, what could be one figure or several is several. */
    static void split(String text, boolean joining, Sink sink) {
        new Tokens(text).split(joining, sink);
    }

    /** Replaces the minus sign, and the dashes that typesetting puts for it. */
    static String withPlainMinus(String text) {
        String plain = text;
        for (char dash : "\u2212\u2010\u2011\u2012\u2013\ufe63\uff0d".toCharArray()) {
            plain = plain.replace(dash, '-');
        }
        return plain;
    }

    private void split(boolean joining, Sink sink) {
        int word = -1;
        int at = 0;
        while (at < text.length()) {
            boolean blank = isBlank(at);
            boolean attached = word >= 0 && !isAny(at, "-+") && isWordCharacter(at - 1);
            Span span = blank || attached ? new Span(at, Kind.WORD) : figureAt(at, joining);
            boolean figure = span.end > at && span.end - at <= MAX_FIGURE_LENGTH;
            if (word >= 0 && (blank || figure)) {
                sink.accept(word, at, Kind.WORD);
                word = -1;
            }
            if (figure) {
                sink.accept(at, span.end, span.kind);
            } else if (!blank && word < 0) {
                word = at;
            }
            at = Math.max(at + 1, span.end);
        }
        if (word >= 0) {
            sink.accept(word, at, Kind.WORD);
        }
    }

    private record Span(int end, Kind kind) {}

    /** The figure that starts here; it ends here too if there is none. */
    private Span figureAt(int start, boolean joining) {
        int body = afterSign(start);
        if (isAny(body, "nNiIqQsS∞") || (charAt(body) == '1' && isAny(body + 2, "#$"))) {
            int end = after(NOT_FINITE, body);
            if (end > body) {
                return new Span(end, Kind.FIGURE);
            }
        }
        if (isAny(body + 1, "xX") && after(HEXADECIMAL, body) > body) {
            return new Span(after(HEXADECIMAL, body), Kind.PIECE);
        }
        int point = afterDigits(body);
        int mantissa = charAt(point) == '.' ? afterDigits(point + 1) : point;
        if (joining && isAny(mantissa, ",.") && mayHaveCommas(start) && after(WITH_COMMAS, body) > body) {
            return new Span(after(WITH_COMMAS, body), Kind.JOINED);
        }
        if (point == body && mantissa <= point + 1) {
            return new Span(start, Kind.WORD);
        }
        if (joining && mantissa > point && isAny(mantissa, "-+ED") && !isZero(body, mantissa)) {
            int end = after(AFTER_FORTRAN_MANTISSA, mantissa);
            if (end > mantissa) {
                return new Span(end, Kind.JOINED);
            }
        }
        int end = afterExponent(mantissa);
        boolean piece = goesOnInGroups(end) || (end == point && (leads(start, end) || follows(start)));
        return new Span(end, piece ? Kind.PIECE : Kind.FIGURE);
    }

    /** An item of a list has no comma of its own, and a comma that touches what precedes it starts no figure. */
    private boolean mayHaveCommas(int start) {
        if (charAt(start) == ',') {
            return isBlank(start - 1) || isAny(start - 1, "=(;\"");
        }
        return charAt(start - 1) != ',' || !(isDigit(start - 2) || charAt(start - 2) == '.');
    }

    /** Tells whether more digits of the same figure may follow, as in 1.234.567, or after a thin space. */
    private boolean goesOnInGroups(int end) {
        return (charAt(end) == '.' || isAny(end, GROUPING_BLANKS)) && afterDigits(end + 1) == end + 4;
    }

    /** Tells whether a whole number may be only the start of a figure, as in 1'234 or -0°30. */
    private boolean leads(int start, int end) {
        boolean signMayBeAnothers = charAt(start) == '-' && isZero(start + 1, end) && !isBlank(end)
                && (isDigit(end + 1) || !isAny(end, ",;)]|\""));
        return signMayBeAnothers || (isAny(end, MARKS) && isDigit(end + 1));
    }

    /** Tells whether a whole number may be the fraction or the exponent of what precedes it. */
    private boolean follows(int start) {
        int before = isAny(start - 1, "({") ? start - 2 : start - 1;
        if (charAt(before) == '^' || (text.startsWith("**", before - 1) && isDigit(before - 2))) {
            return true;
        }
        if (isAny(start, "-+")) {
            return (isAny(start - 1, "eEdD") && !Character.isLetter(charAt(start - 2)))
                    || text.startsWith("10", start - 2);
        }
        return (isAny(start - 1, MARKS) && isDigit(start - 2))
                || (charAt(start - 1) == '.' && isWordCharacter(start - 2));
    }

    private int afterExponent(int mantissa) {
        if (!isAny(mantissa, "eEdD") && !(isAny(mantissa, "qQ") && isAny(mantissa + 1, "-+"))) {
            return mantissa;
        }
        int exponent = afterSign(mantissa + 1);
        int digits = afterDigits(exponent) - exponent;
        return digits > 0 && digits <= MAX_EXPONENT_DIGITS ? exponent + digits : mantissa;
    }

    private int after(Pattern pattern, int from) {
        Matcher matcher = pattern.matcher(text).region(from, text.length());
        return matcher.lookingAt() ? matcher.end() : from;
    }

    private int afterSign(int at) {
        return isAny(at, "-+") ? at + 1 : at;
    }

    private int afterDigits(int from) {
        int at = from;
        while (isDigit(at)) {
            at++;
        }
        return at;
    }

    private boolean isZero(int from, int to) {
        return text.substring(from, to).chars().allMatch(c -> c == '0' || c == '.');
    }

    private boolean isBlank(int at) {
        char c = charAt(at);
        // Ctrl-Z ends DOS files, and files that were joined have byte-order marks inside.
        return c == ' ' || ((c < ' ' || c > '~')
                && (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x1a || c == 0xfeff));
    }

    private boolean isWordCharacter(int at) {
        return Character.isLetterOrDigit(charAt(at)) || charAt(at) == '_';
    }

    private boolean isDigit(int at) {
        return charAt(at) >= '0' && charAt(at) <= '9';
    }

    private boolean isAny(int at, String characters) {
        return characters.indexOf(charAt(at)) >= 0;
    }

    private char charAt(int at) {
        return at >= 0 && at < text.length() ? text.charAt(at) : ' ';
    }
}
