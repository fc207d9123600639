package org.statport.nag.call;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static org.statport.nag.NagCode.NE_NOT_APPEND_FILE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The files that routines print to. */
public final class TextFiles {
    private TextFiles() {}

    /** Appends lines to the file that {@code outfile} names, or without one prints them. */
    public static void printToOutfile(NagCall call, Stream<String> lines) {
        String name = call.value("outfile", String.class, "");
        String text = lines.map(line -> line + "\n").collect(Collectors.joining());
        if (name.isEmpty()) {
            System.out.print(text);
            return;
        }
        try {
            Files.writeString(Path.of(name), text, CREATE, APPEND);
        } catch (IOException | InvalidPathException e) {
            throw NagCall.error(NE_NOT_APPEND_FILE, 1, "outfile", name,
                    "be a file that can be appended to (" + e + ")");
        }
    }
}
