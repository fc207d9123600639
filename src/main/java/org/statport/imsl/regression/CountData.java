package org.statport.imsl.regression;

import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Tag.*;
import static org.statport.imsl.call.ImslCall.fatal;
import static org.statport.imsl.call.ImslCall.terminal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.statport.call.BadArgument;
import org.statport.call.Inputs;
import org.statport.engine.data.InfiniteValueException;
import org.statport.engine.data.Matrix;
import org.statport.engine.design.Coding;
import org.statport.engine.design.DesignMatrix;
import org.statport.engine.design.Factor;
import org.statport.engine.glm.CountModel;
import org.statport.engine.glm.GeneralizedModel;
import org.statport.imsl.call.ImslCall;

/** The columns of x in a call of {@code imsls_f_categorical_glm}, checked, and the model that they make. */
final class CountData {
    private static final List<CountModel> MODELS = List.of(CountModel.POISSON, CountModel.NEGATIVE_BINOMIAL,
            CountModel.LOGARITHMIC, CountModel.LOGIT, CountModel.PROBIT, CountModel.COMPLEMENTARY_LOG_LOG);

    final CountModel kind;
    final int rows;
    final double[] counts;
    final double[] sizes;
    /** 0 in a row that is missing, or that has size 0 and so tells nothing. */
    final double[] frequencies;
    final BitSet missing = new BitSet();
    /** By column, in the order of the class variables. */
    final Map<Integer, Factor> factors = new LinkedHashMap<>();
    final GeneralizedModel model;

    private final ImslCall call;
    private final Matrix x;

    CountData(ImslCall call) {
        this.call = call;
        rows = call.rows("n_observations", "x", 1);
        kind = MODELS.get(call.within("model", 0, MODELS.size() - 1, 0));
        int classes = call.atLeast("n_class", 0);
        String source = "n_class + n_continuous + 1";
        int least = Inputs.length(source, 1L + classes + call.atLeast("n_continuous", 0));
        int width = call.isRows("x") && !call.has("x_col_dim") ? Math.max(least, call.columnsOf("x"))
                : call.atLeast("x_col_dim", least, source);
        x = call.matrix("x", rows, width, "x_col_dim", source);
        int[] variables = variables(call, classes, least - 1 - classes, width);
        int response = variables[least - 1];
        int frequency = call.within("ifrq", -1, width - 1, -1);
        int size = kind == CountModel.LOGARITHMIC ? -1 : call.within("ipar", -1, width - 1, -1);
        int[] regressors = Arrays.copyOf(variables, least - 1);
        IntStream.of(regressors).forEach(column -> read(column, 0));
        counts = read(response, 0);
        sizes = read(size, 1);
        frequencies = read(frequency, 1);
        double[] offsets = read(call.within("ifix", -1, width - 1, -1), 0);
        for (int i = 0; i < rows; i++) {
            check(i, response, size, frequency);
            frequencies[i] = missing.get(i) || sizes[i] == 0 ? 0 : frequencies[i];
        }
        if (Arrays.stream(frequencies).allMatch(value -> value == 0)) {
            throw Regression.noObservations();
        }
        findLevels(Arrays.copyOf(variables, classes));
        model = kind.of(!call.has(IMSLS_NO_INTERCEPT), design(regressors), counts, sizes, offsets, frequencies);
    }

    /** The columns of the class variables, the continuous ones and the response. */
    private static int[] variables(ImslCall call, int classes, int continuous, int width) {
        if (!call.has(IMSLS_X_COL_VARIABLES)) {
            return IntStream.rangeClosed(0, classes + continuous).toArray();
        }
        int[] columns = IntStream.concat(
                IntStream.concat(IntStream.of(call.columnNumbers("iclass", classes, width)),
                        IntStream.of(call.columnNumbers("icontinuous", continuous, width))),
                IntStream.of(call.within("iy", 0, width - 1, 0))).toArray();
        if (IntStream.of(columns).distinct().count() < columns.length) {
            throw terminal(IMSLS_OUT_OF_RANGE, BadArgument.message("the list of IMSLS_X_COL_VARIABLES",
                    Arrays.toString(columns), "not name a column twice"));
        }
        return columns;
    }

