package org.statport.replay;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiFunction;
import org.statport.record.CallWriter;
import org.statport.record.RecordedCall;
import org.statport.replay.probes.Probes;

/** Runs the probes under recording, and rewrites the recording behind {@code replay --assumptions}. */
public final class ProbeRecording {
    static final Path RESOURCE = Path.of("src/main/resources/org/statport/replay/assumptions.rec");

    private ProbeRecording() {}

    /** Takes another file to write, if any. It needs a JVM in which no routine has been called. */
    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("probes");
        Path whole = folder.resolve("whole");
        System.setProperty("statport.record", whole.toString());
        try {
            Probes.run(whole);
            Files.writeString(args.length == 0 ? RESOURCE : Path.of(args[0]), rewritten(whole, Probes::narrowed));
        } finally {
            Files.deleteIfExists(whole);
            Files.delete(folder);
        }
    }

    /** The text of a recording, with each call changed as its place says, or left out for null. */
    static String rewritten(Path recording, BiFunction<Integer, RecordedCall, RecordedCall> change) throws IOException {
        StringBuilder text = new StringBuilder(CallWriter.FIRST_LINE);
        try (CallReader reader = new CallReader(recording)) {
            int place = 0;
            for (RecordedCall call = reader.next(); call != null; call = reader.next()) {
                RecordedCall changed = change.apply(place++, call);
                if (changed != null) {
                    CallWriter.write(changed, text);
                }
            }
        }
        return text.toString();
    }
}
