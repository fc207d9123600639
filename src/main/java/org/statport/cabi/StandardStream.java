package org.statport.cabi;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for {@code System.out} or {@code System.err}, and prints to C's stream. In a JVM that is the program's own,
 * what the program's threads print goes on to the stream that it had.
 */
final class StandardStream extends PrintStream {
    private static final ThreadLocal<Boolean> SERVES_C = new ThreadLocal<>();

    private final boolean errors;
    private final @Nullable PrintStream hosts;

    private StandardStream(boolean errors, @Nullable PrintStream hosts) {
        this(new Sink(), errors, hosts);
    }

    private StandardStream(Sink sink, boolean errors, @Nullable PrintStream hosts) {
        super(sink);
        sink.stream = this;
        this.errors = errors;
        this.hosts = hosts;
    }

    /** Takes all that the JVM prints. */
    static void takeOver() {
        System.setOut(new StandardStream(false, null));
        System.setErr(new StandardStream(true, null));
    }

    /** Takes what this thread prints. The program may have set other streams since the last time. */
    static synchronized void share() {
        SERVES_C.set(true);
        if (!(System.out instanceof StandardStream)) {
            System.setOut(new StandardStream(false, System.out));
        }
        if (!(System.err instanceof StandardStream)) {
            System.setErr(new StandardStream(true, System.err));
        }
    }

    /** Returns the stream for this thread if it is one of the program's. */
    private @Nullable PrintStream hosts() {
        return hosts == null || SERVES_C.get() != null ? null : hosts;
    }

    @Override
    public void write(byte[] bytes, int from, int count) {
        Objects.checkFromIndexSize(from, count, bytes.length);
        PrintStream other = hosts();
        if (other != null) {
            other.write(bytes, from, count);
            return;
        }
        try {
            CFile.standard(errors).write(bytes, from, count);
        } catch (IOException e) {
            setError();
        }
    }

    @Override
    public void write(int value) {
        write(new byte[]{(byte) value}, 0, 1);
    }

    @Override
    public void flush() {
        PrintStream other = hosts();
        if (other != null) {
            other.flush();
        }
    }

    @Override
    public boolean checkError() {
        PrintStream other = hosts();
        return other == null ? super.checkError() : other.checkError();
    }

    @Override
    public void close() {
        PrintStream other = hosts();
        if (other != null) {
            other.close();
        }
    }

    /** Text bypasses PrintStream's encoder and lock: a callback that never returns must not keep the lock. */
    @Override
    public void print(@Nullable String text) {
        PrintStream other = hosts();
        if (other != null) {
            other.print(text);
        } else {
            byte[] bytes = String.valueOf(text).getBytes(Address.BYTES);
            write(bytes, 0, bytes.length);
        }
    }

    @Override
    public void println(@Nullable String text) {
        print(String.valueOf(text).concat("\n"));
    }

    @Override
    public void print(@Nullable Object value) {
        print(String.valueOf(value));
    }

    @Override
    public void print(char[] text) {
        print(new String(text));
    }

    @Override
    public void print(char character) {
        print(String.valueOf(character));
    }

    /** Takes the numbers and line ends that PrintStream still encodes. */
    private static final class Sink extends OutputStream {
        private @Nullable StandardStream stream;

        @Override
        public void write(int value) {
            Objects.requireNonNull(stream).write(value);
        }

        @Override
        public void write(byte[] bytes, int from, int count) {
            Objects.requireNonNull(stream).write(bytes, from, count);
        }
    }
}
