package org.statport.compare;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.statport.text.TextDecoder;

/** The lines of one input that take part in a comparison, with a bounded look ahead. */
public final class Lines {
    /** A longer line comes in stretches, cut by counting tokens so that spacing cannot move the cuts. */
    private static final int STRETCH_TOKENS = 256;

    private static final int MAX_CHARS = 1 << 16;
    private static final int WINDOW_LINES = 10_000;
    private static final int WINDOW_CHARS = 1 << 20;

    private final TextDecoder decoder;
    private final String name;
    private final Rules rules;
    private final List<Line> window = new ArrayList<>();
    private int first;
    private long windowChars;

    /** What has been read of the current line and not yet passed on. */
    private final StringBuilder pending = new StringBuilder();

    private boolean lineComplete = true;
    private long number;
    private long offset;
    private boolean exhausted;

    /** Reads from a stream, which the caller closes. The name is for messages. */
    public Lines(InputStream in, String name, Rules rules) {
        decoder = new TextDecoder(in::readNBytes, name);
        this.name = name;
        this.rules = rules;
    }

    String name() {
        return name;
    }

    /** Tells whether so many lines ahead there is one, within the window. */
    boolean has(int ahead) throws IOException {
        while (ahead >= available() && !exhausted && available() < WINDOW_LINES && windowChars < WINDOW_CHARS) {
            exhausted = lineComplete && !startLine();
            if (!exhausted) {
                fill();
                passOn();
            }
        }
        return ahead < available();
    }

    Line get(int ahead) {
        return window.get(first + ahead);
    }

    int available() {
        return window.size() - first;
    }

    /** Tells whether the window holds all that is left. */
    boolean isExhausted() {
        return exhausted;
    }

    Line take() {
        Line line = window.get(first++);
        windowChars -= line.text.length();
        if (first > available()) {
            window.subList(0, first).clear();
            first = 0;
        }
        return line;
    }

    /** Moves the pending text to the window, but for the tokens of a stretch that may still grow. */
    private void passOn() {
        Line all = new Line(pending.toString(), number, offset);
        int from = 0;
        for (; from + STRETCH_TOKENS < all.size(); from += STRETCH_TOKENS) {
            add(all.stretch(from, from + STRETCH_TOKENS));
        }
        if (from == 0 || lineComplete) {
            add(from == 0 ? all : all.stretch(from, all.size()));
            pending.setLength(0);
        } else {
            pending.delete(0, all.start(from));
        }
    }

    private void add(Line line) {
        offset += line.text.length();
        if (line.size() > 0 || (rules.exact() && !line.text.isEmpty())) {
            window.add(line);
            windowChars += line.text.length();
        }
    }

    /** Reads the start of the next line that is not skipped, if there is one. */
    private boolean startLine() throws IOException {
        while (decoder.peek() >= 0) {
            number++;
            offset = 0;
            lineComplete = false;
            fill();
            if (!rules.skips(pending)) {
                return true;
            }
            do {
                pending.setLength(0);
                fill();
            } while (!pending.isEmpty());
        }
        return false;
    }

    private void fill() throws IOException {
        while (!lineComplete && pending.length() < MAX_CHARS) {
            int c = decoder.read();
            if (c >= 0) {
                pending.append((char) c);
            }
            lineComplete = c < 0 || c == '\n' || (c == '\r' && decoder.peek() != '\n');
        }
    }
}
