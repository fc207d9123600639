package org.statport.imsl.regression;

import static org.statport.call.Evidence.NIST;
import static org.statport.call.Evidence.R;
import static org.statport.call.Evidence.TEXT;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Tag.*;
import static org.statport.imsl.call.ImslCall.fatal;
import static org.statport.imsl.call.ImslCall.terminal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.statport.call.Inputs;
import org.statport.engine.data.Matrix;
import org.statport.engine.data.Observations;
import org.statport.engine.factor.TriangularFactor;
import org.statport.engine.fit.LinearFit;
import org.statport.imsl.ImslsException;
import org.statport.imsl.RegressionInfo;
import org.statport.imsl.call.AnovaLayout;
import org.statport.imsl.call.HandleType;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;
import org.statport.imsl.call.LibraryLocal;

/** {@code imsls_f_regression}. */
public final class Regression {
    public static final ImslRoutine ROUTINE = ImslRoutine
            .of("float *", "regression", "int n_rows, int n_independent, float x[], float y[]", Regression::run)
            .with(Regression::dataTags)
            .tag(IMSLS_N_DEPENDENT, "int n_dependent")
            .tag(IMSLS_IDO, "int ido")
            .exclusive(IMSLS_ROWS_ADD, IMSLS_ROWS_DELETE)
            .exclusive(IMSLS_INTERCEPT, IMSLS_NO_INTERCEPT)
            .tag(IMSLS_TOLERANCE, "float tolerance")
            .tag(IMSLS_RANK, "int *rank")
            .output(IMSLS_COEF_COVARIANCES, "float **coef_covariances")
            .tag(IMSLS_COV_COL_DIM, "int cov_col_dim")
            .output(IMSLS_X_MEAN, "float **x_mean")
            .output(IMSLS_RESIDUAL, "float **residual")
            .output(IMSLS_ANOVA_TABLE, "float **anova_table")
            .output(IMSLS_SCPE, "float **scpe")
            .tag(IMSLS_REGRESSION_INFO, "Imsls_f_regression **regression_info")
            .checkedBy(TEXT, R, NIST)
            .assuming("Missing values", "Weights", "X_INDICES", "Blocks", "Rank", "Several responses", "ANOVA table");

    private static final int ONLY_BLOCK = 0;
    private static final int FIRST_BLOCK = 1;
    private static final int LAST_BLOCK = 3;

    private static final LibraryLocal<Optional<BlockAnalysis>> OPEN_ANALYSIS = new LibraryLocal<>(Optional::empty);

    private Regression() {}

    public static ImslRoutine dataTags(ImslRoutine routine) {
        return RowData.weightTags(routine).tag(IMSLS_Y_COL_DIM, "int y_col_dim").tag(IMSLS_X_INDICES, RowData.INDICES);
    }

    private static void run(ImslCall call) {
        int ido = call.within("ido", ONLY_BLOCK, LAST_BLOCK, ONLY_BLOCK);
        Observations data = observations(call, call.rows("n_rows", "x", ido == ONLY_BLOCK ? 1 : 0));
        double tolerance = call.tolerance();
        int covarianceStride = call.atLeast("cov_col_dim", data.parameters(), "the number of coefficients");
        if (ido != ONLY_BLOCK && call.has("residual")) {
            throw terminal(IMSLS_CONFLICTING_OPTIONS,
                    call.label("residual") + " needs all rows at once: ido must be 0.");
        }

        BlockAnalysis analysis = accumulate(call, ido, data);
        TriangularFactor.Remainder current = analysis.current();
        TriangularFactor factor = current.factor();
        LinearFit fit = new LinearFit(factor, factor.countWithZeroWeights(), tolerance,
                ido == ONLY_BLOCK ? data : null);
        // First, so that it stands: the rank of such a fit is in doubt too.
        if (!current.accurate()) {
            call.warn(IMSLS_DELETION_INACCURATE,
                    "the deleted rows dominated those that stay, so few digits may be left; fit afresh.");
        }

        if (ido == ONLY_BLOCK || ido == LAST_BLOCK) {
            if (factor.usedRows() == 0) {
                // Nothing can be lost, and nothing else could end the analysis.
                OPEN_ANALYSIS.set(call.library(), Optional.empty());
            }
            judge(call, factor, fit);
        }
        RegressionInfo info = HandleType.REGRESSION.make(fit, call.precision());
        call.returnsArray(info.coefficients());
        call.putValue("regression_info", info);
        call.putValue("rank", fit.rank());
        call.put("x_mean", () -> IntStream.range(0, fit.regressors()).mapToDouble(fit::mean).toArray());
        call.put("anova_table", () -> anovaColumns(fit));
        call.put("residual", () -> residuals(fit, data));
        if (call.has("scpe")) {
            call.put("scpe", fit.errorCrossProducts());
        }
        if (call.has("coef_covariances")) {
            call.put("coef_covariances", covariances(fit), covarianceStride);
        }
    }

