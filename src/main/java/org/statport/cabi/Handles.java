package org.statport.cabi;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.concurrent.atomic.AtomicLong;
import org.statport.call.Precision;
import org.statport.engine.fit.LinearFit;
import org.statport.imsl.RegressionInfo;
import org.statport.imsl.call.HandleType;

/**
 * Keeps a fit in one block of C's heap, so that plain {@code free} releases all of it and Java holds nothing. The block
 * starts with the struct that imsls.h declares; a mark, a serial number and the serialized fit follow.
 */
final class Handles {
    private static final long MARK = 0x5374617470727431L;
    private static final int DF_ERROR_AT = 24;
    private static final int BETA_HAT_AT = 32;
    private static final int MARK_AT = 40;
    private static final int SERIAL_AT = 48;
    private static final int LENGTH_AT = 56;
    private static final int CONTENTS_AT = 64;

    private static final AtomicLong SERIALS = new AtomicLong();
    /** A program predicts from the same fit many times over, and reading one back is slow. */
    private static final ThreadLocal<Recent> RECENT = ThreadLocal.withInitial(() -> new Recent(0, ""));

    private record Recent(long serial, Object contents) {}

    private Handles() {}

    static Address store(Object handle, Precision precision) {
        Serializable contents = HandleType.contentsOf(handle);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(contents);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        double[] coefficients = handle instanceof RegressionInfo info ? info.coefficients() : new double[0];
        long coefficientsAt = CONTENTS_AT + (bytes.size() / Double.BYTES + 1L) * Double.BYTES;
        Address block = Address.allocate(coefficientsAt + (long) coefficients.length * Double.BYTES);
        block.setBytes(new byte[CONTENTS_AT]);
        if (contents instanceof LinearFit fit) {
            int[] counts = {(int) fit.count(), (int) fit.missingRows(), fit.responses(), fit.parameters(),
                fit.hasIntercept() ? 1 : 0, fit.rank()};
            Native.write(block.value(), counts, (long) counts.length * Integer.BYTES);
            setReals(block.plus(DF_ERROR_AT), precision, fit.errorDf());
            setReals(block.plus(coefficientsAt), precision, coefficients);
            block.setAddress(BETA_HAT_AT, block.plus(coefficientsAt));
        }
        long serial = SERIALS.incrementAndGet();
        block.setLong(MARK_AT, MARK);
        block.setLong(SERIAL_AT, serial);
        block.setInt(LENGTH_AT, bytes.size());
        block.plus(CONTENTS_AT).setBytes(bytes.toByteArray());
        RECENT.set(new Recent(serial, contents));
        return block;
    }

    private static void setReals(Address at, Precision precision, double... values) {
        for (int i = 0; i < values.length; i++) {
            if (precision == Precision.FLOAT) {
                at.setFloat((long) i * Float.BYTES, (float) values[i]);
            } else {
                at.setDouble((long) i * Double.BYTES, values[i]);
            }
        }
    }

    /** Returns the handle in a block; failing that the pointer itself, for the routine to reject. */
    static Object load(Address block, Precision precision) {
        if (block.getLong(MARK_AT) != MARK) {
            return block;
        }
        if (RECENT.get().serial() != block.getLong(SERIAL_AT)) {
            byte[] bytes = block.plus(CONTENTS_AT).getBytes(block.getInt(LENGTH_AT));
            try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
                RECENT.set(new Recent(block.getLong(SERIAL_AT), in.readObject()));
            } catch (IOException | ClassNotFoundException overwritten) {
                return block;
            }
        }
        return HandleType.handleOf(RECENT.get().contents(), precision);
    }
}
