package org.statport.call;

import static org.statport.call.BadArgument.Problem.*;
import static org.statport.call.BadArgument.message;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.statport.Ref;
import org.statport.call.Parameter.Shape;
import org.statport.engine.data.InfiniteValueException;
import org.statport.engine.data.Matrix;

/**
 * The arguments of one call, by their C names. A routine states an array's size where it asks for the array; that one
 * statement checks a Java array and fetches a C one. Every method throws {@link BadArgument} for a fault.
 */
public abstract class Inputs {
    /** The longest array that every JVM allows. */
    private static final int MAX_LENGTH = Integer.MAX_VALUE - 8;

    private final Signature signature;
    private final Precision precision;
    private final @Nullable Parameter[] parameters;
    private final @Nullable Object[] values;
    private final List<Viewed> viewed = new ArrayList<>(4);

    private @Nullable Witness witness;

    private record Viewed(String name, Matrix matrix) {}

    Inputs(Signature signature, Precision precision) {
        this.signature = signature;
        this.precision = precision;
        parameters = new Parameter[signature.size()];
        values = new Object[parameters.length];
    }

    /** Null, unless calls are being recorded. */
    public void watchedBy(@Nullable Witness watcher) {
        witness = watcher;
    }

    @Nullable
    Witness witness() {
        return witness;
    }

    private <T> T read(String name, T contents, int length) {
        if (witness != null && contents != null) {
            witness.read(name, value(name), contents, length);
        }
        return contents;
    }

    /** Returns the value that an absent integer is taken to have. */
    public int assume(String name, int value) {
        if (witness != null) {
            witness.assumed(name, value);
        }
        return value;
    }

    public Precision precision() {
        return precision;
    }

    /** Gives a parameter its value. It may be null until it is asked for, and an array may be an array of rows. */
    public void bind(Parameter parameter, @Nullable Object value) {
        parameters[parameter.slot()] = parameter;
        values[parameter.slot()] = value;
        boolean array = parameter.shape() == Shape.ARRAY;
        boolean rows = array && value instanceof Object[] && parameter.isReal()
                && precision.arrayType().arrayType().isInstance(value);
        if (value != null && !rows && !parameter.accepts(value, precision)) {
            throw wrongValue(parameter, value);
        }
    }

    /** Rejects null, which {@link #bind} lets pass. */
    public void bindPresent(Parameter parameter, @Nullable Object value) {
        if (value == null) {
            throw wrongValue(parameter, null);
        }
        bind(parameter, value);
    }

    private BadArgument wrongValue(Parameter parameter, @Nullable Object value) {
        String rule = "be of type " + parameter.javaType(precision);
        return new BadArgument(value == null ? NULL : WRONG_TYPE,
                message(parameter.label(), Parameter.describe(value), rule));
    }

    public boolean has(String name) {
        return values[signature.slotOf(name)] != null;
    }

    /** How messages refer to an argument. */
    public String label(String name) {
        Parameter parameter = parameters[signature.slotOf(name)];
        return parameter == null ? name : parameter.label();
    }

    /** Returns a value as it was passed. */
    public Object value(String name) {
        int slot = signature.slotOf(name);
        Object value = values[slot];
        if (value == null) {
            throw wrongValue(Objects.requireNonNull(parameters[slot], name), null);
        }
        return value;
    }

    public void require(String name) {
        value(name);
    }

    public <T> T value(String name, Class<T> type) {
        if (witness != null && value(name) instanceof Ref<?> ref && ref.get() != null) {
            read(name, ref.get(), 1);
        }
        return type.cast(value(name));
    }

    public <T> T value(String name, Class<T> type, T fallback) {
        return has(name) ? value(name, type) : fallback;
    }

    /** A number that is passed by value or, to be updated, in a {@link Ref}. */
    private Number number(String name) {
        Object given = value(name);
        Object value = given instanceof Ref<?> ref ? ref.get() : given;
        if (value instanceof Number number) {
            return witness != null && value(name) instanceof Ref ? read(name, number, 1) : number;
        }
        throw new BadArgument(WRONG_TYPE,
                message("the value in " + label(name), Parameter.describe(value), "be a number"));
    }

    public int integer(String name) {
        return number(name).intValue();
    }

    public int integer(String name, int fallback) {
        return has(name) ? integer(name) : assume(name, fallback);
    }

    public double real(String name) {
        return number(name).doubleValue();
    }

    public double real(String name, double fallback) {
        return has(name) ? real(name) : fallback;
    }

    public int atLeast(String name, int minimum) {
        int value = integer(name);
        if (value < minimum) {
            throw new BadArgument(BELOW_MINIMUM, message(label(name), value, "be at least " + minimum));
        }
        return value;
    }

