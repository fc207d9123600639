#include <imsls.h>
#include <nagg04.h>
#include <iostream>
#include <vector>

static void raise_code(Imsls_error, long code, char *, char *)
{
    throw code;
}

int main()
{
    std::vector<Integer> factor{2, 1};
    std::vector<double> x(2), reps(2);
    NagError fail;
    INIT_FAIL(fail);
    g04eac(Nag_FirstLevel, 2, 2, factor.data(), x.data(), 1, nullptr, reps.data(), &fail);
    imsls_error_options(IMSLS_ERROR_PRINT_PROC, raise_code, 0);
    try {
        imsls_d_regression(-1, 1, x.data(), x.data(), 0);
        return 1;
    } catch (long code) {
        if (code != imsls_error_code()) {
            return 1;
        }
    }
    std::cout << "C++ " << fail.code;
    imsls_d_write_matrix("", 1, 2, x.data(), IMSLS_NO_COL_LABELS, IMSLS_WRITE_FORMAT, "%.1f", 0);
}
