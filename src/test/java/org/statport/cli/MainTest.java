package org.statport.cli;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.testing.Faults.*;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.statport.testing.Processes;

class MainTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|',
            value = {"compare A A|0|2 of 2 figures match", "compare A B|1|actual 1.26 (1 unit in the last place)",
                "compare --units 1 A B|0|2 of 2", "compare A B --relative=0.01|0|2 of 2",
                "compare --skip ^x A B|0|1 of 1", "compare --exact -- A B|1|1 of 2", "compare A -|1|1 of 2",
                "compare - B|0|2 of 2", "--help|0|Usage", "compare --help|0|--units", "--version|0|statport",
                "diff A B|2|Usage", "compare A|2|parameter: 'ACTUAL'", "compare - -|2|only one",
                "compare A nowhere|2|nowhere does not exist", "compare --skip . A B|2|both empty",
                "compare --fast A B|2|Unknown option: '--fast'", "compare --units x A B|2|whole number",
                "compare --units -1 A B|2|at least 0", "compare A B --skip|2|followed by",
                "compare --skip ( A B|2|regular expression", "compare --exact --units 1 A B|2|no tolerance",
                "compare --skip -- A B|1|1 of 2", "compare --skip --units A B|1|1 of 2",
                "compare --skip=^x --skip 7 A B|2|both empty", "compare --units 0 --units=1 A B|0|2 of 2",
                "compare --exact --exact A A|0|2 of 2", "compare A @B|2|@B does not exist",
                "compare A -- --exact|2|--exact does not exist", "compare A B A|2|Unmatched",
                "compare --relative 1,5 A B|2|not a number", "compare A B -h|0|--skip", "compare --version|0|statport",
                "--exact|2|Usage"})
    void exitsWithTheVerdict(String command, int status, String text) throws IOException {
        Map<String, String> files = Map.of("A", Files.writeString(folder.resolve("a"), "x 1.25\n7\n").toString(), "B",
                Files.writeString(folder.resolve("b"), "x 1.26\n7\n").toString());
        List<String> args = Stream.of(command.split(" ")).map(word -> files.getOrDefault(word, word)).toList();
        InputStream keyboard = System.in;
        System.setIn(new ByteArrayInputStream("x 1.26\n7\n".getBytes(StandardCharsets.UTF_8)));
        try {
            assertMentions(text, printed(() -> assertEquals(status, Main.run(args))));
        } finally {
            System.setIn(keyboard);
        }
    }

    @Test
    void noCommandIsTrouble() {
        assertMentions("compare", printed(() -> assertEquals(2, Main.run(List.of()))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", " "})
    void aHundredMegabytesFitInASmallHeap(String separator) throws IOException {
        Path reference = folder.resolve("reference");
        Path actual = folder.resolve("actual");
        try (Writer left = Files.newBufferedWriter(reference); Writer right = Files.newBufferedWriter(actual)) {
            for (int i = 0; i < 1_250_000; i++) {
                String line = "observation " + i + "          3.1415926535          -2.7182818284e+01 estimated"
                        + separator;
                left.write(line);
                right.write(i == 1_000_000 ? line.replace("535", "536") : line);
            }
        }
        var result = Processes.java(Processes.JAVA, List.of("-Xmx48m"), Main.class, "compare", reference.toString(),
                actual.toString());
        assertEquals(1, result.status(), result.err());
        assertMentions("3749999 of 3750000 figures match", result.out());
    }
}
