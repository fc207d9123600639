package org.statport.port;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.statport.stdio.Printer;
import org.statport.stdio.Scan;
import org.statport.stdio.Source;

/**
 * C's {@code printf} and {@code scanf} families, as glibc has them in the C locale.
 *
 * <pre>{@code
 * Ref<Integer> n = new Ref<>();
 * scanf("%*[^\n] %d", n);             // scanf("%*[^\n] %d", &n);
 * double[] x = new double[n.get()];
 * for (int i = 0; i < x.length; i++) {
 *     scanf("%lf", x, i);             // scanf("%lf", &x[i]);
 *     printf("%11.4f\n", x[i]);
 * }
 * }</pre>
 *
 * <h2>Printing</h2>
 *
 * <p>Java's own formatter rounds ties differently, spells {@code %g}, NaN and infinity differently, follows the default
 * locale and rejects {@code %lf}.
 *
 * <p>The conversions are {@code d i u o x X c s f F e E g G a A %}, with the flags {@code - + space # 0 '}, a width and
 * a precision (either may be {@code *}) and the length modifiers {@code hh h l ll q j z t L}. Reals are rounded from
 * their exact binary value, ties to even. NaN never has a minus sign, since Java does not define one.
 * {@code %La} prints as {@code %a} does, since Java has no long double.
 *
 * <p>An integer conversion takes any integral box, a {@code Character} or a {@code Boolean}; a {@code Long} keeps all
 * its bits even without {@code l}. A real conversion takes any {@code Number}. {@code %s} takes any object, reads a
 * {@code char[]} up to its first NUL, and counts characters where C counts bytes. Extra arguments are ignored.
 *
 * <h2>Reading</h2>
 *
 * <p>The conversions are {@code d i u o x X f F e E g G a A s c n %} and scan sets such as {@code [^\n]}, with
 * {@code *}, a width and the same length modifiers. Where C passes a pointer, pass a {@link org.statport.Ref Ref}, or
 * an array and then the index of the element; without an index it is 0.
 *
 * <table class="striped">
 * <caption>What each conversion stores</caption>
 * <tr><th>Conversion<th>In an empty Ref<th>In an array
 * <tr><td>{@code %d %i %u %o %x %n}<td>Integer; with h, Short; with hh, Byte<td>int; short; byte
 * <tr><td>{@code %ld %lld} and so on<td>Long<td>long or int
 * <tr><td>{@code %f %e %g %a}<td>Float<td>float
 * <tr><td>{@code %lf %Lf} and so on<td>Double<td>double
 * <tr><td>{@code %s %[set]}<td>String<td>char, with a closing NUL; or String
 * <tr><td>{@code %c}<td>Character; with a width above 1, String<td>char, with no NUL; or String
 * </table>
 *
 * <p>A {@code Ref} that holds a value keeps its type, so {@code Ref.of(0)} takes {@code %ld} as an {@code Integer}. The
 * type of an empty one cannot be checked. An integer too large for its conversion wraps as it does in glibc.
 *
 * <p>Bytes may be UTF-8, UTF-16 or Windows-1252. CRLF and CR are read as {@code \n}, a byte-order mark is dropped, and
 * Ctrl-Z ends the input. Widths and {@code %n} count characters; in {@link #sscanf} {@code %n} is an index of the text.
 */
public final class Stdio {
    /** What {@link #scanf} returns if the input ends before anything is stored. */
    public static final int EOF = -1;

    private Stdio() {}

    /**
     * Prints to the current {@link System#out}.
     *
     * @param format the text to print, with a conversion for each value
     * @param arguments the values, each after its {@code *} width and precision if it has them
     * @return the number of characters printed
     * @throws IllegalArgumentException as {@link #sprintf} does; nothing is then printed
     */
    public static int printf(String format, @Nullable Object... arguments) {
        return fprintf(System.out, format, arguments);
    }