    public static ImslsException noObservations() {
        return fatal(IMSLS_ALL_OBSERVATIONS_MISSING,
                "every row holds NaN or has no weight; one at least must be usable.");
    }

    private static Observations observations(ImslCall call, int rows) {
        boolean intercept = !call.has(IMSLS_NO_INTERCEPT);
        boolean indexed = call.has(IMSLS_X_INDICES);
        boolean sized = call.has("n_rows");
        int regressors = sized ? 0 : indexed ? call.lengthOf("indind") : call.columnsOf("x");
        int responses = sized ? 1 : indexed ? call.lengthOf("inddep") : call.columnsOf("y");
        regressors = call.within("n_independent", intercept ? 0 : 1, Integer.MAX_VALUE, regressors);
        responses = call.within("n_dependent", 1, Integer.MAX_VALUE, responses);
        requireFactorFits(regressors, responses);
        return observations(call, rows, intercept, regressors, responses);
    }

    public static Observations observations(ImslCall call, int rows, boolean intercept, int regressors, int responses) {
        boolean indexed = call.has(IMSLS_X_INDICES);
        RowData columns = new RowData(call, rows, regressors);
        Matrix x = columns.regressors(regressors);
        if (!indexed) {
            call.requireSameLength("n_rows", "x", "weights", "frequencies");
            if (responses == 1 || call.isRows("y")) {
                call.requireSameLength("n_rows", "x", "y");
            }
        }
        Matrix y = indexed ? columns.indexed("inddep", responses)
                : call.matrix("y", rows, responses, "y_col_dim", "n_dependent");
        return new Observations(intercept, x, y, columns.weights(), columns.frequencies());
    }

    public static void requireFactorFits(int regressors, int responses) {
        long order = Math.min(Integer.MAX_VALUE, 1L + regressors + responses);
        Inputs.length("the size of the triangular factor, the square of the number of columns,", order * order);
    }

    private static BlockAnalysis accumulate(ImslCall call, int ido, Observations data) {
        BlockAnalysis open = OPEN_ANALYSIS.get(call.library()).orElse(null);
        boolean delete = call.has(IMSLS_ROWS_DELETE);
        if (ido > FIRST_BLOCK && open == null) {
            throw fatal(IMSLS_BAD_IDO_6, "ido is " + ido + "; a call with ido 1 must come first, on the same thread.");
        }
        if (ido <= FIRST_BLOCK && open != null) {
            throw fatal(IMSLS_BAD_IDO_7,
                    "ido is " + ido + "; this thread's open analysis must first end with ido 3 (n_rows may be 0).");
        }
        if (delete && open == null) {
            throw terminal(IMSLS_CONFLICTING_OPTIONS, "IMSLS_ROWS_DELETE needs earlier rows: ido must be 2 or 3.");
        }
        TriangularFactor block = TriangularFactor.of(data);
        BlockAnalysis next = open == null ? new BlockAnalysis(block, null) : open.with(block, delete);
        if (ido != ONLY_BLOCK) {
            call.onSuccess(
                    () -> OPEN_ANALYSIS.set(call.library(), ido == LAST_BLOCK ? Optional.empty() : Optional.of(next)));
        }
        return next;
    }

    /** Rejects a fit to no rows, and warns of dropped regressors. */
    public static void judge(ImslCall call, TriangularFactor factor, LinearFit fit) {
        if (factor.usedRows() == 0) {
            throw noObservations();
        }
        if (fit.rank() < fit.parameters()) {
            int[] dropped = IntStream.range(0, fit.parameters()).filter(fit::isDropped).limit(20).toArray();
            call.warn(IMSLS_RANK_DEFICIENT,
                    "the model has rank " + fit.rank() + " with " + fit.parameters() + " coefficients. Those of "
                            + "dependent regressors are set to 0, first at the indices " + Arrays.toString(dropped)
                            + ".");
        }
    }

    private static double[] anovaColumns(LinearFit fit) {
        int responses = fit.responses();
        if (responses == 1) {
            return AnovaLayout.of(fit, 0);
        }
        double[] table = new double[15 * responses];
        for (int k = 0; k < responses; k++) {
            double[] column = AnovaLayout.of(fit, k);
            for (int i = 0; i < column.length; i++) {
                table[i * responses + k] = column[i];
            }
        }
        return table;
    }

    private static double[][] covariances(LinearFit fit) {
        return IntStream.range(0, fit.responses())
                .mapToObj(k -> fit.covariance(k).matrix())
                .flatMap(Arrays::stream)
                .toArray(double[][]::new);
    }

    static double[] residuals(LinearFit fit, Observations data) {
        int responses = fit.responses();
        double[] residuals = new double[Inputs.length("the size of residual", (long) data.rows() * responses)];
        for (int k = 0; k < responses; k++) {
            int column = k;
            fit.predictor(k)
                    .forOwnRows()
                    .forEach(data.forResponse(k), false,
                            (row, fitted, residual, spread,
                                    estimable) -> residuals[row * responses + column] = data.isMissing(row) ? Double.NaN
                                            : residual);
        }
        return residuals;
    }
}
