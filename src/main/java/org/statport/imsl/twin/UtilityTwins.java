package org.statport.imsl.twin;

import org.statport.imsl.call.ErrorHandling;
import org.statport.imsl.call.ImslRoutine;
import org.statport.imsl.print.PrintSettings;
import org.statport.imsl.print.WriteMatrix;
import org.statport.imsl.utility.Machine;

/** Errors, printing and machine constants. */
public final class UtilityTwins {
    public static final ImslRoutine ERROR_OPTIONS = ErrorHandling.OPTIONS.twin();
    public static final ImslRoutine OUTPUT_FILE = ErrorHandling.OUTPUT_FILE.twin();
    public static final ImslRoutine PAGE = PrintSettings.PAGE.twin();
    public static final ImslRoutine WRITE_OPTIONS = PrintSettings.WRITE_OPTIONS.twin();
    public static final ImslRoutine WRITE_REALS = WriteMatrix.REALS.twin();
    public static final ImslRoutine WRITE_INTEGERS = WriteMatrix.INTEGERS.twin();
    public static final ImslRoutine MACHINE_REALS = Machine.REALS.twin();
    public static final ImslRoutine MACHINE_INTEGERS = Machine.INTEGERS.twin();

    private UtilityTwins() {}
}
