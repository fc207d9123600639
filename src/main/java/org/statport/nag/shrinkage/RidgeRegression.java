package org.statport.nag.shrinkage;

import static org.statport.call.Evidence.R;
import static org.statport.call.Evidence.TEXT;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.call.NagCall.error;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.statport.engine.data.Matrix;
import org.statport.engine.factor.Matrices;
import org.statport.engine.shrinkage.Ridge;
import org.statport.engine.shrinkage.Ridge.Criterion;
import org.statport.engine.shrinkage.Ridge.Ending;
import org.statport.nag.EstimatesOption;
import org.statport.nag.NagCode;
import org.statport.nag.OptionLOO;
import org.statport.nag.ParaOption;
import org.statport.nag.PredictError;
import org.statport.nag.VIFOption;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.NagRoutine;

/** {@code g02kac} and {@code g02kbc}. */
public final class RidgeRegression {
    public static final NagRoutine G02KAC = new NagRoutine("g02kac nag_correg_ridge_opt nag_regsn_ridge_opt", """
            Nag_OrderType order, Integer n, Integer m, const double x[], Integer pdx, const Integer isx[], Integer ip,
            double tau, const double y[], double *h, Nag_PredictError opt, Integer *niter, double tol, double *nep,
            Nag_EstimatesOption orig, double b[], double vif[], double res[], double *rss, Integer *df,
            Nag_OptionLOO optloo, double perr[]""", RidgeRegression::optimised).withPlainCodes()
            .refusing(PredictError.Nag_LOOCV)
            .checkedBy(TEXT, R)
            .assuming("Ridge");
    public static final NagRoutine G02KBC = new NagRoutine("g02kbc nag_correg_ridge nag_regsn_ridge", """
            Nag_OrderType order, Integer n, Integer m, const double x[], Integer pdx, const Integer isx[], Integer ip,
            const double y[], Integer lh, const double h[], double nep[], Nag_ParaOption wantb, double b[],
            Integer pdb, Nag_VIFOption wantvf, double vf[], Integer pdvf, Integer lpec, const Nag_PredictError pec[],
            double pe[], Integer pdpe""", RidgeRegression::given).withPlainCodes()
            .withOptional("b", "vf", "pe")
            .checkedBy(TEXT, R)
            .assuming("Ridge");

    private RidgeRegression() {}

    private static Ridge decompose(NagCall call, int n, double cutoff, NagCode ifInconsistent) {
        int m = Arguments.upTo(call, "m", 1, "n");
        Arguments.upTo(call, "ip", 1, "m");
        Matrix x = Arguments.selected(call, "x", call.ordered("x", n, m, "pdx"), "isx", ifInconsistent);
        return new Ridge(x, call.finite("y", call.column("y", n)), cutoff);
    }

    private static Criterion criterion(PredictError option) {
        return switch (option) {
            case Nag_GCV -> Criterion.GENERALIZED_CROSS_VALIDATION;
            case Nag_UEV, Nag_EUV -> Criterion.UNBIASED_VARIANCE;
            case Nag_FPE -> Criterion.FINAL_PREDICTION_ERROR;
            case Nag_BIC -> Criterion.BAYESIAN_INFORMATION;
            case Nag_LOOCV -> throw error(NE_BAD_PARAM, 1, "opt", option, "be Nag_GCV, Nag_UEV, Nag_FPE or Nag_BIC");
        };
    }

    private static double[] coefficients(Ridge ridge, double penalty, boolean original, double atMeans) {
        double[] slopes = original ? ridge.units().slopes(ridge.slopes(penalty), 1) : ridge.slopes(penalty);
        return Arguments.withIntercept(original ? ridge.units().intercept(slopes, atMeans) : atMeans, slopes);
    }

