package org.statport.compare;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A line of text and its tokens; or, of a very long line, a stretch of them. */
final class Line {
    private static final Kind[] KINDS = Kind.values();

    final String text;
    final long number;
    /** The characters of the same line that come before this stretch. */
    final long offset;

    /** For each token its start, its end and its kind. */
    private final int[] tokens;

    private final int size;
    private double @Nullable [] sketch;

    Line(String text, long number, long offset) {
        this(text, number, offset, tokensOf(text, true, 0));
    }

    private Line(String text, long number, long offset, int[] tokens) {
        this.text = text;
        this.number = number;
        this.offset = offset;
        this.tokens = tokens;
        size = tokens.length / 3;
    }

    @SuppressWarnings("EnumOrdinal") // The number stays in this object, and goes back through KINDS.
    private static int[] tokensOf(String text, boolean joining, int shift) {
        IntStream.Builder found = IntStream.builder();
        Tokens.split(text, joining,
                (start, end, kind) -> found.add(start + shift).add(end + shift).add(kind.ordinal()));
        return found.build().toArray();
    }

    /** The stretch of the tokens {@code from} to just before {@code to}, with the kinds that context gave them. */
    Line stretch(int from, int to) {
        int first = from == 0 ? 0 : start(from);
        int[] part = Arrays.copyOfRange(tokens, 3 * from, 3 * to);
        for (int at = 0; at < part.length; at += 3) {
            part[at] -= first;
            part[at + 1] -= first;
        }
        return new Line(text.substring(first, to < size ? start(to) : text.length()), number, offset + first, part);
    }

    /** This line with one {@link Kind#JOINED} token read as several. */
    Line separating(int token) {
        int[] parts = tokensOf(token(token), false, start(token));
        int[] all = Arrays.copyOf(tokens, tokens.length + parts.length - 3);
        System.arraycopy(parts, 0, all, 3 * token, parts.length);
        System.arraycopy(tokens, 3 * token + 3, all, 3 * token + parts.length, tokens.length - 3 * token - 3);
        return new Line(text, number, offset, all);
    }

    int size() {
        return size;
    }

    int start(int token) {
        return token < size ? tokens[3 * token] : text.stripTrailing().length();
    }

    Kind kind(int token) {
        return KINDS[tokens[3 * token + 2]];
    }

    boolean isFigure(int token) {
        return kind(token) != Kind.WORD;
    }

    String token(int token) {
        return tokens(token, token + 1);
    }

    /** The text of the tokens {@code from} to just before {@code to}. */
    String tokens(int from, int to) {
        return from < to ? text.substring(start(from), tokens[3 * to - 2]) : "";
    }

    int figures() {
        int count = 0;
        for (int token = 0; token < size; token++) {
            count += isFigure(token) ? 1 : 0;
        }
        return count;
    }

    /**
     * A number for each token, which is the same for most tokens that match and close for figures that are close. It
     * guides the alignment and never decides a verdict.
     */
    double[] sketch() {
        if (sketch == null) {
            sketch = new double[size];
            for (int token = 0; token < size; token++) {
                sketch[token] = kind(token).hasValue() ? Figure.of(token(token)).sketch() : token(token).hashCode();
            }
        }
        return sketch;
    }
}
