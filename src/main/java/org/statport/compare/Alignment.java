package org.statport.compare;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the lines of two inputs as they stream by. At a mismatch it looks ahead for the nearest place where a few lines
 * agree again, and pairs the lines before that at the least cost. Each search consumes a fixed share of what it looked
 * at, so the time is linear. A diff library will not do: it holds both inputs, and knows no nearly equal lines.
 */
public final class Alignment {
    /** Tables repeat themselves, so a short run of equal lines is trusted only where there is no long one. */
    private static final int LONG_ANCHOR = 16;

    private static final int SHORT_ANCHOR = 2;
    /** How far the pairing may stray from the diagonals between two anchors. */
    private static final int BAND = 24;
    /** Pairing costs 1 at most, so lines that merely differ are paired, not called missing and extra. */
    private static final double UNPAIRED_COST = 0.6;

    private static final long MAX_CELLS = 10_000_000;
    private static final byte PAIR = 0;
    private static final byte MISSING = 1;
    private static final byte EXTRA = 2;

    private final Lines reference;
    private final Lines actual;
    private final Judge judge;
    private long consumed;
    /** A search that failed has looked at a whole window, so it is not repeated until that has gone by. */
    private long nextLongSearch;

    private Alignment(Lines reference, Lines actual, Judge judge) {
        this.reference = reference;
        this.actual = actual;
        this.judge = judge;
    }

    /** Compares two inputs to their ends. */
    public static void compare(Lines reference, Lines actual, Judge judge) throws IOException {
        if (!reference.has(0) && !actual.has(0)) {
            throw new IOException(reference.name() + " and " + actual.name() + " are both empty: nothing to compare.");
        }
        Alignment alignment = new Alignment(reference, actual, judge);
        while (reference.has(0) || actual.has(0)) {
            if (!reference.has(0) || !actual.has(0)) {
                alignment.take(reference.has(0) ? MISSING : EXTRA);
            } else if (judge.matches(reference.get(0), actual.get(0))) {
                judge.matched(reference.take());
                actual.take();
                alignment.consumed++;
            } else {
                alignment.recover();
            }
        }
    }

    private void take(byte step) {
        consumed++;
        switch (step) {
            case PAIR -> judge.compare(reference.take(), actual.take());
            case MISSING -> judge.missing(reference.take());
            default -> judge.extra(actual.take());
        }
    }

    private void recover() throws IOException {
        if (consumed >= nextLongSearch) {
            if (followToAnchor(LONG_ANCHOR)) {
                return;
            }
            nextLongSearch = consumed + Math.min(reference.available(), actual.available());
        }
        if (followToAnchor(SHORT_ANCHOR)) {
            return;
        }
        // The ends of the windows mean nothing, so only the first half of the pairing is kept.
        int lines = Math.min(reference.available(), actual.available());
        follow(lines, lines, Math.max(1, lines / 2));
    }

    /** Pairs the lines before the nearest run of so many that agree, or before the two ends, if either is in sight. */
    private boolean followToAnchor(int length) throws IOException {
        Map<Long, Integer> inReference = new HashMap<>();
        Map<Long, Integer> inActual = new HashMap<>();
        remember(reference, 0, length, inReference);
        remember(actual, 0, length, inActual);
        for (int ahead = 1; reference.has(ahead - 1) || actual.has(ahead - 1); ahead++) {
            Long ofReference = remember(reference, ahead, length, inReference);
            Long ofActual = remember(actual, ahead, length, inActual);
            int rows = inReference.getOrDefault(ofActual, -1);
            int columns = inActual.getOrDefault(ofReference, -1);
            if (rows >= 0 || columns >= 0) {
                boolean level = Objects.equals(ofReference, ofActual);
                follow(level || columns >= 0 ? ahead : rows, level || columns < 0 ? ahead : columns, 2 * ahead);
                return true;
            }
        }
        return false;
    }

    /** Notes the hash of the lines from here, where the end of the input counts as lines; null if out of sight. */
    private static @Nullable Long remember(Lines lines, int ahead, int length, Map<Long, Integer> seen)
            throws IOException {
        if (!lines.has(ahead + length - 1) && !(lines.isExhausted() && ahead <= lines.available())) {
            return null;
        }
        long hash = 0;
        for (int i = ahead; i < Math.min(ahead + length, lines.available()); i++) {
            hash = (hash + 1) * 0x9e3779b97f4a7c15L;
            for (double token : lines.get(i).sketch()) {
                hash = Long.rotateLeft((hash ^ Double.doubleToLongBits(token)) * 0x9e3779b97f4a7c15L, 29);
            }
        }
        seen.putIfAbsent(hash, ahead);
        return hash;
    }

    /** Takes the first steps of the cheapest pairing of so many lines of each input. */
    private void follow(int rows, int columns, int steps) {
        // The band spans the difference in length, unless that is dear; then the surplus is left to the end.
        int surplus = (long) Math.abs(columns - rows) * Math.min(rows, columns) > MAX_CELLS ? 0 : columns - rows;
        int height = surplus == 0 ? Math.min(rows, columns) : rows;
        int width = surplus == 0 ? height : columns;
        byte[][] choices = choices(height, width, Math.min(0, surplus) - BAND, Math.max(0, surplus) + BAND);
        int i = 0;
        int j = 0;
        for (int taken = 0; taken < steps && (i < height || j < width); taken++) {
            byte step = choices[i][j - Math.max(0, i + Math.min(0, surplus) - BAND)];
            take(step);
            i += step == EXTRA ? 0 : 1;
            j += step == MISSING ? 0 : 1;
        }
    }

    /** For each reference line i, the best step from each actual line j with j - i from {@code low} to {@code high}. */
    private byte[][] choices(int rows, int columns, int low, int high) {
        byte[][] choices = new byte[rows + 1][];
        double[] below = new double[columns + 2];
        double[] here = new double[columns + 2];
        for (int i = rows; i >= 0; i--) {
            int from = Math.max(0, i + low);
            int to = Math.min(columns, i + high);
            choices[i] = new byte[to - from + 1];
            for (int j = to; j >= from; j--) {
                double never = Double.POSITIVE_INFINITY;
                double pair = i < rows && j < columns ? below[j + 1] + cost(reference.get(i), actual.get(j)) : never;
                double missing = i < rows && j > i + low ? below[j] + UNPAIRED_COST : never;
                double extra = j < to ? here[j + 1] + UNPAIRED_COST : never;
                double best = Math.min(pair, Math.min(missing, extra));
                here[j] = i == rows && j == columns ? 0 : best;
                choices[i][j - from] = best == pair ? PAIR : best == missing ? MISSING : EXTRA;
            }
            double[] spare = below;
            below = here;
            here = spare;
        }
        return choices;
    }

    /** From 0 for lines that agree to 1 for lines with nothing in common. Figures that are close cost less. */
    private static double cost(Line left, Line right) {
        double[] a = left.sketch();
        double[] b = right.sketch();
        int shared = Math.min(a.length, b.length);
        double sum = Math.abs(a.length - b.length);
        for (int k = 0; k < shared; k++) {
            if (a[k] != b[k]) {
                double apart = Math.abs(a[k] - b[k]) / (Math.abs(a[k]) + Math.abs(b[k]));
                sum += left.isFigure(k) && apart < 1 ? 0.2 + 0.8 * Math.sqrt(Math.sqrt(apart)) : 1;
            }
        }
        return sum == 0 ? 0 : sum / Math.max(a.length, b.length);
    }
}
