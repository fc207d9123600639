package org.statport.imsl.statistics;

import static org.statport.call.Evidence.FIGURES;
import static org.statport.call.Evidence.R;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Tag.*;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.statport.call.BadArgument;
import org.statport.call.Inputs;
import org.statport.engine.data.Matrix;
import org.statport.engine.data.Observations;
import org.statport.engine.summary.Association;
import org.statport.engine.summary.Association.Rule;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;

/** {@code imsls_f_covariances}. */
public final class Covariances {
    public static final ImslRoutine ROUTINE = ImslRoutine
            .of("float *", "covariances", "int n_rows, int n_variables, float x[]", Covariances::run)
            .tag(IMSLS_X_COL_DIM, "int x_col_dim")
            .exclusive(IMSLS_VARIANCE_COVARIANCE_MATRIX, IMSLS_CORRECTED_SSCP_MATRIX, IMSLS_CORRELATION_MATRIX,
                    IMSLS_STDEV_CORRELATION_MATRIX)
            .output(IMSLS_MEANS, "float **means")
            .tag(IMSLS_COVARIANCE_COL_DIM, "int covariance_col_dim")
            .with(Variables::weightTags)
            .tag(IMSLS_MISSING_VALUE_METHOD, "int missing_value_method")
            .output(IMSLS_INCIDENCE_MATRIX, "int **incidence_matrix")
            .tag(IMSLS_N_OBSERVATIONS, "int *n_observations")
            .tag(IMSLS_SUM_WEIGHTS, "float *sum_wt")
            .tag(IMSLS_N_ROWS_MISSING, "int *nrmiss")
            .checkedBy(FIGURES, R)
            .assuming("Weights", "Covariances");

    private static final List<Rule> METHODS = List.of(Rule.LISTWISE, Rule.RAW_PAIRS, Rule.CENTRED_PAIRS,
            Rule.WHOLE_PAIRS);

    private Covariances() {}

    private static void run(ImslCall call) {
        Observations data = Variables.read(call, "n_rows", 1);
        int m = data.regressors().columns();
        int stride = call.atLeast("covariance_col_dim", m, "n_variables");
        Inputs.length("the size of the result", (long) m * stride);
        Rule rule = METHODS.get(call.within("missing_value_method", 0, 3, 0));
        Association association = new Association(data.regressors(), data.weights(), data.frequencies(), rule);

        double[][] result = new double[m][m];
        for (int j = 0; j < m; j++) {
            for (int k = 0; k < m; k++) {
                result[j][k] = element(call, association, j, k);
            }
        }
        for (int j = 0; j < m; j++) {
            judgeVariable(call, association, j);
        }
        for (int j = 0; j < m; j++) {
            for (int k = 0; k < j; k++) {
                if (Double.isNaN(result[j][k]) && call.warning() == null) {
                    explainPair(call, association, k, j);
                }
            }
        }
        call.put("means", association::means);
        putCounts(call, data, association, rule == Rule.LISTWISE);
        call.returnsRows(result, stride);
    }

    private static boolean correlates(ImslCall call) {
        return call.has(IMSLS_CORRELATION_MATRIX) || call.has(IMSLS_STDEV_CORRELATION_MATRIX);
    }

    private static double element(ImslCall call, Association association, int j, int k) {
        if (j == k && call.has(IMSLS_STDEV_CORRELATION_MATRIX)) {
            return association.deviation(j);
        }
        if (correlates(call)) {
            return association.correlation(j, k);
        }
        return call.has(IMSLS_CORRECTED_SSCP_MATRIX) ? association.crossProduct(j, k) : association.covariance(j, k);
    }

    private static void judgeVariable(ImslCall call, Association association, int j) {
        String variable = "column " + j + " of x";
        if (association.count(j, j) > 0 && Double.isNaN(association.crossProduct(j, j))) {
            call.warn(IMSLS_ZERO_SUM_OF_WEIGHTS_2,
                    "the weights of " + variable + " are all 0, so its results are NaN.");
        } else if (Double.isNaN(element(call, association, j, j)) && association.count(j, j) <= 1) {
            call.warn(IMSLS_INSUFFICIENT_DATA, variable + " has fewer than two usable values, so its results are NaN.");
        } else if (correlates(call) && association.deviation(j) == 0) {
            call.warn(IMSLS_CONSTANT_VARIABLE, variable + " is constant, so its correlations are NaN.");
        }
    }

    private static void explainPair(ImslCall call, Association association, int j, int k) {
        String pair = "columns " + j + " and " + k + " of x";
        if (association.count(j, k) > 0 && Double.isNaN(association.crossProduct(j, k))) {
            call.warn(IMSLS_ZERO_SUM_OF_WEIGHTS_3,
                    "the rows that have both " + pair + " have no weight, so their result is NaN.");
        } else if (association.count(j, k) <= 1) {
            call.warn(correlates(call) ? IMSLS_TOO_FEW_VALID_OBS_CORREL : IMSLS_INSUFFICIENT_DATA,
                    "fewer than two rows have both " + pair + ", so their result is NaN.");
        } else {
            call.warn(IMSLS_CONSTANT_VARIABLE,
                    "one of " + pair + " is constant in the rows that have both, so their correlation is NaN.");
        }
    }

    private static void putCounts(ImslCall call, Observations data, Association association, boolean listwise) {
        Matrix x = data.regressors();
        if (call.has("incidence_matrix")) {
            int order = listwise ? 1 : x.columns();
            int[] counts = new int[order * order];
            Arrays.setAll(counts, at -> whole(association.count(at / order, at % order)));
            call.putIntegers("incidence_matrix", counts);
        }
        if (call.has(IMSLS_N_OBSERVATIONS)) {
            double count = 0;
            for (int i = 0; i < x.rows(); i++) {
                count += Double.isNaN(data.weight(i)) ? 0 : data.frequency(i);
            }
            call.putValue("n_observations", whole(listwise ? association.count(0, 0) : count));
        }
        if (call.has(IMSLS_SUM_WEIGHTS)) {
            call.putReal("sum_wt", Association.totalWeight(data, listwise));
        }
        if (call.has(IMSLS_N_ROWS_MISSING)) {
            call.putValue("nrmiss",
                    (int) IntStream.range(0, x.rows())
                            .filter(i -> data.frequency(i) != 0 && (Double.isNaN(data.weight(i)) || x.hasNaN(i)))
                            .count());
        }
    }

    private static int whole(double count) {
        if (count > Integer.MAX_VALUE) {
            throw ImslCall.terminal(IMSLS_SIZE_OVERFLOW,
                    BadArgument.message("the sum of the frequencies", count, "fit in an int to be returned as one"));
        }
        return (int) Math.round(count);
    }
}
