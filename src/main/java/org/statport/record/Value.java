package org.statport.record;

import java.lang.reflect.Array;
import java.util.BitSet;

/** What a call was given for one argument. */
public sealed interface Value {
    /** What has no contents to record. */
    enum Mark implements Value {
        NULL,
        /** A function, a stream, or a pointer to the caller's own data. */
        FOREIGN
    }

    /** An output that was not read, with the elements that it needs. */
    record Room(int length) implements Value {}

    /** The opaque output of an earlier call, which each library fills in its own way. */
    record State(int number, int length) implements Value {}

    /**
     * Numbers or texts.
     *
     * @param array of doubles for reals of either precision, of longs for integers, or of strings for the rest
     * @param gaps the elements that were neither read nor written
     */
    record Cells(boolean scalar, Object array, BitSet gaps) implements Value {
        /** Takes one Java value, or so many elements of a Java array. */
        public static Cells of(Object value, int length) {
            boolean scalar = !value.getClass().isArray();
            Class<?> type = scalar ? value.getClass() : value.getClass().getComponentType();
            Object array = isReal(type) ? new double[length] : isInteger(type) ? new long[length] : new String[length];
            Cells cells = new Cells(scalar, array, new BitSet());
            if (value instanceof double[] doubles) {
                System.arraycopy(doubles, 0, array, 0, length);
                return cells;
            }
            for (int i = 0; i < length; i++) {
                Object element = scalar ? value : Array.get(value, i);
                if (element == null) {
                    cells.gaps.set(i);
                } else {
                    Array.set(array, i, array instanceof String[] ? String.valueOf(element) : element);
                }
            }
            return cells;
        }

        public static Cells of(Object value) {
            return of(value, value.getClass().isArray() ? Array.getLength(value) : 1);
        }

        private static boolean isReal(Class<?> type) {
            return type == double.class || type == float.class || type == Double.class || type == Float.class;
        }

        private static boolean isInteger(Class<?> type) {
            return type == int.class || type == long.class || Number.class.isAssignableFrom(type);
        }

        public int length() {
            return Array.getLength(array);
        }

        public Object get(int i) {
            return Array.get(array, i);
        }

        /** Returns these cells followed by gaps up to a length, if that is more. */
        Cells padded(int length) {
            if (length <= length()) {
                return this;
            }
            Object longer = Array.newInstance(array.getClass().getComponentType(), length);
            System.arraycopy(array, 0, longer, 0, length());
            BitSet more = (BitSet) gaps.clone();
            more.set(length(), length);
            return new Cells(false, longer, more);
        }
    }
}
