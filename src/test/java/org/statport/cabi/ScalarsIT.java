package org.statport.cabi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.statport.testing.Faults.assertMentions;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.statport.testing.Processes.Result;

/** The scalar routines from C. */
class ScalarsIT extends MovedLibrary {
    @BeforeAll
    static void compileTheProgram() {
        compile("cc -Wall -Wextra -Werror -pthread src/test/c/scalars.c", "scalars");
    }

    @ParameterizedTest
    @ValueSource(strings = {"imsl", "nag", "settings", "masks"})
    void theProgramsOwnAssertionsHold(String scene) {
        assertEquals(new Result(0, "", ""), shell("$DIR/scalars " + scene));
    }

    @Test
    void aTerminalErrorPrintsAndExits() {
        Result result = shell("$DIR/scalars stop");
        assertEquals(1, result.status());
        assertMentions("IMSLS_OUT_OF_RANGE from imsls_d_normal_inverse_cdf", result.err());
    }
}
