package org.statport.cabi;

import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.statport.port.Stdio.*;
import static org.statport.testing.Faults.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.statport.compat.Deviations;
import org.statport.testing.Processes.Result;

/** The routines, as the programs in src/test/c find them. */
class CLibraryIT extends MovedLibrary {
    @BeforeAll
    static void compileThePrograms() {
        compile("cc -Wall -Wextra -Werror src/test/c/examples.c", "examples");
        compile("cc -Wall -Wextra -Werror -pthread src/test/c/behaviour.c", "behaviour");
    }

    private static void assertPrints(String example, String output) throws IOException {
        assertEquals(Files.readString(Path.of("reference-output", example + ".txt")),
                new Deviations(example).excuse(output));
    }

    @ParameterizedTest
    @ValueSource(strings = {"regressors_for_glm-1", "regressors_for_glm-2", "regression_prediction-1",
        "regression_prediction-2", "g02dac", "g04eac"})
    void printsThePublishedOutput(String example) throws IOException {
        Result result = shell("$DIR/examples " + example);
        assertPrints(example, result.success());
        assertEquals("", result.err());
    }

    @Test
    void theManualsOwnProgramsRunAsTheyStand() throws IOException {
        Path page = Path.of("../shared/spec/pages/imsl-regressors_for_glm.txt");
        assumeTrue(Files.exists(page), "the manual page is not at " + page);
        Matcher programs = Pattern.compile("(#include <imsls.h>\\s+\\w+ main.*?)\nOutput", Pattern.DOTALL)
                .matcher(Files.readString(page).replace('\u00a0', ' '));
        for (int number = 1; number <= 2; number++) {
            assertTrue(programs.find());
            Files.writeString(folder.resolve("manual.c"), programs.group(1));
            compile("cc $DIR/manual.c", "manual");
            // The manual misprints this title, and its "void main" leaves the exit status to chance.
            assertPrints("regressors_for_glm-" + number,
                    shell("$DIR/manual").out().replace("  regressors\n", "  Regressors\n"));
        }
    }

    @Test
    void outputKeepsItsOrderInAPipe() {
        String output = shell("$DIR/behaviour order 2>&1 | cat").success();
        assertTrue(output.matches("(?s)before  \ncafé\n7  8\nbetween\n\\*\\*\\* WARNING .*\nafter\n"), output);
    }

    @Test
    void aStoppingErrorPrintsAndExits() {
        Result result = shell("$DIR/behaviour stop");
        assertEquals(List.of(1, "before\n"), List.of(result.status(), result.out()));
        assertMentions("IMSLS_UNKNOWN_OPTION from imsls_d_regression", result.err());
        assertFalse(result.err().contains("Exception"));
    }

    @Test
    void theErrorFamilyAndSettingsWork() {
        assertEquals(new Result(0, "imsls_d_regression\n", ""), shell("$DIR/behaviour errors"));
    }

