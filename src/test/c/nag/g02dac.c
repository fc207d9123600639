/* A regression in the manner of Marks 5 to 8: C89, short names, letters for options, and errors that stop. */
#include <nag.h>
#include <stdio.h>
#include <nag_types.h>
#include <nag_stdlib.h>
#include <nag_string.h>
#include <nagg02.h>

#define NMAX 20
#define MMAX 8

int main(void)
{
    double x[NMAX][MMAX], q[NMAX][MMAX + 1], y[NMAX], wt[NMAX], res[NMAX], h[NMAX], b[MMAX], se[MMAX];
    double cov[MMAX * (MMAX + 1) / 2], p[MMAX * (MMAX + 2)], com_ar[MMAX * MMAX + 5 * (MMAX - 1)], rss, df;
    Integer sx[MMAX], i, j, n, m, ip, rank;
    Boolean svd = FALSE;
    Nag_IncludeMean mean;
    char weight, letter, title[40];

    Vstrcpy(title, "nag_regsn_mult_linear (g02dac)");
    Vprintf("%s Example Program Results\n\nExample 1\n", title);
    Vscanf("%*[^\n]");
    Vscanf("%ld %ld %c %c", &n, &m, &weight, &letter);
    if (n > NMAX || m >= MMAX) {
        Vfprintf(stderr, "There is no room for n = %ld and m = %ld.\n", n, m);
        exit(EXIT_FAILURE);
    }
    mean = letter == 'M' ? Nag_MeanInclude : Nag_MeanZero;
    for (i = 0; i < n; i++) {
        for (j = 0; j < m; j++)
            Vscanf("%lf", &x[i][j]);
        Vscanf("%lf", &y[i]);
        if (weight == 'W')
            Vscanf("%lf", &wt[i]);
    }
    ip = mean == Nag_MeanInclude;
    for (j = 0; j < m; j++) {
        Vscanf("%ld", &sx[j]);
        ip += MIN(sx[j], 1);
    }

    g02dac(mean, n, (double *) x, (Integer) MMAX, m, sx, ip, y, weight == 'W' ? wt : (double *) 0, &rss, &df, b, se,
           cov, res, h, (double *) q, (Integer) (MMAX + 1), &svd, &rank, p, 1e-5, com_ar, NAGERR_DEFAULT);

    if (svd == TRUE)
        Vprintf("Model not of full rank, rank = %4ld\n\n", rank);
    Vprintf("Residual sum of squares = %13.4e\nDegrees of freedom = %3.1f\n\n", rss, df);
    Vprintf("Variable    Parameter estimate   Standard error\n\n");
    for (j = 0; j < ip; j++)
        Vprintf("%6ld%20.4e%20.4e\n", j + 1, b[j], se[j]);
    Vprintf("\n    Obs         Residuals              h\n\n");
    for (i = 0; i < n; i++)
        Vprintf("%6ld%20.4e%20.4e\n", i + 1, res[i], h[i]);
    exit(EXIT_SUCCESS);
}
