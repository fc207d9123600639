package org.statport.compat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.approvaltests.Approvals;
import org.approvaltests.core.Options;
import org.approvaltests.namer.ApprovalNamer;
import org.approvaltests.reporters.QuietReporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class ExamplesTest {
    @ParameterizedTest
    @FieldSource("org.statport.compat.Example#ALL")
    void printsThePublishedOutputCharacterForCharacter(Example example) {
        Options options = new Options(new QuietReporter()).forFile().withNamer(new Namer(example));
        Approvals.verify(new Deviations(example.name()).excuse(example.output()), options);
    }

    @Test
    void everyReferenceFileHasAProgramAndASource() throws IOException {
        List<Path> expected = Example.ALL.stream().map(Example::referenceFile).sorted().toList();
        try (Stream<Path> files = Files.list(Example.REFERENCE_FOLDER)) {
            assertEquals(expected, files.filter(file -> file.toString().endsWith(".txt")).sorted().toList());
        }
        String readme = Files.readString(Example.REFERENCE_FOLDER.resolve("README.md"));
        Example.ALL.forEach(example -> assertTrue(readme.contains("`" + example + "`"), example.name()));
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
