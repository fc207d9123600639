package org.statport.imsl;

/** How grave an error is. {@link Imsls#errorOptions} sets whether each prints and whether it stops, that is, throws. */
public enum Severity {
    /** By default neither prints nor stops. */
    IMSLS_NOTE,
    /** By default neither prints nor stops. */
    IMSLS_ALERT,
    /** The results are delivered but need care. By default prints. */
    IMSLS_WARNING,
    /** The data allow no result. By default prints and stops. */
    IMSLS_FATAL,
    /** The arguments make no sense. By default prints and stops. */
    IMSLS_TERMINAL,
    /** By default prints. */
    IMSLS_WARNING_IMMEDIATE,
    /** By default prints and stops. */
    IMSLS_FATAL_IMMEDIATE
}
