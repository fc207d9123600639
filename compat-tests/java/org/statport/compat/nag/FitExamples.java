package org.statport.compat.nag;

import static org.statport.nag.IncludeMean.*;
import static org.statport.port.Stdio.printf;

/** The examples of g02dac and of the routines that read its results. */
public final class FitExamples {
    private FitExamples() {}

    public static void g02dac() {
        printf("nag_regsn_mult_linear (g02dac) Example Program Results\n\nExample 1\n");
        Model model = Model.fit(Nag_MeanInclude, Treatments.indicators(), Treatments.Y);
        if (model.svd.get()) {
            printf("Model not of full rank, rank = %4ld\n\n", model.rank.get());
        }
        model.printResidual();
        model.printEstimates("Variable    Parameter estimate   Standard error");
        printf("\n    Obs         Residuals              h\n\n");
        for (int i = 0; i < Model.N; i++) {
            printf("%6ld%20.4e%20.4e\n", i + 1, model.res[i], model.h[i]);
        }
    }
}
