package org.statport.compat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The lines that reference-output/deviations.tsv records as known to differ from one published file. */
public final class Deviations {
    private static final String NO_LINE = "none";

    private final List<String> published;
    private final SortedMap<Integer, String> ours = new TreeMap<>();

    public Deviations(String example) {
        published = lines(Example.REFERENCE_FOLDER.resolve(example + ".txt"));
        for (String line : lines(Example.REFERENCE_FOLDER.resolve("deviations.tsv"))) {
            String[] fields = line.split("\t");
            if (fields[0].equals(example)) {
                ours.put(Integer.parseInt(fields[1]) - 1, fields[2]);
            }
        }
    }

    private static List<String> lines(Path file) {
        try {
            return Files.readAllLines(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    int count() {
        return ours.size();
    }

    /** Puts the published line in place of each recorded one. A line that is not exactly as recorded is marked. */
    public String excuse(String output) {
        List<String> lines = new ArrayList<>(List.of(output.split("\n", -1)));
        ours.forEach((index, recorded) -> {
            if (index >= lines.size()) {
                return;
            }
            if (recorded.equals(NO_LINE)) {
                lines.add(index, published.get(index));
            } else {
                boolean asRecorded = recorded.equals('"' + lines.get(index) + '"');
                lines.set(index, asRecorded ? published.get(index) : lines.get(index) + " [not the known deviation]");
            }
        });
        return String.join("\n", lines);
    }
}
