/* Our own C programs for the published examples. The argument names one; it must print that reference file. */
#include <imsls.h>
#include <nag.h>
#include <nag_stdlib.h>
#include <nagg02.h>
#include <nagg04.h>
#include <string.h>

static void count_indicators(void)
{
    float x[] = {10, 5, 20, 15, 20, 10, 10, 10, 10, 15, 20, 5};
    printf("Number of regressors = %3d\n", imsls_f_regressors_for_glm(6, x, 2, 0, 0));
}

static void analyse_covariance(void)
{
    float x[18 * 3], y[] = {1, 2, 2, 4, 4, 6, 3, 3.5, 4, 4.5, 5, 5.5, 2, 3, 4, 5, 6, 7}, *design, table[15];
    float doses[] = {1.11f, 2.22f, 3.33f};
    int sizes[] = {1, 1, 2, 1, 2, 2, 3}, columns[] = {0, 1, 0, 1, 2, 0, 2, 1, 2, 0, 1, 2};
    const char *terms[] = {" ", "Alpha1", "Beta1", "Beta2", "Gamma11", "Gamma12", "Delta", "Zeta1", "Eta1", "Eta2",
        "Theta11", "Theta12"};
    const char *rows[] = {"degrees of freedom for the model", "degrees of freedom for error",
        "total (corrected) degrees of freedom", "sum of squares for the model", "sum of squares for error",
        "total (corrected) sum of squares", "model mean square", "error mean square", "F-statistic", "p-value",
        "R-squared (in percent)", "adjusted R-squared (in percent)", "est. standard deviation of the model error",
        "overall mean of y", "coefficient of variation (in percent)"};
    for (int i = 0; i < 18; i++) {
        x[3 * i] = 1 + i / 9;
        x[3 * i + 1] = 1 + i / 3 % 3;
        x[3 * i + 2] = doses[i % 3];
    }
    int count = imsls_f_regressors_for_glm(18, x, 2, 1, IMSLS_DUMMY, IMSLS_LEAVE_OUT_LAST,
        IMSLS_INDICES_EFFECTS, 7, sizes, columns, IMSLS_REGRESSORS, &design, 0);
    printf("Number of regressors = %3d", count);
    imsls_f_write_matrix("Regressors", 18, count, design, IMSLS_COL_LABELS, terms, 0);
    imsls_free(imsls_f_regression(18, count, design, y, IMSLS_ANOVA_TABLE_USER, table, 0));
    imsls_f_write_matrix("* * * Analysis of Variance * * *\n", 15, 1, table, IMSLS_ROW_LABELS, rows,
        IMSLS_WRITE_FORMAT, "%11.4f", 0);
    free(design);
}

static void predict(int tables)
{
    double x[] = {7, 26, 6, 60, 1, 29, 15, 52, 11, 56, 8, 20, 11, 31, 8, 47, 7, 52, 6, 33, 11, 55, 9, 22, 3, 71, 17, 6,
        1, 31, 22, 44, 2, 54, 18, 22, 21, 47, 4, 26, 1, 40, 23, 34, 11, 66, 9, 12, 10, 68, 8, 12};
    double y[] = {78.5, 74.3, 104.3, 87.6, 95.9, 109.2, 102.7, 72.5, 93.1, 115.9, 83.8, 113.3, 109.4}, b[5], *out[13];
    const char *titles[] = {"Predicted Responses", "Residuals", "Standardized Residuals", "Leverages",
        "Deleted Residuals", "Cooks D", "DFFITS", "Scheffe Lower Limit", "Scheffe Upper Limit",
        "Population Mean Lower Limit", "Population Mean Upper Limit", "New Sample Lower Limit",
        "New Sample Upper Limit"};
    Imsls_d_regression *info;
    imsls_d_regression(13, 4, x, y, IMSLS_REGRESSION_INFO, &info, IMSLS_RETURN_USER, b, 0);
    out[0] = imsls_d_regression_prediction(info, 13, x, IMSLS_Y, y, IMSLS_CONFIDENCE, 95.0, IMSLS_RESIDUAL, &out[1],
        IMSLS_STANDARDIZED_RESIDUAL, &out[2], IMSLS_LEVERAGE, &out[3], IMSLS_DELETED_RESIDUAL, &out[4],
        IMSLS_COOKSD, &out[5], IMSLS_DFFITS, &out[6], IMSLS_SCHEFFE_CI, &out[7], &out[8],
        IMSLS_POINTWISE_CI_POP_MEAN, &out[9], &out[10], IMSLS_POINTWISE_CI_NEW_SAMPLE, &out[11], &out[12], 0);
    for (int k = 0; k < tables; k++) {
        imsls_d_write_matrix(titles[k], 1, 13, out[k], 0);
    }
    free(info);
}

static void fit_treatments(int from_g04ea)
{
    Integer levels[] = {1, 4, 2, 3, 4, 2, 4, 1, 3, 1, 3, 2}, sx[] = {1, 1, 1, 1}, rank;
    double y[] = {33.63, 39.62, 38.18, 41.46, 38.02, 35.83, 35.99, 36.58, 42.92, 37.80, 40.43, 37.89};
    double *x = NAG_ALLOC(48, double), reps[4], rss, df, b[5], se[5], cov[15], res[12], h[12], q[72], p[35], com[45];
    Nag_Boolean svd;
    NagError fail;
    INIT_FAIL(fail);
    nag_anova_dummyvars(Nag_AllLevels, 12, 4, levels, x, 4, NULL, reps, &fail);
    nag_regsn_mult_linear(Nag_MeanInclude, 12, x, 4, 4, sx, 5, y, NULL, &rss, &df, b, se, cov, res, h, q, 6, &svd,
        &rank, p, 1e-5, com, NAGERR_DEFAULT);
    NAG_FREE(x);
    if (fail.code != NE_NOERROR || !svd || x) {
        exit(1);
    }
    if (from_g04ea) {
        printf("nag_anova_dummyvars (g04eac) Example Program Results\n\n");
        printf(" Model not of full rank, rank = %4" NAG_IFMT "\n\n Residual sum of squares = %14.4e\n", rank, rss);
        printf(" Degrees of freedom = %4.0f\n\nVariable       Parameter estimate    Standard error\n\n", df);
        for (int j = 0; j < 5; j++) {
            printf("%7d%21.4e%21.4e\n", j + 1, b[j], se[j]);
        }
        return;
    }
    printf("nag_regsn_mult_linear (g02dac) Example Program Results\n\nExample 1\n");
    printf("Model not of full rank, rank = %4ld\n\nResidual sum of squares = %13.4e\n", rank, rss);
    printf("Degrees of freedom = %3.1f\n\nVariable    Parameter estimate   Standard error\n\n", df);
    for (int j = 0; j < 5; j++) {
        printf("%6d%20.4e%20.4e\n", j + 1, b[j], se[j]);
    }
    printf("\n    Obs         Residuals              h\n\n");
    for (int i = 0; i < 12; i++) {
        printf("%6d%20.4e%20.4e\n", i + 1, res[i], h[i]);
    }
}

int main(int argc, char **argv)
{
    const char *name = argv[argc - 1];
    if (!strcmp(name, "regressors_for_glm-1")) {
        count_indicators();
    } else if (!strcmp(name, "regressors_for_glm-2")) {
        analyse_covariance();
    } else if (!strncmp(name, "regression_prediction", 21)) {
        predict(name[22] == '1' ? 1 : 13);
    } else {
        fit_treatments(!strcmp(name, "g04eac"));
    }
    return 0;
}
