package org.statport.compat;

import static org.statport.port.Stdio.printf;
import static org.statport.port.Stdio.sprintf;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.statport.port.Comparison;

/** Prints the tables of the core examples and a verdict on every example; or both for just those that are named. */
public final class RunExamples {
    /** The examples of the routines that the rest builds on: coding a design, fitting it, and predicting from it. */
    static final List<String> CORE = List.of("g02dac", "g04ea", "g04eac", "regression_prediction-1",
            "regression_prediction-2", "regressors_for_glm-1", "regressors_for_glm-2");

    private RunExamples() {}

    public static void main(String[] names) throws IOException, InterruptedException {
        System.exit(run(List.of(names)));
    }

    /** Returns the exit code: 0 if all match, 1 if one does not, and 2 for an unknown name. */
    static int run(List<String> names) throws IOException, InterruptedException {
        List<Example> chosen = names.isEmpty() ? Example.ALL : names.stream().distinct().map(Example::new).toList();
        for (Example example : chosen) {
            if (!Example.ALL.contains(example)) {
                System.err.println("No example is named " + example + ". The examples are " + Example.ALL + ".");
                return 2;
            }
        }
        List<String> shown = names.isEmpty() ? CORE : names;
        int width = chosen.stream().mapToInt(example -> example.name().length()).max().orElse(0);
        StringBuilder verdicts = new StringBuilder();
        int matching = 0;
        for (Example example : chosen) {
            verdicts.append(sprintf("%-*s  ", width, example.name()));
            try {
                String output = example.output();
                if (shown.contains(example.name())) {
                    printf("==== %s\n%s\n", example.name(), output);
                }
                matching += judge(example, output, verdicts) ? 1 : 0;
            } catch (ExecutionException e) {
                verdicts.append(sprintf("FAILS    %s\n", rootCause(e).toString()));
            }
        }
        printf("%s%d of %d examples match their reference files.\n", verdicts, matching, chosen.size());
        return matching == chosen.size() ? 0 : 1;
    }

    private static boolean judge(Example example, String output, StringBuilder verdicts) throws IOException {
        Deviations deviations = new Deviations(example.name());
        Comparison.Report report = Comparison.exact()
                .compare(Files.readString(example.referenceFile()), deviations.excuse(output));
        String note = deviations.count() == 0 ? "" : sprintf("; known deviations excused: %d", deviations.count());
        verdicts.append(sprintf("%-9s%s%s\n", report.matches() ? "matches" : "DIFFERS", report.summary(), note));
        report.differences().forEach(difference -> verdicts.append(sprintf("    %s\n", difference)));
        return report.matches();
    }

    private static Throwable rootCause(Throwable e) {
        return e.getCause() == null ? e : rootCause(e.getCause());
    }
}
