/* Nonlinear least squares and the nearest correlation matrix from C. The estimates are those of R's nls. */
#include <assert.h>
#include <imsl.h>
#include <imsls.h>
#include <math.h>
#include <nag.h>
#include <nagg02.h>
#include <pthread.h>
#include <setjmp.h>

enum { N = 15 };
static double x[N] = {2, 5, 7, 10, 14, 19, 26, 31, 34, 38, 45, 52, 53, 60, 65};
static double y[N] = {54, 50, 45, 37, 35, 25, 20, 16, 18, 13, 8, 11, 8, 4, 6};
static pthread_t caller;
static jmp_buf escape;

static void assert_solution(double first, double second, double tolerance)
{
    assert(fabs(first / 58.606566 - 1) < tolerance && fabs(second / -0.03958645 - 1) < tolerance);
}

static double decay(int n_independent, double xi[], int n_parameters, double theta[])
{
    assert(n_independent == 1 && n_parameters == 2 && pthread_equal(caller, pthread_self()));
    return theta[0] * exp(theta[1] * xi[0]);
}

static void slopes(int n_independent, double xi[], int n_parameters, double theta[], double fjac[])
{
    fjac[0] = -exp(theta[1] * xi[0]);
    fjac[1] = -xi[0] * decay(n_independent, xi, n_parameters, theta);
}

/* It leaves by a jump when its allowance of calls runs out. */
static double rationed(int n_independent, double xi[], int n_parameters, double theta[], void *data)
{
    if (data && --*(int *) data == 0) {
        longjmp(escape, 1);
    }
    return decay(n_independent, xi, n_parameters, theta);
}

static float float_decay(int n_independent, float xi[], int n_parameters, float theta[])
{
    assert(n_independent == 1 && n_parameters == 2);
    return theta[0] * expf(theta[1] * xi[0]);
}

static void float_slopes(int n_independent, float xi[], int n_parameters, float theta[], float fjac[], void *data)
{
    ++*(int *) data;
    fjac[0] = expf(theta[1] * xi[0]);
    fjac[1] = xi[0] * float_decay(n_independent, xi, n_parameters, theta);
}

static void regression(void)
{
    double guess[] = {60, -0.03}, sse, *residual;
    int df;
    double *theta = imsls_d_nonlinear_regression(decay, 2, N, 1, x, y, IMSLS_THETA_GUESS, guess, IMSLS_JACOBIAN, slopes,
                                                 IMSLS_SSE, &sse, IMSLS_DF, &df, IMSLS_RESIDUAL, &residual, 0);
    assert_solution(theta[0], theta[1], 1e-6);
    assert(df == 13 && fabs(sse - 49.4593) < 1e-4 && residual[14] == y[14] - decay(1, x + 14, 2, theta));
    free(theta);
    free(residual);

    static double mine[] = {7, 7};
    static int allowance = 100;
    if (!setjmp(escape)) {
        imsls_d_nonlinear_regression(NULL, 2, N, 1, x, y, IMSLS_FCN_W_DATA, rationed, &allowance, IMSLS_RETURN_USER,
                                     mine, 0);
    }
    assert(allowance == 0 && mine[0] == 7 && mine[1] == 7);
    imsls_d_nonlinear_regression(NULL, 2, N, 1, x, y, IMSLS_FCN_W_DATA, rationed, NULL, IMSLS_RETURN_USER, mine, 0);
    assert_solution(mine[0], mine[1], 1e-6);
}

