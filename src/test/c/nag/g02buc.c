/* Cross-products in the manner of Mark 27 and later: nag.h alone, the newer long names, NAG_IFMT, and either order. */
#include <nag.h>

#ifdef NAG_COLUMN_MAJOR
#define ORDER Nag_ColMajor
#define STRIDE n
#define X(I, J) x[((J) - 1) * n + (I) - 1]
#else
#define ORDER Nag_RowMajor
#define STRIDE m
#define X(I, J) x[((I) - 1) * m + (J) - 1]
#endif

static void print_row(const char *title, Integer count, const double values[])
{
    printf("\n%s\n", title);
    for (Integer k = 0; k < count; k++)
        printf("%14.4f%s", values[k], k < count - 1 ? " " : "\n");
}

int main(void)
{
    Integer m, n;
    double sw;
    char mean_word[40], weight_word[40];
    NagError fail;

    SET_FAIL(fail);
    printf("nag_correg_ssqmat (g02buc) Example Program Results\n");
    scanf("%*[^\n] ");
    scanf("%39s %39s %" NAG_IFMT " %" NAG_IFMT "%*[^\n] ", mean_word, weight_word, &m, &n);
    Nag_SumSquare mean = (Nag_SumSquare) nag_enum_name_to_value(mean_word);
    Nag_Boolean weight = (Nag_Boolean) nag_enum_name_to_value(weight_word);
    Integer packed = m * (m + 1) / 2;
    double *x = NAG_ALLOC(n * m, double), *wt = NAG_ALLOC(n, double), *wmean = NAG_ALLOC(m, double);
    double *c = NAG_ALLOC(packed, double), *v = NAG_ALLOC(packed, double);
    for (Integer i = 0; i < n; i++)
        scanf("%lf", &wt[i]);
    for (Integer i = 1; i <= n; i++)
        for (Integer j = 1; j <= m; j++)
            scanf("%lf", &X(i, j));

    nag_correg_ssqmat(ORDER, mean, n, m, x, STRIDE, weight ? wt : NULL, &sw, wmean, c, &fail);
    if (fail.code != NE_NOERROR)
        return 1;
    print_row("Means", m, wmean);
    print_row("Weights", n, wt);
    printf("\n");
    nag_file_print_matrix_real_packed(Nag_ColMajor, Nag_Upper, Nag_NonUnitDiag, m, c,
                                      "Sums of squares and cross-products", 0, &fail);
    nag_blast_daxpby(packed, 1 / (sw - 1), c, 1, 0.0, v, 1, &fail);
    printf("\n");
    nag_file_print_matrix_real_packed(Nag_ColMajor, Nag_Upper, Nag_NonUnitDiag, m, v, "Variance matrix", 0, &fail);

    NAG_FREE(x);
    NAG_FREE(wt);
    NAG_FREE(wmean);
    NAG_FREE(c);
    NAG_FREE(v);
    return fail.code;
}
