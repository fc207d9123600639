package org.statport.replay;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.*;
import static org.statport.testing.Faults.assertMentions;
import static org.statport.testing.Faults.printed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.statport.port.Recordings;

/** Replays on Statport. The stored sample is of version 1, which every release must replay; it is never rewritten. */
class ReplayTest {
    static final Path SAMPLE = Path.of("src/test/resources/stored/recording-1.rec");

    @TempDir
    Path folder;

    private Path changed(String from, String to) throws IOException {
        String text = Files.readString(SAMPLE);
        int at = text.indexOf(from);
        assertTrue(at >= 0, from);
        return Files.writeString(folder.resolve("changed"),
                text.substring(0, at) + to + text.substring(at + from.length()));
    }

    @Test
    void theStoredSampleReplaysInSilence() {
        assertEquals("", printed(() -> Recordings.verify(SAMPLE)));
    }

    @Test
    void otherLineEndsAndEncodingsReadAlike() throws IOException {
        Path file = Files.writeString(folder.resolve("saved"), Files.readString(SAMPLE).replace("\n", "\r\n"), UTF_16);
        assertDoesNotThrow(() -> Recordings.verify(file));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"out rank 3|out rank 2|is 3, recorded 2", "out svd false|out svd true|svd",
        "error IMSLS_NO_ERROR|error IMSLS_RANK_DEFICIENT|is IMSLS_NO_ERROR, recorded IMSLS_RANK_DEFICIENT",
        "printed \"|printed \"x|printed", "out df 4.0|out df 4.000000001|9.6", "out df 4.0|out df NaN|recorded NaN"})
    void aChangedAnswerFails(String from, String to, String report) throws IOException {
        Path file = changed(from, to);
        assertMentions(report, assertThrows(AssertionError.class, () -> Recordings.verify(file)).getMessage());
    }

    @Test
    void fewerDigitsCanBeAsked() throws IOException {
        Path file = changed("out df 4.0", "out df 4.000000001");
        assertDoesNotThrow(() -> Recordings.verify(file, 9));
        assertThrows(IllegalArgumentException.class, () -> Recordings.verify(file, Double.NaN));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|',
            value = {"recording 1|recording 2|line 1: the recording has version 2",
                "statport|my|line 1: this is not a recording",
                "call imsls_d_regression|call imsls_d_kalman|line 3: found imsls_d_kalman",
                "in n_rows 6|in n_rows 6.5|line 4: found 6.5 where an integer",
                "in x [12]|in x [2000000000]|line 9: found in where a real",
                "tag IMSLS_RANK|tag IMSLS_LEVERAGE|a tag of imsls_d_regression",
                "state 1 1|state 99 1|which no earlier call gave",
                "Nag_ObservDel|Nag_Basic|a value of Nag_UpdateObserv", "u00fc|u00fg|four hexadecimal digits"})
    void aMalformedFileIsTrouble(String from, String to, String message) throws IOException {
        Path file = changed(from, to);
        assertMentions(message, assertThrows(UncheckedIOException.class, () -> Recordings.verify(file)).getMessage());
    }

    @Test
    void aFileCutWithinACallIsTrouble() throws IOException {
        String text = Files.readString(SAMPLE);
        for (int length : new SplittableRandom(1).ints(200, 25, text.length()).toArray()) {
            String kept = text.substring(0, length);
            Path file = Files.writeString(folder.resolve("cut"), kept);
            if (!kept.strip().endsWith("\nend")) {
                assertMentions("line " + kept.strip().lines().count() + ":",
                        assertThrows(UncheckedIOException.class, () -> Recordings.verify(file), kept).getMessage());
            }
        }
    }

    @Test
    void nothingToReplayIsNoSuccess() throws IOException {
        Path file = Files.writeString(folder.resolve("empty"), "statport recording 1\n");
        assertThrows(UncheckedIOException.class, () -> Recordings.verify(file));
    }
}
