package org.statport.compare;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.List;

/**
 * The one place that turns a user's bytes into characters. A byte-order mark decides, and UTF-16 is also known by its
 * zero bytes. Anything else is UTF-8, in which a byte that cannot be UTF-8 is Windows-1252. Binary data are refused.
 */
final class TextDecoder {
    private static final int BUFFER = 1 << 14;
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final List<Charset> MARKED = List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"),
            UTF_16LE, UTF_16BE);

    private final InputStream in;
    private final String name;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).limit(0);
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).limit(0);
    private final CharsetDecoder decoder;
    private boolean ended;

    TextDecoder(InputStream in, String name) throws IOException {
        this.in = in;
        this.name = name;
        readBytes();
        decoder = detect().newDecoder();
    }

    private Charset detect() {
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
    int peek() throws IOException {
        return chars.hasRemaining() || decode() ? chars.get(chars.position()) : -1;
    }

    /** Returns the next character, or -1 at the end. */
    int read() throws IOException {
        return chars.hasRemaining() || decode() ? chars.get() : -1;
    }

    private void readBytes() throws IOException {
        bytes.compact();
        int wanted = bytes.remaining();
        int count = ended ? 0 : in.readNBytes(bytes.array(), bytes.position(), wanted);
        ended |= count < wanted;
        bytes.position(bytes.position() + count).flip();
    }

    private boolean decode() throws IOException {
        readBytes();
        chars.clear();
        for (CoderResult result = decoder.decode(bytes, chars, ended); result
                .isError(); result = decoder.decode(bytes, chars, ended)) {
            if (!decoder.charset().equals(UTF_8)) {
                throw new IOException(name + " starts as " + decoder.charset() + " text but does not go on as such.");
            }
            chars.put(WINDOWS.decode(ByteBuffer.wrap(new byte[]{bytes.get()})));
        }
        chars.flip();
        requireText();
        return chars.hasRemaining();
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
            throw new IOException(name + " is a binary file, not text.");
        }
    }
}
