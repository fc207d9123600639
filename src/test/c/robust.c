/* Regression by other criteria than least squares. */
#include <assert.h>
#include <imsls.h>
#include <math.h>
#include <nag.h>
#include <nagg02.h>

static void norms(void)
{
    float x[] = {1, 4, 2, 2, 3, 3, 4, 5}, y[] = {1, 5, 0, 2, 1.5, 2.5, 2, 3}, sum, norm, r[4], *residuals;
    int rank, iterations;
    float *b = imsls_f_Lnorm_regression(8, 1, x, y, IMSLS_SEA, &sum, IMSLS_RANK, &rank, 0);
    assert(b[0] == 0.5 && b[1] == 0.5 && sum == 6 && rank == 2);
    imsls_free(b);
    b = imsls_f_Lnorm_regression(8, 1, x, y, IMSLS_METHOD_LLP, 1.5, IMSLS_EPS, 0.001, IMSLS_R_USER, r,
        IMSLS_RESIDUALS, &residuals, IMSLS_RESIDUALS_LP_NORM, &norm, IMSLS_ITERATIONS, &iterations, 0);
    assert(fabs(norm - 3.712153) < 1e-6 && fabs(r[3] - sqrt(12)) < 1e-6 && iterations > 0);
    assert(fabs(residuals[0] - (1 - b[0] - b[1])) < 1e-6);
    imsls_free(b);
    imsls_free(residuals);

    double values[] = {1, 2, 9}, midrange, largest;
    imsls_d_Lnorm_regression(3, 0, values, values, IMSLS_METHOD_LMV, IMSLS_MAX_RESIDUAL, &largest,
        IMSLS_RETURN_USER, &midrange, 0);
    assert(midrange == 5 && largest == 4);
}

static void quantiles(void)
{
    double ones[21], y[21], tau[] = {0.25, 0.5}, df, b[2], bl[2], bu[2];
    Integer info[] = {-1, -1};
    NagError fail;
    INIT_FAIL(fail);
    for (int i = 0; i < 21; i++) {
        ones[i] = 1;
        y[i] = i;
    }
    nag_regsn_quant_linear_iid(21, 1, ones, y, 2, tau, &df, b, bl, bu, info, &fail);
    assert(fail.code == NE_NOERROR && df == 20 && b[0] == 5 && b[1] == 10 && bl[1] < 10 && info[1] == 0);
    tau[1] = 1;
    g02qfc(21, 1, ones, y, 2, tau, &df, b, bl, bu, info, &fail);
    assert(fail.code == NE_REAL_ARRAY);
}

/* The expected figures are those of reference-output/g02hac-2.txt. */
static void m_estimates(void)
{
    double x[] = {1, -1, -1, 1, -1, 1, 1, 1, -1, 1, 1, 1, 1, -2, 0, 1, 0, -2, 1, 2, 0, 1, 0, 2};
    double y[] = {2.1, 3.6, 4.5, 6.1, 1.3, 1.9, 6.7, 5.5}, hpsi[] = {1.5, 3, 4.5};
    double theta[] = {0, 0, 0}, sigma = 1, c[12], rs[8], wt[8], info[4];
    NagError fail;
    INIT_FAIL(fail);
    nag_robust_m_regsn_estim(Nag_SchweppeReg, Nag_HampelFun, Nag_SigmaChi, Nag_CovMatObs, 8, 3, x, 3, y, 0, hpsi, 3, 1.5,
        theta, &sigma, c, 4, rs, wt, 5e-5, 50, 0, 0, info, &fail);
    assert(fail.code == NE_NOERROR && fabs(sigma - 0.2026) < 5e-5 && fabs(theta[0] - 4.0423) < 5e-5);
    assert(fabs(c[5] - 0.0272) < 5e-5 && fabs(wt[7] - 0.4603) < 5e-5);

    /* Huber's type does not read covmat_est, so a program need not set it. */
    Nag_CovMatrixEst unset = (Nag_CovMatrixEst) 12345;
    g02hac(Nag_HuberReg, Nag_HuberFun, Nag_SigmaRes, unset, 8, 3, x, 3, y, 1.5, 0, 0, 0, theta, &sigma, c, 3, rs, wt,
        5e-5, 50, 0, 0, info, &fail);
    assert(fail.code == NE_NOERROR && info[3] == 3);
    g02hac(Nag_MallowsReg, Nag_HuberFun, Nag_SigmaRes, unset, 8, 3, x, 3, y, 1.5, 0, 4, 0, theta, &sigma, c, 3, rs, wt,
        5e-5, 50, 0, 0, info, &fail);
    assert(fail.code == NE_BAD_PARAM);
}

int main(void)
{
    norms();
    quantiles();
    m_estimates();
    return 0;
}
