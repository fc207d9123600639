package org.statport.replay;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.testing.Faults.assertMentions;
import static org.statport.testing.Processes.JAVA;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.statport.compat.RunExamples;
import org.statport.port.Recordings;
import org.statport.testing.Processes;
import org.statport.testing.Processes.Result;

/** The command line on libstatport.so, and on a stand-in for a vendor's library that has faults planted in it. */
class ReplayIT {
    private static final String OURS = " --library target/native/lib/libstatport.so";
    private static final String BUILD_STAND_IN = "cc -shared -fPIC src/test/c/stand_in/library.c -lm -o $DIR/v.so; ";
    private static final String STAND_IN = " --library $DIR/v.so --include src/test/c/stand_in";
    private static final String REPLAY = JAVA + " -jar target/statport-all.jar replay ";

    @TempDir
    Path folder;

    private Result shell(String command) {
        ProcessBuilder builder = new ProcessBuilder("sh", "-ec", command);
        builder.environment().put("DIR", folder.toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return Processes.run(builder);
    }

    private static void assertRow(String pattern, String report) {
        assertTrue(Pattern.compile("(?m)^" + pattern.replace(" ", " +")).matcher(report).find(),
                pattern + " in\n" + report);
    }

    @Test
    void ourLibraryAnswersEveryExampleToTheBitAndItsAnswersCanBeKept() {
        Processes.java(JAVA, List.of("-Dstatport.record=" + folder.resolve("calls")), RunExamples.class).success();
        shell(REPLAY + "$DIR/calls --digits 20 --timeout 100 --include target/native/include --save $DIR/saved" + OURS)
                .success();
        Recordings.verify(folder.resolve("saved"), 20);
        assertEquals(2, shell(REPLAY + "$DIR/calls --save $DIR/saved").status());
    }

    @Test
    void theStoredSampleReplaysOnOurLibrary() {
        assertMentions("calls agree", shell(REPLAY + ReplayTest.SAMPLE + " --timeout 100" + OURS).success());
    }

    @Test
    void aCProgramIsRecordedAsItsPortIs() throws IOException {
        shell("cc docs/walkthrough/old.c -o $DIR/old -Itarget/native/include -Ltarget/native/lib -lstatport "
                + "-Wl,-rpath,$PWD/target/native/lib; STATPORT_RECORD=$DIR/c $DIR/old; STATPORT_RECORD=$DIR/java "
                + JAVA + " -cp target/statport-all.jar docs/walkthrough/Ported.java").success();
        assertMentions("call imsls_f_regression", Files.readString(folder.resolve("c")));
        assertEquals(Files.readString(folder.resolve("java")), Files.readString(folder.resolve("c")));
    }

    @Test
    void eachPlantedFaultIsAFindingAndTheReplayGoesOn() {
        Programs.record(folder.resolve("calls"), "standIn").success();
        Result result = shell(BUILD_STAND_IN + REPLAY + "$DIR/calls --timeout 3 --save $DIR/saved" + STAND_IN);
        assertEquals(1, result.status(), result.err());
        for (String row : List.of("imsls_d_regression result 1 0", "imsls_d_regression_prediction result 1 0",
                "imsls_d_random_uniform result 3 0", "g04eac x 1 0 all",
                "imsls_d_normal_cdf result 2 1 7.9 call 7, line",
                "imsls_d_normal_cdf .the library crashed. 1 1 0.0 call 8",
                "imsls_d_normal_cdf .the library exited with status 0. 1 1",
                "imsls_d_normal_cdf .the library did not return within the time limit. 1 1",
                "g04eac error code 2 1 0.0 call 15, line \\d+: is NE_OF_THEIR_OWN, recorded NE_",
                "imsls_d_machine .the library lacks this routine", "6 of 16 calls differ")) {
            assertRow(row, result.out());
        }
        String kept = assertThrows(AssertionError.class, () -> Recordings.verify(folder.resolve("saved"))).getMessage();
        assertMentions("1 call not replayable: the library crashed", kept);
        assertMentions("2 of 12 calls differ", kept);
    }

    @Test
    void ourLibraryConfirmsEveryAssumption() throws IOException {
        assertMentions(ProbesTest.names().size() + " confirmed, 0 contradicted, 0 not tried",
                shell(REPLAY + "--assumptions --digits 20 --timeout 100 --include target/native/include" + OURS)
                        .success());
    }

    @Test
    void theStandInConfirmsSomeAssumptionsAndContradictsOthers() {
        Result result = shell(BUILD_STAND_IN + REPLAY + "--assumptions" + STAND_IN);
        assertEquals(1, result.status(), result.err());
        for (String row : List.of("confirmed NAG, Selecting and counting: factor levels count from 1",
                "confirmed NAG, State arrays: Nag_Basic starts",
                "contradicted NAG, State arrays: a query gives 17.*\n g05kfc, lstate is 21, recorded 17",
                "contradicted IMSL, Missing values: NaN drops its row",
                "not tried IMSL, Ranks: NaN gets NaN\n imsls_d_ranks: the library lacks this routine",
                "not tried IMSL, Rank: it counts the intercept\n .*IMSLS_RANK")) {
            assertRow(row, result.out());
        }
    }

    @Test
    void whatIsNoLibraryIsTrouble() {
        Result result = shell(REPLAY + ReplayTest.SAMPLE + " --library README.md");
        assertEquals(2, result.status());
        assertMentions("README.md cannot be loaded", result.err());
    }
}
