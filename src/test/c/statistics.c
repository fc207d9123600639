/* IMSL's basic statistics from C. The figures are published ones, or exact. */
#include <assert.h>
#include <imsls.h>
#include <math.h>
#include <string.h>

#define CLOSE(value, expected, places) assert(fabs((value) - (expected)) <= 0.5 * pow(10, -(places)))

static void summaries(void)
{
    int n, m, *pairs, df;
    float *cement = imsls_f_data_sets(5, IMSLS_N_OBSERVATIONS, &n, IMSLS_N_VARIABLES, &m, 0);
    float *table = imsls_f_simple_statistics(n, m, cement, IMSLS_MEDIAN, IMSLS_CONFIDENCE_MEANS, 95.0, 0);
    assert(n == 13 && m == 5 && table[14 * 5 + 1] == 52);
    CLOSE(table[10 * 5], 3.9068, 4);

    double *iris = imsls_d_data_sets(3, 0), *means, v[16], *p;
    assert(imsls_d_covariances(50, 4, iris + 1, IMSLS_X_COL_DIM, 5, IMSLS_MEANS, &means, IMSLS_MISSING_VALUE_METHOD, 3,
                               IMSLS_INCIDENCE_MATRIX, &pairs, IMSLS_RETURN_USER, v, 0) == v);
    CLOSE(v[1], 0.0992163, 7);
    CLOSE(means[3], 0.246, 3);
    assert(pairs[15] == 50);
    CLOSE(imsls_d_partial_covariances(1, 3, v, IMSLS_TEST, 49, &df, &p, 0)[0], v[5] - v[1] * v[1] / v[0], 14);
    assert(df == 48 && p[0] == 0 && p[1] == p[3]);
}

static void ordering(void)
{
    float x[] = {3, 30, -1, 1, 10, -2, 3, 31}, *values, *table;
    int order[3], *levels;
    imsls_f_sort_data(3, 2, x, 1, IMSLS_X_COL_DIM, 3, IMSLS_PERMUTATION_USER, order, IMSLS_TABLE, &levels, &values,
                      &table, 0);
    assert(!memcmp(x, (float[]){1, 10, -1, 3, 30, -2, 3, 31}, sizeof x));
    assert(order[0] == 1 && levels[0] == 2 && values[1] == 3 && table[1] == 2);
    assert(imsls_f_ranks(3, (float[]){2, 1, 2.25f}, IMSLS_FUZZ, 0.5, 0)[0] == 2.5f);
}

static void samples(void)
{
    float a[] = {1, 2, 3}, b[] = {4, 8}, t, p, welch, stats[25] = {0}, none[25] = {0};
    int df;
    assert(imsls_f_normal_one_sample(3, a, IMSLS_T_TEST_NULL, 1.0, IMSLS_T_TEST, &df, &t, &p, 0) == 2 && df == 2);
    CLOSE(t, sqrt(3), 6);
    imsls_f_normal_two_sample(3, a, 2, b, IMSLS_INTERMEDIATE_RESULTS, stats, 0);
    assert(imsls_f_normal_two_sample(0, NULL, 0, NULL, IMSLS_UNION, stats, none, IMSLS_T_TEST_FOR_UNEQUAL_VARS, &welch,
                                     &t, &p, 0) == -4);
    CLOSE(welch, 338.0 / 289, 5);
}

int main(void)
{
    summaries();
    ordering();
    samples();
    return 0;
}
