package org.statport.record;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.RandomAccessFile;
import java.io.ByteArrayOutputStream;
import java.io.Writer;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The file that a program records to. It is open only while a call is being added, since a C program may close any
 * descriptor; and a call of ordinary size goes in one write, so the file is whole whenever the program dies.
 */
final class RecordingFile {
    private static final int ONE_WRITE = 1 << 22;
    private static final int MOST_NAMESAKES = 100_000;

    private final Path path;
    private final long limit;
    private long size;

    /** Thrown in place of writing past the limit. */
    static final class Full extends IOException {
        private static final long serialVersionUID = 1;
    }

    /** Takes the first of FILE, FILE.2, FILE.3 and so on that does not exist. */
    RecordingFile(Path wanted, long limit) throws IOException {
        this.limit = limit;
        path = create(wanted.toAbsolutePath());
        append(CallWriter.FIRST_LINE);
    }

    private static Path create(Path wanted) throws IOException {
        if (Files.isDirectory(wanted)) {
            throw new IOException(wanted + " is a folder");
        }
        for (int k = 1; k < MOST_NAMESAKES; k++) {
            try {
                return Files.createFile(k == 1 ? wanted : Path.of(wanted + "." + k));
            } catch (FileAlreadyExistsException taken) {
                // On to the next number.
            }
        }
        throw new IOException("too many files are named after " + wanted);
    }

    Path path() {
        return path;
    }

    /** The bytes that may still be written. */
    long room() {
        return limit - size;
    }

    /** Adds all of a call or none. */
    void append(RecordedCall call) throws IOException {
        try (FileOutputStream file = new FileOutputStream(path.toFile(), true)) {
            Batches batches = new Batches(file);
            Writer text = new BufferedWriter(new OutputStreamWriter(batches, US_ASCII), 512);
            CallWriter.write(call, text);
            text.flush();
            batches.send();
            size += batches.sent;
        } catch (IOException | OutOfMemoryError e) {
            try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
                file.setLength(size);
            }
            throw e;
        }
    }

    /** Adds a short line whatever the limit. */
    void append(String line) throws IOException {
        try (FileOutputStream file = new FileOutputStream(path.toFile(), true)) {
            file.write(line.getBytes(US_ASCII));
            size += line.length();
        }
    }

    private final class Batches extends OutputStream {
        private final ByteArrayOutputStream batch = new ByteArrayOutputStream(512);
        private final OutputStream file;
        private long sent;

        Batches(OutputStream file) {
            this.file = file;
        }

        @Override
        public void write(int b) {
            batch.write(b);
        }

        @Override
        public void write(byte[] bytes, int from, int count) throws IOException {
            batch.write(bytes, from, count);
            if (batch.size() >= ONE_WRITE) {
                send();
            }
        }

        void send() throws IOException {
            sent += batch.size();
            if (sent > room()) {
                throw new Full();
            }
            batch.writeTo(file);
            batch.reset();
        }
    }
}
