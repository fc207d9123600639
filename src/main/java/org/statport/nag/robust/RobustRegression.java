package org.statport.nag.robust;

import static org.statport.call.Evidence.FIGURES;
import static org.statport.call.Evidence.R;
import static org.statport.nag.CovMatrixEst.*;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.PsiFun.*;
import static org.statport.nag.RegType.*;
import static org.statport.nag.SigmaEst.*;
import static org.statport.nag.call.NagCall.error;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.statport.engine.data.Matrix;
import org.statport.engine.data.Observations;
import org.statport.engine.fit.Covariance;
import org.statport.engine.fit.LinearFit;
import org.statport.engine.robust.Convergence;
import org.statport.engine.robust.Influence;
import org.statport.engine.robust.MCovariance;
import org.statport.engine.robust.MEstimate;
import org.statport.engine.robust.Psi;
import org.statport.engine.robust.ScaleRule;
import org.statport.nag.CovMatrixEst;
import org.statport.nag.NagException;
import org.statport.nag.PsiFun;
import org.statport.nag.RegType;
import org.statport.nag.SigmaEst;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.NagRoutine;

/** {@code g02hac}. */
public final class RobustRegression {
    public static final NagRoutine G02HAC = new NagRoutine("g02hac nag_correg_robustm nag_robust_m_regsn_estim", """
            Nag_RegType regtype, Nag_PsiFun psifun, Nag_SigmaEst sigma_est, Nag_CovMatrixEst covmat_est, Integer n,
            Integer m, double x[], Integer tdx, double y[], double cpsi, const double hpsi[], double cucv, double dchi,
            double theta[], double *sigma, double c[], Integer tdc, double rs[], double wt[], double tol,
            Integer max_iter, Integer print_iter, const char *outfile, double info[]""", RobustRegression::run)
            .withUnset("covmat_est")
            .refusing(Nag_RegNotSet, Nag_PsiNotSet, Nag_SigmaNotSet)
            .checkedBy(FIGURES, R)
            .assuming("M-estimates");

    private RobustRegression() {}

    private static void run(NagCall call) {
        int n = call.atLeast("n", 2);
        int m = call.atLeast("m", 1);
        if (m >= n) {
            throw error(NE_2_INT_ARG_GE, 1, "m", m, "be less than n, which is " + n);
        }
        Matrix x = call.matrix("x", n, m, call.atLeast("tdx", m, "m"));
        int tdc = call.atLeast("tdc", m, "m");
        Influence.Type type = type(call, m);
        Psi psi = psi(call);
        double cap = capOfChi(call);
        double[] start = call.finiteVector("theta", m);
        double sigma = call.positive("sigma");
        Convergence convergence = new Convergence(call.positive("tol"), call.above("max_iter", 0));
        Matrix y = call.column("y", n);
        LinearFit design = new LinearFit(call.factor(new Observations(false, x, y, null)), n,
                LinearFit.ROUNDING_TOLERANCE, null);

        IterationLog log = new IterationLog(call);
        Matrix independent = x.select(IntStream.range(0, m).filter(j -> !design.isDropped(j)).toArray());
        Influence influence = Influence.of(type, independent, call.real("cucv"), convergence, log::weights);
        if (influence == null) {
            throw new NagException(NE_WT_ITER_EXCEEDED, 5, "the weights have not converged in "
                    + convergence.maxIterations() + " iterations; raise max_iter or cucv, or centre and scale x.");
        }
        ScaleRule scale = switch (call.value("sigma_est", SigmaEst.class)) {
            case Nag_SigmaRes -> ScaleRule.median(influence);
            case Nag_SigmaChi -> ScaleRule.chi(influence, cap, design.errorDf());
            default -> ScaleRule.fixed();
        };
        MEstimate.Model model = new MEstimate.Model(x, y.toArray(), psi, influence, scale);
        MEstimate estimate = MEstimate.of(model, start, sigma, convergence, log::theta);
        int rank = Math.min(design.rank(), estimate.rank());
        judge(call, estimate, rank);

        call.put("theta", estimate.coefficients());
        call.putReal("sigma", estimate.sigma());
        boolean regular = estimate.sigma() > 0 && design.rank() == m;
        call.put("c", layout(call, regular ? covariance(call, model, estimate) : null, m), tdc);
        call.put("rs", estimate.residuals());
        call.put("wt", influence.weights());
        call.put("info", new double[]{scale.constant(), influence.iterations(), estimate.iterations(), rank});
    }

    private static NagException notSet(NagCall call, String name) {
        return error(NE_BAD_PARAM, 2, name, call.value(name), "be one of the other members of its type");
    }

