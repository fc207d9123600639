package org.statport.replay.probes;

import static org.statport.nag.CovMatrixEst.*;
import static org.statport.nag.EstimatesOption.*;
import static org.statport.nag.G02.*;
import static org.statport.nag.IncludeMean.*;
import static org.statport.nag.LARSModelType.*;
import static org.statport.nag.LARSPreProcess.*;
import static org.statport.nag.LARSTargetType.*;
import static org.statport.nag.Link.*;
import static org.statport.nag.OptionLOO.*;
import static org.statport.nag.OrderType.*;
import static org.statport.nag.ParaOption.*;
import static org.statport.nag.PredictError.*;
import static org.statport.nag.PsiFun.*;
import static org.statport.nag.RegType.*;
import static org.statport.nag.ScalePredictor.*;
import static org.statport.nag.SigmaEst.*;
import static org.statport.nag.VIFOption.*;
import static org.statport.replay.probes.Data.*;
import static org.statport.replay.probes.Probes.*;
import static org.statport.testing.Numbers.*;

import java.util.stream.IntStream;
import org.statport.Ref;
import org.statport.nag.CovMatrixEst;
import org.statport.nag.LARSModelType;
import org.statport.nag.ParaOption;
import org.statport.nag.PredictError;
import org.statport.nag.PsiFun;
import org.statport.nag.RegType;
import org.statport.nag.SigmaEst;

/** NAG's generalized, robust and shrunken models. */
final class NagModelProbes {
    private static final double[] LINE = beside(ONES, A);
    private static final double[] WITH_OUTLIER = with(Y, 2, 25);
    private static final double[] BY_COLUMNS = flat(new double[][]{A, B, C});

    private NagModelProbes() {}

    static void run() {
        generalized();
        quantiles();
        robust();
        ridge();
        leastAngle();
        partialLeastSquares();
    }

    private static void poisson(double[] x, double[] y, double tol, int maxIter, int printIter, double eps) {
        int m = x.length / N;
        g02gcc(Nag_Log, Nag_MeanInclude, N, x, m, m, ones(m), m + 1, y, null, null, 0, out(), out(), room(), out(),
                room(), room(), room(), m + 7, tol, maxIter, printIter, null, eps, fail());
    }

    private static void oneStep(double[] y) {
        poisson(A, y, 1e-9, 1, 0, 1e-6);
    }

    private static void logistic(double[] y, double trials, int maxIter) {
        g02gbc(Nag_Logistic, Nag_MeanInclude, N, A, 1, 1, ones(1), 2, y, times(trials, ONES), null, null, out(), out(),
                room(), out(), room(), room(), room(), 8, 1e-9, maxIter, 0, null, 1e-6, fail());
    }

    private static void generalized() {
        subject("NAG, Generalized linear models");
        probe("the iteration starts at y", "b", () -> oneStep(C));
        probe("it stops at a change in deviance of tol (1 + its size)", "b", () -> poisson(A, C, 0.05, 10, 0, 1e-6));
        probe("the weights are formed once more for cov", "cov", () -> oneStep(C));
        probe("a binomial on the boundary starts at (y + 1/2)/(t + 1)", "b",
                () -> logistic(of(0, 1, 1, 3, 2, 4, 3, 5), 5, 1));
        probe("another 0 starts at half the smallest response", "b", () -> oneStep(with(times(3, C), 0, 0)));
        probe("separated data are NE_VALUE_AT_BOUNDARY_B", "error", () -> logistic(of(0, 0, 0, 0, 1, 1, 1, 1), 1, 50));
        String[] columns = {"the linear predictor", "the fitted value", "one over the root of the variance",
            "the root of the working weight", "the deviance residual", "the leverage"};
        IntStream.range(0, columns.length)
                .forEach(j -> probe("column " + j + " of v is " + columns[j], "v[" + j + "]",
                        () -> poisson(A, C, 1e-12, 30, 0, 1e-6)));
        probe("a tol of 0 is the machine precision", "b error", () -> poisson(A, C, 0, 30, 0, 1e-6));
        probe("a max_iter of 0 is 10", "b error", () -> poisson(A, C, 1e-9, 0, 0, 1e-6));
        probe("an eps of 0 is the machine precision", "rank",
                () -> poisson(beside(A, with(A, 0, 1 + 1e-9)), C, 1e-4, 30, 0, 0));
        probe("the log has Statport's layout", "printed", () -> poisson(A, C, 0.05, 10, 1, 1e-6));
    }

