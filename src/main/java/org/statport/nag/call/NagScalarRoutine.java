package org.statport.nag.call;

import static org.statport.call.Precision.DOUBLE;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.statport.Ref;
import org.statport.call.Evidence;
import org.statport.call.Formula;
import org.statport.call.Parameter;
import org.statport.call.Parameter.Shape;
import org.statport.call.Precision;
import org.statport.call.ScalarRoutine;
import org.statport.call.Signature;
import org.statport.nag.NagError;
import org.statport.nag.NagException;
import org.statport.record.Recorder;

/**
 * A NAG function of up to six numbers. It returns a double, which is 0 after an error; or its last arguments are
 * {@code double *} outputs, and its formula is {@link Formula#ofOutputs}.
 *
 * @param declaration has a returned value as one more output
 */
public record NagScalarRoutine(NagRoutine declaration, List<Parameter> parameters, Formula formula,
        boolean takesFail) implements ScalarRoutine {

    /** Takes the names and arguments as {@link NagRoutine} does. */
    public static NagScalarRoutine of(String names, String arguments, Formula formula) {
        String all = arguments.contains("*") ? arguments
                : arguments + (arguments.isEmpty() ? "" : ", ") + "double *result";
        List<Parameter> declared = new Signature(NagRoutine.TYPES).declare(all, "");
        List<Parameter> outputs = declared.stream().filter(parameter -> parameter.shape() != Shape.VALUE).toList();
        NagRoutine declaration = new NagRoutine(names, all, call -> {
            for (int i = 0; i < outputs.size(); i++) {
                call.putReal(outputs.get(i).name(), ScalarRoutine.evaluate(formula, call, declared, i));
            }
        });
        if (!all.equals(arguments)) {
            declaration.returnsLast();
        }
        return new NagScalarRoutine(declaration,
                all.equals(arguments) ? declared : declared.subList(0, declared.size() - 1), formula, true);
    }

    /** For a function that has no {@code NagError *}. */
    public NagScalarRoutine withoutFail() {
        return new NagScalarRoutine(declaration, parameters, formula, false);
    }

    public NagScalarRoutine checkedBy(Evidence... kinds) {
        declaration.checkedBy(kinds);
        return this;
    }

    public NagScalarRoutine assuming(String... subjects) {
        declaration.assuming(subjects);
        return this;
    }

    public double at(@Nullable NagError fail, double a) {
        return at(fail, a, 0, 0, 0, 0, 0);
    }

    public double at(@Nullable NagError fail, double a, double b) {
        return at(fail, a, b, 0, 0, 0, 0);
    }

    public double at(@Nullable NagError fail, double a, double b, double c) {
        return at(fail, a, b, c, 0, 0, 0);
    }

    public double at(@Nullable NagError fail, double a, double b, double c, double d) {
        return at(fail, a, b, c, d, 0, 0);
    }

    public double at(@Nullable NagError fail, double a, double b, double c, double d, double e, double f) {
        double result = direct(DOUBLE, a, b, c, d, e, f);
        if (Double.isNaN(result)) {
            return ordinarily(fail, ScalarRoutine.boxed(parameters, DOUBLE, a, b, c, d, e, f));
        }
        NagRoutine.succeed(fail);
        return result;
    }

    /** Runs a routine that has three outputs. */
    public void into(@Nullable NagError fail, double a, double b, double c, double d, @Nullable Ref<Double> first,
            @Nullable Ref<Double> second, @Nullable Ref<Double> third) {
        double x = direct(DOUBLE, a, b, c, d, 0, 0);
        double y = direct(DOUBLE, a, b, c, d, 0, 1);
        double z = direct(DOUBLE, a, b, c, d, 0, 2);
        if (first == null || second == null || third == null || Double.isNaN(x + y + z)) {
            @Nullable
            Object[] arguments = ScalarRoutine.boxed(parameters, DOUBLE, a, b, c, d);
            System.arraycopy(new Object[]{first, second, third}, 0, arguments, arguments.length - 3, 3);
            declaration.call(fail, arguments);
            return;
        }
        first.set(x);
        second.set(y);
        third.set(z);
        NagRoutine.succeed(fail);
    }

    private double ordinarily(@Nullable NagError fail, @Nullable Object[] arguments) {
        return Recorder.ON && !takesFail ? Recorder.inTurn(() -> declared(fail, arguments)) : declared(fail, arguments);
    }

    private double declared(@Nullable NagError fail, @Nullable Object[] arguments) {
        Ref<Double> result = Ref.of(0.0);
        @Nullable
        Object[] all = Arrays.copyOf(arguments, declaration.parameters().size());
        Arrays.fill(all, arguments.length, all.length, result);
        declaration.call(fail, all);
        return Objects.requireNonNull(result.get());
    }

    @Override
    public double direct(Precision precision, double a, double b, double c, double d, double e, double f) {
        if (Recorder.ON) {
            return Double.NaN;
        }
        try {
            return formula.at(a, b, c, d, e, f);
        } catch (NagException toBeReported) {
            return Double.NaN;
        }
    }

    @Override
    public String returnType() {
        return parameters.size() < declaration.parameters().size() ? "double" : "void";
    }

    @Override
    public @Nullable Object invoke(Precision precision, @Nullable Object[] arguments, @Nullable Object[] fail) {
        return ordinarily(takesFail ? (NagError) fail[0] : null, arguments);
    }
}
