package org.statport.compare;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares files, and folders file by file. */
public final class Folders {
    private Folders() {}

    /** Compares two files or two folders. Trouble with one file of a folder is thrown after the others are done. */
    public static void compare(Path reference, Path actual, Rules rules, Judge judge) throws IOException {
        if (!Files.isDirectory(reference) || !Files.isDirectory(actual)) {
            compareFiles(reference, actual, rules, judge);
            return;
        }
        Set<Path> expected = filesIn(reference);
        Set<Path> found = filesIn(actual);
        SortedSet<Path> all = new TreeSet<>(expected);
        all.addAll(found);
        if (all.isEmpty()) {
            throw new IOException(reference + " and " + actual + " are both empty: nothing to compare.");
        }
        List<String> troubles = new ArrayList<>();
        for (Path file : all) {
            judge.enter(file.toString());
            try {
                if (!expected.contains(file)) {
                    judge.differ("the file is extra");
                } else if (found.contains(file)) {
                    compareFiles(reference.resolve(file), actual.resolve(file), rules, judge);
                } else {
                    judge.differ("the file is missing");
                    try (InputStream in = open(reference.resolve(file))) {
                        judge.countUnmatched(new Lines(in, reference.resolve(file).toString(), rules));
                    }
                }
            } catch (IOException e) {
                troubles.add(e.getMessage());
            }
        }
        if (!troubles.isEmpty()) {
            throw new IOException(String.join("\n", troubles));
        }
    }

    private static void compareFiles(Path reference, Path actual, Rules rules, Judge judge) throws IOException {
        try (InputStream expected = open(reference); InputStream found = open(actual)) {
            Alignment.compare(new Lines(expected, reference.toString(), rules),
                    new Lines(found, actual.toString(), rules), judge);
        }
    }

    /** Opens a file, with a message that says why if it cannot be. */
    public static InputStream open(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException(file + " is a folder, but the other is not; give two files or two folders.");
        }
        try {
            return Files.newInputStream(file);
        } catch (NoSuchFileException e) {
            throw new IOException(file + " does not exist.", e);
        } catch (AccessDeniedException e) {
            throw new IOException(file + " may not be read.", e);
        }
    }

    private static Set<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return paths.filter(Files::isRegularFile).map(folder::relativize).collect(Collectors.toSet());
        } catch (UncheckedIOException e) {
            throw new IOException(folder + " cannot be listed: " + e.getCause(), e);
        }
    }
}
