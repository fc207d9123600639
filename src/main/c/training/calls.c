/* Typical first calls. The build notes which classes and lambdas they load, and archives those. */
#include <imsls.h>
#include <nag.h>

int main(void)
{
    double x[] = {1, 2, 3, 4}, y[] = {3, 5, 7, 10}, anova[15];
    Imsls_d_regression *fit;
    imsls_free(imsls_d_regression(4, 1, x, y, IMSLS_ANOVA_TABLE_USER, anova, IMSLS_REGRESSION_INFO, &fit, 0));
    imsls_free(imsls_d_regression_prediction(fit, 4, x, 0));
    imsls_d_write_matrix("ANOVA", 15, 1, anova, IMSLS_WRITE_FORMAT, "%10.4f", 0);

    float same[] = {1, 1, 1, 1}, response[] = {3, 5, 7, 10};
    float *deficient = imsls_f_regression(4, 1, same, response, 0);
    imsls_f_write_matrix("Coefficients", 1, 2, deficient, 0);

    double rss, df, b[2], se[2], cov[3], res[4], h[4], q[12], p[8], com_ar[16];
    Integer chosen = 1, rank;
    Nag_Boolean svd;
    NagError fail;
    INIT_FAIL(fail);
    g02dac(Nag_MeanInclude, 4, x, 1, 1, &chosen, 2, y, NULL, &rss, &df, b, se, cov, res, h, q, 3, &svd, &rank, p, 1e-6,
           com_ar, &fail);
    return fail.code != NE_NOERROR;
}
