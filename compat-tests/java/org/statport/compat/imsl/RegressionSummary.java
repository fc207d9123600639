package org.statport.compat.imsl;

import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.Tag.*;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.imsl.RegressionInfo;

/**
 * Fits the heat given off by cement to its four ingredients, and prints the tables of inference.
 *
 * <p>Source: IMSL Fortran sample program for RGIVN and RSTAT, with the comment prefix removed. It is evidence for the
 * figures only: the C routine prints nothing, so this program supplies the words and the spacing.
 */
public class RegressionSummary {
    public static void main(String[] args) {
        int nRows = 13, nIndependent = 4, nCoef = nIndependent + 1;
        // @formatter:off
        double[] x = {
             7, 26,  6, 60,
             1, 29, 15, 52,
            11, 56,  8, 20,
            11, 31,  8, 47,
             7, 52,  6, 33,
            11, 55,  9, 22,
             3, 71, 17,  6,
             1, 31, 22, 44,
             2, 54, 18, 22,
            21, 47,  4, 26,
             1, 40, 23, 34,
            11, 66,  9, 12,
            10, 68,  8, 12};
        // @formatter:on
        double[] y = {78.5, 74.3, 104.3, 87.6, 95.9, 109.2, 102.7, 72.5, 93.1, 115.9, 83.8, 113.3, 109.4};
        double[] a = new double[15], sqss = new double[nIndependent * 4], tests = new double[nCoef * 4];
        double[] vif = new double[nCoef], cov = new double[nCoef * nCoef];
        Ref<RegressionInfo> info = new Ref<>();

        regression(nRows, nIndependent, x, y, IMSLS_REGRESSION_INFO, info, 0);
        // @formatter:off
        regressionSummary(info.get(),
                IMSLS_ANOVA_TABLE_USER, a,
                IMSLS_SQSS_USER, sqss,
                IMSLS_COEF_T_TESTS_USER, tests,
                IMSLS_COEF_VIF_USER, vif,
                IMSLS_COEF_COVARIANCES_USER, cov, 0);
        // @formatter:on

        printf(" R-squared   Adjusted  Est. Std. Dev.              Coefficient of\n");
        printf(" (percent)  R-squared  of Model Error        Mean  Var. (percent)\n");
        printf("%10.3f%11.3f%16.3f%12.2f%16.3f\n\n", a[10], a[11], a[12], a[13], a[14]);
        printf("                   * * * Analysis of Variance * * *\n");
        printf("                               Sum of        Mean             Prob. of\n");
        printf(" Source                DF     Squares      Square  Overall F  Larger F\n");
        printf(" Regression          %4.0f%12.1f%12.1f%11.3f%10.4f\n", a[0], a[3], a[6], a[8], a[9]);
        printf(" Residual            %4.0f%12.1f%12.1f\n", a[1], a[4], a[7]);
        printf(" Corrected Total     %4.0f%12.1f\n", a[2], a[5]);
        printf("\n             * * * Sequential Statistics * * *\n");
        printf(" Indep.    Degrees of     Sum of                Prob. of\n");
        printf(" Variable     Freedom     Squares  F-statistic   Larger F\n");
        for (int i = 0; i < nIndependent; i++) {
            printf("%9d%12.0f%12.1f%13.3f%11.4f\n", i + 1, sqss[4 * i], sqss[4 * i + 1], sqss[4 * i + 2],
                    sqss[4 * i + 3]);
        }
        printf("\n                * * * Inference on Coefficients * * *\n");
        printf("                      Standard                 Prob. of    Variance\n");
        printf(" Coef.    Estimate       Error  t-statistic  Larger |t|   Inflation\n");
        for (int i = 0; i < nCoef; i++) {
            printf("%6d%12.2f%12.2f%13.3f%12.4f%12.1f\n", i + 1, tests[4 * i], tests[4 * i + 1], tests[4 * i + 2],
                    tests[4 * i + 3], vif[i]);
        }
        printf("\n  * * * Variance-Covariance Matrix for the Coefficient Estimates * * *\n");
        printf("%16d%14d%14d%14d%14d\n", 1, 2, 3, 4, 5);
        for (int i = 0; i < nCoef; i++) {
            printf("%2d%*s", i + 1, 14 * i, "");
            for (int j = i; j < nCoef; j++) {
                printf("%14.2f", cov[nCoef * i + j]);
            }
            printf("\n");
        }
    }
}
