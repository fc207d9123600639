package org.statport.replay;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.statport.record.Value.Cells;

/** An array that a replay passes to a library. What a library leaves unwritten still holds a mark afterwards. */
final class Buffer {
    /** A NaN that float and double both keep, and an integer that int and long both keep. */
    private static final double BLANK_REAL = Float.intBitsToFloat(0x7fc5a5a5);
    private static final long BLANK_INTEGER = 0xa5a5a5a5;

    /** Of doubles, longs or strings. */
    private Object array;

    Buffer(Kind kind, int length) {
        array = kind == Kind.REAL ? new double[0] : kind == Kind.INTEGER ? new long[0] : new String[0];
        extend(length);
    }

    static Buffer of(Kind kind, Cells cells) {
        Buffer buffer = new Buffer(kind, cells.length());
        for (int i = cells.gaps().nextClearBit(0); i < cells.length(); i = cells.gaps().nextClearBit(i + 1)) {
            buffer.set(i, cells.get(i));
        }
        return buffer;
    }

    Buffer copy() {
        Buffer copy = new Buffer(Kind.TEXT, 0);
        copy.array = resized(length());
        return copy;
    }

    private Object resized(int length) {
        Object other = Array.newInstance(array.getClass().getComponentType(), length);
        System.arraycopy(array, 0, other, 0, Math.min(length, length()));
        return other;
    }

    void extend(int length) {
        int before = length();
        if (length > before) {
            array = resized(length);
            if (array instanceof double[] reals) {
                Arrays.fill(reals, before, length, BLANK_REAL);
            } else if (array instanceof long[] integers) {
                Arrays.fill(integers, before, length, BLANK_INTEGER);
            }
        }
    }

    int length() {
        return Array.getLength(array);
    }

    @Nullable
    Object get(int i) {
        return array instanceof double[] reals ? (Object) reals[i] : Array.get(array, i);
    }

    void set(int i, @Nullable Object value) {
        Array.set(array, i, value);
    }

    static boolean isBlank(@Nullable Object value) {
        return value instanceof Double real ? Double.doubleToRawLongBits(real) == Double.doubleToRawLongBits(BLANK_REAL)
                : value == null || value.equals(BLANK_INTEGER);
    }

    /** Returns the cells where another answer has its own. */
    Cells shapedAs(Cells model) {
        extend(model.length());
        BitSet gaps = (BitSet) model.gaps().clone();
        for (int i = 0; i < model.length(); i++) {
            if (isBlank(get(i))) {
                gaps.set(i);
            }
        }
        return new Cells(model.scalar(), resized(model.length()), gaps);
    }
}
