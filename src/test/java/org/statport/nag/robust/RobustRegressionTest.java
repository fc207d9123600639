package org.statport.nag.robust;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.nag.CovMatrixEst.*;
import static org.statport.nag.G02.g02hac;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.PsiFun.*;
import static org.statport.nag.RegType.*;
import static org.statport.nag.SigmaEst.*;
import static org.statport.testing.Faults.*;
import static org.statport.testing.Numbers.*;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.statport.Ref;
import org.statport.nag.CovMatrixEst;
import org.statport.nag.NagCode;
import org.statport.nag.NagError;
import org.statport.nag.PsiFun;
import org.statport.nag.RegType;
import org.statport.nag.SigmaEst;
import org.statport.testing.Expected;

class RobustRegressionTest {
    private static final Expected R = new Expected("robust");

    /** The arguments of a call, as the R script has them. */
    private static final class Fit {
        RegType type = Nag_HuberReg;
        PsiFun psi = Nag_HuberFun;
        SigmaEst rule = Nag_SigmaChi;
        CovMatrixEst covariance = Nag_CovMatObs;
        int n = 60, tdc = 3, maxIter = 1000, printIter;
        double cpsi = 1.5, cucv = 4, dchi = 1.5, tol = 1e-12;
        double[] x = R.get("x"), y = R.get("y"), hpsi = {1.5, 3, 4.5}, theta = {2, 1, -1};
        String outfile;
        final double[] c = new double[9], rs = new double[60], wt = new double[60], info = new double[4];
        final Ref<Double> sigma = Ref.of(3.0);

        Fit run(NagError fail) {
            g02hac(type, psi, rule, covariance, n, 3, x, 3, y, cpsi, hpsi, cucv, dchi, theta, sigma, c, tdc, rs, wt,
                    tol, maxIter, printIter, outfile, info, fail);
            return this;
        }
    }

    private static Fit with(Consumer<Fit> change) {
        Fit fit = new Fit();
        change.accept(fit);
        return fit;
    }

    private static Fit gives(NagCode code, String text, Consumer<Fit> change) {
        Fit fit = with(change);
        assertFails(code, text, fit::run);
        return fit;
    }

    @Test
    void huberTypeIsThatOfMass() {
        Fit fit = with(f -> f.covariance = null).run(null);
        assertClose(R.get("rlm"), of(fit.theta[0], fit.theta[1], fit.theta[2], fit.sigma.get()), 1e-9);
        assertEquals(fit.y[0] - fit.theta[0] - fit.x[1] * fit.theta[1] - fit.x[2] * fit.theta[2], fit.rs[0], 1e-14);
    }

    @Test
    void everyCombinationIsItsDefinitionInR() {
        for (RegType type : List.of(Nag_HuberReg, Nag_MallowsReg, Nag_SchweppeReg)) {
            for (PsiFun psi : List.of(Nag_Lsq, Nag_HuberFun, Nag_HampelFun, Nag_AndrewFun, Nag_TukeyFun)) {
                for (SigmaEst rule : List.of(Nag_SigmaRes, Nag_SigmaConst, Nag_SigmaChi)) {
                    compare(type, psi, rule, Nag_CovMatAve, 5);
                    compare(type, psi, rule, Nag_CovMatObs, 14);
                }
            }
        }
    }

    private static void compare(RegType type, PsiFun psi, SigmaEst rule, CovMatrixEst covariance, int at) {
        Fit fit = new Fit();
        fit.type = type;
        fit.psi = psi;
        fit.rule = rule;
        fit.covariance = covariance;
        fit.run(null);
        String name = type + "." + psi + "." + rule;
        double[] expected = R.get(name);
        assertArrayEquals(Arrays.copyOf(expected, 5),
                of(fit.theta[0], fit.theta[1], fit.theta[2], fit.sigma.get(), fit.info[0]), 1e-8, name);
        assertArrayEquals(Arrays.copyOfRange(expected, at, at + 9), fit.c, 1e-7, name + " " + covariance);
        assertClose(R.get(type.name().replaceAll("Nag_|Reg", "")), fit.wt, 1e-9);
        assertArrayEquals(R.get("x"), fit.x);
    }

    /** The first two iterations are published. */
    @Test
    void monitoringOfThePublishedExample() {
        Fit fit = with(f -> {
            f.type = Nag_SchweppeReg;
            f.psi = Nag_HampelFun;
            f.n = 8;
            f.x = of(1, -1, -1, 1, -1, 1, 1, 1, -1, 1, 1, 1, 1, -2, 0, 1, 0, -2, 1, 2, 0, 1, 0, 2);
            f.y = of(2.1, 3.6, 4.5, 6.1, 1.3, 1.9, 6.7, 5.5);
            f.theta = new double[3];
            f.sigma.set(1.0);
            f.cucv = 3;
            f.tol = 5e-5;
            f.printIter = 2;
        });
        String text = printed(() -> fit.run(null));
        assertMentions("""
                       1     1.63136e+00     1    3.93035e+00   -3.93035e+00
                                             2    1.24942e+00   -1.24942e+00
                                             3    9.19080e-01   -9.19080e-01
                       2     4.48276e-01     1    3.96250e+00   -3.21549e-02
                                             2    1.30833e+00   -5.89084e-02
                                             3    8.58333e-01    6.07465e-02
                       4 \
                """, text);
        assertArrayEquals(of(10, 14, 3), Arrays.copyOfRange(fit.info, 1, 4));
    }

