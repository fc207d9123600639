/* NAG's summaries, tests of fit, correlations and sorts from C, under each generation of names. */
#include <assert.h>
#include <math.h>
#include <nag.h>
#include <nagg01.h>
#include <nagg02.h>
#include <nagg08.h>
#include <nagm01.h>
#include <string.h>

#define CLOSE(value, exact) assert(fabs((value) - (exact)) < 1e-13)

static NagError fail;

static void summaries(void)
{
    double x[] = {4, 1, 3, 2, 5}, mean, sd, skew, kurt, min, max, rcomm[20], q[5], a[5], bounds[] = {2.5};
    double par[] = {0, 10}, d, z, p, expected[2], terms[2];
    Integer n = 0, counts[2];
    nag_stat_summary_onevar(2, x, NULL, &n, &mean, &sd, &skew, &kurt, &min, &max, rcomm, NAGERR_DEFAULT);
    nag_summary_stats_onevar(3, x + 2, NULL, &n, &mean, &sd, &skew, &kurt, &min, &max, rcomm, NAGERR_DEFAULT);
    assert(n == 5 && mean == 3 && min == 1);
    CLOSE(sd, sqrt(2.5));
    nag_summary_stats_1var(1, x, NULL, &n, &mean, &sd, &skew, &kurt, &min, &max, &d, &fail);
    assert(fail.code == NE_CASES_ONE && mean == 4);
    nag_5pt_summary_stats(5, x, q, NAGERR_DEFAULT);
    assert(q[1] == 2);

    nag_frequency_table(5, x, 2, Nag_ClassBoundaryUser, bounds, counts, &min, &max, NAGERR_DEFAULT);
    g08cgc(2, counts, bounds, Nag_Uniform, par, 0, NULL, &d, &p, &n, expected, terms, NAGERR_DEFAULT);
    assert(counts[1] == 3 && n == 1);
    CLOSE(d, 0.6);
    nag_1_sample_ks_test(5, x, Nag_Normal, par, Nag_ParaEstimated, Nag_TestStatisticsDAbs, &d, &z, &p, NAGERR_DEFAULT);
    assert(par[0] == 3 && par[1] == 2.5 && p == 1);
    nag_nonpar_gofstat_anddar_normal(5, Nag_TRUE, x, &mean, &sd, &d, &z, &p, &fail);
    assert(fail.code == NE_NOT_INCREASING);

    nag_double_quantiles(5, x, 1, (double[]){0.125}, q, NAGERR_DEFAULT);
    nag_double_sort(x, 5, Nag_Descending, NAGERR_DEFAULT);
    nag_shapiro_wilk_test(3, x, Nag_TRUE, a, &d, &p, NAGERR_DEFAULT);
    assert(q[0] == 1.5 && x[0] == 5 && x[4] == 1);
    CLOSE(d, 1);
}

static void correlations(void)
{
    double x[] = {1, 1, 2, 3, 3, 2}, r[] = {1, 0.5, 0.5, 0, 1, 0.5, 0, 0, 1}, corr[4], sw = 0, means[2], c[3];
    nag_ken_spe_corr_coeff(3, 2, x, 2, NULL, (Integer[]){1, 1, 1}, corr, 2, NAGERR_DEFAULT);
    CLOSE(corr[2], 1.0 / 3);
    for (int i = 0; i < 3; i++) {
        nag_sum_sqs_update(Nag_AboutMean, 2, 1, x + 2 * i, 1, &sw, means, c, NAGERR_DEFAULT);
    }
    nag_correg_ssqmat_combine(Nag_AboutMean, 2, &sw, means, c, sw, means, c, NAGERR_DEFAULT);
    nag_cov_to_corr(2, c, NAGERR_DEFAULT);
    assert(sw == 6 && c[0] == 1);
    CLOSE(c[1], 0.5);
    nag_partial_corr(3, 2, 1, (Integer[]){-1, -1, 1}, r, 3, r, 3, NAGERR_DEFAULT);
    CLOSE(r[1], 1.0 / 3);
    assert(r[3] == 0.25 && r[2] == 0.5);
}

struct person {
    int age;
    char name[9];
};

static Integer NAG_CALL by_name(const Pointer a, const Pointer b)
{
    return strcmp(((const struct person *) a)->name, ((const struct person *) b)->name);
}

static void ranking(void)
{
    struct person people[] = {{1, "Wilk"}, {2, "Anderson"}, {3, "Kendall"}};
    size_t ranks[4] = {9, 9, 9, 9};
    ptrdiff_t stride = sizeof *people;
    nag_rank_sort(people, 3, stride, by_name, Nag_Ascending, ranks, NAGERR_DEFAULT);
    assert(!memcmp(ranks, (size_t[]){2, 0, 1, 9}, sizeof ranks));
    nag_sort_permute_invert(ranks, 3, NAGERR_DEFAULT);
    assert(!memcmp(ranks, (size_t[]){1, 2, 0, 9}, sizeof ranks));
    m01dsc(people + 2, 3, -stride, by_name, Nag_Ascending, ranks, NAGERR_DEFAULT);
    assert(!memcmp(ranks, (size_t[]){1, 0, 2, 9}, sizeof ranks));

    m01dsc(people, (size_t) -1, stride, by_name, Nag_Ascending, ranks, &fail);
    assert(fail.code == NE_INT_ARG_GT);
    m01dsc(people, 3, stride, NULL, Nag_Ascending, ranks, &fail);
    assert(fail.code == NE_BAD_PARAM);
    ranks[0] = (size_t) -1;
    nag_make_indices(ranks, 3, &fail);
    assert(fail.code == NE_BAD_RANK);
}

int main(void)
{
    INIT_FAIL(fail);
    summaries();
    correlations();
    ranking();
    return 0;
}