    private static Influence.Type type(NagCall call, int m) {
        RegType type = call.value("regtype", RegType.class);
        double cucv = call.real("cucv");
        if (type == Nag_RegNotSet) {
            throw notSet(call, "regtype");
        }
        if (type == Nag_HuberReg) {
            return Influence.Type.HUBER;
        }
        if (call.value("covmat_est", CovMatrixEst.class, Nag_CovNotSet) == Nag_CovNotSet) {
            throw error(NE_BAD_PARAM, 2, "covmat_est", "not set", "be Nag_CovMatAve or Nag_CovMatObs for " + type);
        }
        if (type == Nag_MallowsReg && !(cucv >= m && Double.isFinite(cucv))) {
            throw error(NE_INVALID_MALLOWS_REG_C, 3, "cucv", cucv, "be finite and at least m, which is " + m);
        }
        if (type == Nag_SchweppeReg && !(cucv > Math.sqrt(m) && Double.isFinite(cucv))) {
            throw error(NE_INVALID_SCHWEPPE_REG_C, 3, "cucv", cucv,
                    "be finite and above the square root of m, which is " + Math.sqrt(m));
        }
        return type == Nag_MallowsReg ? Influence.Type.MALLOWS : Influence.Type.SCHWEPPE;
    }

    private static Psi psi(NagCall call) {
        return switch (call.value("psifun", PsiFun.class)) {
            case Nag_PsiNotSet -> throw notSet(call, "psifun");
            case Nag_Lsq -> Psi.leastSquares();
            case Nag_HuberFun -> {
                if (!(call.real("cpsi") > 0)) {
                    throw error(NE_INVALID_HUBER_FUN, 3, "cpsi", call.real("cpsi"), "be above 0 for Nag_HuberFun");
                }
                yield Psi.huber(call.real("cpsi"));
            }
            case Nag_HampelFun -> {
                double[] h = call.column("hpsi", 3).toArray();
                if (!(0 <= h[0] && h[0] <= h[1] && h[1] <= h[2] && h[2] > 0 && Double.isFinite(h[2]))) {
                    throw error(NE_BAD_HAMPEL_PSI_FUN, 3, "hpsi", Arrays.toString(h),
                            "be finite, start at 0 or more, never fall, and end above 0");
                }
                yield Psi.hampel(h[0], h[1], h[2]);
            }
            case Nag_AndrewFun -> Psi.andrews();
            case Nag_TukeyFun -> Psi.tukey();
        };
    }

    /** Checks sigma_est, and returns the d of χ. */
    private static double capOfChi(NagCall call) {
        if (call.value("sigma_est") == Nag_SigmaNotSet) {
            throw notSet(call, "sigma_est");
        }
        if (call.value("sigma_est") != Nag_SigmaChi || call.value("psifun") == Nag_Lsq) {
            return Double.POSITIVE_INFINITY;
        }
        if (!(call.real("dchi") > 0)) {
            throw error(NE_INVALID_DCHI_FUN, 3, "dchi", call.real("dchi"), "be above 0 for Nag_SigmaChi");
        }
        return call.real("dchi");
    }

    private static void judge(NagCall call, MEstimate estimate, int rank) {
        if (estimate.sigma() == 0) {
            call.warn(NE_ESTIM_SIGMA_ZERO, 12,
                    "sigma has become 0, since theta fits so many observations exactly; there is no c.");
        } else if (!estimate.converged()) {
            call.warn(NE_THETA_ITER_EXCEEDED, 7,
                    "theta and sigma have not converged in " + estimate.iterations() + " iterations; see max_iter.");
        } else if (rank < estimate.coefficients().length) {
            call.warn(NE_WT_LSQ_NOT_FULL_RANK, 8, "the observations that have weight are of rank " + rank
                    + " only; the columns of x must be independent, and theta and sigma must start near the fit.");
        }
    }

    private static @Nullable Covariance covariance(NagCall call, MEstimate.Model model, MEstimate estimate) {
        MCovariance of = new MCovariance(model, estimate);
        boolean huber = model.influence().type() == Influence.Type.HUBER;
        Covariance covariance = huber ? of.huber()
                : call.value("covmat_est") == Nag_CovMatAve ? of.averaged() : of.observed();
        if (covariance == null && huber) {
            call.warn(NE_COV_MAT_FACTOR_ZERO, 10, "psi, or the mean of its derivative, is 0; there is no c.");
        } else if (covariance == null) {
            call.warn(NE_REG_MAT_SINGULAR, 9,
                    "X'DX, where D holds the derivatives of psi, is singular; there is no c.");
        }
        return covariance;
    }

    /** Standard errors on the diagonal, correlations above it and covariances below; or NaN throughout. */
    private static double[][] layout(NagCall call, @Nullable Covariance covariance, int m) {
        if (covariance == null) {
            double[][] none = new double[m][m];
            Arrays.stream(none).forEach(row -> Arrays.fill(row, Double.NaN));
            return none;
        }
        double[][] c = covariance.matrix();
        double[][] correlations = covariance.correlations();
        double[] errors = covariance.standardErrors();
        for (int j = 0; j < m; j++) {
            System.arraycopy(correlations[j], j, c[j], j, m - j);
            c[j][j] = errors[j];
            if (errors[j] == 0) {
                call.warn(NE_VAR_THETA_LEQ_ZERO, 11, "the variance of theta[" + j + "] is 0.");
            }
        }
        return c;
    }
}