    /** The median line of 21 points, with its regressor given once or twice. */
    private static void median(double size, boolean dependent) {
        double[] x = IntStream.range(0, 21).mapToDouble(i -> i).toArray();
        double[] y = IntStream.range(0, 21).mapToDouble(i -> size * (i + StrictMath.sin(i * i))).toArray();
        double[] ones = IntStream.range(0, 21).mapToDouble(i -> 1).toArray();
        g02qfc(21, dependent ? 3 : 2, dependent ? beside(ones, x, x) : beside(ones, x), y, 1, of(0.5), out(), room(),
                room(), room(), intRoom(), fail());
    }

    private static void quantiles() {
        subject("NAG, Quantile regression");
        probe("the limits are those of quantreg's iid", "bl bu", () -> median(1, false));
        probe("what counts as a zero residual shrinks with the data", "bl bu", () -> median(1e-9, false));
        probe("a dependent column has coefficient and limits 0", "b[2] bl[2] bu[2]", () -> median(1, true));
        probe("a dependent column does not show in info", "info", () -> median(1, true));
    }

    private static void estimate(RegType type, CovMatrixEst covariance) {
        estimate(type, Nag_HuberFun, Nag_SigmaRes, covariance, LINE, WITH_OUTLIER, 1e-9);
    }

    private static void estimate(RegType type, PsiFun psi, SigmaEst sigma, CovMatrixEst covariance, double[] x,
            double[] y, double tol) {
        g02hac(type, psi, sigma, covariance, N, 2, x, 2, y, 1.5, of(1.5, 3, 4.5), 3, 1.5, of(1, 2), Ref.of(2.0), room(),
                2, room(), room(), tol, 500, 0, null, room(), fail());
    }

    private static void huber(double[] x, double[] y, double tol) {
        estimate(Nag_HuberReg, Nag_HuberFun, Nag_SigmaRes, Nag_CovMatObs, x, y, tol);
    }

    private static void robust() {
        subject("NAG, M-estimates");
        probe("Mallows's weights are Maronna's", "wt", () -> estimate(Nag_MallowsReg, Nag_CovMatObs));
        probe("Mallows's type has its own constant for sigma", "info[0]",
                () -> estimate(Nag_MallowsReg, Nag_CovMatObs));
        probe("Nag_CovMatAve averages over the residuals", "c[0,3]", () -> estimate(Nag_SchweppeReg, Nag_CovMatAve));
        probe("Huber's type has his corrected covariance", "c[0,3]", () -> huber(LINE, WITH_OUTLIER, 1e-9));
        probe("c has correlations above and covariances below", "c[1,2]",
                () -> estimate(Nag_HuberReg, Nag_Lsq, Nag_SigmaChi, Nag_CovMatObs, LINE, Y, 1e-9));
        probe("info has the constant first and the rank last", "info[0,3]", () -> huber(LINE, WITH_OUTLIER, 1e-9));
        probe("the iteration ends on relative changes in theta and sigma", "info[2]",
                () -> huber(LINE, WITH_OUTLIER, 1e-3));
        probe("a sigma within rounding is 0", "sigma error", () -> huber(LINE, times(0.1, A), 1e-9));
        probe("a coefficient that is not determined keeps its value", "theta[1]",
                () -> huber(beside(ONES, new double[N]), Y, 1e-9));
        probe("c is NaN where there is no covariance", "c", () -> huber(LINE, times(0.1, A), 1e-9));
    }

    private static void optimal(int n, double[] x, double tau, PredictError criterion) {
        int m = x.length / N;
        g02kac(Nag_RowMajor, n, m, x, m, ones(m), m, tau, Y, Ref.of(0.5), criterion, Ref.of(100), 1e-9, out(),
                Nag_EstimatesOrig, room(), room(), room(), out(), out(), Nag_NoLOO, room(), fail());
    }

    private static void given(ParaOption parameters) {
        g02kbc(Nag_RowMajor, N, 2, AB, 2, ones(2), 2, Y, 1, of(2), room(), parameters, room(), 1, Nag_NoVIF, room(), 1,
                1, new PredictError[]{Nag_GCV}, room(), 1, fail());
    }

    private static void ridge() {
        subject("NAG, Ridge");
        probe("m may not exceed n", "any-error", () -> optimal(2, ABC, 0, Nag_GCV));
        // The singular values are 1.33 and 0.48, whose ratio is 0.36.
        probe("tau is absolute", "df", () -> optimal(N, AB, 0.4, Nag_GCV));
        for (PredictError criterion : new PredictError[]{Nag_GCV, Nag_UEV, Nag_FPE, Nag_BIC}) {
            probe("h is a stationary point of " + criterion, "h", () -> optimal(N, ABC, 0, criterion));
        }
        probe("df is n - 1 less the rank", "df", () -> optimal(N, A_TWICE, 1e-6, Nag_GCV));
        probe("g02kbc shrinks the mean with Nag_StandPara too", "b[0]", () -> given(Nag_StandPara));
        probe("its prediction errors are for the plain mean", "pe", () -> given(Nag_OrigPara));
    }