    @Test
    void nagErrorsWorkInitialisedOrNot() {
        String message = "NE_INT_ARG_LT:\n  g04eac: levels is %d; it must be at least 2.\n";
        assertEquals(new Result(1, "", sprintf(message + message, -5, -6)), shell("$DIR/behaviour nag"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cc", "cc -no-pie", "c++ -xc++",
        "cc -O2 -flto -fvisibility=hidden -fdata-sections -Wl,--gc-sections"})
    void errorCodesAreThoseOfTheHeaderHoweverTheProgramIsBuilt(String compiler) {
        compile(compiler + " -Wall -Wextra -Werror src/test/c/error_codes.c", "error_codes");
        assertEquals(new Result(0, "", ""), shell("$DIR/error_codes"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"handles", "threads"})
    void theProgramsOwnAssertionsHold(String scene) {
        assertEquals(new Result(0, "", ""), shell("$DIR/behaviour " + scene));
    }

    @Test
    void otherCriteriaThanLeastSquares() {
        compile("cc -Wall -Wextra -Werror src/test/c/robust.c", "robust");
        assertEquals(new Result(0, "", ""), shell("$DIR/robust"));
    }

    @Test
    void everyKindOfArgumentCrosses() {
        compile("cc -Wall -Wextra -Werror src/test/c/families.c", "families");
        assertEquals(new Result(0, "", ""), shell("$DIR/families"));
    }

    @Test
    void theNonlinearRoutinesConvergeAndCallTheProgramsFunctions() {
        compile("cc -Wall -Wextra -Werror src/test/c/nonlinear.c", "nonlinear");
        assertEquals(new Result(0, "", ""), shell("$DIR/nonlinear"));
    }

    @Test
    void randomStreamsAreThePublishedOnes() {
        compile("cc -Wall -Wextra -Werror src/test/c/random.c", "random");
        assertEquals(new Result(0, "", ""), shell("$DIR/random"));
    }

    @Test
    void modelsAndDesignsGiveTheirExamples() {
        compile("cc -Wall -Wextra -Werror src/test/c/designs.c", "designs");
        assertEquals(new Result(0, "", ""), shell("$DIR/designs"));
    }

    @Test
    void ridgeLeastAngleAndPartialLeastSquares() {
        compile("cc -Wall -Wextra -Werror src/test/c/shrinkage.c", "shrinkage");
        assertEquals(new Result(0, "", ""), shell("$DIR/shrinkage"));
    }

    @Test
    void theProcessKeepsItsSignalsLocaleAndStack() {
        Result result = shell("LC_ALL=C.UTF-8 $DIR/behaviour process");
        result.success();
        assertMentions("does not survive fork", result.err());
    }

    /**
     * A leak in Java would exhaust the small heap. The optimising compiler is off, since it keeps what it allocates.
     */
    @Test
    void aHundredThousandCallsLeakNothing() {
        long grown = Long.parseLong(
                shell("STATPORT_JAVA_OPTIONS='-Xmx20m -XX:MaxNewSize=8m -XX:TieredStopAtLevel=1' $DIR/behaviour leaks")
                        .success());
        assertTrue(grown < 800_000, grown + " bytes; the smallest block for each call would be 3,200,000");
    }

    @Test
    void cPlusPlusAndOldCCanIncludeTheHeaders() {
        compile("c++ -Wall -Wextra -pedantic -Werror src/test/c/caller.cpp", "caller");
        assertEquals("C++ 0 \n1.0  0.0\n", shell("$DIR/caller").success());
        shell("for header in target/native/include/*; do "
                + "cc -std=c89 -pedantic -Werror -fsyntax-only -xc $header || exit; done").success();
    }

    @Test
    void theJvmComesFromJavaHomeThenPathOrIsMissed() {
        assertEquals("Number of regressors =   5\n",
                shell("PATH=/nowhere:$JAVA_HOME/bin JAVA_HOME= $DIR/examples regressors_for_glm-1").success());
        Result none = shell("PATH=/nowhere JAVA_HOME=/nowhere $DIR/examples regressors_for_glm-1");
        assertEquals(1, none.status());
        assertMentions("no JVM was found in JAVA_HOME (/nowhere) or on PATH", none.err());
        assumeTrue(System.getenv("STATPORT_OTHER_JDK") != null, "set STATPORT_OTHER_JDK to try another JDK");
        assertEquals(new Result(0, "", ""), shell("JAVA_HOME=$STATPORT_OTHER_JDK $DIR/behaviour threads"));
    }

    /** The fenced blocks of the porting guide's steps. .ci/run tries the section that follows them. */
    private static List<String> guideBlocks(String language) throws IOException {
        return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("docs/porting.md")).split("\n## Shipping with jlink", -1)[0])
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    @Test
    void thePortingGuidesCommandsWork() throws IOException {
        Result result = shell("set -e; PATH=$JAVA_HOME/bin:$PATH\n" + String.join("", guideBlocks("sh")));
        String printed = result.success();
        assertEquals("", result.err());
        List<String> shown = guideBlocks("text");
        assertEquals(3, shown.size());
        shown.forEach(lines -> assertMentions(lines, printed));
    }
}
