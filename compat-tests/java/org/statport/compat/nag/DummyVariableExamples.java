package org.statport.compat.nag;

import static org.statport.nag.DummyType.Nag_AllLevels;
import static org.statport.nag.IncludeMean.Nag_MeanInclude;
import static org.statport.port.Stdio.printf;

import org.statport.nag.G02;
import org.statport.nag.G04;

/** The C and the Toolbox example of g04ea. */
public final class DummyVariableExamples {
    private DummyVariableExamples() {}

    public static void g04eac() {
        printf("nag_anova_dummyvars (g04eac) Example Program Results\n\n");
        double[] x = new double[12 * 4];
        G04.g04eac(Nag_AllLevels, 12, 4, Treatments.LEVELS, x, 4, null, new double[4], null);
        Model model = Model.fit(Nag_MeanInclude, x, Treatments.Y);
        if (model.svd.get()) {
            printf(" Model not of full rank, rank = %4ld\n\n", model.rank.get());
        }
        printf(" Residual sum of squares = %14.4e\n", model.rss.get());
        printf(" Degrees of freedom = %4.0f\n\n", model.df.get());
        printf("Variable       Parameter estimate    Standard error\n\n");
        for (int j = 0; j < model.ip; j++) {
            printf(" %6ld %20.4e %20.4e\n", j + 1, model.b[j], model.se[j]);
        }
    }

    public static void g04ea() {
        printf("g04ea example results\n\n");
        var dummies = G04.g04ea('C', 4, Treatments.LEVELS, new double[1]);
        var fit = G02.g02da('M', dummies.x(), new int[]{1, 1, 1, 1}, 5, Treatments.Y);
        if (fit.svd()) {
            printf("Model not of full rank, rank = %4d\n\n", fit.irank());
        }
        printf("Residual sum of squares = %12.3e\n", fit.rss());
        printf("Degrees of freedom = %4d\n", fit.idf());
        printf("\nVariable Parameter estimate Standard error\n\n");
        for (int j = 0; j < 5; j++) {
            printf("%6d%20.4e%17.4e\n", j + 1, fit.b()[j], fit.se()[j]);
        }
    }
}
