package org.statport.compat.imsl;

import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.Tag.*;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;

/**
 * Eliminates variables backwards, a step at a time, from the cement data's rounded cross-products.
 *
 * <p>Source: IMSL Fortran sample program for RSTEP, with the comment prefix removed. This program gives the rounded
 * matrix to the double form. It is evidence for the figures only: the C routine prints nothing, so this program
 * supplies the words and the spacing.
 */
public class RegressionStepwise {
    public static void main(String[] args) {
        int nObservations = 13, nCandidate = 4;
        // @formatter:off
        double[] cov = {
             415.231,    251.077,  -372.615,   -290.000,    775.962,
             251.077,   2905.69,   -166.538,  -3041.00,    2292.95,
            -372.615,   -166.538,   492.308,     38.0000,  -618.231,
            -290.000,  -3041.00,     38.0000,  3362.00,   -2481.70,
             775.962,   2292.95,   -618.231,  -2481.70,    2715.76};
        // @formatter:on
        double[] a = new double[13], tests = new double[nCandidate * 4], vif = new double[nCandidate];
        double[] history = new double[nCandidate + 1];
        int[] removed = new int[nCandidate + 1];
        Ref<Integer> end = Ref.of(0);

        printf(" BACKWARD ELIMINATION\n");
        for (int step = 0; end.get() == 0; step++) {
            // @formatter:off
            regressionStepwise(0, nCandidate, cov, null,
                    IMSLS_INPUT_COV, nObservations, cov,
                    step == 0 ? IMSLS_FIRST_STEP : IMSLS_INTERMEDIATE_STEP,
                    IMSLS_N_STEPS, step == 0 ? 0 : 1,
                    IMSLS_ANOVA_TABLE_USER, a,
                    IMSLS_COEF_T_TESTS_USER, tests,
                    IMSLS_COEF_VIF_USER, vif,
                    IMSLS_HISTORY_USER, history,
                    IMSLS_IEND, end, 0);
            // @formatter:on
            if (step == 0) {
                printf(" STEP 0:  %.0f variable(s) entered.\n\n", a[0]);
            } else {
                for (int j = 0; j < nCandidate; j++) {
                    if (history[j] == -step) {
                        removed[step] = j + 1;
                    }
                }
                printf(" STEP %d :  Variable %d removed.\n\n", step, removed[step]);
            }
            printf(" Dependent  R-squared   Adjusted  Est. Std. Dev.\n");
            printf(" Variable   (percent)  R-squared  of Model Error\n");
            printf("%9d%12.3f%11.3f%16.3f\n\n", nCandidate + 1, a[10], a[11], a[12]);
            printf("                 * * * Analysis of Variance * * *\n");
            printf("                          Sum of        Mean             Prob. of\n");
            printf(" Source           DF     Squares      Square  Overall F  Larger F\n");
            printf(" Regression     %4.0f%12.1f%12.1f%11.3f%10.4f\n", a[0], a[3], a[6], a[8], a[9]);
            printf(" Error          %4.0f%12.1f%12.1f\n", a[1], a[4], a[7]);
            printf(" Total          %4.0f%12.1f\n", a[2], a[5]);
            printf("\n                  * * * Inference on Coefficients * * *\n");
            printf("                   (Conditional on the Selected Model)\n");
            printf("                  Coef.    Standard                Prob. of    Variance\n");
            printf("   Variable    Estimate       Error  t-statistic   Larger t   Inflation\n");
            for (int j = 0; j < nCandidate; j++) {
                if (history[j] > 0) {
                    printf("%11d%12.3f%12.4f%13.3f%11.4f%12.*f\n", j + 1, tests[4 * j], tests[4 * j + 1],
                            tests[4 * j + 2], tests[4 * j + 3], step == 0 ? 1 : 2, vif[j]);
                }
            }
            printf("\n");
            if (step == 0) {
                printf("\n\n\n");
            } else {
                printf("          * * * Statistics for Variables Not in the Model * * *\n");
                printf("                  Coef.    Standard  t-statistic   Prob. of    Variance\n");
                printf("   Variable    Estimate       Error     to enter   Larger t   Inflation\n");
                for (int j = 0; j < nCandidate; j++) {
                    if (history[j] < 0) {
                        printf("%11d%12.3f%12.4f%13.3f%11.4f%12.2f\n", j + 1, tests[4 * j], tests[4 * j + 1],
                                tests[4 * j + 2], tests[4 * j + 3], vif[j]);
                    }
                }
                printf("\n");
            }
        }

        regressionStepwise(0, nCandidate, cov, null, IMSLS_LAST_STEP, IMSLS_HISTORY_USER, history, 0);
        printf(" * * * Backward Elimination Summary * * *\n");
        printf("         Variable    Step Removed\n");
        for (int step = 1; step <= nCandidate && removed[step] > 0; step++) {
            printf("%17d%14d\n", removed[step], step);
        }
    }
}
