package org.statport.compat.nag;

import static org.statport.nag.X04.x04ncc;
import static org.statport.nag.X04.x04ndc;
import static org.statport.port.Stdio.printf;

/**
 * Prints the values of seven error codes. Java has no macros for them, so the second value is found by way of the name
 * that the first one has.
 *
 * <p>Source: NAG's Mark 26.2 C manual, x04ncce.r.
 */
public class X04ncc {
    public static void main(String[] args) {
        String[] names = {"NE_BAD_PARAM", "NE_INCOMPAT_PARAM", "NE_COMPLEX_ZERO", "NE_NOT_MONOTONIC",
            "NE_TOO_MANY_ITER", "NE_SINGULAR", "NE_INITIALIZATION"};

        printf("nag_error_name_to_code (x04ncc) Example Program Results\n\n");
        printf("   Error name     Value Returned Value\n");
        printf("----------------- ----- --------------\n");
        for (String name : names) {
            int code = x04ncc(name);
            printf("%-17s %5d %12d\n", name, code, x04ncc(x04ndc(code)));
        }
    }
}
