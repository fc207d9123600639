package org.statport.compare;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits text into figures and words. A figure needs no blank around it, so "x=-1.2-3.4" is a word and two figures; but
 * digits that follow a letter belong to its word, as in "g02dac".
 */
final class Tokens {
    private static final Pattern NOT_FINITE = Pattern.compile(
            "(?:1\\.#(?:inf|ind|[qs]nan)0*(?:e\\+0+)?|nan[qs]?(?:\\(\\w{0,20}\\))?|inf(?:inity)?|∞)(?![\\p{L}\\d_])",
            Pattern.CASE_INSENSITIVE);
    /** These bound the cost of exact arithmetic on a figure, and are beyond any double. */
    private static final int MAX_EXPONENT_DIGITS = 4;

    private static final int MAX_FIGURE_LENGTH = 1500;

    private Tokens() {}

    /** Receives the token from {@code start} to just before {@code end}. */
    @FunctionalInterface
    interface Sink {
        void accept(int start, int end, boolean figure);
    }

    static boolean isBlank(char c) {
        // Ctrl-Z ends DOS files, and files that were joined have byte-order marks inside.
        return c == ' ' || ((c < ' ' || c > '~')
                && (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x1a || c == 0xfeff));
    }

    static void split(String text, Sink sink) {
        int word = -1;
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            boolean blank = isBlank(c);
            boolean attached = word >= 0 && c != '-' && c != '+' && isWordCharacter(text.charAt(at - 1));
            int end = blank || attached ? at : figureEnd(text, at);
            boolean figure = end > at && end - at <= MAX_FIGURE_LENGTH;
            if (word >= 0 && (blank || figure)) {
                sink.accept(word, at, false);
                word = -1;
            }
            if (figure) {
                sink.accept(at, end, true);
            } else if (!blank && word < 0) {
                word = at;
            }
            at = Math.max(at + 1, end);
        }
        if (word >= 0) {
            sink.accept(word, at, false);
        }
    }

    private static boolean isWordCharacter(char c) {
        return Character.isLetterOrDigit(c) || c == '_';
    }

    /** Returns the end of the figure that starts here, or {@code start} if none does. */
    private static int figureEnd(String text, int start) {
        int body = afterSign(text, start);
        if ("nNiI∞".indexOf(charAt(text, body)) >= 0 || text.startsWith("1.#", body)) {
            Matcher special = NOT_FINITE.matcher(text).region(body, text.length());
            if (special.lookingAt()) {
                return special.end();
            }
        }
        int point = afterDigits(text, body);
        int end = charAt(text, point) == '.' ? afterDigits(text, point + 1) : point;
        if (point == body && end <= point + 1) {
            return start;
        }
        if ("eEdD".indexOf(charAt(text, end)) >= 0) {
            int exponent = afterSign(text, end + 1);
            int digits = afterDigits(text, exponent) - exponent;
            return digits > 0 && digits <= MAX_EXPONENT_DIGITS ? exponent + digits : end;
        }
        return end;
    }

    private static int afterSign(String text, int at) {
        return charAt(text, at) == '-' || charAt(text, at) == '+' ? at + 1 : at;
    }

    private static int afterDigits(String text, int from) {
        int at = from;
        while (charAt(text, at) >= '0' && charAt(text, at) <= '9') {
            at++;
        }
        return at;
    }

    private static char charAt(String text, int at) {
        return at < text.length() ? text.charAt(at) : ' ';
    }
}
