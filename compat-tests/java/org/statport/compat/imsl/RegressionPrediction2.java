package org.statport.compat.imsl;

import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.Tag.*;

import org.statport.Ref;
import org.statport.imsl.RegressionInfo;

/**
 * Fits the heat given off by cement to its four ingredients, and prints every case statistic and interval.
 *
 * <p>Source: PyIMSL manual, regressionPrediction, example 2. Its blank lines hold one space.
 */
public class RegressionPrediction2 {
    public static void main(String[] args) {
        // @formatter:off
        double[][] x = {
            { 7, 26,  6, 60},
            { 1, 29, 15, 52},
            {11, 56,  8, 20},
            {11, 31,  8, 47},
            { 7, 52,  6, 33},
            {11, 55,  9, 22},
            { 3, 71, 17,  6},
            { 1, 31, 22, 44},
            { 2, 54, 18, 22},
            {21, 47,  4, 26},
            { 1, 40, 23, 34},
            {11, 66,  9, 12},
            {10, 68,  8, 12}};
        // @formatter:on
        double[] y = {78.5, 74.3, 104.3, 87.6, 95.9, 109.2, 102.7, 72.5, 93.1, 115.9, 83.8, 113.3, 109.4};

        Ref<RegressionInfo> info = new Ref<>();
        regression(x, y, IMSLS_REGRESSION_INFO, info);

        Ref<double[]> leverage = new Ref<>(), residual = new Ref<>(), standardized = new Ref<>();
        Ref<double[]> deleted = new Ref<>(), cooksD = new Ref<>(), dffits = new Ref<>();
        Ref<double[]> meanLower = new Ref<>(), meanUpper = new Ref<>();
        Ref<double[]> newLower = new Ref<>(), newUpper = new Ref<>();
        Ref<double[]> scheffeLower = new Ref<>(), scheffeUpper = new Ref<>();
        // @formatter:off
        double[] yHat = regressionPrediction(info.get(), x,
                IMSLS_Y, y,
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
