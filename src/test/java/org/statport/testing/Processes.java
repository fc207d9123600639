package org.statport.testing;

import static org.junit.jupiter.api.Assertions.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs child processes, none for longer than a few minutes. */
public final class Processes {
    public static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    public static final String VECTORS = "--add-modules=jdk.incubator.vector";

    private Processes() {}

    /** How a process ended. */
    public record Result(int status, String out, String err) {
        /** The output of a process that must have succeeded. */
        public String success() {
            assertEquals(0, status, out + err);
            return out;
        }
    }

    /** Runs a class of the tests in another JVM. */
    public static Result java(String java, List<String> options, Class<?> main, String... arguments) {
        List<String> command = new ArrayList<>(List.of(java, "-cp", System.getProperty("java.class.path")));
        command.addAll(options);
        command.add(main.getName());
        command.addAll(List.of(arguments));
        return run(new ProcessBuilder(command));
    }

    public static Result run(ProcessBuilder builder) {
        try {
            Path out = Files.createTempFile("statport", ".out");
            Path err = Files.createTempFile("statport", ".err");
            Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
            try {
                process.getOutputStream().close();
                assertTrue(process.waitFor(5, TimeUnit.MINUTES), () -> "Timed out: " + builder.command());
                return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
            } finally {
                process.destroyForcibly();
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
