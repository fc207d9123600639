#include <imsls.h>

int main()
{
    float rain[] = {1, 2, 3, 4, 5, 6}, crop[] = {2, 3, 5, 4, 7, 8};
    float anova[15], *b, *residuals;

    b = imsls_f_regression(6, 1, rain, crop,
        IMSLS_ANOVA_TABLE_USER, anova,
        IMSLS_RESIDUAL, &residuals, 0);
    printf("crop = %.4f + %.4f rain, p = %.3g\n", b[0], b[1], anova[9]);
    imsls_f_write_matrix("Residuals", 1, 6, residuals, 0);
    imsls_free(b);
    imsls_free(residuals);
    return 0;
}
