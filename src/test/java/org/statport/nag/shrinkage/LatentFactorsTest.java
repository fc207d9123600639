package org.statport.nag.shrinkage;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.nag.G02.*;
import static org.statport.nag.NagCode.*;
import static org.statport.testing.Faults.assertFails;
import static org.statport.testing.Numbers.*;
import static org.statport.nag.EstimatesOption.*;
import static org.statport.nag.OrderType.*;
import static org.statport.nag.ScalePredictor.*;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.statport.nag.EstimatesOption;
import org.statport.nag.NagCode;
import org.statport.nag.NagError;
import org.statport.nag.OrderType;
import org.statport.nag.ScalePredictor;
import org.statport.testing.Expected;

/** The expected values are those of R's pls, for two responses. The tall data have a dependent column. */
class LatentFactorsTest {
    private static final Expected R = new Expected("shrinkage");

    private static final class Fit {
        final int n, mx;
        int ip, k = 3, maxit, vipopt = 2;
        double tau = 1e-13, rcond;
        OrderType order = Nag_RowMajor;
        ScalePredictor scale = Nag_PredStdScale;
        int[] isx;
        double[] x, y, xbar, ybar = new double[2], xstd, ystd = new double[2];
        double[] xres, yres, w, p, t, c, u, xcv, ycv, b, ob, vip;

        Fit(String data, Consumer<Fit> change) {
            x = R.get(data + ".x");
            y = R.get(data + ".y");
            n = y.length / 2;
            ip = mx = x.length / n;
            isx = ones(mx);
            xbar = new double[mx];
            xstd = new double[mx];
            change.accept(this);
        }

        int pd(int rows, int columns) {
            return order == Nag_RowMajor ? columns : rows;
        }

        double[] stored(double[] byRows, int columns) {
            return order == Nag_RowMajor ? byRows : beside(rows(byRows, columns));
        }

        Fit extract(NagError fail) {
            xres = new double[n * ip];
            yres = new double[n * 2];
            w = new double[ip * k];
            p = new double[ip * k];
            t = new double[n * k];
            u = new double[n * k];
            c = new double[2 * k];
            xcv = new double[k];
            ycv = new double[k * 2];
            if (maxit == 0) {
                g02lac(order, n, mx, stored(x, mx), pd(n, mx), isx, ip, 2, stored(y, 2), pd(n, 2), xbar, ybar, scale,
                        xstd, ystd, k, xres, pd(n, ip), yres, pd(n, 2), w, pd(ip, k), p, pd(ip, k), t, pd(n, k), c,
                        pd(2, k), u, pd(n, k), xcv, ycv, pd(k, 2), fail);
            } else {
                g02lbc(order, n, mx, stored(x, mx), pd(n, mx), isx, ip, 2, stored(y, 2), pd(n, 2), xbar, ybar, scale,
                        xstd, ystd, k, maxit, tau, xres, pd(n, ip), yres, pd(n, 2), w, pd(ip, k), p, pd(ip, k), t,
                        pd(n, k), c, pd(2, k), u, pd(n, k), xcv, ycv, pd(k, 2), fail);
            }
            return this;
        }

        Fit estimate(NagError fail) {
            b = new double[ip * 2];
            ob = new double[(ip + 1) * 2];
            vip = new double[ip * vipopt];
            g02lcc(order, ip, 2, k, k, p, pd(ip, k), c, pd(2, k), w, pd(ip, k), rcond, b, pd(ip, 2), Nag_EstimatesOrig,
                    xbar, ybar, scale, xstd, ystd, ob, pd(ip + 1, 2), vipopt, ycv, pd(k, 2), vip, pd(ip, vipopt), fail);
            return this;
        }

        double[] predict(EstimatesOption orig, NagError fail) {
            double[] yhat = new double[n * 2];
            boolean original = orig == Nag_EstimatesOrig;
            g02ldc(order, ip, 2, orig, xbar, ybar, scale, xstd, ystd, original ? ob : b, pd(original ? ip + 1 : ip, 2),
                    n, mx, isx, stored(x, mx), pd(n, mx), yhat, pd(n, 2), fail);
            return yhat;
        }
    }

    private static Fit fit(String data, Consumer<Fit> change) {
        return new Fit(data, change).extract(null).estimate(null);
    }

