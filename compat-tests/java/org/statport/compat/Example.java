package org.statport.compat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.statport.compat.imsl.InferenceExamples;
import org.statport.compat.imsl.RegressionPredictionExamples;
import org.statport.compat.imsl.RegressorsForGlmExamples;
import org.statport.compat.nag.DummyVariableExamples;
import org.statport.compat.nag.FitExamples;

/** A ported program, named after its file in reference-output/. */
record Example(String name, Runnable program) {
    static final Path REFERENCE_FOLDER = Path.of("reference-output");

    static final List<Example> ALL = List.of(
            new Example("regressors_for_glm-1", RegressorsForGlmExamples::first),
            new Example("regressors_for_glm-2", RegressorsForGlmExamples::second),
            new Example("regression_prediction-1", RegressionPredictionExamples::first),
            new Example("regression_prediction-2", RegressionPredictionExamples::second),
            new Example("regression_summary", InferenceExamples::summary),
            new Example("regression_stepwise", InferenceExamples::stepwise),
            new Example("poly_regression", InferenceExamples::polynomial),
            new Example("multiple_comparisons", InferenceExamples::comparisons),
            new Example("g04ea", DummyVariableExamples::g04ea),
            new Example("g04eac", DummyVariableExamples::g04eac),
            new Example("g02dac", FitExamples::g02dac));

    Path referenceFile() {
        return REFERENCE_FOLDER.resolve(name + ".txt");
    }

    /** Runs the program and returns what it printed. */
    String output() {
        PrintStream console = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            program.run();
        } finally {
            System.setOut(console);
        }
        return printed.toString(StandardCharsets.UTF_8);
    }

    @Override
    public String toString() {
        return name;
    }
}
