#include <imsls.h>
#include <nagg04.h>
#include <iostream>
#include <vector>

int main()
{
    std::vector<Integer> factor{2, 1};
    std::vector<double> x(2), reps(2);
    NagError fail;
    INIT_FAIL(fail);
    g04eac(Nag_FirstLevel, 2, 2, factor.data(), x.data(), 1, nullptr, reps.data(), &fail);
    std::cout << "C++ " << fail.code;
    imsls_d_write_matrix("", 1, 2, x.data(), IMSLS_NO_COL_LABELS, IMSLS_WRITE_FORMAT, "%.1f", 0);
}
