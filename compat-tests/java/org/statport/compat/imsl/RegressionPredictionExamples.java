package org.statport.compat.imsl;

import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.Tag.*;

import org.statport.Ref;
import org.statport.imsl.RegressionInfo;

/** The examples of PyIMSL's regressionPrediction. */
public final class RegressionPredictionExamples {
    private RegressionPredictionExamples() {}

    public static void first() {
        Ref<RegressionInfo> info = new Ref<>();
        regression(Cement.X, Cement.Y, IMSLS_REGRESSION_INFO, info);
        writeMatrix("Predicted Responses", regressionPrediction(info.get(), Cement.X));
    }

    public static void second() {
        Ref<RegressionInfo> info = new Ref<>();
        regression(Cement.X, Cement.Y, IMSLS_REGRESSION_INFO, info);

        Ref<double[]> leverage = new Ref<>(), residual = new Ref<>(), standardized = new Ref<>();
        Ref<double[]> deleted = new Ref<>(), cooksD = new Ref<>(), dffits = new Ref<>();
        Ref<double[]> meanLower = new Ref<>(), meanUpper = new Ref<>();
        Ref<double[]> newLower = new Ref<>(), newUpper = new Ref<>();
        Ref<double[]> scheffeLower = new Ref<>(), scheffeUpper = new Ref<>();
        // @formatter:off
        double[] yHat = regressionPrediction(info.get(), Cement.X,
                IMSLS_Y, Cement.Y,
                IMSLS_LEVERAGE, leverage,
                IMSLS_RESIDUAL, residual,
                IMSLS_STANDARDIZED_RESIDUAL, standardized,
                IMSLS_DELETED_RESIDUAL, deleted,
                IMSLS_COOKSD, cooksD,
                IMSLS_DFFITS, dffits,
                IMSLS_POINTWISE_CI_POP_MEAN, meanLower, meanUpper,
                IMSLS_POINTWISE_CI_NEW_SAMPLE, newLower, newUpper,
                IMSLS_SCHEFFE_CI, scheffeLower, scheffeUpper);
        // @formatter:on

        writeMatrix("Predicted Responses", yHat);
        writeMatrix("Residuals", residual.get());
        writeMatrix("Standardized Residuals", standardized.get());
        writeMatrix("Leverages", leverage.get());
        writeMatrix("Deleted Residuals", deleted.get());
        writeMatrix("Cooks D", cooksD.get());
        writeMatrix("DFFITS", dffits.get());
        writeMatrix("Scheffe Lower Limit", scheffeLower.get());
        writeMatrix("Scheffe Upper Limit", scheffeUpper.get());
        writeMatrix("Population Mean Lower Limit", meanLower.get());
        writeMatrix("Population Mean Upper Limit", meanUpper.get());
        writeMatrix("New Sample Lower Limit", newLower.get());
        writeMatrix("New Sample Upper Limit", newUpper.get());
    }
}
