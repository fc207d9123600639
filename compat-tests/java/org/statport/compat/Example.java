package org.statport.compat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A published example: a file in reference-output/, and the program that is named after it. */
public record Example(String name) {
    static final Path REFERENCE_FOLDER = Path.of("reference-output");
    private static final Path PROGRAM_FOLDER = Path.of("compat-tests/java/org/statport/compat");

    /** Every source file in a sub-package of this one. */
    static final List<Path> PROGRAMS = files(PROGRAM_FOLDER, ".java").stream()
            .filter(file -> !file.getParent().equals(PROGRAM_FOLDER))
            .toList();

    /** An example for each reference file, in order of name. */
    public static final List<Example> ALL = files(REFERENCE_FOLDER, ".txt").stream()
            .map(file -> new Example(file.getFileName().toString().replaceFirst("\\.txt$", "")))
            .toList();

    private static List<Path> files(Path folder, String extension) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(extension)).sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path referenceFile() {
        return REFERENCE_FOLDER.resolve(name + ".txt");
    }

    /** The name of the program's file: RegressorsForGlm2.java for regressors_for_glm-2. */
    public String fileName() {
        return camelCase(name) + ".java";
    }

    /** Tells whether it is named after this method, and uses this class: two libraries may share a routine's name. */
    public boolean isOf(String className, String method) throws IOException {
        return camelCase(name.split("-")[0]).equalsIgnoreCase(method)
                && Pattern.compile(Pattern.quote(className) + "\\b").matcher(Files.readString(sourceFile())).find();
    }

    private static String camelCase(String words) {
        return Arrays.stream(words.split("[-_]+"))
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining());
    }

    Path sourceFile() {
        List<Path> found = PROGRAMS.stream().filter(file -> file.endsWith(fileName())).toList();
        if (found.size() != 1) {
            throw new IllegalStateException(referenceFile() + " needs one program " + fileName() + " in a folder of "
                    + PROGRAM_FOLDER + ", but has " + found);
        }
        return found.get(0);
    }

    Class<?> program() throws ClassNotFoundException {
        StringBuilder className = new StringBuilder(Example.class.getPackageName());
        PROGRAM_FOLDER.relativize(sourceFile()).forEach(part -> className.append('.').append(part));
        return Class.forName(className.toString().replaceFirst("\\.java$", ""));
    }

    /**
     * Runs the program and returns what it printed. The library's settings are per thread, so a new thread starts it as
     * a JVM of its own would, whatever ran before.
     */
    String output() throws ExecutionException, InterruptedException {
        FutureTask<Object> run = new FutureTask<>(
                () -> program().getMethod("main", String[].class).invoke(null, (Object) new String[0]));
        PrintStream console = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            new Thread(run, name).start();
            run.get();
        } finally {
            System.setOut(console);
        }
        return printed.toString(StandardCharsets.UTF_8);
    }

    @Override
    public String toString() {
        return name;
    }
}
