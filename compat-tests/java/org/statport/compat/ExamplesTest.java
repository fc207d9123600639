package org.statport.compat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.approvaltests.Approvals;
import org.approvaltests.core.Options;
import org.approvaltests.namer.ApprovalNamer;
import org.approvaltests.reporters.QuietReporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class ExamplesTest {
    private static final Pattern LIBRARY_CLASS = Pattern.compile("((?:org|com)(?:/[a-z]\\w*)+)/[A-Z]\\w*");

    @ParameterizedTest
    @FieldSource("org.statport.compat.Example#ALL")
    void printsThePublishedOutputCharacterForCharacter(Example example) throws Exception {
        Options options = new Options(new QuietReporter()).forFile().withNamer(new Namer(example));
        Approvals.verify(new Deviations(example.name()).excuse(example.output()), options);
    }

    @Test
    void referenceFilesAndProgramsPairOff() {
        List<Path> unpaired = new ArrayList<>(Example.PROGRAMS);
        for (Example example : Example.ALL) {
            assertTrue(unpaired.remove(example.sourceFile()), example + " shares its program with another example");
        }
        assertEquals(List.of(), unpaired, "programs that have no file in reference-output/");
    }

    @Test
    void everyProgramGivesTheSourceOfItsReferenceFile() throws IOException {
        for (Path program : Example.PROGRAMS) {
            assertTrue(Files.readString(program).contains("Source: "), program + " needs a \"Source: \" paragraph");
        }
    }

    @Test
    void everyProgramLeansOnTheJdkAndTheApiAlone() throws Exception {
        for (Example example : Example.ALL) {
            assertEquals(Set.of(), strangers(example.program()), example + " must run alone");
        }
    }

    @Test
    void aProgramThatUsesAnotherClassIsCaught() throws IOException {
        assertEquals(Set.of("org/statport/compat/Deviations", "org/statport/compat/Example"),
                strangers(RunExamples.class));
    }

    /** Reads class files, which name even the classes whose constants the compiler has copied in. */
    private static Set<String> strangers(Class<?> program) throws IOException {
        String module = Files.readString(Path.of("src/main/java/module-info.java"));
        Set<String> strangers = new TreeSet<>();
        for (Class<?> member : program.getNestMembers()) {
            try (InputStream in = program.getResourceAsStream("/" + member.getName().replace('.', '/') + ".class")) {
                Matcher type = LIBRARY_CLASS.matcher(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1));
                while (type.find()) {
                    boolean exported = module.contains("exports " + type.group(1).replace('/', '.') + ";");
                    if (!exported && !type.group().replace('/', '.').equals(program.getName())) {
                        strangers.add(type.group());
                    }
                }
            }
        }
        return strangers;
    }

    @Test
    void aDeviationExcusesOnlyTheRecordedLine() {
        Deviations deviations = new Deviations("regressors_for_glm-2");
        assertEquals("Number of regressors =  11\n", deviations.excuse("Number of regressors =  11 \n"));
        assertTrue(deviations.excuse("Number of regressors =  12 \n").contains("12  [not the known deviation]"));
    }

    private record Namer(Example example) implements ApprovalNamer {
        @Override
        public File getApprovedFile(String extension) {
            return example.referenceFile().toFile();
        }

        @Override
        public File getReceivedFile(String extension) {
            return new File("target", example.name() + ".received" + extension);
        }
    }
}
