package org.statport.compat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.statport.compat.imsl.InferenceExamples;
import org.statport.compat.imsl.RegressionPredictionExamples;
import org.statport.compat.imsl.RegressorsForGlmExamples;
import org.statport.compat.nag.DesignExamples;
import org.statport.compat.nag.DummyVariableExamples;
import org.statport.compat.nag.FitExamples;
import org.statport.compat.nag.GlmExamples;
import org.statport.compat.nag.SelectionExamples;
import org.statport.compat.nag.SimpleExamples;

/** A ported program, named after its file in reference-output/. */
record Example(String name, Runnable program) {
    static final Path REFERENCE_FOLDER = Path.of("reference-output");

    static final List<Example> ALL = List.of(new Example("regressors_for_glm-1", RegressorsForGlmExamples::first),
            new Example("regressors_for_glm-2", RegressorsForGlmExamples::second),
            new Example("regression_prediction-1", RegressionPredictionExamples::first),
            new Example("regression_prediction-2", RegressionPredictionExamples::second),
            new Example("regression_summary", InferenceExamples::summary),
            new Example("regression_stepwise", InferenceExamples::stepwise),
            new Example("poly_regression", InferenceExamples::polynomial),
            new Example("multiple_comparisons", InferenceExamples::comparisons),
            new Example("g02buc", SimpleExamples::g02buc), new Example("g02bxc", SimpleExamples::g02bxc),
            new Example("g02cac", SimpleExamples::g02cac), new Example("g02cbc", SimpleExamples::g02cbc),
            new Example("g02dac", FitExamples::g02dac), new Example("g02dcc", FitExamples::g02dcc),
            new Example("g02ddc", FitExamples::g02ddc), new Example("g02dec", FitExamples::g02dec),
            new Example("g02dfc", FitExamples::g02dfc), new Example("g02dgc", FitExamples::g02dgc),
            new Example("g02dkc", FitExamples::g02dkc), new Example("g02dnc", FitExamples::g02dnc),
            new Example("g02eac", SelectionExamples::g02eac), new Example("g02ecc", SelectionExamples::g02ecc),
            new Example("g02eec", SelectionExamples::g02eec), new Example("g02efc", SelectionExamples::g02efc),
            new Example("g02fac", SimpleExamples::g02fac), new Example("g02fcc", SimpleExamples::g02fcc),
            new Example("g02gac", GlmExamples::g02gac), new Example("g02gbc", GlmExamples::g02gbc),
            new Example("g02gcc", GlmExamples::g02gcc), new Example("g02gdc", GlmExamples::g02gdc),
            new Example("g02gkc", GlmExamples::g02gkc), new Example("g02gnc", GlmExamples::g02gnc),
            new Example("g02gpc", GlmExamples::g02gpc), new Example("g04bbc", DesignExamples::g04bbc),
            new Example("g04bcc", DesignExamples::g04bcc), new Example("g04cac", DesignExamples::g04cac),
            new Example("g04dbc", DesignExamples::g04dbc), new Example("g04ea", DummyVariableExamples::g04ea),
            new Example("g04eac", DummyVariableExamples::g04eac));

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
