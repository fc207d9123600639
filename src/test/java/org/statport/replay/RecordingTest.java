package org.statport.replay;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.testing.Faults.assertMentions;
import static org.statport.testing.Processes.JAVA;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.statport.compat.RunExamples;
import org.statport.testing.Processes;
import org.statport.testing.Processes.Result;

/** Programs are recorded in JVMs of their own, and replayed in this one. */
class RecordingTest {
    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("calls.rec");
    }

    /** It asks for every bit. */
    private static String replayed(Path recording) throws IOException {
        Report report = Replay.onStatport(OptionalDouble.of(Double.POSITIVE_INFINITY)).of(recording);
        String text = String.join("\n", report.lines());
        assertTrue(report.matches(), text);
        return text;
    }

    @Test
    void everyPublishedExampleReplaysToTheBit() throws IOException {
        Processes.java(JAVA, List.of("-Dstatport.record=" + file()), RunExamples.class).success();
        String report = replayed(file());
        assertMentions("imsls_f_write_matrix", report);
        assertFalse(report.contains("wrong type") || report.contains("no recorded call"), report);
    }

    @Test
    void stateIsFollowedThroughCopiesAndSizesComeFromTheArrays() throws IOException {
        Programs.record(file(), "sample").success();
        String text = Files.readString(file());
        assertEquals(2, text.split("in state state 3 17", -1).length - 1, text);
        for (String part : List.of("in regression_info state 1 1", "in seed state 2 1", "in n_rows 6",
                "NaN:7ff8000000000123", "in title \"B\\u00fcro \\\"1\\\"\\n\\\\\"", "thread 2")) {
            assertMentions(part, text);
        }
        assertMentions("1 call not replayable: it takes a callback.", replayed(file()));
    }

    @Test
    void eachThreadKeepsItsOwnAnalysis() throws IOException {
        Programs.record(file(), "threads").success();
        assertMentions("200 of 200 calls agree", replayed(file()));
    }

    @Test
    void aProgramThatDiesLeavesItsFinishedCalls() throws IOException {
        assertEquals(3, Programs.record(file(), "dies").status());
        assertMentions("1 of 1 call", replayed(file()));
    }

    @Test
    void whatCannotBeRepeatedIsMarkedAndCounted() throws IOException {
        Programs.record(file(), "unrepeatable").success();
        String report = replayed(file());
        for (String line : List.of("3 calls not replayable: its random numbers were seeded from the clock",
                "1 call not replayable: it uses the state of", "1 call not replayable: its arguments are null",
                "3 of 3 calls")) {
            assertMentions(line, report);
        }
    }

    @Test
    void anExistingFileIsKept() throws IOException {
        Files.writeString(file(), "mine");
        assertMentions("recorded in " + file() + ".2", Programs.record(file(), "dies").err());
        assertEquals("mine", Files.readString(file()));
        assertMentions("1 of 1 call", replayed(Path.of(file() + ".2")));
    }

    @Test
    void theLimitStopsTheRecordingWithOneWarning() throws IOException {
        Result result = Programs.record(file(), "many", "-Dstatport.record.limit=0.002");
        assertEquals("1000\n", result.success());
        assertEquals(1, result.err().lines().count());
        assertMentions("STATPORT_RECORD_LIMIT", result.err());
        assertTrue(Files.size(file()) <= 2000 + "\nstopped\n".length());
        assertMentions("stopped before its program did", replayed(file()));
    }

    @Test
    void aFileThatCannotBeMadeDoesNotStopTheProgram() {
        Result result = Programs.record(folder.resolve("absent/calls.rec"), "many");
        assertEquals("1000\n", result.success());
        assertMentions("its folder does not exist", result.err());
    }
}