    /**
     * Returns an integer whose minimum comes from other arguments, as {@code source} says; by default, that minimum.
     */
    public int atLeast(String name, long minimum, String source) {
        int value = has(name) ? integer(name) : assume(name, length(source, minimum));
        if (value < minimum) {
            String rule = "be at least " + source + ", which is " + minimum;
            throw new BadArgument(BELOW_OTHER_ARGUMENT, message(label(name), value, rule));
        }
        return value;
    }

    /** Returns a size as an int, if an array can be that long. */
    public static int length(String what, long length) {
        if (length > MAX_LENGTH) {
            throw new BadArgument(TOO_LARGE, message(what, length, "fit in an int, as the length of an array does"));
        }
        return (int) length;
    }

    /** The same for an argument's size. Only a call that fails pays for the wording. */
    int sizeOf(String name, long length) {
        return length <= MAX_LENGTH ? (int) length : length("the size of " + label(name), length);
    }

    /** The elements that a matrix spans: its last row needs no padding. */
    public static long span(int rows, int columns, int stride) {
        return rows == 0 || columns == 0 ? 0 : (rows - 1L) * stride + columns;
    }

    /** Returns the caller's flat array, or a copy of a C one, after checking that it has so many elements. */
    Object array(String name, long needed) {
        return read(name, storage(name, needed), (int) needed);
    }

    /** The same for an output, whose contents do not matter. */
    Object storage(String name, long needed) {
        Object value = value(name);
        int length = sizeOf(name, needed);
        if (value instanceof ForeignArray foreign) {
            return foreign.read(length);
        }
        if (holdsRows(value)) {
            throw wrongValue(Objects.requireNonNull(parameters[signature.slotOf(name)]), value);
        }
        if (Array.getLength(value) < length) {
            throw tooShort(label(name), Array.getLength(value), length);
        }
        return value;
    }

    private static void requireLength(String label, int length, int needed) {
        if (length < needed) {
            throw tooShort(label, length, needed);
        }
    }

    private static BadArgument tooShort(String label, int length, int needed) {
        return new BadArgument(TOO_SHORT, message("the length of " + label, length, "be at least " + needed));
    }

    public int[] integers(String name, long length) {
        return Arrays.copyOf((int[]) array(name, length), (int) length);
    }

    /** Returns an array of NAG's Integer with all its bits: 64 in C, 32 in Java. */
    public long[] wideIntegers(String name, int length) {
        return value(name) instanceof ForeignArray foreign
                ? read(name, foreign.readLongs(length("the size of " + name, length)), length)
                : Arrays.stream(integers(name, length)).asLongStream().toArray();
    }

    public String[] strings(String name, long length) {
        String[] strings = Arrays.copyOf((String[]) array(name, length), (int) length);
        int missing = Arrays.asList(strings).indexOf(null);
        if (missing >= 0) {
            throw new BadArgument(NULL, message("element " + missing + " of " + label(name), "null", "be a string"));
        }
        return strings;
    }

