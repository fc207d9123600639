package org.statport.compare;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A line of text and its tokens; or, of a very long line, a stretch of them. */
final class Line {
    final String text;
    final long number;
    /** The characters of the same line that come before this stretch. */
    final long offset;

    /** For each token its start, its end, and 1 if it is a figure. */
    private final int[] tokens;

    private final int size;
    private double @Nullable [] sketch;

    Line(String text, long number, long offset) {
        this.text = text;
        this.number = number;
        this.offset = offset;
        IntStream.Builder found = IntStream.builder();
        Tokens.split(text, (start, end, figure) -> found.add(start).add(end).add(figure ? 1 : 0));
        tokens = found.build().toArray();
        size = tokens.length / 3;
    }

    int size() {
        return size;
    }

    int start(int token) {
        return token < size ? tokens[3 * token] : text.stripTrailing().length();
    }

    boolean isFigure(int token) {
        return tokens[3 * token + 2] == 1;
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
            count += tokens[3 * token + 2];
        }
        return count;
    }

    /**
     * A number for each token, which is the same for tokens that match and close for figures that are close. It guides
     * the alignment and never decides a verdict.
     */
    double[] sketch() {
        if (sketch == null) {
            sketch = new double[size];
            for (int token = 0; token < size; token++) {
                sketch[token] = isFigure(token) ? sketchOf(Figure.of(token(token))) : token(token).hashCode();
            }
        }
        return sketch;
    }

    private static double sketchOf(Figure figure) {
        BigDecimal value = figure.value();
        double size = value.unscaledValue().doubleValue() * StrictMath.pow(10, -value.scale());
        return figure.isFinite() && Double.isFinite(size) ? size : figure.hashCode();
    }
}
