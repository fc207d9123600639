package org.statport.record;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.statport.call.Precision;
import org.statport.call.Routine;

/** The recording of this process, if it has asked for one. Whatever goes wrong ends that, and never the program. */
public final class Recorder {
    private static final String FILE = "statport.record";
    private static final String LIMIT = "statport.record.limit";
    private static final double DEFAULT_MEGABYTES = 1000;

    /** A constant to the JIT compiler, so that the hooks vanish from a program that does not record. */
    public static final boolean ON = !setting(FILE).isEmpty();

    private static final ThreadLocal<@Nullable Watch> CURRENT = new ThreadLocal<>();
    private static final ThreadLocal<Integer> THREAD = new ThreadLocal<>();
    private static final States STATES = new States();

    private static @Nullable RecordingFile file = ON ? open() : null;
    private static int threads;
    private static String probe = "";

    private Recorder() {}

    private static String variable(String property) {
        return property.toUpperCase(Locale.ROOT).replace('.', '_');
    }

    private static String setting(String property) {
        String value = System.getProperty(property, System.getenv(variable(property)));
        return value == null ? "" : value;
    }

    private static void warn(String message) {
        System.err.println("statport: " + message);
    }

    private static @Nullable RecordingFile open() {
        String limit = setting(LIMIT);
        if (!limit.matches("|[0-9]{1,12}(\\.[0-9]{1,9})?")) {
            warn("nothing is recorded: " + variable(LIMIT) + " is \"" + limit
                    + "\"; it must be a number of megabytes.");
            return null;
        }
        try {
            Path wanted = Path.of(setting(FILE));
            RecordingFile opened = new RecordingFile(wanted,
                    (long) (1e6 * (limit.isEmpty() ? DEFAULT_MEGABYTES : Double.parseDouble(limit))));
            if (!opened.path().equals(wanted.toAbsolutePath())) {
                warn(wanted + " exists and is kept; the calls are recorded in " + opened.path() + ".");
            }
            return opened;
        } catch (IOException | InvalidPathException e) {
            warn("nothing is recorded: " + setting(FILE) + " cannot be created: " + reason(e) + ".");
            return null;
        }
    }

    private static String reason(Throwable e) {
        if (e instanceof RecordingFile.Full) {
            return "it has reached its limit; " + variable(LIMIT) + " raises that, in megabytes";
        }
        if (e instanceof NoSuchFileException || e instanceof AccessDeniedException) {
            return e instanceof NoSuchFileException ? "its folder does not exist" : "permission is denied";
        }
        return e instanceof IOException ? String.valueOf(e.getMessage()) : e.toString();
    }

    /**
     * Starts to watch a call on this thread. Returns null if the recording has ended, or if a routine makes the call
     * for its own ends.
     *
     * @param handles gives what a handle consists of
     */
    public static @Nullable Watch begin(Routine routine, Precision precision, @Nullable Object[] arguments,
            @Nullable Object @Nullable [] options, Function<Object, ?> handles) {
        Watch outer = CURRENT.get();
        long room = room();
        if (room < 0 || (outer != null && !outer.callsBack())) {
            return null;
        }
        Watch watch = new Watch(routine, precision, arguments, options, handles, outer, room);
        CURRENT.set(watch);
        return watch;
    }

    private static synchronized long room() {
        return file == null ? -1 : Math.max(0, file.room());
    }

    /** Says whether the call in progress on this thread would give other numbers another time. */
    public static void dependsOnTheClock(boolean depends) {
        Watch watch = ON && depends ? CURRENT.get() : null;
        if (watch != null) {
            watch.notReplayable("its random numbers were seeded from the clock");
        }
    }

    /** Makes a brief call while no other ends, so that the draws from a stream that threads share keep their order. */
    public static synchronized <T extends @Nullable Object> T inTurn(Supplier<T> call) {
        return call.get();
    }

    /** Names the calls that follow, in the recording that probes the assumptions. */
    public static synchronized void probe(String name) {
        probe = name;
    }

    static synchronized void end(Watch watch) {
        CURRENT.set(watch.outer());
        if (file == null) {
            return;
        }
        if (THREAD.get() == null) {
            THREAD.set(++threads);
        }
        RecordingFile ending = file;
        try {
            ending.append(watch.recorded(THREAD.get(), probe, STATES));
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            file = null;
            warn("the recording in " + ending.path() + " stops here: " + reason(e) + ".");
            try {
                ending.append("\nstopped\n");
            } catch (IOException alreadyWarned) {
                // The file is whole without that line.
            }
        }
    }
}