    @Test
    void bothMethodsAgreeWithRInBothOrders() {
        for (String data : List.of("wide", "tall")) {
            for (int run = 0; run < 4; run++) {
                int variant = run;
                Fit fit = fit(data, f -> {
                    f.order = OrderType.values()[variant % 2];
                    f.maxit = variant / 2 * 10_000;
                });
                double[][] ours = {fit.w, fit.p, fit.t, fit.c, fit.ycv, fit.b, fit.vip, fit.yres,
                    fit.predict(Nag_EstimatesOrig, null), fit.predict(Nag_EstimatesStand, null)};
                String[] names = {"w", "p", "t", "c", "ycv", "b", "vip", "yres", "yhat", "yhat"};
                for (int i = 0; i < names.length; i++) {
                    assertClose(fit.stored(R.get(data + "." + names[i]), i < 4 ? 3 : 2), ours[i], 1e-8);
                }
                assertClose(fit.stored(R.get(data + ".xres"), fit.ip), fit.xres, 1e-8);
                assertClose(R.get(data + ".xcv"), fit.xcv, 1e-8);
            }
            assertClose(R.get(data + ".meanVip"), fit(data, f -> f.vipopt = 1).vip, 1e-8);
        }
    }

    @Test
    void factorsBeyondTheRankAreZero() {
        Fit wide = fit("wide", f -> f.k = 12);
        assertArrayEquals(new double[9], column(wide.t, 12, 8));
        assertEquals(100, wide.xcv[11], 1e-12);
        assertClose(wide.y, wide.predict(Nag_EstimatesOrig, null), 1e-10);
        assertClose(fit("tall", f -> f.k = 4).ob, fit("tall", f -> f.k = 5).ob, 1e-12);
    }

    @Test
    void constantColumnsGetNoWeight() {
        Fit fit = fit("tall", f -> {
            Arrays.setAll(f.x, i -> i % 5 == 1 ? 0.1 : f.x[i]);
            Arrays.setAll(f.y, i -> i % 2 == 0 ? 0.3 : f.y[i]);
        });
        assertEquals(0, fit.xstd[1]);
        assertArrayEquals(of(0, 0), rows(fit.ob, 2)[2]);
        assertArrayEquals(of(0.3, 0, 0, 0, 0, 0), column(fit.ob, 2, 0));
        assertEquals(0.3, fit.predict(Nag_EstimatesStand, null)[0]);
        assertArrayEquals(new double[10], fit("tall", f -> Arrays.fill(f.y, 2)).vip);
    }

    @Test
    void theKindsOfScalingAgree() {
        Fit standard = fit("wide", f -> {});
        assertClose(standard.ob, fit("wide", f -> {
            f.scale = Nag_PredUserScale;
            f.xstd = standard.xstd;
            f.ystd = standard.ystd;
        }).ob, 1e-11);
        for (double scale : of(1e-150, 1, 1e150)) {
            assertClose(standard.b, fit("wide", f -> {
                f.scale = Nag_PredNoScale;
                f.xstd = f.ystd = null;
                Arrays.setAll(f.x, i -> scale * f.x[i] / standard.xstd[i % 12]);
                Arrays.setAll(f.y, i -> scale * f.y[i] / standard.ystd[i % 2]);
            }).b, 1e-10);
        }
    }

    @Test
    void theDefaultCutoffDropsAWeakFactor() {
        Consumer<Fit> unscaled = f -> {
            f.scale = Nag_PredNoScale;
            f.k = 2;
            Arrays.setAll(f.x, i -> i % 5 == 0 ? 1e6 * f.x[i] : f.x[i]);
        };
        assertTrue(Math.abs(fit("tall", unscaled).b[4]) > 0.01);
        assertEquals(0, fit("tall", unscaled.andThen(f -> f.rcond = -1)).b[4], 1e-5);
    }

    private static void refuses(NagCode code, String text, Consumer<Fit> change) {
        assertFails(code, text, new Fit("tall", change)::extract);
    }

    @Test
    void errors() {
        refuses(NE_INT_2, "ip", f -> f.ip = 1);
        refuses(NE_INT_2, "maxfac", f -> f.k = 6);
        refuses(NE_INT_ARRAY_VAL_1_OR_2, "isx[0]", f -> f.isx[0] = -1);
        refuses(NE_INT_ARG_CONS, "ip", f -> f.isx[0] = 0);
        refuses(NE_BAD_PARAM, "xstd", f -> f.xstd = null);
        refuses(NE_REAL_ARRAY_CONS, "xstd[0]", f -> f.scale = Nag_PredUserScale);
        refuses(NE_REAL_ARRAY_CONS, "y[1][1]", f -> f.y[3] = Double.NaN);
        refuses(NE_INT_2, "maxit", f -> f.maxit = 1);
        refuses(NW_TOO_MANY_ITER, "maxit = 2", f -> f.maxit = 2);
        refuses(NE_REAL, "tau", f -> {
            f.maxit = 9;
            f.tau = 0;
        });
        assertFails(NE_INT_2, "vipopt", new Fit("tall", f -> f.vipopt = 3).extract(null)::estimate);
        Fit fit = fit("tall", f -> {});
        fit.ycv[2] = 0;
        assertFails(NE_REAL_ARRAY_CONS, "ycv[1][0]", fit::estimate);
        fit.isx[4] = 0;
        assertFails(NE_INT_ARG_CONS, "isz", fail -> fit.predict(Nag_EstimatesOrig, fail));
    }
}
