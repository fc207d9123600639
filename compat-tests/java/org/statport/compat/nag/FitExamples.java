package org.statport.compat.nag;

import static org.statport.compat.nag.Model.N;
import static org.statport.compat.nag.Model.TDQ;
import static org.statport.compat.nag.Model.TOL;
import static org.statport.nag.IncludeMean.*;
import static org.statport.nag.UpdateObserv.*;
import static org.statport.port.Stdio.*;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.statport.Ref;
import org.statport.nag.G02;

/** The examples of g02dac and of the routines that carry its results further. */
public final class FitExamples {
    private static final String HEADING = "Variable    Parameter estimate   Standard error";
    private static final String NARROW_HEADING = "Variable   Parameter estimate   Standard error";

    // @formatter:off
    private static final double[] CURVE_X = {
        1.0, 1.4, 0, 0,    1.5, 2.2, 0, 0,    2.0, 4.5, 0, 0,    2.5, 6.1, 0, 0,
        3.0, 7.1, 0, 0,    3.5, 7.7, 0, 0,    4.0, 8.3, 1, 4.0,  4.5, 8.6, 1, 4.5,
        5.0, 8.8, 1, 5.0,  5.5, 9.0, 1, 5.5,  6.0, 9.3, 1, 6.0,  6.5, 9.2, 1, 6.5};
    // @formatter:on
    private static final double[] CURVE_Y = {4.32, 5.21, 6.49, 7.10, 7.94, 8.53, 8.84, 9.02, 9.27, 9.43, 9.68, 9.83};

    private FitExamples() {}

    private static Model treatments() {
        return Model.fit(Nag_MeanInclude, Treatments.indicators(), Treatments.Y);
    }

    public static void g02dac() {
        printf("nag_regsn_mult_linear (g02dac) Example Program Results\n\nExample 1\n");
        Model model = treatments();
        if (model.svd.get()) {
            printf("Model not of full rank, rank = %4ld\n\n", model.rank.get());
        }
        model.printResidual();
        model.printEstimates(HEADING);
        printf("\n    Obs         Residuals              h\n\n");
        for (int i = 0; i < N; i++) {
            printf("%6ld%20.4e%20.4e\n", i + 1, model.res[i], model.h[i]);
        }
    }

    public static void g02dcc() {
        printf("nag_regsn_mult_linear_addrem_obs (g02dcc) Example Program Results\nResults from g02dac\n\n");
        double[] x = Treatments.indicators();
        Arrays.fill(x, 44, 48, 1);
        Model m = Model.fit(Nag_MeanZero, x, Treatments.Y);
        m.printResidual();
        m.printEstimates(HEADING);
        G02.g02dcc(Nag_ObservDel, Nag_MeanZero, 4, m.sx, m.q, TDQ, m.ip, x, N, 4, 12, Treatments.Y[11], null, m.rss,
                null);
        printf("\nResults from dropping an observation using\nnag_regsn_mult_linear_addrem_obs (g02dcc)\n");
        m.solve(N - 1);
        m.printResidual();
        m.printEstimates(HEADING);
    }

    public static void g02ddc() {
        printf("nag_correg_linregm_update (g02ddc) Example Program Results\n\n");
        Model model = Model.empty(Treatments.Y);
        for (int j = 0; j < 4; j++) {
            model.add(column(Treatments.indicators(), j));
        }
        model.rss.set(0.0);
        model.solve(N);
        model.printResidual();
        model.printEstimates(HEADING);
    }

    public static void g02dec() {
        printf("nag_regsn_mult_linear_add_var (g02dec) Example Program Results\n");
        Model model = Model.empty(CURVE_Y);
        model.add(DoubleStream.generate(() -> 1).limit(N).toArray());
        for (int variable : new int[]{1, 3, 4, 2}) {
            model.add(column(CURVE_X, variable - 1));
            printf("%sVariable %4ld added\n", variable == 1 ? "" : "\n", variable);
            model.solve(N);
            model.printResidual();
            model.printEstimates(HEADING);
        }
    }

    private static double[] column(double[] x, int j) {
        return IntStream.range(0, N).mapToDouble(i -> x[4 * i + j]).toArray();
    }

    public static void g02dfc() {
        printf("nag_correg_linregm_var_del (g02dfc) Example Program Results\nResults from full model\n");
        Model model = Model.fit(Nag_MeanInclude, CURVE_X, CURVE_Y);
        model.printResidual();
        for (int indx : new int[]{2, 4}) {
            G02.g02dfc(model.ip--, model.q, TDQ, indx, model.rss, null);
            printf("Variable %4ld dropped\n", indx);
            model.solve(N);
            model.printResidual();
            printf("Parameter estimate   Standard error\n\n");
            for (int j = 0; j < model.ip; j++) {
                printf("%15.4e%15.4e\n", model.b[j], model.se[j]);
            }
        }
    }

    public static void g02dgc() {
        printf("nag_regsn_mult_linear_newyvar (g02dgc) Example Program Results\nResults from g02dac\n\n");
        Model m = treatments();
        if (m.svd.get()) {
            printf("Model not of full rank\n\n");
        }
        m.printResidual();
        m.printEstimates(NARROW_HEADING);
        double[] y = {63, 69, 68, 71, 68, 65, 65, 66, 72, 67, 70, 67};
        G02.g02dgc(N, null, m.rss, m.ip, m.rank.get(), m.cov, m.q, TDQ, m.svd.get(), m.p, y, m.b, m.se, m.res, m.comAr,
                null);
        printf("\n\nResults for second y-variable using nag_regsn_mult_linear_newyvar (g02dgc)\n\n");
        m.printResidual();
        m.printEstimates(NARROW_HEADING);
    }

    public static void g02dkc() {
        printf("nag_regsn_mult_linear_tran_model (g02dkc) Example Program Results\nEstimates from g02dac\n\n");
        Model m = treatments();
        m.printResidual();
        m.printEstimates(NARROW_HEADING);
        G02.g02dkc(m.ip, 1, m.p, new double[]{0, 1, 1, 1, 1}, 1, m.b, m.rss.get(), m.df.get(), m.se, m.cov, null);
        printf("\n\nEstimates from nag_regsn_mult_linear_tran_model (g02dkc) using constraints\n\n");
        m.printEstimates(HEADING);
    }

    public static void g02dnc() {
        printf("nag_regsn_mult_linear_est_func (g02dnc) Example Program Results\n\nEstimates from g02dac\n\n");
        Model m = treatments();
        printf("Residual sum of squares = %12.4e\nDegrees of freedom = %3.1f\n\n", m.rss.get(), m.df.get());
        m.printEstimates(NARROW_HEADING);
        printf("\n");
        double[][] functions = {{1, 1, 0, 0, 0}, {0, 1, -1, 0, 0}, {0, 1, 0, 0, 0}};
        for (int k = 0; k < 3; k++) {
            Ref<Boolean> est = new Ref<>();
            Ref<Double> stat = new Ref<>(), sestat = new Ref<>(), t = new Ref<>();
            G02.g02dnc(m.ip, m.rank.get(), m.b, m.cov, m.p, functions[k], est, stat, sestat, t, TOL, null);
            printf("\nFunction %ld\n\n", k + 1);
            Rows.print("%8.2f", " ", 5, functions[k]);
            if (est.get()) {
                printf("\n stat = %10.4f  se = %10.4f   t = %10.4f\n", stat.get(), sestat.get(), t.get());
            } else {
                printf("\nFunction not estimable\n");
            }
        }
    }
}
