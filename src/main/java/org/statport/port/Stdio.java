package org.statport.port;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * C's {@code printf} family, as glibc prints in the C locale. Java's own formatter rounds ties differently, spells
 * {@code %g}, NaN and infinity differently, follows the default locale and rejects {@code %lf}.
 *
 * <pre>{@code
 * Stdio.printf("%6ld%12.4e\n", 1, 30.557);    //      1  3.0557e+01
 * String text = Stdio.sprintf("%.2f", 0.125); // 0.12, where Java's formatter gives 0.13
 * }</pre>
 *
 * <p>The conversions are {@code d i u o x X c s f F e E g G a A %}, with the flags {@code - + space # 0 '}, a width and
 * a precision (either may be {@code *}) and the length modifiers {@code hh h l ll q j z t L}. Reals are rounded from
 * their exact binary value, ties to even. NaN never has a minus sign, since Java does not define one.
 * {@code %La} prints as {@code %a} does, since Java has no long double.
 *
 * <p>An integer conversion takes any integral box, a {@code Character} or a {@code Boolean}; a {@code Long} keeps all
 * its bits even without {@code l}. A real conversion takes any {@code Number}. {@code %s} takes any object, reads a
 * {@code char[]} up to its first NUL, and counts characters where C counts bytes. Extra arguments are ignored.
 */
public final class Stdio {
    private Stdio() {}

    /**
     * Prints to the current {@link System#out}.
     *
     * @return the number of characters printed
     * @throws IllegalArgumentException as {@link #sprintf} does; nothing is then printed
     */
    public static int printf(String format, @Nullable Object... arguments) {
        return fprintf(System.out, format, arguments);
    }

    /**
     * Prints to a stream, writer or string builder.
     *
     * @return the number of characters printed
     * @throws IllegalArgumentException as {@link #sprintf} does; nothing is then printed
     * @throws UncheckedIOException if the stream fails
     */
    public static int fprintf(Appendable stream, String format, @Nullable Object... arguments) {
        if (stream == null) {
            throw new IllegalArgumentException("fprintf: stream is null; it must be an Appendable.");
        }
        String text = sprintf(format, arguments);
        try {
            stream.append(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.length();
    }

    /**
     * Returns the formatted text.
     *
     * @throws IllegalArgumentException if a conversion is malformed, has no argument, or has one of the wrong type
     */
    public static String sprintf(String format, @Nullable Object... arguments) {
        if (format == null) {
            throw new IllegalArgumentException("printf: format is null; it must be a string.");
        }
        // A lone null arrives as the array itself.
        Iterator<@Nullable Object> remaining = Arrays.asList(arguments == null ? new Object[1] : arguments).iterator();
        StringBuilder text = new StringBuilder();
        int at = 0;
        for (int percent = format.indexOf('%'); percent >= 0; percent = format.indexOf('%', at)) {
            Conversion conversion = new Conversion(format, percent, remaining);
            text.append(format, at, percent).append(conversion.text());
            at = conversion.end();
        }
        return text.append(format, at, format.length()).toString();
    }
}
