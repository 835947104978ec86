#include "harness/contenders.hpp"

#include <algorithm>
#include <cmath>

Work rebuilding(const Series &series, compqd_method method) {
    return [&series, table = std::make_shared<Table>(build(series[0], method))](size_t call) {
        rebuild(*table, series[call]);
    };
}

double table_difference(const Coefficients &c, const std::vector<double> &entries, compqd_method method) {
    const Table table = build(c, method);
    std::vector<double> column(c.size()), differences;
    for_each_column(table, [&](compqd_kind kind, size_t m, size_t rows) {
        check(compqd_get_column(table.get(), kind, m, column.data(), nullptr, column.size()));
        for (size_t n = 0; n < rows; n++) {
            const double difference = std::abs(entries.at(differences.size()) / column[n] - 1);
            differences.push_back(std::isnan(difference) ? INFINITY : difference);
        }
    });
    require(differences.size() == entries.size() && quantile(differences, 0.9) <= 1e-14,
            "a peer's table disagrees with ours");
    return quantile(differences, 1);
}

double root_error(const Roots &roots, const ReferenceRoots &reference) {
    const size_t degree = roots.size();
    std::vector<double> nearest(2 * degree, INFINITY);
    for (size_t i = 0; i < degree; i++)
        for (size_t j = 0; j < degree; j++) {
            const double squared =
                std::norm(roots[i] - reference.hi[j] - reference.lo[j]) / std::norm(reference.hi[j]);
            nearest[i] = std::min(nearest[i], squared);
            nearest[degree + j] = std::min(nearest[degree + j], squared);
        }
    return std::sqrt(*std::max_element(nearest.begin(), nearest.end()));
}

Work Solving::work() {
    return [this](size_t call) {
        const size_t k = call % polynomials.size();
        solver(polynomials[k], results[k]);
        solved = std::max(solved, k + 1);
    };
}

const Roots &Solving::roots(size_t k) {
    for (; solved <= k; solved++) solver(polynomials[solved], results[solved]);
    return results[k];
}

double Solving::difference(Solving &other) {
    double largest = 0;
    for (size_t k = 0; k < polynomials.size(); k++)
        largest = std::max(largest, root_error(other.roots(k), {roots(k), Roots(results[k].size())}));
    require(largest <= 1e-8, "a peer's roots disagree with ours");
    return largest;
}
