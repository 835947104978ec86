// Moment inversion as flow codes write it: Wheeler's algorithm in doubles, then LAPACK's dsteqr.
#pragma once

#include <cstddef>
#include <vector>

// Keeps its workspace for rules of up to n nodes.
class Wheeler {
  public:
    explicit Wheeler(size_t n);

    // Reads 2n moments, fills n places of node and weight, and returns the number of nodes. It stops where a
    // recurrence coefficient is below 1e-10 of the mean square, and knows no bounds.
    size_t operator()(const double *m, double *node, double *weight);

  private:
    size_t n;
    std::vector<double> rows, off_diagonal, vectors, work;
};