    /** Copies a column, or a constant if its number is negative, and notes the rows where it is missing. */
    private double[] read(int column, double fallback) {
        double[] values = new double[rows];
        for (int i = 0; i < rows; i++) {
            values[i] = column < 0 ? fallback : x.get(i, column);
            if (Double.isInfinite(values[i])) {
                throw new InfiniteValueException(i);
            }
            if (Double.isNaN(values[i])) {
                missing.set(i);
            }
        }
        return values;
    }

    private void check(int row, int response, int size, int frequency) {
        if (frequencies[row] < 0) {
            throw fatal(IMSLS_NONNEG_FREQUENCY_REQUEST_2, fault("the frequency", row, frequency, "not be negative"));
        }
        boolean awaited = kind == CountModel.NEGATIVE_BINOMIAL;
        if (sizes[row] < 0 || (sizes[row] == 0 && (awaited || counts[row] > 0))) {
            throw terminal(IMSLS_OUT_OF_RANGE, fault("the distribution parameter", row, size,
                    awaited ? "be above 0" : "be above 0, or 0 with a response of 0"));
        }
        int least = kind == CountModel.LOGARITHMIC ? 1 : 0;
        if (counts[row] < least) {
            throw terminal(IMSLS_OUT_OF_RANGE, fault("the response", row, response, "be at least " + least));
        }
        if (kind.isBinomial() && counts[row] > sizes[row]) {
            throw terminal(IMSLS_OUT_OF_RANGE, fault("the response", row, response,
                    "not exceed its trials, " + sizes[row] + " (see IMSLS_X_COL_DIST_PARAMETER)"));
        }
    }

    private String fault(String noun, int row, int column, String rule) {
        return BadArgument.message(noun + " " + call.element("x", x, row, column), x.get(row, column), rule);
    }

    private void findLevels(int[] columns) {
        for (int column : columns) {
            double[] values = x.select(column).toArray();
            missing.stream().forEach(i -> values[i] = Double.NaN);
            Factor factor = Factor.ofColumn(Matrix.column(values), 0);
            if (factor.size() < 2) {
                throw fatal(IMSLS_INVALID_DATA_8, "the class variable in column " + column
                        + " of x has one value in the rows without NaN; it must have two at least.");
            }
            factors.put(column, factor);
        }
        long levels = factors.values().stream().mapToLong(Factor::size).sum();
        if (call.has("max_class") && call.atLeast("max_class", 0) < levels) {
            throw fatal(IMSLS_MAX_CLASS_TOO_SMALL, BadArgument.message(call.label("max_class"),
                    call.integer("max_class"), "be at least the number of class values, " + levels));
        }
    }

    private Matrix design(int[] variables) {
        DesignMatrix design = new DesignMatrix(x, factors, Coding::againstLast, effects(variables));
        double count = design.columns();
        if (count == 0 && call.has(IMSLS_NO_INTERCEPT)) {
            throw terminal(IMSLS_CONFLICTING_OPTIONS, "IMSLS_NO_INTERCEPT needs a model with one effect at least.");
        }
        if (count * Math.max(rows, count) > Integer.MAX_VALUE - 8) {
            throw terminal(IMSLS_SIZE_OVERFLOW,
                    RegressorsForGlm.tooLarge(count, rows, factors, "more than an int can count"));
        }
        int columns = (int) count;
        double[] values = new double[rows * columns];
        if (columns > 0) {
            design.write(values, columns);
        }
        return Matrix.flat(values, rows, columns, columns);
    }

    private List<int[]> effects(int[] variables) {
        if (!call.has(IMSLS_EFFECTS)) {
            return DesignMatrix.effectsOfOrder(1, variables, factors);
        }
        List<int[]> effects = RegressorsForGlm.listedEffects(call, 0, x.columns());
        BitSet allowed = new BitSet();
        IntStream.of(variables).forEach(allowed::set);
        for (int column : effects.stream().flatMapToInt(IntStream::of).toArray()) {
            if (!allowed.get(column)) {
                throw terminal(IMSLS_OUT_OF_RANGE, BadArgument.message("a column in " + call.label("indices_effects"),
                        column, "be that of a class or continuous variable"));
            }
        }
        return effects;
    }
}