    /**
     * Prints to a stream, writer or string builder.
     *
     * @param stream where the text goes; it is not flushed
     * @param format the text to print, with a conversion for each value
     * @param arguments the values, each after its {@code *} width and precision if it has them
     * @return the number of characters printed
     * @throws IllegalArgumentException as {@link #sprintf} does; nothing is then printed
     * @throws UncheckedIOException if the stream fails
     */
    public static int fprintf(Appendable stream, String format, @Nullable Object... arguments) {
        require("fprintf", "stream", stream, "an Appendable");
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
     * @param format the text to print, with a conversion for each value
     * @param arguments the values, each after its {@code *} width and precision if it has them
     * @throws IllegalArgumentException if a conversion is malformed, has no argument, or has one of the wrong type
     */
    public static String sprintf(String format, @Nullable Object... arguments) {
        require("printf", "format", format, "a string");
        return Printer.format(format, listOf(arguments).iterator());
    }

    /**
     * Reads from the current {@link System#in}, as {@link #fscanf(InputStream, String, Object...) fscanf} does.
     *
     * @param format what to expect, with a conversion for each value
     * @param arguments for each conversion that stores, a {@code Ref}, or an array and then an index
     * @return the number of values stored, or {@link #EOF}
     * @throws IllegalArgumentException as {@link #sscanf} does
     * @throws UncheckedIOException if the input fails or is not text; nothing is then stored
     */
    public static int scanf(String format, @Nullable Object... arguments) {
        InputStream stream = System.in;
        return scan("scanf", stream, Source.of(stream), format, arguments);
    }

    /**
     * Reads from a stream of bytes. Like a C {@code FILE} it is buffered: the next call goes on where this one stopped,
     * but a read of the stream itself may not.
     *
     * @param stream the bytes to read; it is left open
     * @param format what to expect, with a conversion for each value
     * @param arguments for each conversion that stores, a {@code Ref}, or an array and then an index
     * @return the number of values stored, or {@link #EOF}
     * @throws IllegalArgumentException as {@link #sscanf} does
     * @throws UncheckedIOException if the stream fails or is not text; nothing is then stored
     */
    public static int fscanf(InputStream stream, String format, @Nullable Object... arguments) {
        require("fscanf", "stream", stream, "an InputStream");
        return scan("fscanf", stream, Source.of(stream), format, arguments);
    }

    /**
     * Reads from a reader. One that supports {@code mark}, which this call moves, is left at the first character not
     * taken, so a {@code BufferedReader}'s {@code readLine} can stand for {@code fgets} between calls.
     *
     * @param stream the characters to read; it is left open
     * @param format what to expect, with a conversion for each value
     * @param arguments for each conversion that stores, a {@code Ref}, or an array and then an index
     * @return the number of values stored, or {@link #EOF}
     * @throws IllegalArgumentException as {@link #sscanf} does
     * @throws UncheckedIOException if the reader fails; nothing is then stored
     */
    public static int fscanf(Reader stream, String format, @Nullable Object... arguments) {
        require("fscanf", "stream", stream, "a Reader");
        return scan("fscanf", stream, Source.of(stream), format, arguments);
    }

    /**
     * Reads from a text, up to its first NUL. For a {@code char[]}, pass {@code new String(chars)}.
     *
     * @param text the characters to read
     * @param format what to expect, with a conversion for each value
     * @param arguments for each conversion that stores, a {@code Ref}, or an array and then an index
     * @return the number of values stored, or {@link #EOF}
     * @throws IllegalArgumentException before anything is read, if a conversion is malformed or the arguments do not
     *     fit the format in number, type or index; or later, if a value does not fit its {@code char[]}, or that of
     *     {@code %ld} its {@code int}. Nothing is then stored
     */
    public static int sscanf(CharSequence text, String format, @Nullable Object... arguments) {
        require("sscanf", "text", text, "a string");
        return scan("sscanf", text, Source.of(text), format, arguments);
    }

    private static int scan(String function, Object owner, Source source, String format, @Nullable Object[] arguments) {
        require(function, "format", format, "a string");
        // A lone String[] arrives as the array of arguments itself.
        boolean lone = arguments instanceof String[];
        try {
            return new Scan(function, format, listOf(lone ? new Object[]{arguments} : arguments)).from(source);
        } finally {
            // A source holds its stream weakly.
            Reference.reachabilityFence(owner);
        }
    }

    private static List<@Nullable Object> listOf(@Nullable Object @Nullable [] arguments) {
        // A lone null arrives as the array itself.
        return Arrays.asList(arguments == null ? new Object[1] : arguments);
    }

    private static void require(String function, String name, @Nullable Object value, String wanted) {
        if (value == null) {
            throw new IllegalArgumentException(function + ": " + name + " is null; it must be " + wanted + ".");
        }
    }
}
