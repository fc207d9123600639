package org.statport.cabi;

import java.util.stream.IntStream;
import org.statport.call.ForeignArray;

/** An array of an enum's members in C's memory. It is only ever an input. */
record CEnumArray(Address address, String cType) implements ForeignArray {
    @Override
    public Object read(int length) {
        int[] values = new int[length];
        Native.read(address.value(), values, (long) length * Integer.BYTES);
        return IntStream.of(values).mapToObj(value -> Constants.member(cType, value)).toArray();
    }

    @Override
    public long[] readLongs(int length) {
        throw new UnsupportedOperationException(cType);
    }

    @Override
    public void write(Object array, int at) {
        throw new UnsupportedOperationException(cType);
    }

    @Override
    public void writeChanges(Object before, Object after) {
        throw new UnsupportedOperationException(cType);
    }
}
