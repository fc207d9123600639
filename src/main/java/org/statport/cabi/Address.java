package org.statport.cabi;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.statport.call.ForeignPointer;

/** A place in C's memory. Java's null stands for C's NULL. Offsets are in bytes. */
record Address(long value) implements ForeignPointer {
    /** One character a byte, so that text in any encoding passes through unchanged and is measured as C would. */
    static final Charset BYTES = StandardCharsets.ISO_8859_1;

    static @Nullable Address of(long value) {
        return value == 0 ? null : new Address(value);
    }

    static long valueOf(@Nullable Address address) {
        return address == null ? 0 : address.value;
    }

    /** Allocates a block that the C program releases with {@code free}. */
    static Address allocate(long bytes) {
        long block = Native.allocate(Math.max(1, bytes));
        if (block == 0) {
            throw new OutOfMemoryError("malloc could not provide " + bytes + " bytes");
        }
        return new Address(block);
    }

    static Address newString(String text) {
        Address copy = allocate(text.length() + 1L);
        copy.setString(text);
        return copy;
    }

    void free() {
        Native.free(value);
    }

    @Override
    public Address plus(long offset) {
        return new Address(value + offset);
    }

    int getInt(long offset) {
        return Native.getInt(value + offset);
    }

    long getLong(long offset) {
        return Native.getLong(value + offset);
    }

    float getFloat(long offset) {
        return Float.intBitsToFloat(getInt(offset));
    }

    double getDouble(long offset) {
        return Double.longBitsToDouble(getLong(offset));
    }

    @Nullable
    Address getAddress(long offset) {
        return of(getLong(offset));
    }

    byte[] getBytes(int count) {
        byte[] bytes = new byte[count];
        Native.read(value, bytes, count);
        return bytes;
    }

    long[] getLongs(int count) {
        long[] longs = new long[count];
        Native.read(value, longs, (long) count * Long.BYTES);
        return longs;
    }

    String getString() {
        return new String(getBytes(Math.toIntExact(Native.stringLength(value))), BYTES);
    }

    void setInt(long offset, int number) {
        Native.setInt(value + offset, number);
    }

    void setLong(long offset, long number) {
        Native.setLong(value + offset, number);
    }

    void setFloat(long offset, float number) {
        setInt(offset, Float.floatToRawIntBits(number));
    }

    void setDouble(long offset, double number) {
        setLong(offset, Double.doubleToRawLongBits(number));
    }

    void setAddress(long offset, @Nullable Address address) {
        setLong(offset, valueOf(address));
    }

    void setBytes(byte[] bytes) {
        Native.write(value, bytes, bytes.length);
    }

    void setString(String text) {
        setBytes(text.concat("\0").getBytes(BYTES));
    }
}
