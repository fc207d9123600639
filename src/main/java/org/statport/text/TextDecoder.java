package org.statport.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The one place that turns a user's bytes into characters. A byte-order mark decides, and UTF-16 is also known by its
 * zero bytes. Anything else is UTF-8, in which a byte that cannot be UTF-8 is Windows-1252. Binary data are refused.
 */
public final class TextDecoder {
    private static final int BUFFER = 1 << 14;
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final List<Charset> MARKED = List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"),
            UTF_16LE, UTF_16BE);

    private final Bytes in;
    private final String name;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).limit(0);
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).limit(0);
    private @Nullable CharsetDecoder decoder;
    private boolean ended;

    /** A stream's {@code readNBytes}; or its {@code read}, so as not to wait for what a user has yet to type. */
    @FunctionalInterface
    public interface Bytes {
        /** Returns how many bytes it gave, which is 0 or less only at the end. */
        int read(byte[] into, int at, int most) throws IOException;
    }

    /** The name is for messages. */
    public TextDecoder(Bytes in, String name) {
        this.in = in;
        this.name = name;
    }

    /** A line that is typed may be as short as its end, and is not UTF-16. */
    private boolean canDetect() {
        int count = bytes.limit();
        return ended || count >= Integer.BYTES || (count > 0 && bytes.get(count - 1) == '\n');
    }

    private Charset detect() throws IOException {
        while (!canDetect()) {
            readBytes();
        }
        for (Charset charset : MARKED) {
            ByteBuffer mark = charset.encode("\ufeff");
            if (bytes.limit() >= mark.limit() && bytes.slice(0, mark.limit()).equals(mark)) {
                bytes.position(mark.limit());
                return charset;
            }
        }
        int[] zeros = new int[2];
        for (int i = 0; i < bytes.limit(); i++) {
            zeros[i % 2] += bytes.get(i) == 0 ? 1 : 0;
        }
        boolean alternating = Math.abs(zeros[0] - zeros[1]) > bytes.limit() * 0.4;
        return !alternating ? UTF_8 : zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }

    /** Returns the next character without taking it, or -1 at the end. */
    public int peek() throws IOException {
        return chars.hasRemaining() || decode() ? chars.get(chars.position()) : -1;
    }

    /** Returns the next character, or -1 at the end. */
    public int read() throws IOException {
        return chars.hasRemaining() || decode() ? chars.get() : -1;
    }

    private void readBytes() throws IOException {
        bytes.compact().flip();
        int count = in.read(bytes.array(), bytes.limit(), BUFFER - bytes.limit());
        ended = count <= 0;
        bytes.limit(bytes.limit() + Math.max(0, count));
    }

    private boolean decode() throws IOException {
        if (decoder == null) {
            decoder = detect().newDecoder();
        }
        decodeBytes(decoder);
        while (!chars.hasRemaining() && !ended) {
            readBytes();
            decodeBytes(decoder);
        }
        return chars.hasRemaining();
    }

    private void decodeBytes(CharsetDecoder from) throws IOException {
        chars.clear();
        while (from.decode(bytes, chars, ended).isError()) {
            if (!from.charset().equals(UTF_8)) {
                chars.limit(0);
                throw new IOException(name + " starts as " + from.charset() + " text but does not go on as such.");
            }
            chars.put(fromWindows(bytes.get()));
        }
        chars.flip();
        requireText();
    }

    /** The five bytes that it lacks keep their values, so that texts in other code pages stay distinct. */
    private static char fromWindows(byte code) {
        char c = WINDOWS.decode(ByteBuffer.wrap(new byte[]{code})).get();
        return c == '\ufffd' ? (char) Byte.toUnsignedInt(code) : c;
    }

    /** Text has no NUL, and few control characters besides white space, bell, backspace, Ctrl-Z and escape. */
    private void requireText() throws IOException {
        int controls = 0;
        for (int i = 0; i < chars.limit(); i++) {
            char c = chars.get(i);
            if (c < ' ' && (c < 7 || c > '\r') && c != 0x1a && c != 0x1b) {
                controls += c == 0 ? BUFFER : 1;
            }
        }
        if (controls > chars.limit() / 32) {
            chars.limit(0);
            throw new IOException(name + " is a binary file, not text.");
        }
    }
}
