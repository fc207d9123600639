package org.statport.cabi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.statport.testing.Faults.assertMentions;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.statport.testing.Processes.Result;

/** A program that includes both imsl.h and imsls.h. */
class CMathIT extends MovedLibrary {
    @ParameterizedTest
    @ValueSource(strings = {"cc", "c++ -x c++"})
    void itsAssertionsHoldAndAFatalErrorStopsIt(String compiler) {
        compile(compiler + " -Wall -Wextra -Werror src/test/c/cmath.c", "cmath");
        assertEquals(new Result(0, "", ""), shell("$DIR/cmath"));
        Result stopped = shell("$DIR/cmath stop");
        assertEquals(1, stopped.status());
        assertMentions("IMSL_SINGULAR_MATRIX from imsl_d_lin_sol_gen", stopped.err());
    }
}
