package org.statport.imsl.call;

import static org.statport.imsl.ImslsCode.*;

import java.io.IOException;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.statport.call.BadArgument;
import org.statport.call.Call;
import org.statport.call.Precision;
import org.statport.call.Signature;
import org.statport.engine.data.Matrix;
import org.statport.engine.fit.LinearFit;
import org.statport.imsl.ImslsCode;
import org.statport.imsl.ImslsException;
import org.statport.imsl.Severity;
import org.statport.imsl.Tag;
import org.statport.imsl.math.MathTag;

/**
 * One call of an IMSL routine: its tags, its result, its warning, and the checks that the routines share. A size that
 * is absent, as in PyIMSL's shapes, comes from the arrays.
 */
public final class ImslCall extends Call {
    /** The name of the array after IMSLS_RETURN_USER. */
    public static final String RESULT = "result";

    private final Library library;
    /** C Math's tags are here under C Stat's names too, which a body that the two share asks for. */
    private final Set<Tag> tags = EnumSet.noneOf(Tag.class);
    private @Nullable Set<MathTag> mathTags;
    private @Nullable Object result;
    private @Nullable ImslsException warning;

    ImslCall(Library library, Signature signature, Precision precision) {
        super(signature, precision);
        this.library = library;
    }

    public Library library() {
        return library;
    }

    public void add(Enum<?> tag) {
        if (tag instanceof Tag own) {
            tags.add(own);
            return;
        }
        if (mathTags == null) {
            mathTags = EnumSet.noneOf(MathTag.class);
        }
        mathTags.add((MathTag) tag);
        Tag namesake = Namesakes.inStat((MathTag) tag);
        if (namesake != null) {
            tags.add(namesake);
        }
    }

    public boolean has(Enum<?> tag) {
        return tag instanceof Tag ? tags.contains(tag) : mathTags != null && mathTags.contains(tag);
    }

    /** Returns the argument "option", under C Stat's name. */
    public Tag option() {
        Object option = value("option");
        Tag known = option instanceof Tag own ? own : Namesakes.inStat((MathTag) option);
        if (known == null) {
            throw notAnOption();
        }
        return known;
    }

    public ImslsException notAnOption() {
        return terminal(IMSLS_UNKNOWN_OPTION,
                BadArgument.message("option", value("option"), "be one of this routine's options"));
    }

    public Tag onlyTag() {
        return tags.iterator().next();
    }

    public static ImslsException terminal(ImslsCode code, String message) {
        return new ImslsException(Severity.IMSLS_TERMINAL, code, message);
    }

    public static ImslsException fatal(ImslsCode code, String message) {
        return new ImslsException(Severity.IMSLS_FATAL, code, message);
    }

    /** A call has one error state, so the first warning stands. */
    public void warn(ImslsCode code, String message) {
        inform(Severity.IMSLS_WARNING, code, message);
    }

    /** The same with another severity, such as that of a note. */
    public void inform(Severity severity, ImslsCode code, String message) {
        if (warning == null) {
            warning = new ImslsException(severity, code, message);
        }
    }

    public @Nullable ImslsException warning() {
        return warning;
    }

    public void returns(Object value) {
        result = value;
    }

    /** Returns a new array, or the one after IMSLS_RETURN_USER. */
    public void returnsArray(double[] values) {
        put(RESULT, values);
        result = has(RESULT) ? value(RESULT) : rounded(values);
    }

    /** The same for the rows of a matrix, {@code stride} apart. */
    public void returnsRows(double[][] rows, int stride) {
        if (has(RESULT)) {
            put(RESULT, rows, stride);
            result = value(RESULT);
            return;
        }
        double[] values = new double[length("the size of the result", (long) rows.length * stride)];
        for (int i = 0; i < rows.length; i++) {
            System.arraycopy(rows[i], 0, values, i * stride, rows[i].length);
        }
        result = rounded(values);
    }

    /** The same for integers. */
    public void returnsIntegers(int[] values) {
        putIntegers(RESULT, values);
        result = has(RESULT) ? value(RESULT) : values;
    }

    public @Nullable Object result() {
        return result;
    }

    public Appendable outputFile() {
        return ThreadState.of(library).output();
    }

    /** Prints, once the call has succeeded. */
    public void print(Appendable file, String text) {
        firstOnSuccess(() -> {
            try {
                if (prints(text)) {
                    ErrorHandling.write(file, text);
                }
            } catch (IOException e) {
                throw fatal(IMSLS_WRITE_FAILED, "the output file cannot be written: " + e.getMessage());
            }
        });
    }

    public ImslsException outOfRange(String name, Object value, String rule) {
        return terminal(IMSLS_OUT_OF_RANGE, BadArgument.message(label(name), value, rule));
    }

    /** Returns an integer from {@code low} to {@code high}; by default, {@code fallback}. */
    public int within(String name, int low, int high, int fallback) {
        int value = integer(name, fallback);
        if (value < low || value > high) {
            throw outOfRange(name, value,
                    high == Integer.MAX_VALUE ? "be at least " + low : "be from " + low + " to " + high);
        }
        return value;
    }

