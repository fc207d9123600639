package org.statport.cabi;

import com.sun.jna.Function;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The services of the C half, in the order of its struct, and C's heap. */
final class CRuntime {
    /** One character a byte, so that text in any encoding passes through unchanged and is measured as C would. */
    static final Charset BYTES = StandardCharsets.ISO_8859_1;

    private final Pointer services;
    private final Function nextArgument;
    private final Function write;

    CRuntime(Pointer services) {
        this.services = services;
        nextArgument = Function.getFunction(services.getPointer(0));
        write = Function.getFunction(services.getPointer(Long.BYTES));
    }

    /** What {@code va_arg} can fetch, in the order of the C half's enumeration. */
    enum Promoted {
        INT,
        DOUBLE,
        POINTER
    }

    /** Takes the next argument from a {@code va_list}, and returns the address of a copy that lasts until the next. */
    @SuppressWarnings("EnumOrdinal") // The positions are the values of the C enumeration.
    Pointer next(Pointer list, Promoted type) {
        return nextArgument.invokePointer(new Object[]{list, type.ordinal()});
    }

    Pointer standardOutput() {
        return services.getPointer(2L * Long.BYTES);
    }

    Pointer standardError() {
        return services.getPointer(3L * Long.BYTES);
    }

    /** Writes through C's own buffer, which keeps our output in order among the program's. */
    void write(Pointer file, byte[] bytes) throws IOException {
        if (bytes.length > 0 && write.invokeInt(new Object[]{file, bytes, (long) bytes.length}) == 0) {
            throw new IOException("fwrite failed");
        }
    }

    PrintStream printStream(Pointer file) {
        OutputStream bytes = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                write(new byte[]{(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] values, int from, int length) throws IOException {
                CRuntime.this.write(file, Arrays.copyOfRange(values, from, from + length));
            }
        };
        return new PrintStream(bytes, false, BYTES);
    }

    /** Allocates a block that the C program releases with {@code free}. */
    static Pointer allocate(long bytes) {
        long address = Native.malloc(Math.max(1, bytes));
        if (address == 0) {
            throw new OutOfMemoryError("malloc could not provide " + bytes + " bytes");
        }
        return new Pointer(address);
    }

    static String string(Pointer text) {
        return text.getString(0, BYTES.name());
    }

    static Pointer newString(String text) {
        Pointer copy = allocate(text.length() + 1L);
        copy.setString(0, text, BYTES.name());
        return copy;
    }
}
