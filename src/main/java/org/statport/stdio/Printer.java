package org.statport.stdio;

import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One conversion specification of a printf format, applied to its arguments. */
public final class Printer {
    private static final Pattern SPECIFICATION = Pattern
            .compile("%([-+ #0']*+)(\\*|\\d+)?(?:\\.(\\*|\\d*))?(hh|ll|[hlqjztL])?([diuoxXcsfFeEgGaA%])");
    private static final int MAX_FIELD = 10_000_000;

    private final Place place;
    private final int end;
    private final Iterator<@Nullable Object> arguments;
    private final String flags;
    private final int width;
    /** Negative if there is none. */
    private final int precision;

    private final String modifier;
    private final char letter;

    private Printer(String format, int start, Iterator<@Nullable Object> arguments) {
        place = new Place("printf", format, start);
        this.arguments = arguments;
        Matcher parts = SPECIFICATION.matcher(format).region(start, format.length());
        if (!parts.lookingAt()) {
            throw place.error("must end in one of d i u o x X c s f F e E g G a A %");
        }
        end = parts.end();
        int signedWidth = field(parts.group(2), 0);
        flags = parts.group(1) + (signedWidth < 0 ? "-" : "");
        width = Math.abs(signedWidth);
        precision = field(parts.group(3), -1);
        modifier = parts.group(4) == null ? "" : parts.group(4);
        letter = parts.group(5).charAt(0);
    }

    /** For the routines' own printing. */
    public static String sprintf(String format, Object... arguments) {
        return format(format, Arrays.<@Nullable Object>asList(arguments).iterator());
    }

    public static void append(StringBuilder text, String format, Object... arguments) {
        text.append(sprintf(format, arguments));
    }

    /** Returns the format with each conversion replaced by its text. */
    public static String format(String format, Iterator<@Nullable Object> arguments) {
        StringBuilder text = new StringBuilder();
        int at = 0;
        for (int percent = format.indexOf('%'); percent >= 0; percent = format.indexOf('%', at)) {
            Printer conversion = new Printer(format, percent, arguments);
            text.append(format, at, percent).append(conversion.text());
            at = conversion.end;
        }
        return text.append(format, at, format.length()).toString();
    }

    private int field(@Nullable String digits, int absent) {
        if (digits == null) {
            return absent;
        }
        double value = digits.equals("*") ? (double) integer(next()) : Double.parseDouble("0" + digits);
        if (Math.abs(value) > MAX_FIELD) {
            throw place.error("has a width or precision above " + MAX_FIELD);
        }
        return (int) value;
    }

    private String text() {
        String text = switch (Character.toLowerCase(letter)) {
            case '%' -> "%";
            case 'c' -> padded("", character(next()), false);
            case 's' -> padded("", string(next()), false);
            case 'f', 'e', 'g', 'a' -> real(next());
            default -> integral(next());
        };
        return Character.isUpperCase(letter) ? text.toUpperCase(Locale.ROOT) : text;
    }

    private String character(@Nullable Object argument) {
        return String.valueOf((char) integer(argument));
    }

    private String string(@Nullable Object argument) {
        if (argument == null) {
            return precision >= 0 && precision < "(null)".length() ? "" : "(null)";
        }
        String text = argument instanceof char[] chars ? new String(chars).split("\0", -1)[0] : argument.toString();
        return precision >= 0 && precision < text.length() ? text.substring(0, precision) : text;
    }

    private String real(@Nullable Object argument) {
        if (!(argument instanceof Number number)) {
            throw place.wrongType("a number", argument);
        }
        double value = number.doubleValue();
        String sign = sign(Double.compare(value, 0.0) < 0);
        if (!Double.isFinite(value)) {
            return padded(sign, Double.isNaN(value) ? "nan" : "inf", false);
        }
        RealDigits digits = new RealDigits(Math.abs(value), has('#'));
        if (Character.toLowerCase(letter) == 'a') {
            return padded(sign + "0x", digits.hexadecimal(precision), has('0'));
        }
        int places = precision < 0 ? 6 : precision;
        String body = switch (Character.toLowerCase(letter)) {
            case 'f' -> digits.fixed(places);
            case 'e' -> digits.scientific(places);
            default -> digits.general(Math.max(1, places));
        };
        return padded(sign, body, has('0'));
    }

    private String integral(@Nullable Object argument) {
        boolean signed = letter == 'd' || letter == 'i';
        int unusedBits = Long.SIZE - bits(argument);
        long shifted = integer(argument) << unusedBits;
        long value = signed ? shifted >> unusedBits : shifted >>> unusedBits;
        int radix = letter == 'o' ? 8 : letter == 'x' || letter == 'X' ? 16 : 10;
        String digits = value == 0 && precision == 0 ? ""
                : Long.toUnsignedString(signed && value < 0 ? -value : value, radix);
        digits = "0".repeat(Math.max(0, precision - digits.length())) + digits;
        if (has('#') && radix == 8 && !digits.startsWith("0")) {
            digits = "0" + digits;
        }
        String prefix = signed ? sign(value < 0) : has('#') && radix == 16 && value != 0 ? "0x" : "";
        return padded(prefix, digits, has('0') && precision < 0);
    }

    private int bits(@Nullable Object argument) {
        return switch (modifier) {
            case "hh" -> Byte.SIZE;
            case "h" -> Short.SIZE;
            case "" -> argument instanceof Long ? Long.SIZE : Integer.SIZE;
            default -> Long.SIZE;
        };
    }

    private long integer(@Nullable Object argument) {
        if (argument instanceof Integer || argument instanceof Long || argument instanceof Short
                || argument instanceof Byte) {
            return ((Number) argument).longValue();
        }
        if (argument instanceof Character character) {
            return character;
        }
        if (argument instanceof Boolean truth) {
            return truth ? 1 : 0;
        }
        throw place.wrongType("an integer", argument);
    }

    private String sign(boolean negative) {
        return negative ? "-" : has('+') ? "+" : has(' ') ? " " : "";
    }

    private String padded(String prefix, String body, boolean withZeros) {
        int gap = Math.max(0, width - prefix.length() - body.length());
        if (has('-')) {
            return prefix + body + " ".repeat(gap);
        }
        return withZeros ? prefix + "0".repeat(gap) + body : " ".repeat(gap) + prefix + body;
    }

    private boolean has(char flag) {
        return flags.indexOf(flag) >= 0;
    }

    private @Nullable Object next() {
        if (!arguments.hasNext()) {
            throw place.error("has no argument");
        }
        return arguments.next();
    }
}
