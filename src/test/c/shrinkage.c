/* Ridge, least angle and partial least squares. At the end of each lies the exact fit y = 1 + 2 a - b. */
#include <assert.h>
#include <imsls.h>
#include <math.h>
#include <nag.h>
#include <nagg02.h>
#include <string.h>

#define CLOSE(value, exact) assert(fabs((value) - (exact)) <= 1e-5)

static double x[] = {1, 2, 3, 4, 6, 2, 1, 5, 3, 4}, y[] = {1, 4, 2, 6, 9};
static Integer isx[] = {1, 1};

static void ridge(void)
{
    Nag_PredictError pec[] = {Nag_LOOCV, Nag_EUV};
    double h[] = {0, 1}, nep[2], b[6], pe[4], vif[2], res[5], rss, perr[4], start = 0.1;
    Integer niter = 50, df;
    NagError fail;
    INIT_FAIL(fail);
    nag_regsn_ridge(Nag_ColMajor, 5, 2, x, 5, isx, 2, y, 2, h, nep, Nag_OrigPara, b, 3, Nag_NoVIF, NULL, 0, 2, pec, pe,
        2, &fail);
    assert(fail.code == NE_NOERROR && pe[2] > pe[3] && pe[3] > 1);
    CLOSE(b[1], 2);
    pec[1] = (Nag_PredictError) Nag_NoVIF;
    g02kbc(Nag_ColMajor, 5, 2, x, 5, isx, 2, y, 2, h, nep, Nag_OrigPara, b, 3, Nag_NoVIF, NULL, 0, 2, pec, pe, 2, &fail);
    assert(fail.code == NE_BAD_PARAM && strstr(fail.message, "element 1 of pec"));
    nag_correg_ridge_opt(Nag_ColMajor, 5, 2, x, 5, isx, 2, 0, y, &start, Nag_GCV, &niter, 1e-9, nep, Nag_EstimatesOrig,
        b, vif, res, &rss, &df, Nag_NoLOO, perr, NAGERR_DEFAULT);
    assert(start < 1e-9 && niter < 50 && df == 2);
    CLOSE(b[2], -1);
}

static void least_angle(void)
{
    double b[2 * 6], fitsum[6 * 5], end = 1, nb[2];
    Integer ip, nstep;
    NagError fail;
    INIT_FAIL(fail);
    nag_lars(Nag_LARS_LASSO, Nag_LARS_CenteredNormalized, Nag_LARS_Centered, 5, 2, x, 5, NULL, y, 4, &ip, &nstep, b, 2,
        fitsum, NULL, 0, &fail);
    assert(fail.code == NW_OVERFLOW_WARN && ip == 2 && nstep == 2);
    nag_lars_param(nstep, ip, b, 2, fitsum, Nag_LARS_ProportionScaledNorm, &end, 1, nb, 2, NAGERR_DEFAULT);
    CLOSE(nb[0], 2);
    CLOSE(nb[1], -1);
}

static void partial_least_squares(void)
{
    double xbar[2], ybar, xres[10], yres[5], w[4], p[4], t[10], c[2], u[10], xcv[2], ycv[2], b[2], yhat[5];
    g02lac(Nag_ColMajor, 5, 2, x, 5, isx, 2, 1, y, 5, xbar, &ybar, Nag_PredNoScale, NULL, NULL, 2, xres, 5, yres, 5, w,
        2, p, 2, t, 5, c, 1, u, 5, xcv, ycv, 2, NAGERR_DEFAULT);
    CLOSE(ycv[1], 100);
    g02lbc(Nag_ColMajor, 5, 2, x, 5, isx, 2, 1, y, 5, xbar, &ybar, Nag_PredNoScale, NULL, NULL, 2, 0, 0, xres, 5, yres,
        5, w, 2, p, 2, t, 5, c, 1, u, 5, xcv, ycv, 2, NAGERR_DEFAULT);
    g02lcc(Nag_ColMajor, 2, 1, 2, 2, p, 2, c, 1, w, 2, -1, b, 2, Nag_EstimatesStand, NULL, NULL, Nag_PredNoScale, NULL,
        NULL, NULL, 0, 0, NULL, 0, NULL, 0, NAGERR_DEFAULT);
    g02ldc(Nag_ColMajor, 2, 1, Nag_EstimatesStand, xbar, &ybar, Nag_PredNoScale, NULL, NULL, b, 2, 5, 2, isx, x, 5, yhat,
        5, NAGERR_DEFAULT);
    CLOSE(yhat[4], 9);

    float rows[] = {1, 2, 1, 2, 1, 4, 3, 5, 2, 4, 3, 6, 6, 4, 9}, *press, intercept;
    int predictors[] = {0, 1}, response = 2;
    float *slopes = imsls_f_pls_regression(5, 3, rows, 5, 3, rows, IMSLS_X_INDICES, 2, predictors, IMSLS_Y_INDICES, 1,
        &response, IMSLS_PRESS, &press, IMSLS_INTERCEPT_TERMS_USER, &intercept, 0);
    CLOSE(slopes[1], -1);
    CLOSE(intercept, 1);
    CLOSE(press[1], 0);
    imsls_free(slopes);
    imsls_free(press);
}

int main(void)
{
    ridge();
    least_angle();
    partial_least_squares();
    return 0;
}
