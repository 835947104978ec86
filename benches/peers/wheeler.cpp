#include "peers/wheeler.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

// Fortran appends the length of each character argument.
extern "C" void dsteqr_(const char *compz, const int *n, double *d, double *e, double *z, const int *ldz,
                        double *work, int *info, size_t compz_len);

Wheeler::Wheeler(size_t n) : n(n), rows(4 * n), off_diagonal(n), vectors(n * n), work(2 * n) {}

size_t Wheeler::operator()(const double *m, double *node, double *weight) {
    std::fill_n(node, n, 0.0);
    std::fill_n(weight, n, 0.0);
    if (!(m[0] > 0)) return 0;

    double *before = rows.data(), *now = before + 2 * n;
    std::fill_n(before, 2 * n, 0.0);
    std::copy_n(m, 2 * n, now);
    double beta = 0, ratio = node[0] = m[1] / m[0];
    const double least = n > 1 ? 1e-10 * m[2] / m[0] : 0;
    size_t count = 1;
    for (size_t k = 1; k < n; k++, count++) {
        for (size_t l = k; l < 2 * n - k; l++) before[l] = now[l + 1] - node[k - 1] * now[l] - beta * before[l];
        std::swap(before, now);
        beta = now[k] / before[k - 1];
        if (!(beta > least)) break;
        const double next_ratio = now[k + 1] / now[k];
        node[k] = next_ratio - ratio;
        ratio = next_ratio;
        off_diagonal[k - 1] = std::sqrt(beta);
    }

    const int order = static_cast<int>(count);
    int info;
    dsteqr_("I", &order, node, off_diagonal.data(), vectors.data(), &order, work.data(), &info, 1);
    if (info != 0) throw std::runtime_error("dsteqr failed");
    for (size_t i = 0; i < count; i++) weight[i] = m[0] * vectors[i * count] * vectors[i * count];
    return count;
}
