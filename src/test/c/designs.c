/* The models and designs. The figures of g04dac are published; the others are recalled, and recomputed in R. */
#include <assert.h>
#include <imsls.h>
#include <math.h>
#include <nag.h>

#define CLOSE(value, expected, places) assert(fabs((value) - (expected)) <= 0.5 * pow(10, -(places)))

static void heart_valves(void)
{
    float x[] = {4, 1259, 0, 0, 1, 2082, 0, 1, 7, 1417, 1, 0, 9, 1647, 1, 1}, *statistics, *values, *steps, criterion;
    int classes[] = {2, 3}, unused[] = {0}, *counts, status[4], n;
    assert(imsls_f_categorical_glm(4, 2, 0, 0, x, IMSLS_X_COL_DIM, 4, IMSLS_X_COL_VARIABLES, classes, unused, 0,
        IMSLS_X_COL_DIST_PARAMETER, 1, IMSLS_EPS, 1e-4, IMSLS_COEF_STAT, &statistics, IMSLS_CRITERION, &criterion,
        IMSLS_CLASS_INFO, &counts, &values, IMSLS_OBS_STATUS_USER, status, IMSLS_ITERATIONS, &n, &steps, 0) == 3);
    CLOSE(statistics[4], -1.2209, 4);
    CLOSE(criterion, -8.1747, 4);
    assert(counts[1] == 2 && values[3] == 1 && status[3] == 0 && steps[5 * n - 1] == criterion);

    double doses[] = {1, 2, 2, 3, 3, 9, 4, 14}, start[] = {0, 0}, *none, *levels, *history;
    imsls_d_categorical_glm(4, 0, 1, 0, doses, IMSLS_INITIAL_EST_INPUT, 2, start, IMSLS_MAX_ITERATIONS, 0,
        IMSLS_COEF_STAT, &none, IMSLS_CLASS_INFO, &counts, &levels, IMSLS_ITERATIONS, &n, &history, 0);
    assert(n == 0 && none[0] == 0 && none[4] == 0);
}

static void components(void)
{
    double y[] = {3, 6, 3, 1, 2, 2, 3, 2, 4, 5, 4, 2, 3, 4, 3, 3, 7, 8, 7, 5, 6, 5, 6, 6, 7, 8, 9, 10, 10, 9, 8, 11};
    double *table, ems[10];
    int levels[] = {4, 4, 2}, random[] = {2, 3}, sizes[] = {1, 1, 2}, factors[] = {1, 2, 1, 2}, unequal[] = {2, 5, 10};
    double p = imsls_d_anova_balanced(3, levels, y, 2, random, 3, sizes, factors, IMSLS_MODEL, 1,
        IMSLS_VARIANCE_COMPONENTS, &table, IMSLS_EMS_USER, ems, 0);
    CLOSE(table[3], 32.87324, 5);
    assert(ems[2] == 0 && ems[3] == 8);
    assert(imsls_d_anova_balanced(3, levels, y, 0, NULL, 3, sizes, factors, 0) == p);
    CLOSE(imsls_d_anova_nested(3, 1, levels, y, 0), p, 15);
    CLOSE(imsls_d_anova_nested(2, 0, unequal, y, 0), imsls_d_anova_oneway(2, unequal + 1, y, 0), 12);

    int missing;
    double *anova = imsls_d_ancovar(2, 1, unequal + 1, y, y + 16, IMSLS_N_MISSING, &missing, IMSLS_XYMEAN, &table, 0);
    assert(anova[0] == 2 && anova[1] == 12 && missing == 0 && table[2] == 3 && table[8] == 15);
}

static void contrasts(void)
{
    double means[] = {22.625, 9.5, 16.75, 15.5, 18.25, 5.75, 14.25}, est[2], table[6 * 5] = {0};
    double ct[] = {6, 0, -1, 1, -1, -1, -1, 1, -1, -1, -1, 1, -1, -1};
    Integer irep[] = {8, 4, 4, 4, 4, 4, 4};
    nag_anova_contrasts(7, means, irep, 44.915, 25, 2, ct, 2, est, table + 20, 5, 5e-6, Nag_FALSE, NULL,
        NAGERR_DEFAULT);
    CLOSE(table[23], 11.533, 3);
    CLOSE(table[29], 0.0332, 4);
    assert(table[19] == 0);
}

int main(void)
{
    heart_valves();
    components();
    contrasts();
    return 0;
}
