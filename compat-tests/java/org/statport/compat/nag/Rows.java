package org.statport.compat.nag;

import static org.statport.port.Stdio.*;

/** The printing loop that most C examples have. */
final class Rows {
    private Rows() {}

    /** Prints values so many to a line. */
    static void print(String format, String separator, int perLine, double... values) {
        for (int i = 0; i < values.length; i++) {
            printf(format + "%s", values[i], (i + 1) % perLine == 0 || i + 1 == values.length ? "\n" : separator);
        }
    }
}
