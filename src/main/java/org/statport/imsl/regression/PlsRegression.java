package org.statport.imsl.regression;

import static org.statport.call.Evidence.R;
import static org.statport.call.Evidence.RECALLED;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Tag.*;
import static org.statport.imsl.call.ImslCall.terminal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.statport.call.BadArgument;
import org.statport.call.Inputs;
import org.statport.engine.data.Matrix;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Scaling;
import org.statport.engine.shrinkage.PartialLeastSquares;
import org.statport.engine.shrinkage.PartialLeastSquares.Factor;
import org.statport.engine.shrinkage.Resampling;
import org.statport.engine.shrinkage.Standardised.Divisor;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;

/** {@code imsls_f_pls_regression}. */
public final class PlsRegression {
    public static final ImslRoutine ROUTINE = ImslRoutine
            .of("float *", "pls_regression", "int ny, int h, float y[], int nx, int p, float x[]", PlsRegression::run)
            .tag(IMSLS_N_OBSERVATIONS, "int nobs")
            .tag(IMSLS_Y_INDICES, "int iy, int iyind[]")
            .tag(IMSLS_X_INDICES, "int ix, int ixind[]")
            .tag(IMSLS_N_COMPONENTS, "int ncomps")
            .tag(IMSLS_CROSS_VALIDATION, "int cv")
            .tag(IMSLS_N_FOLD, "int k")
            .tag(IMSLS_SCALE, "int scale")
            .tag(IMSLS_PRINT_LEVEL, "int print_level")
            .output(IMSLS_PREDICTED, "float **yhat")
            .output(IMSLS_RESIDUALS, "float **resids")
            .output(IMSLS_STD_ERRORS, "float **se")
            .output(IMSLS_PRESS, "float **press")
            .output(IMSLS_X_SCORES, "float **xscrs")
            .output(IMSLS_Y_SCORES, "float **yscrs")
            .output(IMSLS_X_LOADINGS, "float **xldgs")
            .output(IMSLS_Y_LOADINGS, "float **yldgs")
            .output(IMSLS_WEIGHTS, "float **wts")
            .output(IMSLS_STANDARD_COEF, "float **standard_coef")
            .output(IMSLS_INTERCEPT_TERMS, "float **intercepts")
            .checkedBy(RECALLED, R)
            .assuming("Partial least squares");

    private static final int DEFAULT_FOLDS = 5;

    private PlsRegression() {}

    private static void run(ImslCall call) {
        int available = Math.min(call.rows("ny", "y", 2), call.rows("nx", "x", 2));
        int n = call.within("nobs", 2, available, available);
        double[][] y = variables(call, "y", "h", n);
        double[][] x = variables(call, "x", "p", n);
        int components = call.within("ncomps", 1, x[0].length, x[0].length);
        boolean validated = call.within("cv", 0, 1, 1) == 1;
        boolean needsPress = validated || call.has("press");
        int folds = needsPress ? call.within("k", 2, n, Math.min(n, DEFAULT_FOLDS)) : 0;
        Divisor divisor = call.within("scale", 0, 1, 0) == 1 ? Divisor.STANDARD_DEVIATION : Divisor.NONE;
        int printLevel = call.within("print_level", 0, 2, 0);
        if (validated && call.has("se")) {
            throw terminal(IMSLS_CONFLICTING_OPTIONS, "IMSLS_STD_ERRORS is not offered with cross-validation; give "
                    + "IMSLS_CROSS_VALIDATION, 0 and the number of components in IMSLS_N_COMPONENTS.");
        }

        Resampling data = new Resampling(x, y, divisor);
        StringBuilder report = new StringBuilder();
        int chosen = components;
        if (needsPress) {
            double[][] errors = data.predictionErrors(folds, components);
            chosen = validated ? best(errors) : components;
            double[][] press = Arrays.stream(errors)
                    .map(row -> DoubleStream.of(row).map(root -> root * root).toArray())
                    .toArray(double[][]::new);
            call.put("press", press);
            report.append(printLevel > 1 ? table("PRESS by components, " + folds + " folds", press) : "");
        }
        PartialLeastSquares fit = data.fit(components);
        double[][] coefficients = fit.coefficients(chosen);
        double[][] byPredictor = Matrices.transpose(coefficients);
        call.returnsArray(Arrays.stream(byPredictor).flatMapToDouble(DoubleStream::of).toArray());
        call.put("standard_coef", byPredictor);
        double[][] slopes = fit.slopes(chosen);
        call.put("intercepts",
                () -> IntStream.range(0, slopes.length)
                        .mapToDouble(k -> fit.xUnits().intercept(slopes[k], fit.yUnits().means()[k]))
                        .toArray());
        if (call.has("yhat") || call.has("resids")) {
            putPredictions(call, fit, coefficients, x, y);
        }
        putComponents(call, fit, n, components);
        report.append(printLevel > 0 ? table("Coefficients, " + chosen + " components", byPredictor) : "");
        if (call.has("se")) {
            double[][] errors = Matrices.transpose(data.standardErrors(chosen));
            call.put("se", errors);
            report.append(printLevel > 0 ? table("Standard errors, in the original units", errors) : "");
        }
        if (printLevel > 0) {
            call.print(call.outputFile(), report.toString());
        }
    }

