package org.statport.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.statport.call.Precision;
import org.statport.record.CallWriter;
import org.statport.record.RecordedCall;
import org.statport.record.RecordedCall.Answer;
import org.statport.record.RecordedCall.Output;
import org.statport.record.Value.Cells;

/**
 * How far two answers to a call agree in one output.
 *
 * @param digits infinite if they are equal, and 0 if they differ in anything but a real's digits
 * @param difference where they differ most, as "[2] is 1.5, recorded 1.25"
 */
record Agreement(String output, double digits, String difference) {
    static final String ERROR = "error code";
    static final double ALL = Double.POSITIVE_INFINITY;

    private static final Set<String> RESIDUALS = Set.of("res", "residual");

    /** The digits that are asked by default. */
    static int usualDigits(Precision precision) {
        return precision == Precision.FLOAT ? 4 : 10;
    }

    static List<Agreement> of(RecordedCall recorded, Answer replayed) {
        List<Agreement> all = new ArrayList<>();
        Answer expected = recorded.answer();
        boolean known = !expected.error().isEmpty() && !replayed.error().isEmpty();
        boolean clean = replayed.error().equals(Vendor.of(recorded.name()).noError);
        boolean anyError = expected.error().equals(Answer.ANY_ERROR);
        boolean sameError = !known || (anyError ? !clean : expected.error().equals(replayed.error()));
        for (Output output : expected.outputs()) {
            Cells found = cellsOf(replayed, output.argument());
            // What another error leaves unwritten is no second difference.
            if (output.cells() != null && found != null) {
                all.add(of(recorded, recorded.nameOf(output), output.cells(), found));
            } else if (output.cells() != null && sameError) {
                all.add(new Agreement(recorded.nameOf(output), 0,
                        "is not written" + (clean || replayed.error().isEmpty() ? "" : ", after " + replayed.error())));
            }
        }
        if (!expected.printed().isEmpty() || (sameError && !replayed.printed().isEmpty() && known && clean)) {
            all.add(ofPrinted(expected.printed(), replayed.printed()));
        }
        if (known) {
            all.add(sameError ? new Agreement(ERROR, ALL, "")
                    : different(ERROR, "", replayed.error(), anyError ? "any error" : expected.error()));
        }
        return all;
    }

    private static @Nullable Cells cellsOf(Answer answer, int argument) {
        return answer.outputs()
                .stream()
                .filter(output -> output.argument() == argument && output.cells() != null)
                .findFirst()
                .map(Output::cells)
                .orElse(null);
    }

    private static Agreement different(String output, String place, Object found, Object expected) {
        return new Agreement(output, 0, place + "is " + found + ", recorded " + expected);
    }

    private static Agreement ofPrinted(String expected, String found) {
        String[] wanted = expected.split("\n", -1);
        String[] lines = found.split("\n", -1);
        for (int i = 0; i < Math.max(wanted.length, lines.length); i++) {
            if (!lineOf(wanted, i).equals(lineOf(lines, i))) {
                return different("printed", "line " + (i + 1) + " ", lineOf(lines, i), lineOf(wanted, i));
            }
        }
        return new Agreement("printed", ALL, "");
    }

    private static String lineOf(String[] lines, int i) {
        return i < lines.length ? CallWriter.quoted(lines[i]) : "absent";
    }

    private static Agreement of(RecordedCall call, String name, Cells expected, Cells found) {
        double size = Math.max(largest(expected), leastSize(call, name));
        double worst = 0;
        int at = 0;
        for (int i = expected.gaps().nextClearBit(0); i < expected.length(); i = expected.gaps().nextClearBit(i + 1)) {
            double error = found.gaps().get(i) ? 1 : error(expected.get(i), found.get(i), size);
            if (error > worst) {
                worst = error;
                at = i;
            }
        }
        if (worst == 0) {
            return new Agreement(name, ALL, "");
        }
        Agreement where = different(name, expected.scalar() ? "" : "[" + at + "] ", shown(call, found, at),
                shown(call, expected, at));
        return new Agreement(name, Math.max(0, -StrictMath.log10(worst)), where.difference);
    }

    private static double error(Object expected, Object found, double size) {
        if (expected instanceof Double a && found instanceof Double b && Double.isFinite(a) && Double.isFinite(b)) {
            // By halves, which cannot overflow.
            return a.doubleValue() == b ? 0
                    : Math.max(Double.MIN_NORMAL, Math.min(1, 2 * (Math.abs(a / 2 - b / 2) / size)));
        }
        return Objects.equals(expected, found) ? 0 : 1;
    }

    private static Object shown(RecordedCall call, Cells cells, int i) {
        if (cells.gaps().get(i)) {
            return "not written";
        }
        if (cells.get(i) instanceof Double real) {
            return call.precision() == Precision.FLOAT ? (Object) real.floatValue() : (Object) real;
        }
        return cells.get(i) instanceof String text ? CallWriter.quoted(text) : cells.get(i);
    }

    private static double largest(Cells cells) {
        double largest = Double.MIN_NORMAL;
        for (int i = 0; cells.array() instanceof double[] reals && i < reals.length; i++) {
            largest = Double.isFinite(reals[i]) && !cells.gaps().get(i) ? Math.max(largest, Math.abs(reals[i]))
                    : largest;
        }
        return largest;
    }

    /** The residuals of an exact fit are all rounding error, so their size is taken from that of y. */
    private static double leastSize(RecordedCall call, String name) {
        double noise = call.arguments()
                .stream()
                .filter(argument -> argument.name().equals("y"))
                .mapToDouble(
                        y -> y.value() instanceof Cells cells ? 100 * call.precision().epsilon() * largest(cells) : 0)
                .sum();
        double scale = StrictMath.pow(10, usualDigits(call.precision()));
        return RESIDUALS.contains(name) ? scale * noise
                : name.equals("rss") ? Math.min(Double.MAX_VALUE, scale * noise * noise) : 0;
    }
}