    /** Returns a count of at least {@code minimum}: the argument, or else the length of the array. */
    public int rows(String name, String array, int minimum) {
        if (has(name)) {
            return atLeast(name, minimum);
        }
        if (lengthOf(array) < minimum) {
            throw wrongLength(array, lengthOf(array), "be at least " + minimum);
        }
        return assume(name, lengthOf(array));
    }

    /** Where sizes come from the arrays, a longer array is a mistake rather than spare room. */
    public void requireSameLength(String countName, String array, String... others) {
        for (String other : others) {
            if (!has(countName) && has(other) && lengthOf(other) != lengthOf(array)) {
                String rule = "be that of " + array + ", which is " + lengthOf(array);
                throw wrongLength(label(other), lengthOf(other), rule);
            }
        }
    }

    /** Views a matrix with the column dimension {@code stride}, whose minimum and default {@code source} names. */
    public Matrix matrix(String name, int rows, int columns, String stride, String source) {
        int columnDimension = atLeast(stride, columns, source);
        if (isRows(name) && rows > 0 && columnsOf(name) != columnDimension) {
            String rule = "be " + (has(stride) ? label(stride) : source) + ", which is " + columnDimension;
            throw wrongLength("the rows of " + name, columnsOf(name), rule);
        }
        return matrix(name, rows, columns, columnDimension);
    }

    /** Views an array of exactly this length as one row. */
    public Matrix exactRow(String name, int length) {
        if (lengthOf(name) != length) {
            throw wrongLength(name, lengthOf(name), "be " + length);
        }
        return matrix(name, 1, length, length);
    }

    /** Returns a copy of a matrix that has no column dimension and no missing values. */
    public double[][] finiteRows(String name, int rows, int columns) {
        if (isRows(name) && columnsOf(name) != columns) {
            throw wrongLength("the rows of " + label(name), columnsOf(name), "be " + columns);
        }
        return finite(name, matrix(name, rows, columns, columns)).toRows();
    }

    /** Returns the symmetric matrix with a square array's upper triangle. */
    public double[][] finiteUpperTriangle(String name, int order) {
        return finiteUpperTriangle(name, matrix(name, order, order, order), IntStream.range(0, order).toArray());
    }

    /** Views y, whose length follows from the counts of a design; exactly so, where {@code sizeName} is absent. */
    public Matrix responses(String sizeName, String source, long length) {
        int needed = length(source, length);
        if (!has(sizeName) && lengthOf("y") != needed) {
            throw wrongLength("y", lengthOf("y"), "be " + source + ", which is " + needed);
        }
        return column("y", needed);
    }

    /** Returns integers that are each at least {@code minimum}. */
    public int[] counts(String name, int length, int minimum) {
        int[] counts = integers(name, length);
        for (int i = 0; i < length; i++) {
            if (counts[i] < minimum) {
                throw terminal(IMSLS_OUT_OF_RANGE, BadArgument.message("element " + i + " of " + label(name), counts[i],
                        "be at least " + minimum));
            }
        }
        return counts;
    }

    public static ImslsException wrongLength(String array, int length, String rule) {
        return terminal(IMSLS_ARRAY_TOO_SHORT, BadArgument.message("the length of " + array, length, rule));
    }

    /** Returns column numbers of x, each less than {@code columns}. */
    public int[] columnNumbers(String name, long count, int columns) {
        int[] numbers = integers(name, count);
        for (int i = 0; i < numbers.length; i++) {
            if (numbers[i] < 0 || numbers[i] >= columns) {
                String rule = "be a column of x, from 0 to " + (columns - 1) + " (see IMSLS_X_COL_DIM)";
                throw terminal(IMSLS_OUT_OF_RANGE,
                        BadArgument.message("element " + i + " of " + label(name), numbers[i], rule));
            }
        }
        return numbers;
    }

    /** Returns a confidence level in percent, from 0 up to but not including 100. */
    public double confidence() {
        return confidence("confidence");
    }

    public double confidence(String name) {
        double confidence = real(name, 95);
        if (!(confidence >= 0 && confidence < 100)) {
            throw outOfRange(name, confidence, "be at least 0 and less than 100");
        }
        return confidence;
    }

    /** Returns the tolerance for linear dependence: by default, 100 times the precision's epsilon. */
    public double tolerance() {
        return fraction("tolerance", defaultTolerance());
    }

    public double defaultTolerance() {
        return 100 * precision().epsilon();
    }

    public double fraction(String name, double fallback) {
        double value = real(name, fallback);
        if (!(value >= 0 && value <= 1)) {
            throw outOfRange(name, value, "be from 0 to 1");
        }
        return value;
    }

    public double positive(String name) {
        double value = real(name);
        if (!(value > 0 && Double.isFinite(value))) {
            throw outOfRange(name, value, "be finite and above 0");
        }
        return value;
    }

    public LinearFit fit() {
        return HandleType.REGRESSION.open(value("regression_info")).value();
    }
}
