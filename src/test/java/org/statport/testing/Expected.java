package org.statport.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Inputs and expected values that R computed, by the script of the same name in src/test/r. */
public final class Expected {
    private final Map<String, double[]> values = new HashMap<>();

    public Expected(String script) {
        try {
            for (String line : Files.readAllLines(Path.of("src/test/resources/r", script + ".txt"))) {
                String[] words = line.strip().split(" ");
                if (!words[0].equals("#")) {
                    values.put(words[0], Arrays.stream(words).skip(1).mapToDouble(Double::parseDouble).toArray());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public double[] get(String name) {
        return Objects.requireNonNull(values.get(name), name).clone();
    }

    public double scalar(String name) {
        return get(name)[0];
    }

    public int[] integers(String name) {
        return Arrays.stream(get(name)).mapToInt(value -> (int) value).toArray();
    }
}
