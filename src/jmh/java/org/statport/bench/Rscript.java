package org.statport.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.statport.port.Stdio;

/** A running R that holds a problem as x and y, so that a benchmark times one R call and not R's start. */
final class Rscript implements AutoCloseable {
    private final Process process = new ProcessBuilder("R", "--vanilla", "--no-echo")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    private final Writer commands = process.outputWriter(StandardCharsets.UTF_8);
    private final BufferedReader answers = process.inputReader(StandardCharsets.UTF_8);

    Rscript(Problem problem) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * (problem.x().length + problem.rows()))
                .order(ByteOrder.nativeOrder());
        bytes.asDoubleBuffer().put(problem.x()).put(problem.y());
        Path file = Files.write(Files.createTempFile("statport", ".bin"), bytes.array());
        run(Stdio.sprintf("data <- file('%s', 'rb'); x <- matrix(readBin(data, 'double', %d), %d, byrow = TRUE); "
                + "y <- readBin(data, 'double', nrow(x))", file, problem.x().length, problem.rows()));
        Files.delete(file);
    }

    void run(String statements) throws IOException {
        commands.write(statements + "; cat('done\\n'); flush(stdout())\n");
        commands.flush();
        if (!"done".equals(answers.readLine())) {
            throw new IOException("R failed at: " + statements);
        }
    }

    @Override
    public void close() {
        process.destroy();
    }
}
