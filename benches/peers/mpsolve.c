#include "peers/mpsolve.h"

#include <mps/mps.h>
#include <stdlib.h>

/* Rounds to nearest, where mpf_get_d alone truncates. Overwrites x. */
static void split(mpf_t x, double *hi, double *lo)
{
    const double head = mpf_get_d(x);
    mpf_t taken;
    mpf_init_set_d(taken, head);
    mpf_sub(x, x, taken);
    mpf_clear(taken);

    const double tail = mpf_get_d(x);
    *hi = head + tail;
    *lo = (head - *hi) + tail;
}

static void set_pair(mps_context *context, mps_monomial_poly *polynomial, long k, double hi, double lo)
{
    mpq_t sum, part;
    mpq_inits(sum, part, NULL);
    mpq_set_d(sum, hi);
    mpq_set_d(part, lo);
    mpq_add(sum, sum, part);
    mpq_set_d(part, 0.0);
    mps_monomial_poly_set_coefficient_q(context, polynomial, k, sum, part);
    mpq_clears(sum, part, NULL);
}

int mpsolve_roots(const double *a, const double *a_lo, size_t degree, long bits, int secular, double *hi, double *lo)
{
    mps_context *context = mps_context_new();
    mps_monomial_poly *polynomial = mps_monomial_poly_new(context, (long)degree);
    for (size_t k = 0; k <= degree; k++) {
        if (a_lo)
            set_pair(context, polynomial, (long)k, a[k], a_lo[k]);
        else
            mps_monomial_poly_set_coefficient_d(context, polynomial, (long)k, a[k], 0.0);
    }

    mps_context_set_input_poly(context, MPS_POLYNOMIAL(polynomial));
    mps_context_set_input_prec(context, 0); /* the coefficients are exact */
    mps_context_set_output_prec(context, bits);
    mps_context_set_output_goal(context, MPS_OUTPUT_GOAL_APPROXIMATE);
    mps_context_select_algorithm(context, secular ? MPS_ALGORITHM_SECULAR_GA : MPS_ALGORITHM_STANDARD_MPSOLVE);
    mps_mpsolve(context);

    const int solved = !mps_context_has_errors(context) && mps_context_get_zero_roots(context) == 0;
    if (solved) {
        mpc_t *roots = NULL;
        mps_context_get_roots_m(context, &roots, NULL);
        for (size_t k = 0; k < degree; k++) {
            split(mpc_Re(roots[k]), &hi[2 * k], &lo[2 * k]);
            split(mpc_Im(roots[k]), &hi[2 * k + 1], &lo[2 * k + 1]);
            mpc_clear(roots[k]);
        }
        free(roots);
    }
    mps_monomial_poly_free(context, MPS_POLYNOMIAL(polynomial));
    mps_context_free(context);
    return solved;
}
