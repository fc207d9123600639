package org.statport.imsl.regression;

import static org.statport.call.Evidence.TEXT;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Tag.*;
import static org.statport.imsl.call.ImslCall.terminal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.statport.call.BadArgument;
import org.statport.call.Inputs;
import org.statport.engine.data.Matrix;
import org.statport.engine.design.Coding;
import org.statport.engine.design.DesignMatrix;
import org.statport.engine.design.Factor;
import org.statport.imsl.DummyMethod;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;
import org.statport.stdio.Printer;

/** {@code imsls_f_regressors_for_glm}. */
public final class RegressorsForGlm {
    public static final ImslRoutine ROUTINE = ImslRoutine
            .of("int", "regressors_for_glm", "int n_observations, float x[], int n_class, int n_continuous",
                    RegressorsForGlm::run)
            .tag(IMSLS_X_COL_DIM, "int x_col_dim")
            .tag(IMSLS_X_CLASS_COLUMNS, "int x_class_columns[]")
            .tag(IMSLS_MODEL_ORDER, "int model_order")
            .tag(IMSLS_INDICES_EFFECTS, "int n_effects, int n_var_effects[], int indices_effects[]")
            .exclusive(IMSLS_MODEL_ORDER, IMSLS_INDICES_EFFECTS)
            .tag(IMSLS_DUMMY, "Imsls_dummy_method dummy_method")
            .output(IMSLS_REGRESSORS, "float **regressors")
            .tag(IMSLS_REGRESSORS_COL_DIM, "int regressors_col_dim")
            .checkedBy(TEXT)
            .assuming("Class variables");

    private RegressorsForGlm() {}

    private static void run(ImslCall call) {
        int rows = call.rows("n_observations", "x", 1);
        int classes = call.atLeast("n_class", 0);
        int variables = Inputs.length("n_class + n_continuous", (long) classes + call.atLeast("n_continuous", 0));
        if (variables == 0) {
            throw terminal(IMSLS_OUT_OF_RANGE, BadArgument.message("n_class + n_continuous", 0, "be at least 1"));
        }
        int stride = call.isRows("x") && !call.has("x_col_dim")
                ? call.matrix("x", rows, variables, "x_col_dim", "n_class + n_continuous").columns()
                : call.atLeast("x_col_dim", variables, "n_class + n_continuous");
        int[] classColumns = call.has(IMSLS_X_CLASS_COLUMNS) ? call.columnNumbers("x_class_columns", classes, stride)
                : null;
        List<int[]> listed = call.has(IMSLS_INDICES_EFFECTS) ? listedEffects(call, 1, stride) : List.of();
        int columns = IntStream
                .concat(classColumns == null ? IntStream.empty() : IntStream.of(classColumns),
                        listed.stream().flatMapToInt(IntStream::of))
                .reduce(variables, (width, column) -> Math.max(width, column + 1));
        Matrix x = call.matrix("x", rows, columns, stride);
        Map<Integer, Factor> factors = factors(call, x,
                classColumns == null ? IntStream.range(0, classes).toArray() : classColumns);
        List<int[]> effects = listed.isEmpty()
                ? DesignMatrix.effectsOfOrder(call.within("model_order", 1, 2, 1), modelColumns(factors, variables),
                        factors)
                : listed;

        DesignMatrix design = new DesignMatrix(x, factors, coder(call), effects);
        design.requireNoInfinity();
        double count = design.columns();
        if (count * (call.has("regressors") ? rows : 1) > Integer.MAX_VALUE - 8) {
            throw terminal(IMSLS_SIZE_OVERFLOW, tooLarge(count, rows, factors, "more than an int can count"));
        }
        int regressorStride = call.atLeast("regressors_col_dim", (int) count, "n_regressors");
        if (call.has("regressors")) {
            try {
                design.write(call.workArray("regressors", rows, (int) count, regressorStride), regressorStride);
            } catch (OutOfMemoryError e) {
                throw terminal(IMSLS_OUT_OF_MEMORY,
                        tooLarge(count, rows, factors, "more than the heap's memory holds"));
            }
        }
        call.returns((int) count);
    }

    private static Map<Integer, Factor> factors(ImslCall call, Matrix x, int[] columns) {
        Map<Integer, Factor> factors = new TreeMap<>();
        for (int column : columns) {
            if (factors.put(column, Factor.ofColumn(x, column)) != null) {
                throw call.outOfRange("x_class_columns", Arrays.toString(columns), "not name a column twice");
            }
        }
        return factors;
    }

    /** The class columns and, for the continuous variables, the first of the others; in ascending order. */
    private static int[] modelColumns(Map<Integer, Factor> factors, int variables) {
        IntStream continuous = IntStream.range(0, variables)
                .filter(j -> !factors.containsKey(j))
                .limit(variables - factors.size());
        return IntStream.concat(factors.keySet().stream().mapToInt(j -> j), continuous).sorted().toArray();
    }

    static List<int[]> listedEffects(ImslCall call, int fewest, int columns) {
        int[] sizes = call.counts("n_var_effects", call.atLeast("n_effects", fewest), 1);
        int[] indices = call.columnNumbers("indices_effects", IntStream.of(sizes).asLongStream().sum(), columns);
        List<int[]> effects = new ArrayList<>();
        int at = 0;
        for (int size : sizes) {
            effects.add(Arrays.copyOfRange(indices, at, at + size));
            at += size;
        }
        return effects;
    }

    private static IntFunction<Coding> coder(ImslCall call) {
        return switch (call.value("dummy_method", DummyMethod.class, DummyMethod.IMSLS_ALL)) {
            case IMSLS_ALL -> Coding::indicators;
            case IMSLS_LEAVE_OUT_LAST -> Coding::againstLast;
            case IMSLS_SUM_TO_ZERO -> Coding::sumToZero;
        };
    }

    static String tooLarge(double count, int rows, Map<Integer, Factor> factors, String limit) {
        String cause = factors.entrySet()
                .stream()
                .max(Comparator.comparingInt(factor -> factor.getValue().size()))
                .map(largest -> " The class variable in column " + largest.getKey() + " has "
                        + largest.getValue().size() + " levels: is it continuous?")
                .orElse("");
        return Printer.sprintf("the model is too large: %.12g regressors for %d rows are %s.%s", count, rows, limit,
                cause);
    }
}
