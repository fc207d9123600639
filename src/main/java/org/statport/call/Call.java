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
            onSuccess(() -> ref.set(value));
        }
    }

    public void putReal(String name, double value) {
        putValue(name, precision().box(value));
    }

    public void putIntegers(String name, int[] values) {
        if (has(name)) {
            Object target = target(name, values.length, values.length, true);
            onSuccess(() -> System.arraycopy(values, 0, target, 0, values.length));
            deliver(name, target);
        }
    }

    public void putStrings(String name, String[] values) {
        // What a C array holds beforehand need not be strings, so it is not read.
        Object target = value(name) instanceof ForeignArray ? values : array(name, values.length);
        onSuccess(() -> System.arraycopy(values, 0, target, 0, values.length));
        deliver(name, target);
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

    /** Puts rows {@code stride} apart. What lies between them in the caller's array is kept. */
    public void put(String name, double[][] rows, int stride) {
        if (has(name)) {
            long span = span(rows.length, rows.length == 0 ? 0 : rows[0].length, stride);
            Object target = target(name, span, (long) rows.length * stride, false);
            onSuccess(() -> {
                for (int i = 0; i < rows.length; i++) {
                    store(rows[i], target, i * stride);
                }
            });
            deliver(name, target);
        }
    }

    /**
     * Returns a large output, or an array to be updated, for the routine to work in. It may be the caller's own array,
     * so the routine must not write to it until nothing can fail.
     */
    public double[] workArray(String name, int rows, int columns, int stride) {
        long span = span(rows, columns, stride);
        Object target = target(name, span, (long) rows * stride, false);
        double[] work;
        if (target instanceof double[] doubles && (value(name) instanceof Ref || !isShared(name))) {
            work = doubles;
        } else {
            work = new double[(int) span];
            for (int i = 0; i < work.length; i++) {
                work[i] = target instanceof float[] floats ? floats[i] : ((double[]) target)[i];
            }
            onSuccess(() -> store(work, target, 0));
        }
        deliver(name, target);
        return work;
    }

    public double[] workArray(String name, long length) {
        int size = length("the size of " + label(name), length);
        return workArray(name, 1, size, size);
    }

    /** Checks an output now, so that putting it cannot fail after a work array has been written. */
    public void reserve(String name, long length) {
        if (!(value(name) instanceof Ref)) {
            array(name, length);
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
        store(values, floats, 0);
        return floats;
    }

    private Object target(String name, long span, long allocated, boolean integers) {
        if (!(value(name) instanceof Ref)) {
            return array(name, span);
        }
        int length = length("the size of " + label(name), allocated);
        return integers ? new int[length] : precision().newArray(length);
    }

    private void deliver(String name, Object target) {
        if (value(name) instanceof ForeignArray foreign) {
            onSuccess(() -> foreign.write(target));
        } else if (value(name) instanceof Ref) {
            putValue(name, target);
        }
    }

    private static void store(double[] values, Object target, int at) {
        if (target instanceof float[] floats) {
            for (int i = 0; i < values.length; i++) {
                floats[at + i] = (float) values[i];
            }
        } else {
            System.arraycopy(values, 0, target, at, values.length);
        }
    }
}
