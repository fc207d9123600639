package org.statport.stdio;

import java.io.IOException;

/** The characters that scanf sees: every line ends in one \n, there is no byte-order mark, and Ctrl-Z is the end. */
final class Input {
    static final int END = -1;

    private static final int CONTROL_Z = 0x1a;
    private static final int BYTE_ORDER_MARK = 0xfeff;

    private final Source source;
    private long count;
    private long dropped;

    Input(Source source) {
        this.source = source;
    }

    /** The white space of the C locale. */
    static boolean isSpace(int c) {
        return c == ' ' || (c >= '\t' && c <= '\r');
    }

    /** What {@code %n} gives. In a string it is an index, so it includes what was dropped. */
    long count() {
        return source.isIndexed() ? count + dropped : count;
    }

    int peek() throws IOException {
        while (source.peek() == BYTE_ORDER_MARK) {
            source.advance();
            dropped++;
        }
        int c = source.peek();
        return c == '\r' ? '\n' : c == CONTROL_Z ? END : c;
    }

    int read() throws IOException {
        int c = peek();
        if (c != END) {
            boolean carriageReturn = source.peek() == '\r';
            source.advance();
            count++;
            if (carriageReturn && source.peek() == '\n') {
                source.advance();
                dropped++;
            }
        }
        return c;
    }

    void skipSpace() throws IOException {
        while (isSpace(peek())) {
            read();
        }
    }
}
