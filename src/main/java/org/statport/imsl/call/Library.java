package org.statport.imsl.call;

/**
 * IMSL's two libraries. A routine that both have has one body, written in C Stat's terms. They differ in their names,
 * in their tags, and in that each keeps its own state.
 */
public enum Library {
    C_STAT,
    C_MATH;

    /** Respells C Stat's name of a function, type or constant. */
    public String spell(String name) {
        return this == C_STAT ? name
                : name.replace("imsls_", "imsl_").replace("Imsls_", "Imsl_").replace("IMSLS_", "IMSL_");
    }
}
