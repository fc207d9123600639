package org.statport.nag.support;

import org.statport.call.Provenance;
import org.statport.nag.call.InfallibleRoutine;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.NagRoutine;
import org.statport.stdio.Printer;

/** {@code a00aac} and {@code a00acc}. */
public final class Identification {
    public static final NagRoutine A00AAC = new NagRoutine("a00aac nag_info_impl_details nag_implementation_details",
            "", Identification::printBanner).withoutFail().assuming("Support");
    public static final InfallibleRoutine A00ACC = new InfallibleRoutine("Nag_Boolean",
            "a00acc nag_info_licence nag_licence_query", "", Provenance.UNCHECKED.assuming("Support"), none -> 1);

    private Identification() {}

    private static void printBanner(NagCall call) {
        int pointer = Integer.getInteger("sun.arch.data.model", Long.SIZE);
        int integer = call.isFromC() ? Long.SIZE : Integer.SIZE;
        call.print(Printer.sprintf("""
                *** Start of implementation details ***

                Implementation title: Statport, an independent stand-in for the NAG Library
                           Precision: double
                        Product Code: none
                                Mark: none; the constants have the values of Mark 25
                          Type sizes: Pointer %d bytes, Integer %d bytes

                The library has %d-bit addresses and %d-bit integers.

                *** End of implementation details ***
                """, pointer / Byte.SIZE, integer / Byte.SIZE, pointer, integer));
    }
}
