package org.statport.compat.imsl;

import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.Tag.*;

import org.statport.Ref;
import org.statport.imsl.RegressionInfo;

/**
 * Fits the heat given off by cement to its four ingredients, and prints the fitted values.
 *
 * <p>Source: PyIMSL manual, regressionPrediction, example 1. Its blank lines hold one space.
 */
public class RegressionPrediction1 {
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
        double[] yHat = regressionPrediction(info.get(), x);
        writeMatrix("Predicted Responses", yHat);
    }
}
