package org.statport.replay;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.statport.call.Precision;
import org.statport.replay.Library.Unanswered;

/** The values of one native call, in the types of the library's headers. It owns their memory. */
final class CValues implements AutoCloseable {
    /** Another library may use more of an array than Statport does, above all of one that Statport never came to. */
    private static final int SPARE_BYTES = 1 << 14;
    private static final String TEXT = "char *";
    private static final int NO_MEMBER = 0xa5a5a5a5;

    private final Headers headers;
    private final Precision precision;
    private final Vendor vendor;
    private final List<Memory> blocks = new ArrayList<>();

    CValues(Headers headers, Precision precision, Vendor vendor) {
        this.headers = headers;
        this.precision = precision;
        this.vendor = vendor;
    }

    /** The class that JNA has for a C type. */
    Class<?> classOf(String cType) {
        return switch (cType) {
            case "void" -> void.class;
            case "float" -> precision == Precision.FLOAT ? float.class : double.class;
            case "double" -> double.class;
            case "long", "size_t", "ptrdiff_t" -> long.class;
            case "Integer" -> headers.hasWideInteger() ? long.class : int.class;
            default -> cType.endsWith("*") ? Pointer.class : int.class;
        };
    }

    private int bytesOf(String cType) {
        return classOf(cType) == float.class || classOf(cType) == int.class ? Integer.BYTES : Long.BYTES;
    }

    Memory zeros(long bytes) {
        Memory memory = new Memory(bytes);
        memory.clear();
        blocks.add(memory);
        return memory;
    }

    /** A variadic function takes its floats as doubles. */
    Object scalar(String cType, Kind kind, Object value, boolean variadic) throws Unanswered {
        if (value instanceof Double real) {
            double rounded = classOf(cType) == float.class ? real.floatValue() : real;
            return classOf(cType) == float.class && !variadic ? (Object) real.floatValue() : (Object) rounded;
        }
        if (value instanceof Long integer) {
            if (classOf(cType) == int.class && integer != integer.intValue()) {
                throw new Unanswered("an argument does not fit in the library's integers");
            }
            return classOf(cType) == int.class ? (Object) integer.intValue() : (Object) integer;
        }
        if (kind == Kind.NAME) {
            return headers
                    .valueOf(vendor == Vendor.C_MATH ? value.toString().replace("IMSLS_", "IMSL_") : value.toString());
        }
        // A text from C has a character for each byte.
        boolean narrow = value.toString().chars().allMatch(character -> character <= 0xff);
        byte[] bytes = value.toString().getBytes(narrow ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8);
        Memory text = zeros(bytes.length + 1L);
        text.write(0, bytes, 0, bytes.length);
        return text;
    }

    Memory array(String cType, Kind kind, Buffer buffer) throws Unanswered {
        long size = bytesOf(cType);
        Memory memory = zeros(buffer.length() * (size + 1) + SPARE_BYTES);
        for (int i = 0; i < buffer.length(); i++) {
            Object value = buffer.get(i);
            Object element = value != null ? scalar(cType, kind, value, false) : kind == Kind.NAME ? NO_MEMBER : null;
            if (element instanceof Double real) {
                memory.setDouble(i * size, real);
            } else if (element instanceof Float real) {
                memory.setFloat(i * size, real);
            } else if (element instanceof Long integer) {
                memory.setLong(i * size, integer);
            } else if (element instanceof Integer integer) {
                memory.setInt(i * size, integer);
            } else {
                memory.setPointer(i * size, (Pointer) element);
            }
        }
        return memory;
    }

    void readBack(String cType, Kind kind, Pointer memory, Buffer buffer) {
        long size = bytesOf(cType);
        Class<?> type = classOf(cType);
        for (int i = 0; i < buffer.length(); i++) {
            Object element = type == double.class ? (Object) memory.getDouble(i * size)
                    : type == float.class ? (Object) memory.getFloat(i * size)
                            : type == long.class ? (Object) memory.getLong(i * size)
                                    : type == int.class ? (Object) memory.getInt(i * size)
                                            : memory.getPointer(i * size);
            buffer.set(i, fromC(cType, kind, element));
        }
    }

    Buffer read(String cType, Kind kind, Pointer memory, int length) {
        Buffer buffer = new Buffer(kind, length);
        readBack(cType, kind, memory, buffer);
        return buffer;
    }

    Buffer result(String returnType, Object value, int length) {
        String cType = Kind.elementOf(returnType);
        Kind kind = Kind.ofResult(returnType);
        if (value instanceof Pointer array && !cType.equals(TEXT)) {
            return read(cType, kind, array, length);
        }
        Buffer one = new Buffer(kind, 1);
        one.set(0, fromC(cType, kind, value));
        return one;
    }

    private @Nullable Object fromC(String cType, Kind kind, @Nullable Object value) {
        if (!(value instanceof Number number)) {
            return value == null ? null : ((Pointer) value).getString(0, "ISO-8859-1");
        }
        if (kind == Kind.NAME) {
            return number.intValue() == NO_MEMBER ? null : headers.nameOf(cType, number.intValue());
        }
        return kind == Kind.REAL ? (Object) number.doubleValue() : (Object) number.longValue();
    }

    @Override
    public void close() {
        blocks.forEach(Memory::close);
    }
}