    /** Returns b and fitsum. */
    private static double[][] path(LARSModelType type, int n, double[] d, double[] y, double... ropt) {
        double[] b = room();
        double[] fitsum = room();
        g02mac(type, Nag_LARS_CenteredNormalized, Nag_LARS_Centered, n, 3, d, N, ones(3), y, 12, out(), out(), b, 3,
                fitsum, ropt.length == 0 ? room() : ropt, ropt.length, fail());
        return new double[][]{b, fitsum};
    }

    private static void leastAngle() {
        subject("NAG, Least angle");
        // On this response a coefficient of least angle regression changes sign, so the four paths differ.
        double[] turning = of(5, 2, 1, 17, 11, 11, 14, 9);
        for (LARSModelType type : new LARSModelType[]{Nag_LARS_LASSO, Nag_LARS_PositiveLASSO,
            Nag_LARS_ForwardStagewise}) {
            probe("the path of " + type + " is that of Efron and others", "nstep b",
                    () -> path(type, N, BY_COLUMNS, turning));
        }
        double[] orthogonal = of(1, 1, 1, 1, -1, -1, -1, -1, 1, 1, -1, -1, 1, 1, -1, -1, 1, -1, 1, -1, 1, -1, 1, -1);
        probe("tied variables join in one step", "nstep",
                () -> path(Nag_LARS_LAR, N, orthogonal, of(6, 2, 0, 0, 0, 0, -2, -6)));
        probe("the degrees of freedom count the variables that move", "fitsum[2,8,14,20]",
                () -> path(Nag_LARS_LASSO, N, BY_COLUMNS, turning));
        probe("b ends with the scales and the means", "b[9-14]", () -> path(Nag_LARS_LAR, N, BY_COLUMNS, Y));
        probe("fitsum ends with the empty model", "fitsum[18-23]", () -> path(Nag_LARS_LAR, N, BY_COLUMNS, Y));
        probe("ropt[2] of 0 leaves b scaled", "b[0-8]", () -> path(Nag_LARS_LAR, N, BY_COLUMNS, Y, -1, -1, 0));
        probe("ropt[3] of 0 counts no intercept", "fitsum[2]",
                () -> path(Nag_LARS_LAR, N, BY_COLUMNS, Y, -1, -1, 1, 0));
        probe("its tolerances are relative", "nstep", () -> path(Nag_LARS_LAR, N, BY_COLUMNS, times(1e-20, Y)));
        probe("without a variance Cp is NaN", "fitsum[3]", () -> path(Nag_LARS_LAR, N, BY_COLUMNS, A));
        probe("g02mcc is linear in the norm", "nb", () -> {
            double[][] path = path(Nag_LARS_LAR, N, BY_COLUMNS, Y);
            g02mcc(3, 3, path[0], 3, path[1], Nag_LARS_ScaledNorm, of(8), 1, room(), 3, fail());
        });
    }

    private static void factors(double[] x, double[] y, int count) {
        int my = y.length / N;
        g02lac(Nag_RowMajor, N, 3, x, 3, ones(3), 3, my, y, my, room(), room(), Nag_PredStdScale, room(), room(), count,
                room(), 3, room(), my, room(), count, room(), count, room(), count, room(), count, room(), count,
                room(), room(), my, fail());
    }

    /** From two factors, of which the second has this share of the first's singular value. */
    private static void coefficients(double share) {
        g02lcc(Nag_RowMajor, 2, 1, 2, 2, of(1, 0, 0, share), 2, of(1, share), 2, of(1, 0, 0, 1), 2, -1, room(), 1,
                Nag_EstimatesStand, room(), room(), Nag_PredNoScale, room(), room(), room(), 1, 0, room(), 1, room(), 1,
                fail());
    }

    private static void partialLeastSquares() {
        subject("NAG, Partial least squares");
        probe("the largest y-loading of a factor is positive", "c", () -> factors(ABC, YZ, 3));
        probe("factors after least squares are 0", "w[2,5,8]", () -> factors(beside(A, B, A), Y, 3));
        probe("a constant column has standard deviation and weight 0", "xstd[2] w[2]",
                () -> factors(beside(A, B, ONES), Y, 1));
        probe("a negative rcond is 0.005", "b", () -> coefficients(0.004));
        also("b", () -> coefficients(0.006));
        probe("g02lbc warns if it has not converged", "error",
                () -> g02lbc(Nag_RowMajor, N, 3, ABC, 3, ones(3), 3, 2, YZ, 2, room(), room(), Nag_PredStdScale, room(),
                        room(), 1, 2, 1e-12, room(), 3, room(), 2, room(), 1, room(), 1, room(), 1, room(), 1, room(),
                        1, room(), room(), 2, fail()));
    }
}
