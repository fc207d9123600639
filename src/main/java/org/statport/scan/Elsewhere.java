package org.statport.scan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Where to look in Java for what Statport lacks, by the vendors' chapters. */
final class Elsewhere {
    private record Chapter(Pattern names, String advice) {}

    private final List<Chapter> chapters;

    Elsewhere() {
        try (InputStream in = Objects.requireNonNull(Elsewhere.class.getResourceAsStream("elsewhere.txt"))) {
            chapters = new String(in.readAllBytes(), UTF_8).lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> line.split(" => ", 2))
                    .map(parts -> new Chapter(Pattern.compile(parts[0], Pattern.CASE_INSENSITIVE), parts[1]))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String advice(String name) {
        String stem = name.replaceFirst("^(?:imsls?_(?:[fdiczl]_)?|nag(?!_))", "");
        return chapters.stream()
                .filter(chapter -> chapter.names.matcher(stem).lookingAt())
                .map(Chapter::advice)
                .findFirst()
                .orElse("");
    }
}
