package org.statport.replay;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import org.statport.text.TextDecoder;

/** The words of a recording, which knows their lines for its messages. */
final class Words implements Closeable {
    /** Above any number or name, and any text that a call takes or prints as one line. */
    private static final int LONGEST_WORD = 1 << 24;

    private final InputStream stream;
    private final TextDecoder in;
    private final String name;
    private final StringBuilder word = new StringBuilder();
    private int line = 1;
    private int lineOfWord = 1;
    private int lineOfNext = 1;
    private String next = "";

    Words(InputStream stream, String name) {
        this.stream = stream;
        this.name = name;
        in = new TextDecoder(stream::readNBytes, name);
    }

    /** The line of the word that was taken last. */
    int line() {
        return lineOfWord;
    }

    IOException fault(String what) {
        return new IOException(name + ", line " + lineOfWord + ": " + what + ".");
    }

    IOException unexpected(String found, String wanted) {
        return fault(found.isEmpty() ? "the file is cut short; " + wanted + " must follow"
                : "found " + found.substring(0, Math.min(60, found.length())).replaceAll("\\p{Cc}", "?") + " where "
                        + wanted + " must be");
    }

    /** Returns the next word without taking it; the empty text at the end. A quoted one keeps its opening quote. */
    String peek() throws IOException {
        if (next.isEmpty()) {
            next = scan();
        }
        return next;
    }

    String take() throws IOException {
        String taken = peek();
        lineOfWord = taken.isEmpty() ? lineOfWord : lineOfNext;
        next = "";
        return taken;
    }

    boolean takes(String wanted) throws IOException {
        return peek().equals(wanted) && !take().isEmpty();
    }

    void expect(String wanted) throws IOException {
        if (!takes(wanted)) {
            throw unexpected(take(), "\"" + wanted + "\"");
        }
    }

    String text() throws IOException {
        String quoted = take();
        if (!quoted.startsWith("\"")) {
            throw unexpected(quoted, "a text in quotes");
        }
        return quoted.substring(1);
    }

    int count() throws IOException {
        return count(take());
    }

    int count(String digits) throws IOException {
        if (!digits.matches("[0-9]{1,10}") || Long.parseLong(digits) > Integer.MAX_VALUE - Byte.SIZE) {
            throw unexpected(digits, "a count");
        }
        return Integer.parseInt(digits);
    }

    private int read() throws IOException {
        try {
            int c = in.read();
            line += c == '\n' || (c == '\r' && in.peek() != '\n') ? 1 : 0;
            return c;
        } catch (IOException e) {
            throw new IOException("after line " + line + ", " + e.getMessage(), e);
        }
    }

    private static boolean endsLine(int c) {
        return c < 0 || c == '\n' || c == '\r';
    }

    private String scan() throws IOException {
        int c = read();
        for (boolean comment = c == '#'; c >= 0 && (comment || c <= ' ');) {
            c = read();
            comment = c == '#' || (comment && !endsLine(c));
        }
        lineOfNext = line;
        word.setLength(0);
        if (c == '"') {
            return quoted();
        }
        for (; c > ' '; c = read()) {
            append(c);
        }
        return word.toString();
    }

    private void append(int c) throws IOException {
        if (word.length() == LONGEST_WORD) {
            throw badText("a word is longer than " + LONGEST_WORD + " characters");
        }
        word.append((char) c);
    }

    private IOException badText(String what) {
        lineOfWord = lineOfNext;
        return fault(what);
    }

    private String quoted() throws IOException {
        word.append('"');
        for (int c = read(); c != '"'; c = read()) {
            if (endsLine(c)) {
                throw badText("a text has no closing quote");
            }
            append(c == '\\' ? escaped() : c);
        }
        return word.toString();
    }

    private int escaped() throws IOException {
        int c = read();
        if (c != 'u') {
            if (c != 'n' && c != '"' && c != '\\') {
                throw badText("a text has an unknown escape");
            }
            return c == 'n' ? '\n' : c;
        }
        int code = 0;
        for (int k = 0; k < 4; k++) {
            int digit = Character.digit(read(), 16);
            if (digit < 0) {
                throw badText("an escape needs four hexadecimal digits");
            }
            code = 16 * code + digit;
        }
        return code;
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }
}