    /** Returns an array of an enum's members. From C, an element may be any integer. */
    public <T extends Enum<T>> List<T> members(String name, int length, Class<T> type) {
        Object[] elements = (Object[]) array(name, length);
        List<T> members = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            if (!type.isInstance(elements[i])) {
                throw new BadArgument(WRONG_TYPE, message("element " + i + " of " + label(name),
                        Parameter.describe(elements[i]), "be of type " + type.getSimpleName()));
            }
            members.add(type.cast(elements[i]));
        }
        return members;
    }

    /** Tells whether an argument is an array of rows rather than a flat array. */
    public boolean isRows(String name) {
        return holdsRows(values[signature.slotOf(name)]);
    }

    private static boolean holdsRows(@Nullable Object value) {
        return value instanceof Object[] && value.getClass().getComponentType().isArray();
    }

    /** The length of a Java array. */
    public int lengthOf(String name) {
        return Array.getLength(value(name));
    }

    /** The columns of a Java array: 1 if it is flat, else the common length of its rows. */
    public int columnsOf(String name) {
        if (!isRows(name)) {
            return 1;
        }
        Object[] rows = (Object[]) value(name);
        for (int i = 0; i < rows.length; i++) {
            if (rows[i] == null) {
                throw new BadArgument(NULL, message("row " + i + " of " + label(name), "null", "be an array"));
            }
            if (Array.getLength(rows[i]) != Array.getLength(rows[0])) {
                String rule = "be that of row 0, which is " + Array.getLength(rows[0]);
                String what = "the length of row " + i + " of " + label(name);
                throw new BadArgument(TOO_SHORT, message(what, Array.getLength(rows[i]), rule));
            }
        }
        return rows.length == 0 ? 0 : Array.getLength(rows[0]);
    }

    /** Views an array as a matrix. The stride does not apply to an array of rows. */
    public Matrix matrix(String name, int rows, int columns, int stride) {
        Matrix matrix;
        if (isRows(name)) {
            requireLength(label(name), lengthOf(name), rows);
            requireLength("the rows of " + label(name), rows == 0 ? columns : columnsOf(name), columns);
            matrix = Matrix.ofRows((Object[]) value(name), rows, columns);
            if (witness != null) {
                double[] flat = Matrix.ofRows((Object[]) value(name), rows, rows == 0 ? 0 : columnsOf(name)).toArray();
                read(name, flat, flat.length);
            }
        } else {
            long span = span(rows, columns, stride);
            Object flat = span == 0 ? new double[0] : array(name, span);
            matrix = Matrix.flat(flat, rows, columns, stride);
        }
        viewed.add(new Viewed(name, matrix));
        return matrix;
    }

    /** Views a column-major array. */
    public Matrix transposedMatrix(String name, int rows, int columns, int stride) {
        Matrix matrix = Matrix.flat(array(name, span(columns, rows, stride)), columns, rows, stride).transposed();
        viewed.add(new Viewed(name, matrix));
        return matrix;
    }

    /** Returns the caller's own array, which must not be changed. */
    public double[] doubles(String name, long length) {
        return (double[]) array(name, length);
    }

    public Matrix column(String name, int rows) {
        return matrix(name, rows, 1, 1);
    }

    /** Returns a copy of an array whose elements must all be finite. */
    public double[] finiteVector(String name, long length) {
        Matrix column = column(name, sizeOf(name, length));
        double[] copy = column.toArray();
        for (int i = 0; i < copy.length; i++) {
            if (!Double.isFinite(copy[i])) {
                throw notFinite(name, column, i, 0);
            }
        }
        return copy;
    }

    /** Returns the matrix, whose elements must all be finite. */
    public Matrix finite(String name, Matrix matrix) {
        for (int i = 0; i < matrix.rows(); i++) {
            requireFiniteRow(name, matrix, i);
        }
        return matrix;
    }

    public void requireFiniteRow(String name, Matrix matrix, int row) {
        for (int j = 0; j < matrix.columns(); j++) {
            if (!Double.isFinite(matrix.get(row, j))) {
                throw notFinite(name, matrix, row, j);
            }
        }
    }

    /** Returns the symmetric matrix of some variables, in their order, from the finite upper triangle of a square. */
    public double[][] finiteUpperTriangle(String name, Matrix square, int[] variables) {
        double[][] matrix = new double[variables.length][variables.length];
        for (int j = 0; j < variables.length; j++) {
            for (int k = 0; k < variables.length; k++) {
                int row = Math.min(variables[j], variables[k]);
                int column = Math.max(variables[j], variables[k]);
                matrix[j][k] = square.get(row, column);
                if (!Double.isFinite(matrix[j][k])) {
                    throw notFinite(name, square, row, column);
                }
            }
        }
        return matrix;
    }

    private BadArgument notFinite(String name, Matrix matrix, int row, int column) {
        return new BadArgument(NOT_FINITE,
                message(element(name, matrix, row, column), matrix.get(row, column), "be finite"));
    }

    /** Names an element for a message, counting from 0. */
    public String element(String name, Matrix matrix, int row, int column) {
        boolean vector = matrix.columns() == 1 && matrix.position(0) == 0;
        String index = vector ? "[" + row + "]" : "[" + row + "][" + matrix.position(column) + "]";
        return name + index + label(name).substring(name.length());
    }

    /** Names the infinite element that the engine met. */
    public BadArgument explain(InfiniteValueException infinity) {
        int row = infinity.row();
        for (Viewed view : viewed) {
            for (int j = 0; row < view.matrix().rows() && j < view.matrix().columns(); j++) {
                if (Double.isInfinite(view.matrix().get(row, j))) {
                    return notFinite(view.name(), view.matrix(), row, j);
                }
            }
        }
        return new BadArgument(NOT_FINITE, String.valueOf(infinity.getMessage()));
    }

    /** Tells whether the same array was passed for another parameter too. */
    boolean isShared(String name) {
        int slot = signature.slotOf(name);
        for (int other = 0; other < values.length; other++) {
            if (other != slot && values[other] == values[slot]) {
                return true;
            }
        }
        return false;
    }
}
