package org.statport.imsl.print;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.statport.imsl.ImslsCode;
import org.statport.imsl.call.ImslCall;
import org.statport.stdio.Printer;

/**
 * One conversion of a matrix format: C's, or IMSL's W, which picks a C conversion to suit the numbers.
 *
 * @param precision negative if there is none
 */
record NumberFormat(String flags, int width, int precision, char letter) {
    private static final Pattern SPECIFICATION = Pattern
            .compile("%([-+ #0]*+)(\\d{1,4})?(?:\\.(\\d{0,3}))?(?:ll|[hlL])?([WdiuoxXfFeEgG])");
    private static final int DEFAULT_WIDTH = 10;
    private static final int DEFAULT_DIGITS = 4;

    static List<NumberFormat> parse(String format) {
        List<NumberFormat> formats = new ArrayList<>();
        Matcher parts = SPECIFICATION.matcher(format);
        int at = 0;
        do {
            if (!parts.region(at, format.length()).lookingAt()) {
                throw ImslCall.terminal(ImslsCode.IMSLS_BAD_FORMAT,
                        "fmt (IMSLS_WRITE_FORMAT) is \"" + format
                                + "\"; it must hold numeric conversions such as %10.4W"
                                + " or %8.2f and nothing else, which fails at index " + at + ".");
            }
            formats.add(new NumberFormat(parts.group(1), parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2)),
                    parts.group(3) == null ? -1 : Integer.parseInt("0" + parts.group(3)), parts.group(4).charAt(0)));
            at = parts.end();
        } while (at < format.length());
        return formats;
    }

    /**
     * Resolves W for these numbers: as many decimals as give the largest its significant digits, less the trailing
     * zeros that all share; or an exponent, if that does not fit the field. Integers are whole, in a field that by
     * default holds the longest and a sign.
     */
    NumberFormat resolvedFor(double[] numbers, boolean integers) {
        if (letter != 'W') {
            return this;
        }
        double[] finite = Arrays.stream(numbers).filter(Double::isFinite).toArray();
        double largest = Arrays.stream(finite).map(Math::abs).max().orElse(0);
        if (integers) {
            return new NumberFormat(flags, width == 0 ? 1 + Long.toString((long) largest).length() : width, 0, 'f');
        }
        int digits = precision < 0 ? DEFAULT_DIGITS : Math.max(1, precision);
        String rounded = Printer.sprintf("%.*e", digits - 1, largest);
        int exponent = Integer.parseInt(rounded.substring(rounded.indexOf('e') + 1));
        int field = width == 0 ? DEFAULT_WIDTH : width;
        NumberFormat fixed = new NumberFormat(flags, field, Math.max(0, digits - 1 - exponent), 'f').trimmed(finite);
        boolean fits = Arrays.stream(finite).allMatch(number -> fixed.format(number).length() <= field);
        return fits ? fixed : new NumberFormat(flags, field, digits - 1, 'e').trimmed(finite);
    }

    private NumberFormat trimmed(double[] numbers) {
        int needed = 0;
        for (int i = 0; i < numbers.length && needed < precision; i++) {
            String text = Printer.sprintf("%.*" + letter, precision, numbers[i]);
            int point = text.indexOf('.');
            int places = precision;
            while (places > needed && text.charAt(point + places) == '0') {
                places--;
            }
            needed = places;
        }
        return new NumberFormat(flags, width, needed, letter);
    }

    /** Formats a number. An integer conversion rounds a real one. */
    String format(double number) {
        boolean integral = "diuoxX".indexOf(letter) >= 0;
        if (integral && Math.abs(number) < Integer.MAX_VALUE) {
            return Printer.sprintf("%" + flags + "*.*" + letter, width, precision, (int) Math.rint(number));
        }
        return Printer.sprintf("%" + flags + "*.*" + (integral ? 'f' : letter), width, integral ? 0 : precision,
                number);
    }
}
