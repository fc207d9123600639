package org.statport.cabi;

import org.statport.nag.NagError;

/** The {@code NagError} of nag.h. nag_error.c has made it safe to read, and calls its handler afterwards. */
final class NagErrorStruct {
    private static final int PRINT_AT = 4;
    private static final int MESSAGE_AT = 8;
    private static final int MESSAGE_BYTES = 512;
    private static final int ERRNUM_AT = 528;

    private NagErrorStruct() {}

    static NagError read(Address struct) {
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
