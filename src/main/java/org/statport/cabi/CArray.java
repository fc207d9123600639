package org.statport.cabi;

import com.sun.jna.Pointer;
import java.lang.reflect.Array;
import java.util.IdentityHashMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.statport.call.ForeignArray;

/** An array in C's memory. A single value behind a pointer is an array of one. */
final class CArray implements ForeignArray {
    /** The C types of elements. NAG's Integer is a long. */
    enum Element {
        FLOAT(Float.BYTES),
        DOUBLE(Double.BYTES),
        INT(Integer.BYTES),
        LONG(Long.BYTES),
        STRING(Long.BYTES);

        final int bytes;

        Element(int bytes) {
            this.bytes = bytes;
        }
    }

    private final Pointer address;
    private final Element element;
    /** Where each string of this call lies: a routine returns names as pointers to the caller's own strings. */
    private final IdentityHashMap<String, Pointer> strings;

    CArray(Pointer address, Element element, IdentityHashMap<String, Pointer> strings) {
        this.address = address;
        this.element = element;
        this.strings = strings;
    }

    Pointer address() {
        return address;
    }

    @Override
    public Object read(int length) {
        return switch (element) {
            case FLOAT -> address.getFloatArray(0, length);
            case DOUBLE -> address.getDoubleArray(0, length);
            case INT -> address.getIntArray(0, length);
            // What does not fit stays out of any valid range.
            case LONG -> LongStream.of(address.getLongArray(0, length))
                    .mapToInt(value -> (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, value)))
                    .toArray();
            case STRING -> Stream.of(address.getPointerArray(0, length)).map(this::string).toArray(String[]::new);
        };
    }

    private @Nullable String string(@Nullable Pointer text) {
        if (text == null) {
            return null;
        }
        String copy = CRuntime.string(text);
        strings.put(copy, text);
        return copy;
    }

    @Override
    public void write(Object array) {
        int length = Array.getLength(array);
        switch (element) {
            case FLOAT -> address.write(0, (float[]) array, 0, length);
            case DOUBLE -> address.write(0, (double[]) array, 0, length);
            case INT -> address.write(0, (int[]) array, 0, length);
            case LONG -> address.write(0, IntStream.of((int[]) array).asLongStream().toArray(), 0, length);
            case STRING ->
                    address.write(0, Stream.of((String[]) array).map(strings::get).toArray(Pointer[]::new), 0, length);
        }
    }
}
