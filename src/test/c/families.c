/* One call of each kind of argument that the later routines bring: handles, allocated ints, names, callbacks. */
#include <assert.h>
#include <imsls.h>
#include <math.h>
#include <nag.h>
#include <string.h>

#define CLOSE(value, published, places) assert(fabs((value) - (published)) <= 0.5 * pow(10, -(places)))

static double cement[] = {7, 26, 6, 60, 78.5, 1, 29, 15, 52, 74.3, 11, 56, 8, 20, 104.3, 11, 31, 8, 47, 87.6,
    7, 52, 6, 33, 95.9, 11, 55, 9, 22, 109.2, 3, 71, 17, 6, 102.7, 1, 31, 22, 44, 72.5, 2, 54, 18, 22, 93.1,
    21, 47, 4, 26, 115.9, 1, 40, 23, 34, 83.8, 11, 66, 9, 12, 113.3, 10, 68, 8, 12, 109.4};
static double heat[13];

/* The expected figures are those of the files in reference-output. */
static void imsl(void)
{
    Imsls_d_regression *info;
    double *tests, h[] = {0, 1, 0, 0, 0}, dfh, *criteria, history[5];
    int *starts, swept[5];
    imsls_d_regression(13, 4, cement, heat, IMSLS_X_COL_DIM, 5, IMSLS_REGRESSION_INFO, &info, 0);
    imsls_d_regression_summary(info, IMSLS_COEF_T_TESTS, &tests, 0);
    CLOSE(tests[7], 0.0708, 4);
    assert(imsls_d_hypothesis_partial(info, 1, h, 0) == 1);
    double *scph = imsls_d_hypothesis_scph(info, 1, h, &dfh, 0);
    CLOSE(imsls_d_hypothesis_test(info, dfh, scph, 0), 0.0708, 4);
    imsls_d_regression_selection(13, 4, cement, heat, IMSLS_X_COL_DIM, 5, IMSLS_NO_PRINT,
        IMSLS_CRITERIONS, &starts, &criteria, 0);
    CLOSE(criteria[starts[1]], 97.868, 3);
    imsls_d_regression_stepwise(13, 4, cement, heat, IMSLS_X_COL_DIM, 5, IMSLS_P_VALUE_OUT, 0.1,
        IMSLS_SWEPT_USER, swept, IMSLS_HISTORY_USER, history, 0);
    assert(swept[1] == 1 && swept[2] == -1 && history[3] == -2);

    float means[] = {36.7f, 48.7f, 43.4f, 47.2f, 40.3f}, t[] = {0, 1, 2}, squares[] = {1, 2, 5}, at = 3;
    int *runs = imsls_f_multiple_comparisons(5, means, 45, 1.6970563f, 0), sizes[] = {2, 2};
    assert(runs[2] == 3 && runs[3] == 0);
    assert(imsls_f_anova_oneway(2, sizes, means, 0) == imsls_f_anova_factorial(2, sizes, means, 0));
    Imsls_f_poly_regression *parabola, *other;
    imsls_f_poly_regression(3, t, squares, 2, IMSLS_POLY_REGRESSION_INFO, &parabola, 0);
    imsls_f_poly_regression(3, t, squares, 1, IMSLS_POLY_REGRESSION_INFO, &other, 0);
    assert(*imsls_f_poly_prediction(parabola, 1, &at, 0) == 10);
    free(parabola);
}

static void NAG_CALL note_entry(Nag_FullStepwise flag, Integer var, double val, Nag_Comm *comm)
{
    if (flag == Nag_AddVar && val > 4) {
        *comm->iuser++ = var;
    }
}

static void nag_selection(void)
{
    const char *names[] = {"a", "b", "c", "d"}, *model[64], *newvar, *free_vars[5];
    Integer sx[] = {1, 1, 1, 1}, count, terms[16], ranks[16], step = 0, nterm, df, free_count, entered[4];
    double rss[16], change, f, left, exss[5], q[13 * 7], p[6], sw, means[5], c[15], b[5], se[5], rsq, rms;
    Nag_Boolean added;
    Nag_Comm comm = {.iuser = entered};
    memset(model, 0xab, sizeof model);
    nag_all_regsn(Nag_RowMajor, Nag_MeanInclude, 13, 4, cement, 5, names, sx, heat, NULL, &count, model, rss, terms,
        ranks, NAGERR_DEFAULT);
    assert(count == 16 && model[3] == names[3] && terms[15] == 4 && ranks[15] == 1);
    for (int k = 0; k < 2; k++) {
        g02eec(Nag_RowMajor, &step, Nag_MeanInclude, 13, 4, cement, 5, names, sx, 5, heat, NULL, 4, &added, &newvar,
            &change, &f, model, &nterm, &left, &df, &free_count, free_vars, exss, q, 7, p, NAGERR_DEFAULT);
    }
    assert(added && step == 2 && newvar == names[0] && model[0] == names[3] && free_count == 2);
    CLOSE(f, 108.2, 1);
    nag_correg_ssqmat(Nag_RowMajor, Nag_AboutMean, 13, 5, cement, 5, NULL, &sw, means, c, NAGERR_DEFAULT);
    g02efc(4, 13, means, c, sw, sx, 4, 2, 1e-6, b, se, &rsq, &rms, &df, note_entry, &comm, NAGERR_DEFAULT);
    assert(entered[0] == 4 && entered[1] == 1 && entered[2] == 2 && sx[1] == 1 && sx[3] == 0);
    CLOSE(rms, 5.790, 3);
}

static void nag_models(void)
{
    double x[] = {1, 0, -1}, y[] = {19, 29, 24}, trials[] = {516, 560, 293}, dev, df, b[2], se[2], cov[3], v[24];
    double plots[] = {1, 2, 4, 9, 3, 2, 5, 7}, *table, *tmean, *e, *semean, *bmean, r[8];
    Integer sx[] = {1}, rank, levels[] = {2, 2}, mterm, maxt, *imean;
    nag_glm_binomial(Nag_Logistic, Nag_MeanInclude, 3, x, 1, 1, sx, 2, y, trials, NULL, NULL, &dev, &df, b, &rank, se,
        cov, v, 8, 5e-5, 10, 0, "", 1e-6, NAGERR_DEFAULT);
    CLOSE(b[1], -0.4264, 4);
    CLOSE(v[5], 0.769, 3);
    nag_anova_factorial(8, plots, 2, levels, 2, 2, 0, &mterm, &table, &tmean, &maxt, &e, &imean, &semean, &bmean, r,
        NAGERR_DEFAULT);
    assert(mterm == 6 && maxt == 8 && imean[2] == 8 && tmean[0] == 2 && bmean[2] == 4.25 && table[25] == 7);
    nag_anova_factorial_free(&table, &tmean, &e, &imean, &semean, &bmean);
    assert(!table && !imean);
}

int main(void)
{
    for (int i = 0; i < 13; i++) {
        heat[i] = cement[5 * i + 4];
    }
    imsl();
    nag_selection();
    nag_models();
    return 0;
}
