package org.statport.stdio;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.statport.text.TextDecoder;

/**
 * Characters with one of look-ahead, as a C {@code FILE} has. A stream keeps its source from call to call. The source
 * refers to it weakly, so that both go when the program drops the stream.
 */
public abstract class Source {
    private static final Map<Object, Source> OF_STREAMS = new WeakHashMap<>();

    private Source() {}

    /** Returns the next character without taking it, or -1 at the end. */
    abstract int peek() throws IOException;

    /** Takes the character that {@link #peek} gave. */
    abstract void advance() throws IOException;

    /** Ends a call: hands back what was looked at but not taken, if the stream can have it. */
    void release() throws IOException {}

    boolean isIndexed() {
        return false;
    }

    public static Source of(CharSequence text) {
        return new OfText(text);
    }

    public static synchronized Source of(InputStream stream) {
        return OF_STREAMS.computeIfAbsent(stream, absent -> new OfBytes(new WeakReference<>(stream)));
    }

    public static synchronized Source of(Reader reader) {
        return OF_STREAMS.computeIfAbsent(reader, absent -> new OfReader(new WeakReference<>(reader)));
    }

    private static final class OfText extends Source {
        private final CharSequence text;
        private int at;

        OfText(CharSequence text) {
            this.text = text;
        }

        @Override
        int peek() {
            return at < text.length() && text.charAt(at) != 0 ? text.charAt(at) : Input.END;
        }

        @Override
        void advance() {
            at++;
        }

        @Override
        boolean isIndexed() {
            return true;
        }
    }

    private static final class OfBytes extends Source {
        private final TextDecoder decoder;

        OfBytes(WeakReference<InputStream> stream) {
            decoder = new TextDecoder((into, at, most) -> Objects.requireNonNull(stream.get()).read(into, at, most),
                    "the input");
        }

        @Override
        int peek() throws IOException {
            return decoder.peek();
        }

        @Override
        void advance() throws IOException {
            decoder.read();
        }
    }

    private static final class OfReader extends Source {
        private static final int UNREAD = -2;

        private final WeakReference<Reader> reader;
        private int next = UNREAD;

        OfReader(WeakReference<Reader> reader) {
            this.reader = reader;
        }

        @Override
        int peek() throws IOException {
            if (next == UNREAD) {
                Reader in = Objects.requireNonNull(reader.get());
                if (in.markSupported()) {
                    // After readLine, a BufferedReader may have the \n of a CRLF to skip first.
                    in.mark(2);
                }
                next = in.read();
            }
            return next;
        }

        @Override
        void advance() {
            next = UNREAD;
        }

        @Override
        void release() throws IOException {
            Reader in = Objects.requireNonNull(reader.get());
            if (next != UNREAD && in.markSupported()) {
                next = UNREAD;
                in.reset();
            }
        }
    }
}
