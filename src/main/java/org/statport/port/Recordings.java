package org.statport.port;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.OptionalDouble;
import org.statport.replay.Replay;
import org.statport.replay.Report;

/**
 * Keeps a recording as a test, above all one in which {@code replay --save} has put a vendor's answers. The calls are
 * made again on Statport, on threads of their own and without printing, and each output and error code must agree.
 *
 * <pre>{@code
 * Recordings.verify(Path.of("src/test/resources/vendor.rec"));
 * }</pre>
 */
public final class Recordings {
    private Recordings() {}

    /**
     * Asks 10 digits of double and 4 of float, relative to the size of each output.
     *
     * @param recording the file
     * @throws AssertionError with the report, if an answer differs
     * @throws UncheckedIOException if the file is missing, cut short or malformed, or has no call to replay
     */
    public static void verify(Path recording) {
        verify(recording, OptionalDouble.empty());
    }

    /**
     * Asks the given number of digits, in either precision.
     *
     * @param recording the file
     * @param digits above 0
     * @throws AssertionError with the report, if an answer differs
     * @throws UncheckedIOException if the file is missing, cut short or malformed, or has no call to replay
     */
    public static void verify(Path recording, double digits) {
        verify(recording, OptionalDouble.of(digits));
    }

    private static void verify(Path recording, OptionalDouble digits) {
        try {
            Report report = Replay.onStatport(digits).of(Objects.requireNonNull(recording, "recording"));
            if (!report.matches()) {
                throw new AssertionError(recording + "\n" + String.join("\n", report.lines()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }
}
