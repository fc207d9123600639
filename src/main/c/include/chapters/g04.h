/* Releases the arrays that g04cac allocated, and sets the pointers to NULL. */
void g04czc(double **table, double **tmean, double **e, Integer **imean, double **semean, double **bmean);
#define nag_anova_factorial_free g04czc
