package org.statport.compat;

import static org.statport.port.Stdio.printf;
import static org.statport.port.Stdio.sprintf;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.statport.port.Comparison;

/** Runs the examples, or those named, prints their tables, and ends with a verdict on each. */
public final class RunExamples {
    private RunExamples() {}

    public static void main(String[] names) throws IOException {
        List<Example> chosen = Example.ALL.stream()
                .filter(example -> names.length == 0 || List.of(names).contains(example.name()))
                .toList();
        if (chosen.size() < names.length) {
            System.err.println("No such example in " + List.of(names) + ". The examples are " + Example.ALL + ".");
            System.exit(2);
        }
        StringBuilder verdicts = new StringBuilder();
        int matching = 0;
        for (Example example : chosen) {
            String output = example.output();
            printf("==== %s\n%s\n", example.name(), output);
            Deviations deviations = new Deviations(example.name());
            Comparison.Report report = Comparison.exact()
                    .compare(Files.readString(example.referenceFile()), deviations.excuse(output));
            matching += report.matches() ? 1 : 0;
            String note = deviations.count() == 0 ? "" : sprintf("; known deviations excused: %d", deviations.count());
            verdicts.append(sprintf("%-26s%-9s%s%s\n", example.name(), report.matches() ? "matches" : "DIFFERS",
                    report.summary(), note));
            report.differences().forEach(difference -> verdicts.append(sprintf("    %s\n", difference)));
        }
        printf("%s%d of %d examples match their reference files.\n", verdicts, matching, chosen.size());
        System.exit(matching == chosen.size() ? 0 : 1);
    }
}
