package org.statport.nag.support;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.call.NagCall.error;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.statport.nag.NagCode;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.NagRoutine;
import org.statport.nag.call.TextFiles;

/** {@code x04acc}, {@code x04adc} and {@code x04bac}. Nothing is buffered, so a file left open loses nothing. */
public final class OpenFiles {
    public static final NagRoutine X04ACC = new NagRoutine("x04acc nag_file_open nag_open_file",
            "const char *filename, Integer mode, Nag_FileID *fileid", OpenFiles::open).assuming("Support");
    public static final NagRoutine X04ADC = new NagRoutine("x04adc nag_file_close nag_close_file", "Nag_FileID fileid",
            OpenFiles::close).assuming("Support");
    public static final NagRoutine X04BAC = new NagRoutine("x04bac nag_file_line_write nag_write_line",
            "Nag_FileID fileid, const char *line", OpenFiles::write).withoutFail().assuming("Support");

    private static final int READ = 0;
    private static final int WRITE = 1;
    private static final List<String> PURPOSES = List.of("read", "written", "appended to");
    private static final List<NagCode> CODES = List.of(NE_NOT_READ_FILE, NE_NOT_WRITE_FILE, NE_NOT_APPEND_FILE);

    private static final int STANDARD_INPUT = 1;
    private static final int STANDARD_OUTPUT = 2;
    /** Handles are not used again, so a stale one is noticed. */
    private static final AtomicInteger LAST_HANDLE = new AtomicInteger(STANDARD_OUTPUT);
    private static final Map<Integer, Closeable> OPEN = new ConcurrentHashMap<>();

    private OpenFiles() {}

    private static void open(NagCall call) {
        int mode = call.integer("mode");
        if (mode < 0 || mode >= PURPOSES.size()) {
            throw error(NE_INT, 1, "mode", mode, "be 0 to read, 1 to write or 2 to append");
        }
        String name = call.value("filename", String.class, "");
        if (name.isEmpty()) {
            call.putValue("fileid", mode == READ ? STANDARD_INPUT : STANDARD_OUTPUT);
            return;
        }
        try {
            Path path = TextFiles.path(call, name);
            if (Files.isDirectory(path)) {
                throw new IOException("it is a folder");
            }
            int handle = LAST_HANDLE.incrementAndGet();
            OPEN.put(handle, switch (mode) {
                case READ -> Files.newInputStream(path);
                case WRITE -> Files.newOutputStream(path);
                default -> Files.newOutputStream(path, CREATE, APPEND);
            });
            call.putValue("fileid", handle);
        } catch (IOException | InvalidPathException e) {
            throw error(CODES.get(mode), 2, "filename", name,
                    "be a file that can be " + PURPOSES.get(mode) + " (" + e + ")");
        }
    }

    private static void close(NagCall call) {
        int handle = call.integer("fileid");
        if (handle == STANDARD_INPUT || handle == STANDARD_OUTPUT) {
            return;
        }
        Closeable file = OPEN.remove(handle);
        if (file == null) {
            throw error(NE_NOT_CLOSE_FILEID, 1, "fileid", handle, "be that of a file that x04acc has open");
        }
        try {
            file.close();
        } catch (IOException e) {
            throw error(NE_NOT_CLOSE_FILEID, 1, "fileid", handle, "be that of a file that can be closed (" + e + ")");
        }
    }

    private static void write(NagCall call) {
        int handle = call.integer("fileid");
        String text = MatrixLayout.withoutTrailingBlanks(call.value("line", String.class));
        String line = text.isEmpty() ? " " : text;
        if (handle == STANDARD_OUTPUT) {
            call.print(line + "\n");
            return;
        }
        if (!(OPEN.get(handle) instanceof OutputStream file)) {
            throw error(NE_NOT_WRITE_FILE, 1, "fileid", handle, "be that of a file that x04acc has open for writing");
        }
        try {
            TextFiles.writeLine(call, file, line);
        } catch (IOException e) {
            throw error(NE_NOT_WRITE_FILE, 1, "fileid", handle, "be that of a file that can be written (" + e + ")");
        }
    }
}
