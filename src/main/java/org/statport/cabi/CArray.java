package org.statport.cabi;

import java.lang.reflect.Array;
import java.util.IdentityHashMap;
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

    private final Address address;
    private final Element element;
    /** Where each string of this call lies: a routine returns names as pointers to the caller's own strings. */
    private final IdentityHashMap<String, Address> strings;

    CArray(Address address, Element element, IdentityHashMap<String, Address> strings) {
        this.address = address;
        this.element = element;
        this.strings = strings;
    }

    Address address() {
        return address;
    }

    @Override
    public Object read(int length) {
        return switch (element) {
            case FLOAT -> filled(new float[length]);
            case DOUBLE -> filled(new double[length]);
            case INT -> filled(new int[length]);
            case LONG -> narrowed(address.getLongs(length));
            case STRING -> stringsAt(address.getLongs(length));
        };
    }

    @Override
    public long[] readLongs(int length) {
        return address.getLongs(length);
    }

    private Object filled(Object array) {
        Native.read(address.value(), array, bytes(Array.getLength(array)));
        return array;
    }

    /** What does not fit stays out of any valid range. */
    private static int[] narrowed(long[] values) {
        int[] narrow = new int[values.length];
        for (int i = 0; i < narrow.length; i++) {
            narrow[i] = (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, values[i]));
        }
        return narrow;
    }

    private @Nullable String[] stringsAt(long[] places) {
        @Nullable
        String[] copies = new String[places.length];
        for (int i = 0; i < copies.length; i++) {
            Address text = Address.of(places[i]);
            if (text != null) {
                copies[i] = text.getString();
                strings.put(copies[i], text);
            }
        }
        return copies;
    }

    @Override
    public void write(Object array, int at) {
        int length = Array.getLength(array);
        Object elements = array;
        if (element == Element.LONG || element == Element.STRING) {
            long[] words = new long[length];
            for (int i = 0; i < length; i++) {
                words[i] = array instanceof int[] integers ? integers[i]
                        : Address.valueOf(strings.get(((String[]) array)[i]));
            }
            elements = words;
        }
        Native.write(address.value() + bytes(at), elements, bytes(length));
    }

    @Override
    public void writeChanges(Object before, Object after) {
        Native.writeChanges(address.value(), before, after, element.bytes);
    }

    private long bytes(int elements) {
        return (long) elements * element.bytes;
    }
}
