package org.statport.replay.probes;

import static org.statport.nag.G02.*;
import static org.statport.nag.IncludeMean.*;
import static org.statport.nag.OrderType.*;
import static org.statport.nag.SumSquare.*;
import static org.statport.nag.UpdateObserv.*;
import static org.statport.replay.probes.Data.*;
import static org.statport.replay.probes.Probes.*;
import static org.statport.testing.Numbers.*;

import org.statport.Ref;

/** NAG's linear regression, its updates, and the selection of variables. */
final class NagRegressionProbes {
    private static final String[] NAMES = {"A", "B", "C"};

    private NagRegressionProbes() {}

    /** What g02dac leaves of a model with a mean, and the calls that can follow. */
    private static final class Fit {
        /** Enough for one more variable. */
        static final int TDQ = 5;

        final Ref<Double> rss = out();
        final double[] b = room();
        final double[] se = of(-7, -7, -7);
        final double[] cov = room();
        final double[] q = new double[N * TDQ];
        final double[] p = room();
        final double[] comAr = room();
        final double[] x;
        final int m;

        Fit(int n, double[] x, double[] weights, double tol) {
            this.x = x;
            m = x.length / N;
            g02dac(Nag_MeanInclude, n, x, m, m, ones(m), m + 1, Y, weights, rss, out(), b, se, cov, room(), room(), q,
                    TDQ, out(), out(), p, tol, comAr, fail());
        }

        Fit(double[] x) {
            this(N, x, null, 1e-6);
        }

        Fit withoutRow(int ix) {
            g02dcc(Nag_ObservDel, Nag_MeanInclude, m, ones(m), q, TDQ, m + 1, x, N, m, ix, Y[1], null, rss, fail());
            return this;
        }

        Fit withoutParameter(int indx) {
            g02dfc(m + 1, q, TDQ, indx, rss, fail());
            return this;
        }

        void addVariable(int ip) {
            g02dec(N, ip, q, TDQ, p, null, C, rss, 1e-6, fail());
        }

        void newResponse(int ip, double[] covariances) {
            g02dgc(N, null, rss, ip, ip, covariances, q, TDQ, false, p, Z, room(), room(), room(), comAr, fail());
        }

        void estimate(double[] f, double tol) {
            g02dnc(3, 2, b, cov, p, f, out(), out(), out(), out(), tol, fail());
        }
    }

    static void run() {
        errors();
        fitting();
        updates();
        selection();
        residuals();
    }

    private static void selected(int n, int tdx, int[] sx, int ip) {
        g02dac(Nag_MeanInclude, n, AB, tdx, 2, sx, ip, Y, null, out(), out(), room(), room(), room(), room(), room(),
                room(), ip + 1, out(), out(), room(), 1e-6, room(), fail());
    }

    private static void line(double[] x, double[] weights) {
        g02cac(Nag_AboutMean, N, x, Y, weights, out(), out(), out(), out(), out(), out(), out(), fail());
    }

    private static void errors() {
        subject("NAG, Errors");
        probe("too few observations are NE_INT_ARG_LT", "error", () -> selected(1, 2, ints(0, 0), 1));
        probe("a short stride is NE_2_INT_ARG_LT", "error", () -> selected(N, 1, ones(2), 3));
        probe("an ip that disagrees with sx is NE_BAD_SX_OR_IP", "error", () -> selected(N, 2, ints(1, 0), 3));
        probe("a negative weight in g02dac is NE_REAL_ARG_LT", "error", () -> new Fit(N, A, with(ONES, 2, -1), 1e-6));
        probe("a negative weight in g02cac is NE_NEG_WEIGHT", "error", () -> line(A, with(ONES, 2, -1)));
        probe("a constant x in g02cac is NE_X_OR_Y_IDEN", "error", () -> line(ONES, null));
        probe("no degrees of freedom are NE_ZERO_DOF_RESID", "error", () -> new Fit(2, A, null, 1e-6));
        probe("NaN is NE_REAL_ARRAY_CONS", "error", () -> line(with(A, 2, NAN), null));
        probe("infinity is NE_REAL_ARRAY_CONS", "error", () -> line(with(A, 2, INFINITY), null));

        subject("NAG, Selecting and counting");
        probe("any positive sx selects a column", "b", () -> selected(N, 2, ints(0, 7), 2));
        probe("ix counts from 1", "rss", () -> new Fit(A).withoutRow(2));
        probe("indx counts from 1", "rss", () -> new Fit(AB).withoutParameter(2));
    }

