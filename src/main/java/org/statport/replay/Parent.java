package org.statport.replay;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.MappedByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Has a native library answer a recording in a {@link Child} process. When a call ends the child, or does not return, a
 * new child starts from the beginning without that call, since the library's state is lost with the process.
 */
final class Parent {
    private static final int POLL_MILLISECONDS = 20;
    /** For a library to load, which may wait for a licence. */
    private static final double LEAST_LOADING_SECONDS = 60;
    private static final int SIGNALLED = 128;
    /** The JVM writes it for a fault in native code, and then exits with 1. */
    private static final String CRASH_REPORT = "crash";

    private final Path folder;
    private final double seconds;
    private final ProcessBuilder builder;

    Parent(Path folder, Path recording, List<Path> libraries, @Nullable Path include, double seconds)
            throws IOException {
        this.folder = folder;
        this.seconds = seconds;
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData", "-XX:MaxRAMPercentage=50",
                        "-XX:ErrorFile=" + folder.resolve(CRASH_REPORT), "-XX:-CreateCoredumpOnCrash",
                        "-Djna.tmpdir=" + folder, "-cp", System.getProperty("java.class.path"), Child.class.getName(),
                        folder.toString(), recording.toString(), include == null ? "" : include.toString()));
        for (Path library : libraries) {
            if (!Files.isRegularFile(library)) {
                throw new IOException(library + " is not a file.");
            }
            command.add(library.toAbsolutePath().toString());
        }
        builder = new ProcessBuilder(command).redirectInput(new File("/dev/null"))
                .redirectOutput(Redirect.appendTo(folder.resolve(Child.PRINTED).toFile()))
                .redirectError(folder.resolve("errors").toFile());
        builder.environment().remove("STATPORT_RECORD");
    }

    /** Returns a recording of the same calls with the library's answers. */
    Path answers() throws IOException {
        Path failures = Files.createFile(folder.resolve(Child.FAILURES));
        MappedByteBuffer progress = Child.progress(folder);
        for (long failed = -1;;) {
            progress.putLong(0, Child.BETWEEN_CALLS);
            String ending = run(progress);
            long place = progress.getLong(0);
            if (Files.exists(folder.resolve(Child.TROUBLE))) {
                throw new IOException(Files.readString(folder.resolve(Child.TROUBLE)));
            }
            if (place == Child.DONE) {
                return folder.resolve(Child.ANSWERS);
            }
            if (place < 0 || place == failed) {
                throw new IOException(ending + (place == Child.LOADING ? " as it was loaded."
                        : " outside any call; an earlier one may have spoiled its memory.") + lastWords());
            }
            Files.writeString(failures, place + " " + ending + "\n", StandardOpenOption.APPEND);
            failed = place;
        }
    }

    private String lastWords() throws IOException {
        byte[] errors = Files.readAllBytes(folder.resolve("errors"));
        int from = Math.max(0, errors.length - 500);
        return ("\n" + new String(errors, from, errors.length - from, StandardCharsets.UTF_8)).stripTrailing();
    }

    /** Runs one child, and says how it ended if that was not by finishing. */
    private String run(MappedByteBuffer progress) throws IOException {
        Process child = builder.start();
        try {
            long place = Child.BETWEEN_CALLS;
            long since = System.nanoTime();
            while (!child.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                if (progress.getLong(0) != place || place == Child.BETWEEN_CALLS) {
                    place = progress.getLong(0);
                    since = System.nanoTime();
                }
                double limit = place == Child.LOADING ? Math.max(seconds, LEAST_LOADING_SECONDS) : seconds;
                if (System.nanoTime() - since > 1e9 * limit) {
                    end(child).waitFor();
                    return "the library did not return within the time limit";
                }
            }
            int status = child.exitValue();
            boolean signalled = status > SIGNALLED && status < SIGNALLED + Integer.SIZE;
            return Files.deleteIfExists(folder.resolve(CRASH_REPORT)) || signalled ? "the library crashed"
                    : "the library exited with status " + status;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the replay was interrupted.");
        } finally {
            end(child);
        }
    }

    private static Process end(Process child) {
        child.descendants().forEach(ProcessHandle::destroyForcibly);
        return child.destroyForcibly();
    }
}
