package org.statport.imsl.call;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.statport.call.Evidence;
import org.statport.call.Formula;
import org.statport.call.Parameter;
import org.statport.call.Precision;
import org.statport.call.ScalarRoutine;
import org.statport.call.Signature;
import org.statport.imsl.ImslsCode;
import org.statport.imsl.ImslsException;
import org.statport.imsl.Severity;
import org.statport.record.Recorder;

/** An IMSL function of up to four numbers, with no tags. An infinite result comes with a warning. */
public record ImslScalarRoutine(ImslRoutine declaration, Formula formula) implements ScalarRoutine {
    private static final Object[] NO_OPTIONS = {};

    /** Declares {@code imsls_f_stem} and {@code imsls_d_stem}. */
    public static ImslScalarRoutine of(String stem, String arguments, Formula formula) {
        List<Parameter> parameters = new Signature(ImslRoutine.TYPES).declare(arguments, "");
        return new ImslScalarRoutine(ImslRoutine.of("float", stem, arguments, call -> run(call, formula, parameters)),
                formula);
    }

    /** For a formula to throw, where it has a result and an informational error to go with it. */
    public static RuntimeException note(double result, ImslsCode code, String message) {
        return new Note(result, code, message);
    }

    private static final class Note extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final double result;
        private final ImslsCode code;

        Note(double result, ImslsCode code, String message) {
            super(message, null, false, false);
            this.result = result;
            this.code = code;
        }
    }

    private static void run(ImslCall call, Formula formula, List<Parameter> parameters) {
        double result;
        try {
            result = call.precision().round(ScalarRoutine.evaluate(formula, call, parameters, 0));
        } catch (Note note) {
            result = note.result;
            call.inform(Severity.IMSLS_NOTE, note.code, String.valueOf(note.getMessage()));
        }
        if (Double.isInfinite(result)) {
            call.warn(ImslsCode.IMSLS_OVERFLOW, "the result is too large in size, and is set to " + result + ".");
        }
        call.returns(call.precision().box(result));
    }

    /** Declares C Math's function of the same name. */
    public ImslScalarRoutine twin() {
        return new ImslScalarRoutine(declaration.twin(), formula);
    }

    public ImslScalarRoutine checkedBy(Evidence... kinds) {
        declaration.checkedBy(kinds);
        return this;
    }

    public ImslScalarRoutine assuming(String... subjects) {
        declaration.assuming(subjects);
        return this;
    }

    public double at(Precision precision, double a) {
        return at(precision, a, 0, 0, 0);
    }

    public double at(Precision precision, double a, double b) {
        return at(precision, a, b, 0, 0);
    }

    public double at(Precision precision, double a, double b, double c) {
        return at(precision, a, b, c, 0);
    }

    /** Runs it under the error model. Returns NaN if it failed and is not set to stop. */
    public double at(Precision precision, double a, double b, double c, double d) {
        double result = direct(precision, a, b, c, d, 0, 0);
        return Double.isNaN(result) ? ordinarily(precision, a, b, c, d) : result;
    }

    private double ordinarily(Precision precision, double... values) {
        Object result = invoke(precision, ScalarRoutine.boxed(parameters(), precision, values), NO_OPTIONS);
        return result == null ? Double.NaN : ((Number) result).doubleValue();
    }

    @Override
    public double direct(Precision precision, double a, double b, double c, double d, double e, double f) {
        if (Recorder.ON) {
            return Double.NaN;
        }
        try {
            double result = precision.round(formula.at(a, b, c, d, e, f));
            ThreadState.of(declaration.library()).lastError = null;
            return Double.isFinite(result) ? result : Double.NaN;
        } catch (ImslsException | Note toBeReported) {
            return Double.NaN;
        }
    }

    @Override
    public String returnType() {
        return declaration.returnType();
    }

    @Override
    public List<Parameter> parameters() {
        return declaration.parameters();
    }

    @Override
    public @Nullable Object invoke(Precision precision, @Nullable Object[] arguments, @Nullable Object[] options) {
        return declaration.invoke(precision, arguments, options);
    }
}
