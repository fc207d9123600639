package org.statport.replay;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.replay.ProbeRecording.RESOURCE;
import static org.statport.testing.Faults.assertMentions;
import static org.statport.testing.Processes.JAVA;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.statport.nag.G05;
import org.statport.record.RecordedCall;
import org.statport.testing.Processes;

/** The recording behind {@code replay --assumptions}. {@link ReplayIT} takes it to native libraries. */
class ProbesTest {
    private static final Replay ON_STATPORT = Replay.onStatport(OptionalDouble.empty());

    @TempDir
    Path folder;

    private static List<RecordedCall> calls() throws IOException {
        List<RecordedCall> calls = new ArrayList<>();
        try (CallReader reader = new CallReader(RESOURCE)) {
            for (RecordedCall call = reader.next(); call != null; call = reader.next()) {
                calls.add(call);
            }
        }
        return calls;
    }

    static List<String> names() throws IOException {
        return calls().stream().map(RecordedCall::probe).distinct().toList();
    }

    /** The first column of the page's tables that have this heading. */
    private static List<String> column(Path page, String heading) throws IOException {
        return Pattern.compile("(?m)^\\| " + heading + " \\|.*\n.*\n((?:\\|.*\n)+)")
                .matcher(Files.readString(page))
                .results()
                .flatMap(table -> table.group(1).lines())
                .map(row -> row.split("\\|")[1].strip().replace("`", ""))
                .toList();
    }

    @Test
    void everySubjectIsEitherProbedOrListedAsBeyondProbes() throws IOException {
        List<String> described = new ArrayList<>();
        try (DirectoryStream<Path> pages = Files.newDirectoryStream(Path.of("docs"), "compatibility*.md")) {
            for (Path page : pages) {
                described.addAll(column(page, "Subject"));
            }
        }
        // A subject that two vendors have counts twice on both sides.
        List<String> unmatched = Stream
                .concat(names().stream().map(name -> name.split(": ")[0]).distinct(),
                        column(Path.of("docs/recording.md"), "Without a probe").stream())
                .filter(subject -> !described.remove(subject.split(", ", 2)[1]))
                .toList();
        assertEquals(List.of(), described, "subjects that need a probe, or a row in docs/recording.md");
        assertEquals(List.of(), unmatched, "subjects that no page has, or that are both probed and listed");
    }

    @Test
    void theResourceIsWhatTheProbesGive() throws IOException {
        Path fresh = folder.resolve("fresh");
        Processes.java(JAVA, List.of("-XX:TieredStopAtLevel=1"), ProbeRecording.class, fresh.toString()).success();
        // Written again, since JVMs differ in the digits that they choose for a double.
        assertIterableEquals(Files.readAllLines(fresh),
                ProbeRecording.rewritten(RESOURCE, (place, call) -> call).lines().toList(), "run mvn -q -Pprobes");
    }

    @Test
    void everyCallIsReplayable() throws IOException {
        assertEquals(List.of(),
                calls().stream()
                        .filter(call -> !call.note().isEmpty())
                        .map(call -> call.probe() + "; " + call.note())
                        .toList());
    }

    @Test
    void statportConfirmsEveryProbeWhateverWasDrawnBefore() throws IOException {
        G05.g05cac();
        assertMentions(names().size() + " confirmed, 0 contradicted, 0 not tried",
                String.join("\n", ON_STATPORT.ofAssumptions().probeLines()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"2.0|error any|is NE_NOERROR, recorded any error",
        "-2.0|error NE_NOERROR|is NE_REAL_ARG_LT, recorded NE_NOERROR"})
    void anErrorWhereNoneIsAssumedOrTheReverseContradicts(double x, String answer, String finding) throws IOException {
        Path file = Files.writeString(folder.resolve("probe"), "statport recording 1 call g01ecc probe \"p\" "
                + "in tail Nag_LowerTail in x " + x + " in df 1.0 " + answer + " end\n");
        Report report = ON_STATPORT.of(file);
        assertFalse(report.confirmsAllTried());
        assertMentions(finding, String.join("\n", report.probeLines()));
    }
}