    private static void fitting() {
        subject("NAG, g02dac");
        probe("residuals carry the root of the weight", "res", () -> new Fit(N, A, WEIGHTS, 1e-6));
        // The condition number is 17.5 in the spectral norm, and 18.8 in Frobenius's.
        probe("the SVD is used if tol times the Frobenius condition number exceeds 1", "svd",
                () -> new Fit(N, AB, null, 0.055));
        also("svd", () -> new Fit(N, AB, null, 0.052));
        probe("dependent columns get the SVD even with tol 0", "svd", () -> new Fit(N, A_TWICE, null, 0));
        probeUnrecorded("se is left alone at zero df", "se", () -> new Fit(2, A, null, 1e-6).se);

        subject("NAG, q, p, com_ar");
        probeUnrecorded("q starts with c and R", "q[0-2,5,7]", () -> new Fit(A).q);
        probeUnrecorded("q has LAPACK's Householder vectors beneath R", "q[6,11,12]", () -> new Fit(A).q);
        probeUnrecorded("p starts with LAPACK's Householder scalars", "p[0,1]", () -> new Fit(A).p);
        probeUnrecorded("the singular values follow in p", "p[3,4]", () -> new Fit(A_TWICE).p);
        probeUnrecorded("P* follows them by rows", "p[6-14]", () -> new Fit(A_TWICE).p);

        subject("NAG, Estimable functions");
        // The null space is along (0, 2, -1), so this f has the component 0.0089 in it.
        double[] nearly = of(0, 100.01, 200);
        probe("tol bounds the component in the null space, whatever the size of f", "est",
                () -> new Fit(A_TWICE).estimate(nearly, 0.008));
        also("est", () -> new Fit(A_TWICE).estimate(nearly, 0.01));
        probe("a tol of 0 is the root of the machine precision", "est",
                () -> new Fit(A_TWICE).estimate(of(0, 1 + 1e-9, 2), 0));
        also("est", () -> new Fit(A_TWICE).estimate(of(0, 1 + 1e-7, 2), 0));

        subject("NAG, Weights as frequencies");
        probe("the degrees of freedom come from their sum", "df", () -> line(A, FREQUENCIES));
        probe("the mean square of g02cbc divides by those", "rms", () -> g02cbc(Nag_AboutMean, N, A, Y, FREQUENCIES,
                0.95, 0.95, room(), room(), room(), room(), room(), room(), room(), out(), fail()));
    }

    private static void updates() {
        subject("NAG, Updates");
        probe("g02dec refuses to follow g02dcc", "any-error", () -> new Fit(A).withoutRow(2).addVariable(2));
        probe("g02dec refuses to follow g02dfc", "any-error", () -> new Fit(AB).withoutParameter(2).addVariable(2));
        probe("g02dgc refuses to follow g02dcc", "any-error", () -> {
            Fit fit = new Fit(A).withoutRow(2);
            fit.newResponse(2, fit.cov);
        });
        probe("g02ddc refuses to compute rss after g02dcc", "any-error",
                () -> g02ddc(N - 1, 2, new Fit(A).withoutRow(2).q, Fit.TDQ, Ref.of(0.0), out(), room(), room(), room(),
                        out(), out(), room(), 1e-6, fail()));
        probe("g02dgc rescales cov by the sums of squares", "cov", () -> {
            Fit fit = new Fit(A);
            fit.newResponse(2, fit.cov);
        });
        probe("g02dgc does not rescale another model's cov", "cov", () -> new Fit(A).newResponse(2, of(1, 0, 1)));
    }

    private static void subsets(int[] sx) {
        g02eac(Nag_RowMajor, Nag_MeanInclude, N, 3, ABC, 3, NAMES, sx, Y, null, out(), new String[24], room(),
                intRoom(), intRoom(), fail());
    }

    private static void selection() {
        subject("NAG, Selection");
        probe("sx is 0 for out, 1 for free and more for forced", "nmod nterms", () -> subsets(ints(0, 1, 2)));
        probe("the names of the models are not padded", "model", () -> subsets(ints(1, 1, 0)));
        probe("in g02efc, -1 is forced", "isx", () -> g02efc(2, N, of(0, 0, 0), of(10, 0, 10, 0.1, 9, 10), N,
                ints(-1, 1), 4, 2, 1e-6, room(), room(), out(), out(), out(), null, null, fail()));
        probe("g02ecc needs only fewer parameters than observations", "error",
                () -> g02ecc(Nag_MeanInclude, 4, 1, 10, 1, ints(2), of(1), room(), room(), fail()));
        also("error", () -> g02ecc(Nag_MeanInclude, 3, 1, 10, 1, ints(2), of(1), room(), room(), fail()));
    }

    private static void residuals() {
        subject("NAG, g02fcc");
        probe("identical residuals are reported before their mean", "error",
                () -> g02fcc(N, 2, ONES, out(), out(), out(), fail()));
        probe("the bounds are exact for few residuals", "pdl pdu",
                () -> g02fcc(N, 2, of(1, 2, -1, -3, 1, 2, -1, -1), out(), out(), out(), fail()));
        double[] many = new double[120];
        for (int i = 0; i < many.length; i++) {
            many[i] = i % 5 - 2;
        }
        probe("the bounds are exact for many residuals", "pdl pdu",
                () -> g02fcc(many.length, 2, many, out(), out(), out(), fail()));
    }
}
