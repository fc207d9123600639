package org.statport.nag.call;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static org.statport.nag.NagCode.NE_NOT_APPEND_FILE;
import static org.statport.nag.NagCode.NE_NOT_CLOSE_FILE;
import static org.statport.nag.NagCode.NE_NOT_WRITE_FILE;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.statport.nag.NagCode;

/** The files that routines print to. C's names and text keep their bytes, and Java's text is written in UTF-8. */
public final class TextFiles {
    private TextFiles() {}

    /** Appends lines to the file that {@code outfile} names, or without one prints them. */
    public static void printToOutfile(NagCall call, Stream<String> all) {
        Stream<String> lines = all.filter(line -> call.prints(line + "\n"));
        String name = call.value("outfile", String.class, "");
        if (name.isEmpty()) {
            lines.forEachOrdered(line -> System.out.print(line + "\n"));
            return;
        }
        NagCode ifItFails = NE_NOT_APPEND_FILE;
        try (OutputStream file = Files.newOutputStream(path(call, name), CREATE, APPEND)) {
            ifItFails = NE_NOT_WRITE_FILE;
            for (var remaining = lines.iterator(); remaining.hasNext();) {
                writeLine(call, file, remaining.next());
            }
            ifItFails = NE_NOT_CLOSE_FILE;
        } catch (IOException | InvalidPathException e) {
            throw NagCall.error(ifItFails, 1, "outfile", name, "be a file that can be appended to (" + e + ")");
        }
    }

    public static void writeLine(NagCall call, OutputStream file, String line) throws IOException {
        file.write((line + "\n").getBytes(call.isFromC() ? ISO_8859_1 : UTF_8));
    }

    /** Takes a name that is not empty. */
    public static Path path(NagCall call, String name) {
        if (!call.isFromC() || name.chars().allMatch(character -> character < 0x80)) {
            return Path.of(name);
        }
        // Only a URI gives a path its bytes whatever the locale.
        String escaped = HexFormat.of().withPrefix("%").formatHex(name.getBytes(ISO_8859_1));
        Path rooted = Path.of(URI.create("file://" + ("/" + escaped).replace("%2f", "/").replaceAll("/+", "/")));
        return name.startsWith("/") ? rooted : rooted.subpath(0, rooted.getNameCount());
    }
}
