package org.statport.compat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

class RunExamplesTest {
    private static String run(int exitCode, String... names) throws Exception {
        PrintStream out = System.out, err = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        System.setErr(System.out);
        try {
            assertEquals(exitCode, RunExamples.run(List.of(names)), printed::toString);
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
        return printed.toString(StandardCharsets.UTF_8);
    }

    private static List<String> captured(String pattern, String text) {
        return text.lines().filter(line -> line.matches(pattern)).map(line -> line.replaceAll(pattern, "$1")).toList();
    }

    @Test
    void showsTheCoreTablesAndAVerdictOnEveryExample() throws Exception {
        String printed = run(0);
        assertEquals(RunExamples.CORE, captured("==== (\\S+)", printed));
        assertEquals(Example.ALL.stream().map(Example::name).toList(), captured("(\\S+) +matches .*", printed));
    }

    @Test
    void showsTheTableOfANamedExample() throws Exception {
        String printed = run(0, "g02gbc");
        assertTrue(printed.startsWith("==== g02gbc\n" + Files.readString(new Example("g02gbc").referenceFile())));
        assertTrue(printed.endsWith("1 of 1 examples match their reference files.\n"));
    }

    @Test
    void refusesAnUnknownName() throws Exception {
        assertTrue(run(2, "g02dac", "g02zzz").startsWith("No example is named g02zzz."));
    }
}
