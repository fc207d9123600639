package org.statport.cabi;

import java.util.Arrays;
import org.statport.nag.NagError;

/**
 * The {@code NagError} of nag.h. Programs often pass one that they never initialised, whose handler is then a wild
 * pointer. So the handler counts only in a struct that has the mark of INIT_FAIL, or is otherwise all zero, as a static
 * one is. The C half calls it, after Java has returned, so that it may exit, jump or throw.
 */
final class NagErrorStruct {
    private static final int PRINT_AT = 4;
    private static final int MESSAGE_AT = 8;
    private static final int MESSAGE_BYTES = 512;
    private static final int HANDLER_AT = 520;
    private static final int ERRNUM_AT = 528;
    private static final int MARK_AT = 536;
    private static final long MARK = 0x4e61674661696c31L;

    private NagErrorStruct() {}

    static NagError read(Address struct) {
        if (struct.getLong(MARK_AT) != MARK) {
            boolean zeroed = struct.getLong(MARK_AT) == 0
                    && Arrays.equals(struct.plus(MESSAGE_AT).getBytes(MESSAGE_BYTES), new byte[MESSAGE_BYTES]);
            struct.setAddress(HANDLER_AT, zeroed ? struct.getAddress(HANDLER_AT) : null);
            struct.setInt(PRINT_AT, struct.getInt(PRINT_AT) == 1 ? 1 : 0);
            struct.setLong(MARK_AT, MARK);
        }
        NagError fail = new NagError();
        fail.print = struct.getInt(PRINT_AT) != 0;
        return fail;
    }

    static void write(NagError fail, Address struct) {
        struct.setInt(0, Constants.valueOf(fail.code));
        String message = fail.message.substring(0, Math.min(fail.message.length(), MESSAGE_BYTES - 1));
        struct.plus(MESSAGE_AT).setString(message);
        struct.setLong(ERRNUM_AT, fail.errnum);
    }
}
