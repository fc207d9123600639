/* The random numbers from C. The figures are those of the files in reference-output. */
#include <assert.h>
#include <imsls.h>
#include <math.h>
#include <nag.h>
#include <nagg05.h>
#include <string.h>

#define CLOSE(value, published, places) assert(fabs((value) - (published)) <= 0.5 * pow(10, -(places)))

static void imsl(void)
{
    imsls_random_seed_set(123457);
    float *z = imsls_f_random_normal(5, 0);
    CLOSE(z[4], 1.0145, 4);
    assert(imsls_random_seed_get() == 1814256879);
    free(z);

    double mine[] = {9, 9, 9};
    imsls_random_seed_set(123457);
    assert(imsls_d_random_normal(2, IMSLS_MEAN, 1.0, IMSLS_VARIANCE, 4.0, IMSLS_RETURN_USER, mine, 0) == mine);
    CLOSE((mine[1] - 1) / 2, -0.6412, 4);
    assert(mine[2] == 9);

    /* These take a float by value before the tags. */
    imsls_random_seed_set(123457);
    CLOSE(imsls_f_random_lognormal(5, 0, 1, 0)[3], 3.5885, 4);
    imsls_random_seed_set(123457);
    CLOSE(imsls_f_random_weibull(5, 1, IMSLS_B, 2.0, 0)[1] / 2, 1.3443, 4);
    imsls_random_seed_set(123457);
    assert(!memcmp(imsls_random_poisson(5, 0.5, 0), (int[]){2, 0, 1, 0, 1}, 5 * sizeof(int)));
    imsls_random_seed_set(123457);
    assert(!memcmp(imsls_f_random_binomial(5, 20, 0.5, 0), (int[]){14, 9, 12, 10, 12}, 5 * sizeof(int)));

    int order[10];
    imsls_random_seed_set(123457);
    assert(imsls_random_permutation(10, IMSLS_RETURN_USER, order, 0) == order && order[0] == 5 && order[9] == 10);

    double *pair = imsls_d_random_normal_multivariate(1, 2, (double[]){1, 2, 2, 4}, 0);
    assert(pair[1] == 2 * pair[0]);
    imsls_random_option(8);
    imsls_error_options(IMSLS_SET_STOP, IMSLS_TERMINAL, 0, IMSLS_SET_PRINT, IMSLS_TERMINAL, 0, 0);
    assert(!imsls_d_random_gamma(1, -1, 0) && imsls_error_code() == IMSLS_OUT_OF_RANGE);
}

static double first_uniform(Nag_BaseRNG genid, Integer seed)
{
    Integer state[633], lstate = 633;
    double u;
    nag_rand_init_repeat(genid, 0, &seed, 1, state, &lstate, NAGERR_DEFAULT);
    nag_rand_basic(1, state, &u, NAGERR_DEFAULT);
    return u;
}

static void nag_current(void)
{
    Integer seed[] = {1762543}, lstate = -1, copy[17], integers[] = {1, 2, 3, 4, 5, 6, 7, 8};
    double x[5];
    NagError fail;
    INIT_FAIL(fail);
    nag_rand_init_repeatable(Nag_Basic, 0, seed, 1, NULL, &lstate, &fail);
    assert(fail.code == NE_NOERROR && lstate == 17);
    Integer *state = NAG_ALLOC(lstate, Integer);
    g05kfc(Nag_Basic, 0, seed, 1, state, &lstate, &fail);

    nag_rand_permute(integers, 8, memcpy(copy, state, sizeof copy), &fail);
    assert(integers[0] == 6 && integers[7] == 7);
    nag_rand_int_uniform(5, -5, 5, memcpy(copy, state, sizeof copy), integers, &fail);
    assert(integers[0] == 2 && integers[4] == -4 && integers[5] == 3);
    nag_rand_dist_normal(4, 1, 1.5, state, x, &fail);
    g05skc(1, 1, 1.5, state, x + 4, &fail);
    CLOSE(x[0], 1.4272, 4);
    CLOSE(x[4], -0.5380, 4);

    state[2]++;
    g05sac(1, state, x, &fail);
    assert(fail.code == NE_INVALID_STATE);
    g05kgc(Nag_MRG32k3a, 0, state, &lstate, &fail);
    assert(fail.code == NE_BAD_PARAM && strstr(fail.message, "Nag_MRG32k3a"));
    NAG_FREE(state);

    /* A seed keeps all 64 bits. */
    assert(first_uniform(Nag_Basic, 1L << 40) != first_uniform(Nag_Basic, 1L << 41));
    assert(first_uniform(Nag_MersenneTwister, 1L << 40) != first_uniform(Nag_MersenneTwister, 1L << 41));
    g05cbc(1L << 40);
    CLOSE(g05cac(), 1 - first_uniform(Nag_Basic, 1L << 40), 15);
}

static void nag_withdrawn(void)
{
    double unseeded = nag_random_continuous_uniform();
    nag_random_init_repeatable(0);
    CLOSE(g05dac(0, 2), 2 * unseeded, 15);
    g05cbc(1);
    assert(isnan(g05ddc(NAN, 1)));
    CLOSE(nag_random_normal(0, 1), -0.25993, 5);
    CLOSE(g05ddc(0, 1), -0.728662, 6);
    g05ccc();
    assert(g05dyc(-3, -3) == -3 && g05dyc(1L << 40, 1L << 41) >= 1L << 40);
}

int main(void)
{
    nag_withdrawn();
    nag_current();
    imsl();
    return 0;
}
