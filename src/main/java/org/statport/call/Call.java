package org.statport.call;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.statport.Ref;

/**
 * The inputs and outputs of one call. Outputs are checked when they are put and delivered together by {@link #commit},
 * so a call that fails leaves all of them as they were. Putting an output that was not asked for does nothing.
 */
public abstract class Call extends Inputs {
    private final List<Runnable> deliveries = new ArrayList<>(4);

    protected Call(Signature signature, Precision precision) {
        super(signature, precision);
    }

    /** Defers an effect until the call has succeeded. */
    public void onSuccess(Runnable effect) {
        deliveries.add(effect);
    }

    /** The same for an effect that may itself fail, which therefore goes before the others. */
    public void firstOnSuccess(Runnable effect) {
        deliveries.add(0, effect);
    }

    public void commit() {
        for (Runnable delivery : deliveries) {
            delivery.run();
        }
    }

    /** Puts a value, as it is, in a {@link Ref}. */
    @SuppressWarnings("unchecked") // A Ref's type argument is erased; the declaration says what it receives.
    public void putValue(String name, Object value) {
        if (has(name)) {
            Ref<Object> ref = (Ref<Object>) value(name);
            writes(name, 0, 0, 0);
            onSuccess(() -> ref.set(value));
        }
    }

    public void putReal(String name, double value) {
        putValue(name, precision().box(value));
    }

    public void putIntegers(String name, int[] values) {
        if (has(name)) {
            putElements(name, values, values.length);
        }
    }

    public void putStrings(String name, String[] values) {
        putElements(name, values, values.length);
    }

    private void putElements(String name, Object values, int length) {
        writes(name, 1, length, length);
        if (value(name) instanceof ForeignArray foreign) {
            onSuccess(() -> foreign.write(values, 0));
        } else {
            Object target = target(name, length, length, true);
            onSuccess(() -> System.arraycopy(values, 0, target, 0, length));
            deliver(name, target);
        }
    }

    public void put(String name, double[] values) {
        put(name, new double[][]{values}, values.length);
    }

    /** Computes the values only if the output was asked for. */
    public void put(String name, Supplier<double[]> values) {
        if (has(name)) {
            put(name, values.get());
        }
    }

    /** Puts rows of equal length one after another. */
    public void put(String name, double[][] rows) {
        put(name, rows, rows.length == 0 ? 0 : rows[0].length);
    }

    /** Puts rows {@code stride} apart. What lies between them in the caller's array is not touched. */
    public void put(String name, double[][] rows, int stride) {
        if (!has(name)) {
            return;
        }
        long span = span(rows.length, rows.length == 0 ? 0 : rows[0].length, stride);
        writes(name, rows.length, rows.length == 0 ? 0 : rows[0].length, stride);
        if (value(name) instanceof ForeignArray foreign) {
            reserve(name, span);
            onSuccess(() -> {
                for (int i = 0; i < rows.length; i++) {
                    foreign.write(rounded(rows[i]), i * stride);
                }
            });
            return;
        }
        Object target = target(name, span, (long) rows.length * stride, false);
        onSuccess(() -> {
            for (int i = 0; i < rows.length; i++) {
                store(rows[i], 0, target, i * stride, rows[i].length);
            }
        });
        deliver(name, target);
    }

    /**
     * Returns a large output for the routine to work in. It may be the caller's own array,
     * so the routine must not write to it until nothing can fail. What lies between the rows is not touched.
     */
    public double[] workArray(String name, int rows, int columns, int stride) {
        long span = span(rows, columns, stride);
        writes(name, rows, columns, stride);
        Object target = target(name, span, (long) rows * stride, false);
        if (value(name) instanceof ForeignArray foreign) {
            // Another output, or another thread's data, may lie in any cell that the routine leaves alone.
            Object before = target instanceof float[] floats ? floats.clone() : ((double[]) target).clone();
            double[] work = target instanceof double[] doubles ? doubles : workCopy(target, rows, columns, stride);
            onSuccess(() -> foreign.writeChanges(before, target));
            return work;
        }
        boolean inPlace = target instanceof double[] && (value(name) instanceof Ref || !isShared(name));
        double[] work = inPlace ? (double[]) target : workCopy(target, rows, columns, stride);
        deliver(name, target);
        return work;
    }

    /** A {@link #workArray} whose contents are an input too. */
    public double[] updatedArray(String name, int rows, int columns, int stride) {
        if (witness() != null && !(value(name) instanceof Ref)) {
            array(name, span(rows, columns, stride));
        }
        return workArray(name, rows, columns, stride);
    }

    public double[] updatedArray(String name, long length) {
        int size = length("the size of " + label(name), length);
        return updatedArray(name, 1, size, size);
    }

    private void writes(String name, int rows, int columns, int stride) {
        Witness witness = witness();
        if (witness != null) {
            length("the size of " + label(name), span(rows, columns, stride));
            witness.writes(name, value(name), rows, columns, stride);
        }
    }

    /** Must hear of all that a routine prints. Tells whether to go on and print it, as a replay does not. */
    public boolean prints(CharSequence text) {
        Witness witness = witness();
        if (witness != null) {
            witness.printed(text.toString());
        }
        return !Printing.takes(text);
    }

    /** Returns a copy in doubles, whose rows go back to the target on success. */
    private double[] workCopy(Object target, int rows, int columns, int stride) {
        double[] work = new double[(int) span(rows, columns, stride)];
        for (int i = 0; i < work.length; i++) {
            work[i] = target instanceof float[] floats ? floats[i] : ((double[]) target)[i];
        }
        onSuccess(() -> {
            for (int i = 0; i < rows && columns > 0; i++) {
                store(work, i * stride, target, i * stride, columns);
            }
        });
        return work;
    }

    public double[] workArray(String name, long length) {
        int size = sizeOf(name, length);
        return workArray(name, 1, size, size);
    }

    /** Checks an output now, so that putting it cannot fail after a work array has been written. */
    public void reserve(String name, long length) {
        if (value(name) instanceof ForeignArray) {
            sizeOf(name, length);
        } else if (!(value(name) instanceof Ref)) {
            storage(name, length);
        }
        Witness witness = witness();
        if (witness != null) {
            witness.needs(name, value(name), length("the size of " + label(name), length));
        }
    }

    /** Returns a new array that the routine fills, and that becomes the output: without a copy, where it can. */
    public double[] scratchFor(String name, int length) {
        if (value(name) instanceof Ref) {
            return workArray(name, length);
        }
        double[] scratch = new double[length];
        put(name, scratch);
        return scratch;
    }

    /** Returns the values in a new array of the call's precision, or as they are. */
    public Object rounded(double[] values) {
        if (precision() == Precision.DOUBLE) {
            return values;
        }
        Object floats = precision().newArray(values.length);
        store(values, 0, floats, 0, values.length);
        return floats;
    }

    private Object target(String name, long span, long allocated, boolean integers) {
        if (!(value(name) instanceof Ref)) {
            return storage(name, span);
        }
        int length = sizeOf(name, allocated);
        return integers ? new int[length] : precision().newArray(length);
    }

    private void deliver(String name, Object target) {
        if (value(name) instanceof Ref) {
            putValue(name, target);
        }
    }

    private static void store(double[] values, int from, Object target, int at, int count) {
        if (target instanceof float[] floats) {
            for (int i = 0; i < count; i++) {
                floats[at + i] = (float) values[from + i];
            }
        } else {
            System.arraycopy(values, from, target, at, count);
        }
    }
}
