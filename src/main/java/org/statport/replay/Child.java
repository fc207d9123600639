package org.statport.replay;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.Writer;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.statport.record.CallWriter;
import org.statport.record.RecordedCall;

/** The process in which a native library answers a recording. It and its {@link Parent} share a folder. */
public final class Child {
    static final String ANSWERS = "answers";
    static final String PRINTED = "printed";
    static final String TROUBLE = "trouble";
    /** A line for each call that has ended an earlier child: its place, and what happened. */
    static final String FAILURES = "failures";

    /** In place of a call's place, while none is in progress. */
    static final long BETWEEN_CALLS = -1;
    static final long LOADING = -2;
    static final long DONE = -3;

    /** Each failure costs a new child, so a routine that has failed so often is not called again. */
    private static final int MOST_FAILURES = 3;

    private Child() {}

    /** The place of the call in progress, in memory that outlives a crash. */
    static MappedByteBuffer progress(Path folder) throws IOException {
        try (FileChannel file = FileChannel.open(folder.resolve("progress"), StandardOpenOption.CREATE,
                StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            return file.map(FileChannel.MapMode.READ_WRITE, 0, Long.BYTES);
        }
    }

    /** Takes the shared folder, the recording, the folder of headers or the empty text, and the libraries. */
    public static void main(String[] args) throws IOException {
        Thread orphan = new Thread(Child::endWithTheParent);
        orphan.setDaemon(true);
        orphan.start();
        Path folder = Path.of(args[0]);
        try {
            answer(folder, Path.of(args[1]), args[2].isEmpty() ? Headers.ours() : Headers.in(Path.of(args[2])),
                    List.of(args).subList(3, args.length).stream().map(Path::of).toList());
        } catch (IOException | RuntimeException | Error e) {
            Files.writeString(folder.resolve(TROUBLE), e instanceof IOException ? e.getMessage() : e.toString());
        }
        // The library's own exit handlers are no part of any call.
        Runtime.getRuntime().halt(0);
    }

    private static void endWithTheParent() {
        ProcessHandle.current().parent().ifPresent(parent -> parent.onExit().join());
        Runtime.getRuntime().halt(1);
    }

    private static void answer(Path folder, Path recording, Headers headers, List<Path> libraries) throws IOException {
        Map<Long, String> failures = new HashMap<>();
        Map<String, Integer> failuresSoFar = new HashMap<>();
        for (String line : Files.readAllLines(folder.resolve(FAILURES))) {
            failures.put(Long.valueOf(line.split(" ", 2)[0]), line.split(" ", 2)[1]);
        }
        Plan plan = new Plan(recording);
        MappedByteBuffer progress = progress(folder);
        progress.putLong(0, LOADING);
        Library library = new NativeLibrary(libraries, headers, folder.resolve(PRINTED));
        progress.putLong(0, BETWEEN_CALLS);
        try (CallReader reader = new CallReader(recording);
                Player player = new Player(library, plan);
                Writer answers = Files.newBufferedWriter(folder.resolve(ANSWERS), US_ASCII)) {
            answers.write(CallWriter.FIRST_LINE);
            long place = 0;
            for (RecordedCall call = reader.next(); call != null; call = reader.next(), place++) {
                if (!call.note().isEmpty()) {
                    call = call.unanswered(call.note());
                } else if (failures.containsKey(place)) {
                    failuresSoFar.merge(call.name(), 1, Integer::sum);
                    call = call.unanswered(failures.get(place));
                } else if (failuresSoFar.getOrDefault(call.name(), 0) >= MOST_FAILURES) {
                    call = call.unanswered("it was not called again after " + MOST_FAILURES + " failures");
                }
                progress.putLong(0, place);
                RecordedCall answered = player.play(place, call);
                progress.putLong(0, BETWEEN_CALLS);
                CallWriter.write(answered, answers);
            }
            answers.write(plan.stopped ? "\nstopped\n" : "");
        }
        progress.putLong(0, DONE);
    }
}
