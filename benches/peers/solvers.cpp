#include "peers/solvers.hpp"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_poly.h>

#include <algorithm>
#include <memory>

#include "harness/library.hpp"
#include "peers/mpsolve.h"

// Fortran appends the length of each character argument.
extern "C" {
void dgebal_(const char *job, const int *n, double *a, const int *lda, int *ilo, int *ihi, double *scale,
             int *info, size_t job_len);
void dhseqr_(const char *job, const char *compz, const int *n, const int *ilo, const int *ihi, double *h,
             const int *ldh, double *wr, double *wi, double *z, const int *ldz, double *work,
             const int *lwork, int *info, size_t job_len, size_t compz_len);
}

namespace {

double *packed(Roots &roots) { return reinterpret_cast<double *>(roots.data()); }

// A companion matrix is already Hessenberg and scaling keeps it so, which saves dgeev's reduction.
class Companion {
  public:
    explicit Companion(size_t degree)
        : n(static_cast<int>(degree)),
          matrix(degree * degree),
          scale(degree),
          re(degree),
          im(degree),
          work(1) {
        eigenvalues(1, n, -1);  // asks for the best workspace size
        work.resize(std::max(degree, static_cast<size_t>(work[0])));
    }

    void operator()(const Coefficients &a, Roots &roots) {
        std::fill(matrix.begin(), matrix.end(), 0.0);
        for (int column = 0; column < n; column++) {
            matrix[column * n] = -a[n - 1 - column] / a[n];
            if (column + 1 < n) matrix[column * n + column + 1] = 1.0;
        }
        int low, high, info;
        dgebal_("S", &n, matrix.data(), &n, &low, &high, scale.data(), &info, 1);
        require(info == 0, "dgebal failed");
        eigenvalues(low, high, static_cast<int>(work.size()));
        for (int k = 0; k < n; k++) roots[k] = {re[k], im[k]};
    }

  private:
    void eigenvalues(int low, int high, int work_size) {
        const int one = 1;
        double no_vectors;
        int info;
        dhseqr_("E", "N", &n, &low, &high, matrix.data(), &n, re.data(), im.data(), &no_vectors, &one,
                work.data(), &work_size, &info, 1, 1);
        require(info == 0, "dhseqr failed");
    }

    int n;
    std::vector<double> matrix, scale, re, im, work;
};

}  // namespace

Solver compqd_solver(size_t degree) {
    return [radius = std::vector<double>(degree)](const Coefficients &a, Roots &roots) mutable {
        size_t count;
        check(compproqd_roots(a.data(), nullptr, a.size(), nullptr, c_array(roots), radius.data(), &count));
    };
}

Solver gsl_solver(size_t degree) {
    gsl_set_error_handler_off();
    std::shared_ptr<gsl_poly_complex_workspace> workspace(gsl_poly_complex_workspace_alloc(degree + 1),
                                                          gsl_poly_complex_workspace_free);
    require(workspace != nullptr, "GSL could not allocate its workspace");
    return [workspace](const Coefficients &a, Roots &roots) {
        const int status = gsl_poly_complex_solve(a.data(), a.size(), workspace.get(), packed(roots));
        require(status == GSL_SUCCESS, "gsl_poly_complex_solve failed");
    };
}

Solver lapack_solver(size_t degree) { return Companion(degree); }

Solver mpsolve_solver(size_t degree, bool secular, const double *a_lo) {
    return [secular, a_lo, lo = Roots(degree)](const Coefficients &a, Roots &roots) mutable {
        require(mpsolve_roots(a.data(), a_lo, roots.size(), 53, secular, packed(roots), packed(lo)),
                "MPSolve failed");
    };
}

ReferenceRoots reference_roots(const Coefficients &a) {
    const size_t degree = a.size() - 1;
    ReferenceRoots roots{Roots(degree), Roots(degree)};
    require(mpsolve_roots(a.data(), nullptr, degree, 128, true, packed(roots.hi), packed(roots.lo)),
            "MPSolve failed");
    return roots;
}
