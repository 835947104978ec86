// The roots of a complex polynomial, from C++. Arrays of std::complex<double> are passed by casting their pointers.
#include <compqd.h>

#include <complex>
#include <cstdio>
#include <vector>

using Numbers = std::vector<std::complex<double>>;

static const compqd_complex *c_array(const Numbers &z) { return reinterpret_cast<const compqd_complex *>(z.data()); }
static compqd_complex *c_array(Numbers &z) { return reinterpret_cast<compqd_complex *>(z.data()); }

int main()
{
    // (z - 1 - i)^2 (z - 2 + 3i), in ascending powers.
    const Numbers a = {{-6, -4}, {10, 0}, {-4, 1}, {1, 0}};
    Numbers roots(a.size() - 1);
    std::vector<double> radius(roots.size()), spread(roots.size());
    size_t count;

    if (compproqd_roots_complex(c_array(a), nullptr, a.size(), nullptr, c_array(roots), radius.data(), &count) ||
        compproqd_spread_complex(c_array(a), nullptr, a.size(), 0, c_array(roots), count, spread.data())) {
        std::fprintf(stderr, "%s\n", compqd_last_error());
        return 1;
    }
    for (size_t i = 0; i < count; i++)
        std::printf("%.15f %+.15fi  radius %.0e, spread %.0e\n", roots[i].real(), roots[i].imag(), radius[i],
                    spread[i]);

    // A batch of two quadratics: z^2 - 2i, and z^2 - 3 - 4i.
    const Numbers quadratics = {{0, -2}, 0, 1, {-3, -4}, 0, 1};
    Numbers pairs(4);
    size_t counts[2];
    if (compproqd_roots_batch_complex(c_array(quadratics), nullptr, 3, 2, nullptr, c_array(pairs), nullptr, counts,
                                      nullptr)) {
        std::fprintf(stderr, "%s\n", compqd_last_error());
        return 1;
    }
    std::printf("square roots:");
    for (const auto &z : pairs)
        std::printf(" %g%+gi", z.real(), z.imag());
    std::printf("\n");
    return 0;
}