    /** Returns the first rows of x or y, in the columns that its indices choose. */
    private static double[][] variables(ImslCall call, String name, String width, int rows) {
        int columns = call.has(width) ? call.atLeast(width, 1) : call.columnsOf(name);
        if (columns == 0) {
            throw ImslCall.wrongLength("the rows of " + name, 0, "be at least 1");
        }
        Matrix matrix = call.matrix(name, rows, columns, columns);
        String indices = "i" + name + "ind";
        if (call.has(indices)) {
            int[] chosen = call.integers(indices, call.within("i" + name, 1, columns, columns));
            for (int j = 0; j < chosen.length; j++) {
                if (chosen[j] < 0 || chosen[j] >= columns) {
                    throw terminal(IMSLS_OUT_OF_RANGE,
                            BadArgument.message("element " + j + " of " + call.label(indices), chosen[j],
                                    "be a column of " + name + ", from 0 to " + (columns - 1)));
                }
            }
            matrix = matrix.select(chosen);
        }
        return call.finite(name, matrix).toRows();
    }

    /** The fewest components with the least PRESS over all the responses. */
    private static int best(double[][] errors) {
        int best = 0;
        for (int a = 1; a < errors.length; a++) {
            best = Scaling.norm(errors[a]) < Scaling.norm(errors[best]) ? a : best;
        }
        return best + 1;
    }

    private static void putPredictions(ImslCall call, PartialLeastSquares fit, double[][] coefficients, double[][] x,
            double[][] y) {
        double[][] predictions = new double[x.length][];
        double[][] residuals = new double[x.length][];
        for (int i = 0; i < x.length; i++) {
            predictions[i] = PartialLeastSquares.predict(fit.xUnits(), fit.yUnits(), coefficients, x[i]);
            residuals[i] = y[i].clone();
            Matrices.addMultiple(-1, predictions[i], residuals[i]);
        }
        call.put("yhat", predictions);
        call.put("resids", residuals);
    }

    private static void putComponents(ImslCall call, PartialLeastSquares fit, int n, int components) {
        List<Factor> factors = fit.factors();
        int predictors = fit.xUnits().means().length;
        int found = factors.size();
        putColumns(call, "xscrs", n, components, found, a -> factors.get(a).scores());
        putColumns(call, "yscrs", n, components, found, a -> fit.yScores(a, true));
        putColumns(call, "xldgs", predictors, components, found, a -> factors.get(a).xLoadings());
        putColumns(call, "yldgs", fit.yUnits().means().length, components, found, a -> factors.get(a).yLoadings());
        putColumns(call, "wts", predictors, components, found, a -> factors.get(a).directWeights());
    }

    /** Puts a column for each component, and zeros for those that the data have no room for. */
    private static void putColumns(ImslCall call, String name, int rows, int columns, int found,
            IntFunction<double[]> column) {
        call.put(name, () -> {
            double[] flat = new double[Inputs.length("the size of " + call.label(name), (long) rows * columns)];
            for (int a = 0; a < found; a++) {
                double[] values = column.apply(a);
                for (int i = 0; i < rows; i++) {
                    flat[i * columns + a] = values[i];
                }
            }
            return flat;
        });
    }

    /** A row for each predictor or number of components, and a column for each response. */
    private static String table(String title, double[][] rows) {
        StringBuilder text = new StringBuilder("\n").append(title).append('\n');
        for (int i = 0; i < rows.length; i++) {
            text.append(String.format(Locale.ROOT, "%5d", i + 1));
            for (double value : rows[i]) {
                text.append(String.format(Locale.ROOT, " %13.6g", value));
            }
            text.append('\n');
        }
        return text.toString();
    }
}
