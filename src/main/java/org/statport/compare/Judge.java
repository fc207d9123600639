package org.statport.compare;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.Consumer;

/** Compares lines that have been paired, words each difference, and keeps the score. */
public final class Judge {
    private static final int MAX_QUOTE = 120;

    private final Rules rules;
    private final Consumer<String> report;
    private String prefix = "";
    private long figures;
    private long matchingFigures;
    private long differences;
    /** The differences that are one figure against another. */
    private long changedFigures;

    public Judge(Rules rules, Consumer<String> report) {
        this.rules = rules;
        this.report = report;
    }

    /** The figures in the reference. */
    public long figures() {
        return figures;
    }

    public long matchingFigures() {
        return matchingFigures;
    }

    public long differences() {
        return differences;
    }

    /** The score, and the verdict too where the score alone does not tell all. */
    public String summary() {
        String score = matchingFigures + " of " + figures + " figures match";
        if (differences == changedFigures) {
            return score;
        }
        return score + (matchingFigures == figures ? ", but" : ";") + " the outputs differ in " + differences
                + (differences == 1 ? " place" : " places");
    }

    /** Names the file that the following differences are in. */
    public void enter(String file) {
        prefix = file + ": ";
    }

    public void differ(String description) {
        differences++;
        report.accept(prefix + description);
    }

    /** Counts the figures of a reference that has no counterpart. */
    public void countUnmatched(Lines reference) throws IOException {
        while (reference.has(0)) {
            figures += reference.take().figures();
        }
    }

    void missing(Line reference) {
        figures += reference.figures();
        differ("line " + reference.number + " of the reference is missing: " + quote(reference));
    }

    void extra(Line actual) {
        differ("line " + actual.number + " of the actual output is extra: " + quote(actual));
    }

    boolean matches(Line reference, Line actual) {
        if (reference.text.equals(actual.text)) {
            return true;
        }
        return !rules.exact() && tokensMatch(reference, actual);
    }

    /** A joined token is read as several only where the other side shows them apart, as "1, 5" does for "1,5". */
    private boolean tokensMatch(Line reference, Line actual) {
        Line expected = reference;
        Line found = actual;
        int token = 0;
        while (token < Math.min(expected.size(), found.size())) {
            boolean joined = expected.kind(token) == Kind.JOINED;
            if (matches(expected, token, found, token)) {
                token++;
            } else if (joined == (found.kind(token) == Kind.JOINED)) {
                return false;
            } else if (joined) {
                expected = expected.separating(token);
            } else {
                found = found.separating(token);
            }
        }
        return expected.size() == found.size();
    }

    /** Scores a pair that is known to match. */
    void matched(Line reference) {
        figures += reference.figures();
        matchingFigures += reference.figures();
    }

    void compare(Line reference, Line actual) {
        if (matches(reference, actual)) {
            matched(reference);
            return;
        }
        long before = differences;
        figures += reference.figures();
        int surplus = actual.size() - reference.size();
        int from = surplus == 0 ? reference.size() : commonPrefix(reference, actual);
        int to = reference.size();
        while (to > from && to + surplus > from && matches(reference, to - 1, actual, to - 1 + surplus)) {
            to--;
        }
        for (int token = 0; token < reference.size(); token++) {
            if (token < from || token >= to) {
                compare(reference, token, actual, token < from ? token : token + surplus);
            }
        }
        if (surplus != 0) {
            differ(place(reference, reference.start(from), actual), quote(reference.tokens(from, to)),
                    quote(actual.tokens(from, to + surplus)));
        }
        if (rules.exact() && differences == before) {
            int at = Arrays.mismatch(reference.text.toCharArray(), actual.text.toCharArray());
            differ(place(reference, at, actual), quote(reference.text.substring(at)), quote(actual.text.substring(at)));
        }
    }

    private void compare(Line reference, int token, Line actual, int other) {
        if (matches(reference, token, actual, other)) {
            matchingFigures += reference.isFigure(token) ? 1 : 0;
            return;
        }
        String place = place(reference, reference.start(token), actual);
        String expected = reference.token(token);
        String found = actual.token(other);
        changedFigures += reference.isFigure(token) && actual.isFigure(other) ? 1 : 0;
        if (reference.kind(token).hasValue() && actual.kind(other).hasValue()) {
            differ(place, expected, found + " (" + Figure.of(expected).distanceTo(Figure.of(found)) + ")");
        } else {
            differ(place, quote(expected), quote(found));
        }
    }

    private void differ(String place, String expected, String found) {
        differ(place + ": reference " + expected + ", actual " + found);
    }

    private int commonPrefix(Line reference, Line actual) {
        int count = 0;
        while (count < Math.min(reference.size(), actual.size()) && matches(reference, count, actual, count)) {
            count++;
        }
        return count;
    }

    private boolean matches(Line reference, int token, Line actual, int other) {
        String expected = reference.token(token);
        String found = actual.token(other);
        if (expected.equals(found)) {
            return true;
        }
        if (rules.exact() || !reference.isFigure(token) || !actual.isFigure(other)) {
            return false;
        }
        if (reference.kind(token).hasValue() && actual.kind(other).hasValue()) {
            return rules.accepts(Figure.of(expected), Figure.of(found));
        }
        return Tokens.withPlainMinus(expected).equals(Tokens.withPlainMinus(found));
    }

    private static String place(Line reference, int at, Line actual) {
        String place = "line " + reference.number + ", column " + (reference.offset + at + 1);
        return reference.number == actual.number ? place : place + " (actual line " + actual.number + ")";
    }

    private String quote(Line line) {
        return quote(rules.exact() ? line.text : line.tokens(0, line.size()));
    }

    private static String quote(String text) {
        String shown = text.length() > MAX_QUOTE ? text.substring(0, MAX_QUOTE) + "..." : text;
        return text.isEmpty() ? "nothing"
                : '"' + shown.replace("\r", "\\r").replace("\n", "\\n").replace("\t", "\\t") + '"';
    }
}
