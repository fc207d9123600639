package org.statport.cabi;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.statport.testing.Processes.Result;

/** The summaries, correlations, tests of fit and sorting, from C. */
class StatisticsIT extends MovedLibrary {
    @ParameterizedTest
    @ValueSource(strings = {"statistics", "summaries"})
    void theProgramsOwnAssertionsHold(String program) {
        compile("cc -Wall -Wextra -Werror src/test/c/" + program + ".c", program);
        assertEquals(new Result(0, "", ""), shell("$DIR/" + program));
    }
}
