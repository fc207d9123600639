package org.statport.compat.imsl;

import static org.statport.imsl.DummyMethod.IMSLS_LEAVE_OUT_LAST;
import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.Tag.*;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;

/**
 * Fits a two-way analysis of covariance with every interaction.
 *
 * <p>Source: IMSL C Stat Library manual, regressors_for_glm, example 2 (single precision). The copy had an empty line
 * after every line, and U+00A0 for some blanks. The example passes the title "regressors" but shows "Regressors"; this
 * program passes what is shown.
 */
public class RegressorsForGlm2 {
    public static void main(String[] args) {
        int nObservations = 18, nClass = 2, nContinuous = 1, nEffects = 7;
        String[] labels = {"degrees of freedom for the model", "degrees of freedom for error",
            "total (corrected) degrees of freedom", "sum of squares for the model", "sum of squares for error",
            "total (corrected) sum of squares", "model mean square", "error mean square", "F-statistic", "p-value",
            "R-squared (in percent)", "adjusted R-squared (in percent)", "est. standard deviation of the model error",
            "overall mean of y", "coefficient of variation (in percent)"};
        // @formatter:off
        float[] x = {
            1, 1, 1.11f,  1, 1, 2.22f,  1, 1, 3.33f,
            1, 2, 1.11f,  1, 2, 2.22f,  1, 2, 3.33f,
            1, 3, 1.11f,  1, 3, 2.22f,  1, 3, 3.33f,
            2, 1, 1.11f,  2, 1, 2.22f,  2, 1, 3.33f,
            2, 2, 1.11f,  2, 2, 2.22f,  2, 2, 3.33f,
            2, 3, 1.11f,  2, 3, 2.22f,  2, 3, 3.33f};
        float[] y = {1, 2, 2, 4, 4, 6, 3, 3.5f, 4, 4.5f, 5, 5.5f, 2, 3, 4, 5, 6, 7};
        int[] classColumns = {0, 1};
        int[] effectSizes = {1, 1, 2, 1, 2, 2, 3};
        int[] effectColumns = {0,  1,  0, 1,  2,  0, 2,  1, 2,  0, 1, 2};
        String[] names = {
            " ", "Alpha1", "Beta1", "Beta2", "Gamma11", "Gamma12",
            "Delta", "Zeta1", "Eta1", "Eta2", "Theta11", "Theta12"};

        Ref<float[]> regressors = new Ref<>();
        int nRegressors = regressorsForGlm(nObservations, x, nClass, nContinuous,
                IMSLS_X_CLASS_COLUMNS, classColumns,
                IMSLS_DUMMY, IMSLS_LEAVE_OUT_LAST,
                IMSLS_INDICES_EFFECTS, nEffects, effectSizes, effectColumns,
                IMSLS_REGRESSORS, regressors, 0);
        printf("Number of regressors = %3d", nRegressors);
        writeMatrix("Regressors", nObservations, nRegressors, regressors.get(), IMSLS_COL_LABELS, names, 0);

        float[] anova = new float[15];
        regression(nObservations, nRegressors, regressors.get(), y, IMSLS_ANOVA_TABLE_USER, anova, 0);
        writeMatrix("* * * Analysis of Variance * * *\n", 15, 1, anova,
                IMSLS_ROW_LABELS, labels,
                IMSLS_WRITE_FORMAT, "%11.4f", 0);
        // @formatter:on
    }
}
