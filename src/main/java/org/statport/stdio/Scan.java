package org.statport.stdio;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.ListIterator;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** One call of scanf. The format is checked before anything is read, and all is read before anything is stored. */
public final class Scan {
    private final String function;
    private final String format;
    private final Queue<Directive> directives = new ArrayDeque<>();
    private final List<Runnable> stores = new ArrayList<>();
    private int assigned;

    public Scan(String function, String format, List<@Nullable Object> arguments) {
        this.function = function;
        this.format = format;
        ListIterator<@Nullable Object> remaining = arguments.listIterator();
        int at = format.indexOf('%');
        while (at >= 0) {
            if (format.startsWith("%%", at)) {
                at = format.indexOf('%', at + 2);
            } else {
                Directive directive = new Directive(new Place(function, format, at), remaining);
                directives.add(directive);
                at = format.indexOf('%', directive.end());
            }
        }
        if (remaining.hasNext()) {
            throw new IllegalArgumentException(function + ": the format " + Place.quoted(format)
                    + " has no conversion for " + Place.describe(remaining.next()) + ".");
        }
    }

    /** Returns the number of values stored, or -1 if the input ended before the first. */
    public int from(Source source) {
        boolean ended;
        // One call at a time reads a stream, as C locks a FILE.
        synchronized (source) {
            try {
                try {
                    ended = follow(new Input(source));
                } finally {
                    source.release();
                }
            } catch (IOException e) {
                throw new UncheckedIOException(function + ": " + e.getMessage(), e);
            }
        }
        stores.forEach(Runnable::run);
        return ended && assigned == 0 ? Input.END : assigned;
    }

    /** Follows the format as far as the input matches, and tells whether the end of the input stopped it. */
    private boolean follow(Input input) throws IOException {
        int at = 0;
        while (at < format.length()) {
            char c = format.charAt(at++);
            if (Input.isSpace(c)) {
                input.skipSpace();
            } else if (c == '%' && !format.startsWith("%", at)) {
                Directive directive = directives.remove();
                boolean ended = directive.findsEnd(input);
                if (ended || !directive.read(input, stores)) {
                    return ended;
                }
                assigned += directive.counts() ? 1 : 0;
                at = directive.end();
            } else {
                if (c == '%') {
                    input.skipSpace();
                    at++;
                }
                if (input.peek() != c) {
                    return input.peek() == Input.END;
                }
                input.read();
            }
        }
        return false;
    }
}
