package org.statport.replay.probes;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.statport.imsl.Imsls;
import org.statport.imsl.Severity;
import org.statport.imsl.Tag;
import org.statport.imsl.math.Imsl;
import org.statport.imsl.math.MathTag;
import org.statport.record.RecordedCall;
import org.statport.record.Recorder;

/**
 * The probes of the assumptions in the compatibility pages, and the words that they are written in.
 *
 * <p>
 * A probe makes a few calls, and says which outputs of the last one tell its assumption from the likely alternatives.
 * Nothing else is compared. Its calls must be safe in C even if the assumption is wrong: an index is in range whether
 * it counts from 0 or from 1, and an array of uncertain length is the caller's. It leaves the settings as it found
 * them.
 */
public final class Probes {
    private static final Set<String> NAMES = new HashSet<>();
    /** By the place of a call in the recording. */
    private static final Map<Integer, Focus> FOCUSES = new HashMap<>();

    private static Path recording;
    private static String subject;

    private Probes() {}

    /** Makes all the calls, which must be going to this file. */
    public static void run(Path file) {
        recording = file;
        for (Severity severity : Severity.values()) {
            Imsls.errorOptions(Tag.IMSLS_SET_STOP, severity, 0, Tag.IMSLS_SET_PRINT, severity, 0);
            Imsl.errorOptions(MathTag.IMSL_SET_STOP, severity, 0, MathTag.IMSL_SET_PRINT, severity, 0);
        }
        PrintStream console = System.out;
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        ImslRegressionProbes.run();
        ImslModelProbes.run();
        ImslStatisticsProbes.run();
        ImslUtilityProbes.run();
        MathProbes.run();
        NagRegressionProbes.run();
        NagModelProbes.run();
        NagStatisticsProbes.run();
        NagUtilityProbes.run();
        System.setOut(console);
    }

    /** Returns a recorded call with only what its probe compares, or null if it is no part of a probe. */
    public static RecordedCall narrowed(int place, RecordedCall call) {
        return call.probe().isEmpty() ? null : FOCUSES.getOrDefault(place, Focus.NOTHING).narrow(call);
    }

    /** Starts the probes of one row, such as "IMSL, Rank". */
    static void subject(String vendorAndSubject) {
        subject = vendorAndSubject;
    }

    /** Makes the calls, and compares some outputs of the last, which are named as {@link Focus} says. */
    static void probe(String assumption, String outputs, Runnable calls) {
        begin(assumption);
        also(outputs, calls);
    }

    /** Adds to the last probe. */
    static void also(String outputs, Runnable calls) {
        calls.run();
        focusLastCall(new Focus(outputs, null));
    }

    /**
     * Compares an output that a recording leaves out: an opaque one, an array that is left alone, or the result after
     * an error. The calls return it.
     */
    static void probeUnrecorded(String assumption, String output, Supplier<Object> calls) {
        begin(assumption);
        focusLastCall(new Focus(output, calls.get()));
    }

    private static void begin(String assumption) {
        if (!NAMES.add(subject + ": " + assumption)) {
            throw new IllegalArgumentException("two probes are named " + assumption);
        }
        Recorder.probe(subject + ": " + assumption);
    }

    private static void focusLastCall(Focus focus) {
        try {
            int place = (int) Files.readString(recording).lines().filter("end"::equals).count() - 1;
            if (FOCUSES.put(place, focus) != null) {
                throw new IllegalArgumentException("a probe of " + subject + " has made no call");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
