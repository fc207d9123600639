package org.statport.replay;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.statport.record.CallWriter;
import org.statport.record.RecordedCall;

/**
 * One way to replay recordings.
 *
 * @param libraries none for Statport itself
 * @param include the folder of the libraries' headers, or null for ours
 * @param save where their answers go, or null
 * @param digits how many must agree, if not the usual number
 * @param seconds the time limit of one call on a native library
 */
public record Replay(List<Path> libraries, @Nullable Path include, @Nullable Path save, OptionalDouble digits,
        double seconds) {
    /** A wrong assumption changes the first digits, and a library's own approximations the later ones. */
    private static final double DIGITS_OF_PROBES = 4;

    /** Checks the numbers. */
    public Replay {
        if (!(digits.orElse(1) > 0)) {
            throw new IllegalArgumentException("digits is " + digits.getAsDouble() + "; it must be above 0.");
        }
        if (!(seconds > 0)) {
            throw new IllegalArgumentException("the time limit is " + seconds + "; it must be above 0.");
        }
    }

    /** In this process, and writing no file. */
    public static Replay onStatport(OptionalDouble digits) {
        return new Replay(List.of(), null, null, digits, Double.POSITIVE_INFINITY);
    }

    /** Replays the built-in recording of probes. */
    public Report ofAssumptions() throws IOException {
        return inScratchFolder(folder -> {
            Path recording = folder.resolve("assumptions");
            try (InputStream in = Objects.requireNonNull(Replay.class.getResourceAsStream("assumptions.rec"))) {
                Files.copy(in, recording);
            }
            return new Replay(libraries, include, save, OptionalDouble.of(digits.orElse(DIGITS_OF_PROBES)), seconds)
                    .run(recording, folder);
        });
    }

    public Report of(Path recording) throws IOException {
        return libraries.isEmpty() && save == null ? compare(recording, null, null, digits)
                : inScratchFolder(folder -> run(recording, folder));
    }

    private interface Job {
        Report run(Path folder) throws IOException;
    }

    private static Report inScratchFolder(Job job) throws IOException {
        Path folder = Files.createTempDirectory("statport");
        try {
            return job.run(folder);
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(folder);
        }
    }

    private Report run(Path recording, Path folder) throws IOException {
        if (save != null && Files.exists(save, LinkOption.NOFOLLOW_LINKS)) {
            throw new IOException(save + " exists; the answers must be saved under a new name.");
        }
        if (save != null && !Files.isWritable(Objects.requireNonNull(save.toAbsolutePath().getParent()))) {
            throw new IOException(save + " cannot be created: its folder is missing or read-only.");
        }
        Path answers = folder.resolve(Child.ANSWERS);
        Report report;
        if (libraries.isEmpty()) {
            try (Writer out = Files.newBufferedWriter(answers, US_ASCII)) {
                out.write(CallWriter.FIRST_LINE);
                report = compare(recording, null, out, digits);
            }
        } else {
            report = compare(recording, new Parent(folder, recording, libraries, include, seconds), null, digits);
        }
        if (save != null) {
            // By way of its own folder, so that it appears whole or not at all.
            Path part = Files.move(answers, Path.of(save + "." + folder.getFileName()));
            Files.move(part, save);
        }
        return report;
    }

    private static Report compare(Path recording, @Nullable Parent library, @Nullable Writer out, OptionalDouble digits)
            throws IOException {
        if (Files.exists(recording) && !Files.isRegularFile(recording)) {
            throw new IOException(recording + " is not an ordinary file; a recording is read twice.");
        }
        Plan plan = new Plan(recording);
        Report report = new Report(digits);
        try (CallReader reader = new CallReader(recording);
                CallReader answers = library == null ? null : new CallReader(library.answers());
                Player player = new Player(new OwnLibrary(), plan)) {
            long place = 0;
            for (RecordedCall call = reader.next(); call != null; call = reader.next(), place++) {
                RecordedCall replayed = answers == null ? player.play(place, call)
                        : Objects.requireNonNull(answers.next());
                report.add(place, reader.line(), call, replayed);
                if (out != null) {
                    CallWriter.write(replayed, out);
                }
            }
        }
        if (plan.stopped) {
            report.wasStopped();
        }
        if (report.calls() == 0) {
            throw new IOException(recording + " holds no call that can be replayed"
                    + (report.leftOut().isEmpty() ? "." : ": " + report.leftOut() + "."));
        }
        return report;
    }
}
