package org.statport.replay;

/** The libraries, which differ in how a call reports an error. */
enum Vendor {
    C_STAT("imsls_", "IMSLS_NO_ERROR"),
    C_MATH("imsl_", "IMSL_NO_ERROR"),
    NAG("nag_", "NE_NOERROR");

    final String prefix;
    final String noError;

    Vendor(String prefix, String noError) {
        this.prefix = prefix;
        this.noError = noError;
    }

    static Vendor of(String routine) {
        return routine.startsWith(C_STAT.prefix) ? C_STAT : routine.startsWith(C_MATH.prefix) ? C_MATH : NAG;
    }

    /** The name of one of IMSL's constants in this library. */
    String constant(String stem) {
        return noError.replace("NO_ERROR", stem);
    }
}
