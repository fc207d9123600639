/* Stepwise selection in the manner of Marks 9 to 26: a header for each chapter, the older long names, and %ld. */
#include <stdio.h>
#include <nag.h>
#include <nag_stdlib.h>
#include <nagg02.h>
#include <nagx04.h>

#define X(I, J) x[((I) - 1) * (m + 1) + (J) - 1]

int main(void)
{
    Integer exit_status = 0, *isx = 0, df, i, j, m, n;
    double *b = 0, *c = 0, *se = 0, *wmean = 0, *x = 0, fin, fout, rms, rsq, sw, tau;
    char word[40];
    Nag_Boolean monitor;
    Nag_SumSquare mean;
    Nag_Comm comm;
    NagError fail;

    INIT_FAIL(fail);
    printf("nag_full_step_regsn (g02efc) Example Program Results\n");
    scanf("%*[^\n] ");
    scanf("%ld %ld %lf %lf %lf %39s", &n, &m, &fin, &fout, &tau, word);
    mean = (Nag_SumSquare) nag_enum_name_to_value(word);
    scanf("%39s%*[^\n] ", word);
    monitor = (Nag_Boolean) nag_enum_name_to_value(word);
    if (!(x = NAG_ALLOC(n * (m + 1), double)) || !(c = NAG_ALLOC((m + 1) * (m + 2) / 2, double)) ||
        !(wmean = NAG_ALLOC(m + 1, double)) || !(b = NAG_ALLOC(m + 1, double)) || !(se = NAG_ALLOC(m + 1, double)) ||
        !(isx = NAG_ALLOC(m, Integer))) {
        exit_status = -1;
        goto END;
    }
    for (i = 1; i <= n; i++)
        for (j = 1; j <= m + 1; j++)
            scanf("%lf", &X(i, j));
    for (j = 0; j < m; j++)
        scanf("%ld", &isx[j]);

    nag_sum_sqs(Nag_RowMajor, mean, n, m + 1, x, m + 1, 0, &sw, wmean, c, &fail);
    if (fail.code == NE_NOERROR)
        nag_full_step_regsn(m, n, wmean, c, sw, isx, fin, fout, tau, b, se, &rsq, &rms, &df,
                            monitor ? nag_full_step_regsn_monfun : NULLFN, &comm, &fail);
    if (fail.code != NE_NOERROR) {
        printf("%s\n", fail.message);
        exit_status = 1;
        goto END;
    }

    printf("\nFitted Model Summary\nTerm          Estimate      Standard Error\n");
    printf("Intercept:  %12.3e%17.3e\n", b[0], se[0]);
    for (j = 1; j <= m; j++)
        if (isx[j - 1] == 1)
            printf("Variable: %3ld%11.3e%17.3e\n", j, b[j], se[j]);
    printf("\nRMS: %.3e\n", rms);

END:
    NAG_FREE(x);
    NAG_FREE(c);
    NAG_FREE(wmean);
    NAG_FREE(b);
    NAG_FREE(se);
    NAG_FREE(isx);
    return exit_status;
}
