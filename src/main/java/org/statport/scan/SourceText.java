package org.statport.scan;

import java.io.IOException;
import org.statport.text.TextDecoder;

/** A source file's characters as a compiler sees them: one kind of line end, and continued lines joined. */
final class SourceText {
    static final int END = -1;

    /** How the decoder reads the first byte of a Shift-JIS character, whose second may look like a backslash. */
    private static final String SHIFT_JIS_LEADS = "‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ\u0081\u008d\u008f\u0090\u009d";

    private final TextDecoder in;
    private int previous;
    private int next;
    private int line = 1;

    SourceText(TextDecoder in) throws IOException {
        this.in = in;
        advance();
    }

    /** The line of the character that {@link #peek} gives. */
    int line() {
        return line;
    }

    int peek() {
        return next;
    }

    int read() throws IOException {
        previous = next;
        if (previous == '\n') {
            line++;
        }
        advance();
        return previous;
    }

    boolean take(char expected) throws IOException {
        boolean found = next == expected;
        if (found) {
            read();
        }
        return found;
    }

    private void advance() throws IOException {
        next = readFolded();
        if (next == '\\' && SHIFT_JIS_LEADS.indexOf(previous) >= 0) {
            next = '\ufffd';
        }
        while (next == '\\' && endsLine()) {
            line++;
            next = readFolded();
        }
    }

    /** Compilers forgive blanks between a backslash and the line's end. */
    private boolean endsLine() throws IOException {
        while (in.peek() == ' ' || in.peek() == '\t') {
            in.read();
        }
        return (in.peek() == '\n' || in.peek() == '\r') && readFolded() == '\n';
    }

    private int readFolded() throws IOException {
        int c = in.read();
        if (c == '\r' && in.peek() == '\n') {
            in.read();
        }
        return c == '\r' ? '\n' : c;
    }
}
