/* C Math from C, beside C Stat. It compiles as C++ too. The figures are those of the files in reference-output. */
#include <assert.h>
#include <imsl.h>
#include <imsls.h>
#include <math.h>
#include <string.h>

#define CLOSE(value, published, places) assert(fabs((value) - (published)) <= 0.5 * pow(10, -(places)))

static void systems(void)
{
    float a[] = {1, 3, 3, 1, 3, 4, 1, 4, 3}, b[] = {1, 4, -1}, mine[3], condition, *factor, *inverse;
    int *pvt;
    float *x = imsl_f_lin_sol_gen(3, a, b, IMSL_FACTOR, &pvt, &factor, IMSL_CONDITION, &condition, 0);
    assert(x[0] == -2 && x[2] == 3 && pvt[1] == 3 && factor[3] == -1);
    CLOSE(condition, 66.471, 3);
    assert(imsl_f_lin_sol_gen(3, NULL, b, IMSL_SOLVE_ONLY, IMSL_TRANSPOSE, IMSL_FACTOR_USER, pvt, factor,
                              IMSL_RETURN_USER, mine, 0) == mine);
    assert(mine[0] == 4 && mine[1] == -4 && mine[2] == 1);
    assert(!imsl_f_lin_sol_gen(3, a, NULL, IMSL_INVERSE_ONLY, IMSL_INVERSE, &inverse, 0) && inverse[0] == 7);
    imsl_free(x);
    imsl_free(pvt);
    imsl_free(factor);
    free(inverse);

    double s[] = {1, -3, 2, -3, 10, -5, 2, -5, 6}, right[] = {27, -78, 64};
    assert(imsl_d_lin_sol_posdef(3, s, right, IMSL_FACTOR_USER, s, 0)[2] == 7 && s[4] == 1);
}

static void decompositions(void)
{
    float a[] = {1, 2, 4, 1, 4, 16, 1, 6, 36, 1, 8, 64}, b[] = {7, 21, 43, 73}, *q, *qraux, *qr;
    int basis, pvt[3] = {0}, rank, count;
    float *x = imsl_f_lin_least_squares_gen(4, 3, a, b, IMSL_BASIS, 1e-4f, &basis, IMSL_Q, &q, IMSL_PIVOT, pvt,
                                            IMSL_FACTOR, &qraux, &qr, 0);
    assert(x[0] == 1 && basis == 3 && pvt[0] == 3);
    CLOSE(q[15], 0.223607, 6);
    x = imsl_f_lin_least_squares_gen(4, 3, NULL, b, IMSL_SOLVE_ONLY, IMSL_FACTOR_USER, qraux, qr, IMSL_PIVOT, pvt,
                                     IMSL_BASIS, 1e-4f, &basis, 0);
    CLOSE(x[1], 1, 3);

    double c[] = {1, 2, 1, 4, 3, 2, 1, 3, 4, 3, 1, 4, 2, 1, 3, 1, 1, 5, 2, 2, 1, 2, 2, 3};
    CLOSE(imsl_d_lin_svd_gen(6, 4, c, IMSL_RANK, 2.5, &rank, 0)[1], 3.26975, 5);
    assert(rank == 3);

    double s[] = {7, -8, -8, -8, -16, -18, -8, -18, 13}, *vectors;
    CLOSE(imsl_d_eig_sym(3, s, IMSL_RANGE, 0.0, 30.0, IMSL_RETURN_NUMBER, &count, IMSL_VECTORS, &vectors, 0)[0], 22.68, 2);
    assert(count == 2);
    CLOSE(vectors[3], -0.3806, 4);

    double product[] = {9, 9, 9};
    imsl_d_mat_mul_rect("A*x", IMSL_A_MATRIX, 2, 3, s, IMSL_X_VECTOR, 3, c, IMSL_RETURN_USER, product,
                        IMSL_RETURN_COL_DIM, 2, 0);
    assert(product[0] == -17 && product[1] == 9 && product[2] == -58);
}

static void twins(void)
{
    /* 10050 is both IMSL_NO_INTERCEPT and IMSLS_ADJ_R_SQUARED. */
    double x[] = {1, 2, 3}, y[] = {2, 4, 7};
    assert(*imsl_d_regression(3, 1, x, y, 10050, 0) == *imsls_d_regression(3, 1, x, y, IMSLS_NO_INTERCEPT, 0));
    assert(imsl_d_simple_statistics(3, 1, y, IMSL_MEDIAN, 0)[14] == 4 && imsl_d_ranks(3, y, 0)[2] == 3);
    CLOSE(*imsl_d_covariances(3, 1, x, IMSL_CORRECTED_SSCP_MATRIX, 0), 2, 14);
    assert(imsl_d_t_cdf(-2.447, 6) == imsls_d_t_cdf(-2.447, 6));
    CLOSE(imsl_f_hypergeometric_cdf(7, 100, 70, 1000), 0.599, 3);
    assert(isnan(imsl_f_machine(6)) && imsl_i_machine(10) == 53);

    imsl_random_seed_set(123457);
    imsls_random_seed_set(1);
    CLOSE(imsl_f_random_exponential(5, 0)[4], 0.1686, 4);
    assert(imsls_random_seed_get() == 1);

    int width = 40;
    imsl_page(IMSL_SET_PAGE_WIDTH, &width);
    imsls_page(IMSLS_GET_PAGE_WIDTH, &width);
    assert(width == 78);
    imsl_write_options(IMSL_SET_DEFAULTS, NULL);
    char *ours, *theirs;
    imsl_d_write_matrix("x", 1, 3, x, IMSL_RETURN_STRING, &ours, 0);
    imsls_d_write_matrix("x", 1, 3, x, IMSLS_RETURN_STRING, &theirs, 0);
    assert(!strcmp(ours, theirs));
}

static long printed;

static void print(Imsl_error type, long code, char *function_name, char *message)
{
    assert(type == IMSL_FATAL && !strcmp(function_name, "imsl_d_lin_sol_gen") && strstr(message, "singular"));
    printed = code;
}

static double singular[] = {1, 2, 2, 4};

static void errors(void)
{
    imsl_error_options(IMSL_SET_STOP, IMSL_FATAL, 0, IMSL_SET_STOP, IMSL_TERMINAL, 0, IMSL_SET_PRINT, IMSL_TERMINAL, 0,
                       IMSL_ERROR_PRINT_PROC, print, 0);
    assert(!imsl_d_lin_sol_gen(2, singular, singular, 0));
    assert(printed == 1004 && imsl_error_code() == IMSL_SINGULAR_MATRIX && imsl_error_type() == IMSL_FATAL);
    assert(imsls_error_code() == 0);
    assert(!imsl_d_lin_sol_gen(2, singular, singular, 12345, 0) && imsl_error_code() == IMSL_UNKNOWN_OPTION);
    assert(isnan(imsl_d_gamma(0)) && strstr(imsl_error_message(), "x is 0"));
    imsl_d_gamma(1);
    assert(imsl_error_code() == 0);
}

int main(int argc, char *argv[])
{
    if (argc > 1 && !strcmp(argv[1], "stop")) {
        imsl_d_lin_sol_gen(2, singular, singular, 0);
    }
    systems();
    decompositions();
    twins();
    errors();
    return 0;
}