    private static void optimised(NagCall call) {
        int n = call.atLeast("n", 2);
        double start = call.positive("h");
        Criterion criterion = criterion(call.value("opt", PredictError.class));
        int limit = call.atLeast("niter", 1);
        double tolerance = call.positive("tol");
        boolean original = call.value("orig") == EstimatesOption.Nag_EstimatesOrig;
        boolean leaveOneOut = call.value("optloo") == OptionLOO.Nag_WantLOO;
        Ridge ridge = decompose(call, n, call.nonNegative("tau"), NE_2_INT_ARG_CONS);

        Ridge.Search search = ridge.search(criterion, start, tolerance, limit);
        double h = search.penalty();
        call.putReal("h", h);
        call.putValue("niter", search.iterations());
        call.putReal("nep", ridge.effectiveParameters(h));
        call.put("b", coefficients(ridge, h, original, ridge.meanResponse()));
        call.put("vif", ridge.varianceInflations(h));
        call.put("res", ridge.residuals(h));
        call.putReal("rss", ridge.residualSumOfSquares(h));
        call.putValue("df", n - 1 - ridge.rank());
        DoubleStream errors = Arrays.stream(Criterion.values()).mapToDouble(each -> ridge.predictionError(each, h));
        call.put("perr",
                (leaveOneOut ? DoubleStream.concat(errors, DoubleStream.of(ridge.leaveOneOutErrors(h))) : errors)
                        .toArray());
        if (search.ending() != Ending.CONVERGED) {
            call.warn(NW_TOO_MANY_ITER, -1,
                    search.ending() == Ending.UNBOUNDED
                            ? "h grows without bound: the criterion prefers the mean alone. The results are for h = "
                                    + h + "."
                            : "h has not converged in niter = " + limit + " iterations. The results are for the last.");
        }
    }

    private static void given(NagCall call) {
        int n = call.atLeast("n", 1);
        int count = call.atLeast("lh", 1);
        double[] h = call.nonNegativeColumn("h", count, NE_REAL_ARRAY_CONS, 3).toArray();
        ParaOption wanted = call.value("wantb", ParaOption.class);
        boolean inflations = call.value("wantvf") == VIFOption.Nag_WantVIF;
        if (wanted == ParaOption.Nag_NoPara && !inflations) {
            throw error(NE_CONSTRAINT, 1, "wantvf", VIFOption.Nag_NoVIF, "be Nag_WantVIF if wantb is Nag_NoPara");
        }
        List<PredictError> criteria = call.integer("lpec") > 0
                ? call.members("pec", call.integer("lpec"), PredictError.class)
                : List.of();
        Ridge ridge = decompose(call, n, 0, NE_INT_ARG_CONS);

        int ip = call.integer("ip");
        call.put("nep", DoubleStream.of(h).map(ridge::effectiveParameters).toArray());
        if (wanted != ParaOption.Nag_NoPara) {
            // The published figures show the mean shrunk too, as the coefficient of a column of ones would be.
            putEach(call, "b", ip + 1, h, penalty -> coefficients(ridge, penalty, wanted == ParaOption.Nag_OrigPara,
                    ridge.meanResponse() * (n / (n + penalty))));
        }
        if (inflations) {
            putEach(call, "vf", ip, h, ridge::varianceInflations);
        }
        if (!criteria.isEmpty()) {
            Arguments.reserve(call, "pe", criteria.size(), count, NE_INT_2);
            double[][] errors = criteria.stream().map(each -> errors(ridge, each, h)).toArray(double[][]::new);
            call.putOrdered("pe", Matrices.transpose(errors), "pdpe");
        }
    }

    private static double[] errors(Ridge ridge, PredictError option, double[] penalties) {
        return option == PredictError.Nag_LOOCV ? ridge.leaveOneOutErrors(penalties)
                : DoubleStream.of(penalties).map(h -> ridge.predictionError(criterion(option), h)).toArray();
    }

    private static void putEach(NagCall call, String name, int rows, double[] h, DoubleFunction<double[]> column) {
        Arguments.reserve(call, name, rows, h.length, NE_ENUM_INT_2);
        call.putOrdered(name, DoubleStream.of(h).mapToObj(column).toArray(double[][]::new), "pd" + name);
    }
}