static void float_regression(void)
{
    float xs[N], ys[N];
    int calls = 0;
    for (int i = 0; i < N; i++) {
        xs[i] = (float) x[i];
        ys[i] = (float) y[i];
    }
    float *theta = imsls_f_nonlinear_regression(float_decay, 2, N, 1, xs, ys, IMSLS_JACOBIAN_W_DATA, float_slopes,
                                                &calls, IMSLS_GRADIENT_EPS, 1e-5, 0);
    assert_solution(theta[0], theta[1], 1e-4);
    assert(calls > 0 && calls % N == 0 && imsls_error_code() == 0);
    free(theta);

    imsls_error_options(IMSLS_SET_PRINT, IMSLS_WARNING, 0, 0);
    free(imsls_f_nonlinear_regression(float_decay, 2, N, 1, xs, ys, IMSLS_MAX_ITERATIONS, 1, 0));
    assert(imsls_error_code() == IMSLS_TOO_MANY_ITN);
}

static void residuals(int m, int n, double theta[], double f[], void *data)
{
    for (int i = 0; i < m; i++) {
        f[i] = ((double *) data)[i] - decay(1, x + i, n, theta);
    }
}

static void jacobian(int m, int n, double theta[], double fjac[], int fjac_col_dim, void *data)
{
    for (int i = 0; i < m; i++) {
        slopes(1, (double *) data + i, n, theta, fjac + i * fjac_col_dim);
    }
}

static void rosenbrock(int m, int n, float point[], float f[])
{
    assert(m == 2 && n == 2);
    f[0] = 10 * (point[1] - point[0] * point[0]);
    f[1] = 1 - point[0];
}

static void rosenbrock_slopes(int m, int n, float point[], float fjac[], int fjac_col_dim)
{
    assert(m == 2 && n == 2);
    fjac[0] = -20 * point[0];
    fjac[1] = 10;
    fjac[fjac_col_dim] = -1;
}

static void least_squares(void)
{
    double fjac[3 * N];
    double *theta = imsl_d_nonlin_least_squares(NULL, N, 2, IMSL_FCN_W_DATA, residuals, y, IMSL_JACOBIAN_W_DATA,
                                                jacobian, x, IMSL_FJAC_USER, fjac, IMSL_FJAC_COL_DIM, 3, 0);
    assert_solution(theta[0], theta[1], 1e-6);
    assert(fjac[3] == -exp(theta[1] * x[1]));
    imsl_free(theta);

    int rank;
    float *point = imsl_f_nonlin_least_squares(rosenbrock, 2, 2, IMSL_JACOBIAN, rosenbrock_slopes, IMSL_INTERN_SCALE,
                                               IMSL_RANK, &rank, 0);
    assert(fabs(point[0] - 1) < 1e-6 && fabs(point[1] - 1) < 1e-6 && rank == 2 && imsl_error_code() == 0);
    imsl_free(point);

    imsl_error_options(IMSL_SET_PRINT, IMSL_WARNING, 0, 0);
    imsl_free(imsl_f_nonlin_least_squares(rosenbrock, 2, 2, IMSL_MAX_FCN, 2, 0));
    assert(imsl_error_code() == IMSL_TOO_MANY_FCN_EVAL);
}

/* The figures are those of reference-output/g02aac.txt. */
static void nearest_correlation(void)
{
    double g[] = {2, -1, 0, 0, -1, 2, -1, 0, 0, -1, 2, -1, 0, 0, -1, 2}, nearest[20] = {0}, nrmgrd;
    Integer iter, feval;
    NagError fail;
    INIT_FAIL(fail);
    nag_nearest_correlation(Nag_ColMajor, g, 4, 4, 1e-7, 200, 10, nearest, 5, &iter, &feval, &nrmgrd, &fail);
    assert(fail.code == NE_NOERROR && iter == 3 && feval == 4 && nrmgrd < 1e-7 && g[5] == 1);
    assert(fabs(nearest[5] + 0.80841) < 5e-6 && nearest[6] == 1 && nearest[4] == 0);
    g02aac(Nag_RowMajor, g, 4, 4, 0, 0, 1, nearest, 4, &iter, &feval, &nrmgrd, &fail);
    assert(fail.code == NE_CONVERGENCE && iter == 1);
}

int main(void)
{
    caller = pthread_self();
    regression();
    float_regression();
    least_squares();
    nearest_correlation();
    return 0;
}
