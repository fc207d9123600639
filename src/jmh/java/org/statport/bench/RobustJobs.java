package org.statport.bench;

import static org.statport.bench.Job.powers;
import static org.statport.imsl.Tag.*;
import static org.statport.nag.CovMatrixEst.Nag_CovMatAve;
import static org.statport.nag.PsiFun.Nag_HuberFun;
import static org.statport.nag.RegType.Nag_SchweppeReg;
import static org.statport.nag.SigmaEst.Nag_SigmaChi;

import java.util.List;
import org.statport.Ref;
import org.statport.imsl.Imsls;
import org.statport.nag.G02;

/** Regression by other criteria than least squares, for {@link Growth}. */
final class RobustJobs {
    private static final String TALL = "rows=2000 columns=10";

    private RobustJobs() {}

    static List<Job> sweep() {
        return List.of(Job.of("`lnormRegression`, minimax", TALL, powers(1, 2), s -> norm(s, IMSLS_METHOD_LMV)),
                Job.of("`lnormRegression`, p = 1.2", TALL, powers(1, 2), s -> norm(s, IMSLS_METHOD_LLP, 1.2)),
                Job.of("`g02qfc`", TALL, powers(1, 2), s -> quantile(s[0], s[1])),
                Job.of("`g02hac`, Schweppe, averaged", TALL, powers(1, 2), s -> mEstimate(s[0], s[1])));
    }

    private static Runnable norm(int[] s, Object... method) {
        Problem problem = Problem.of(s[0], s[1]);
        return () -> Imsls.lnormRegression(s[0], s[1], problem.x(), problem.y(), method);
    }

    private static Runnable quantile(int n, int m) {
        Problem problem = Problem.of(n, m);
        return () -> G02.g02qfc(n, m, problem.x(), problem.y(), 1, new double[]{0.5}, new Ref<>(), new double[m],
                new double[m], new double[m], new int[1], null);
    }

    private static Runnable mEstimate(int n, int m) {
        Problem problem = Problem.of(n, m);
        return () -> G02.g02hac(Nag_SchweppeReg, Nag_HuberFun, Nag_SigmaChi, Nag_CovMatAve, n, m, problem.x(), m,
                problem.y(), 1.5, null, 2 * Math.sqrt(m), 1.5, new double[m], Ref.of(1.0), new double[m * m], m,
                new double[n], new double[n], 5e-5, 200, 0, null, new double[4], null);
    }
}