    @Test
    void unitsAndGrossOutliersDoNotMatter() {
        double[] theta = with(f -> f.y[0] = 1e3).run(null).theta;
        assertClose(theta, with(f -> f.y[0] = 1e15).run(null).theta, 1e-7);
        Fit plain = new Fit().run(null);
        for (double unit : of(1e-100, 1e100)) {
            Fit fit = with(f -> {
                f.y = times(unit, f.y);
                f.theta = new double[3];
                f.sigma.set(unit);
            }).run(null);
            assertClose(plain.theta, times(1 / unit, fit.theta), 1e-9);
            assertClose(of(plain.c[0], plain.c[1]), of(fit.c[0] / unit, fit.c[1]), 1e-9);
        }
    }

    @Test
    void aRowOfZerosHasInfiniteWeightAndSpoilsNothing() {
        Fit fit = with(f -> {
            f.type = Nag_SchweppeReg;
            f.covariance = Nag_CovMatAve;
            Arrays.fill(f.x, 0, 3, 0);
        }).run(null);
        assertEquals(Double.POSITIVE_INFINITY, fit.wt[0]);
        assertTrue(Arrays.stream(fit.c).allMatch(Double::isFinite));
    }

    @Test
    void warningsLeaveTheLastEstimates() {
        assertEquals(2, gives(NE_THETA_ITER_EXCEEDED, "2 iterations", f -> f.maxIter = 2).info[2]);
        Fit exact = gives(NE_ESTIM_SIGMA_ZERO, "sigma", f -> Arrays.setAll(f.y, i -> 0.1 + 0.3 * f.x[3 * i + 1]));
        assertArrayEquals(of(0.1, 0.3, 0), exact.theta, 1e-14);
        assertArrayEquals(of(0, Double.NaN), of(exact.sigma.get(), exact.c[0]));
        Fit dependent = gives(NE_WT_LSQ_NOT_FULL_RANK, "rank 2", f -> {
            f.type = Nag_MallowsReg;
            Arrays.setAll(f.x, i -> i % 3 == 2 ? 5 : f.x[i]);
        });
        assertArrayEquals(of(-1, 2), of(dependent.theta[2], dependent.info[3]));
        Consumer<Fit> tinyScale = f -> {
            f.rule = Nag_SigmaConst;
            f.sigma.set(1e-9);
        };
        gives(NE_WT_LSQ_NOT_FULL_RANK, "rank 0", tinyScale.andThen(f -> f.psi = Nag_TukeyFun));
        gives(NE_COV_MAT_FACTOR_ZERO, "psi", tinyScale.andThen(f -> f.tol = 0.5));
        gives(NE_REG_MAT_SINGULAR, "singular", tinyScale.andThen(f -> {
            f.type = Nag_MallowsReg;
            f.tol = 0.5;
        }));
        gives(NE_VAR_THETA_LEQ_ZERO, "theta[0]", tinyScale.andThen(f -> {
            f.type = Nag_MallowsReg;
            f.y = new double[60];
            f.theta = new double[3];
        }));
    }

    @Test
    void errors() {
        Consumer<Fit> mallows = f -> f.type = Nag_MallowsReg, schweppe = f -> f.type = Nag_SchweppeReg;
        gives(NE_INT_ARG_LT, "n is 1", f -> f.n = 1);
        gives(NE_2_INT_ARG_GE, "m is 3", f -> f.n = 3);
        gives(NE_2_INT_ARG_LT, "tdc", f -> f.tdc = 2);
        gives(NE_INT_ARG_LE, "max_iter", f -> f.maxIter = 0);
        gives(NE_REAL_ARG_LE, "tol", f -> f.tol = 0);
        gives(NE_REAL_ARG_LE, "sigma", f -> f.sigma.set(0.0));
        gives(NE_BAD_PARAM, "regtype", f -> f.type = Nag_RegNotSet);
        gives(NE_BAD_PARAM, "psifun", f -> f.psi = Nag_PsiNotSet);
        gives(NE_BAD_PARAM, "sigma_est", f -> f.rule = Nag_SigmaNotSet);
        gives(NE_BAD_PARAM, "covmat_est", mallows.andThen(f -> f.covariance = Nag_CovNotSet));
        gives(NE_INVALID_HUBER_FUN, "cpsi", f -> f.cpsi = 0);
        gives(NE_INVALID_DCHI_FUN, "dchi", f -> f.dchi = Double.NaN);
        gives(NE_BAD_HAMPEL_PSI_FUN, "hpsi", f -> {
            f.psi = Nag_HampelFun;
            f.hpsi[1] = 5;
        });
        gives(NE_INVALID_MALLOWS_REG_C, "cucv", mallows.andThen(f -> f.cucv = 2.9));
        gives(NE_INVALID_SCHWEPPE_REG_C, "cucv", schweppe.andThen(f -> f.cucv = Math.sqrt(3)));
        gives(NE_REAL_ARRAY_CONS, "x[1][1]", f -> f.x[4] = Double.NaN);
        gives(NE_NOT_APPEND_FILE, "outfile", f -> {
            f.printIter = 1;
            f.outfile = "target";
        });
        assertArrayEquals(of(2, 1, -1),
                gives(NE_WT_ITER_EXCEEDED, "weights", schweppe.andThen(f -> f.maxIter = 2)).theta);
    }
}
