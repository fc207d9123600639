package org.statport.stdio;

import java.io.IOException;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads the input of one conversion, no further than its width. Each method gives null if the input does not match.
 * As in glibc, what was taken stays taken: "1e+" is 1, and the x of a lone "0x" is gone.
 */
final class Field {
    private final Input input;
    private long room;

    Field(Input input, long width) {
        this.input = input;
        room = width;
    }

    /** The characters that belong; just the first unless they are {@code wanted}, so that skipping needs no memory. */
    @Nullable
    String run(IntPredicate belongs, boolean wanted) throws IOException {
        StringBuilder text = new StringBuilder();
        while (peek() != Input.END && belongs.test(peek())) {
            char c = (char) read();
            if (wanted || text.isEmpty()) {
                text.append(c);
            }
        }
        return text.isEmpty() ? null : text.toString();
    }

    /** As strtol or strtoul, which stop at their largest value. Radix 0 leaves it to the prefix. */
    @Nullable
    Long integer(int radix, boolean signed) throws IOException {
        boolean negative = sign();
        boolean found = take('0');
        int base = radix;
        if (found && (radix == 0 || radix == 16) && take('x')) {
            base = 16;
        } else if (radix == 0) {
            base = found ? 8 : 10;
        }
        long limit = !signed ? -1 : negative ? Long.MIN_VALUE : Long.MAX_VALUE;
        long magnitude = 0;
        boolean overflow = false;
        while (digit(peek(), base) >= 0) {
            int digit = digit(read(), base);
            overflow |= Long.compareUnsigned(magnitude, Long.divideUnsigned(limit - digit, base)) > 0;
            magnitude = magnitude * base + digit;
            found = true;
        }
        if (!found) {
            return null;
        }
        return overflow ? limit : negative ? -magnitude : magnitude;
    }

    /** A real as Java's parsers spell it, so that it is rounded once, whether to a float or to a double. */
    @Nullable
    String real() throws IOException {
        String sign = sign() ? "-" : "";
        if (take('n')) {
            return spells("an") ? "NaN" : null;
        }
        if (take('i')) {
            return spells("nf") && (!take('i') || spells("nity")) ? sign + "Infinity" : null;
        }
        boolean zero = take('0');
        boolean hexadecimal = zero && room > 1 && take('x');
        int base = hexadecimal ? 16 : 10;
        String whole = (zero && !hexadecimal ? "0" : "") + digits(base);
        boolean point = take('.');
        String fraction = point ? digits(base) : "";
        if (whole.isEmpty() && fraction.isEmpty()) {
            return hexadecimal && point ? sign + "0" : null;
        }
        String exponent = take(hexadecimal ? 'p' : 'e') ? (sign() ? "-0" : "0") + digits(10) : "0";
        return sign + (hexadecimal ? "0x" : "") + whole + "." + fraction + (hexadecimal ? "p" : "e") + exponent;
    }

    private String digits(int base) throws IOException {
        String digits = run(c -> digit(c, base) >= 0, true);
        return digits == null ? "" : digits;
    }

    /** Takes a sign, if there is one, and tells whether it is a minus. */
    private boolean sign() throws IOException {
        return !take('+') && take('-');
    }

    /** Takes the letters, and with them the first character that is not the one expected. */
    private boolean spells(String letters) throws IOException {
        for (int i = 0; i < letters.length(); i++) {
            if (!take(letters.charAt(i))) {
                read();
                return false;
            }
        }
        return true;
    }

    private boolean take(char lowerCase) throws IOException {
        int c = peek();
        boolean found = (c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c) == lowerCase;
        if (found) {
            read();
        }
        return found;
    }

    private static int digit(int c, int base) {
        return c >= '0' && c <= 'z' ? Character.digit(c, base) : -1;
    }

    private int peek() throws IOException {
        return room > 0 ? input.peek() : Input.END;
    }

    private int read() throws IOException {
        return room-- > 0 ? input.read() : Input.END;
    }
}
