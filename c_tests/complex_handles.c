/* A handle holds real or complex numbers, and each call either serves both kinds or names its twin. */
#include "support/samples.h"

#define NAMES_TWIN(call, handle, twin)                    \
    do {                                                  \
        INVALID(call, handle " holds complex numbers");   \
        CHECK(strstr(compqd_last_error(), twin) != NULL); \
    } while (0)

static void getters(int32_t method)
{
    const compqd_options opts = {.method = method};
    compqd_table *t = factorial_table(FACTORIALS, &opts);
    check_complex_factorial_table(t, FACTORIALS, 0);
    compqd_free(t);

    double x[FACTORIALS] = {UNTOUCHED};
    compqd_entry entry = {.value = UNTOUCHED};
    t = complex_factorial_table(4, &opts);
    NAMES_TWIN(compqd_get_q(t, 1, 0, x), "t", "compqd_get_q_complex");
    NAMES_TWIN(compqd_get_e(t, 1, 0, x), "t", "compqd_get_e_complex");
    NAMES_TWIN(compqd_get_column(t, COMPQD_Q, 1, x, NULL, COUNT(x)), "t", "compqd_get_column_complex");
    NAMES_TWIN(compqd_get_entry(t, COMPQD_Q, 1, 0, &entry), "t", "compqd_get_entry_complex");
    CHECK(x[0] == UNTOUCHED && entry.value == UNTOUCHED);

    compqd_complex z[2];
    FAILS(compqd_get_q_complex(t, 3, 0, z), COMPQD_OUT_OF_RANGE, "m is 3");
    FAILS(compqd_get_e_complex(t, 1, 2, z), COMPQD_OUT_OF_RANGE, "n is 2");
    FAILS(compqd_get_column_complex(t, COMPQD_Q, 1, z, NULL, 2), COMPQD_BUFFER_TOO_SMALL, "capacity is 2");
    compqd_free(t);
}

static void rebuilds_and_clones(void)
{
    compqd_table *t = factorial_table(5, NULL), *copy;
    FAILS(compqd_rebuild_complex(t, (compqd_complex[]){{1, 0}, {1, NAN}}, NULL, 2), COMPQD_NOT_FINITE, "c[1]");
    check_factorial_table(t, 5);
    OK(compqd_rebuild_complex(t, complex_factorials, NULL, FACTORIALS));
    INVALID(compqd_rebuild(t, factorials, NULL, 1), "len is 1");
    check_complex_factorial_table(t, FACTORIALS, 1);

    OK(compqd_clone(t, &copy));
    OK(compqd_rebuild(t, factorials, NULL, 7));
    check_factorial_table(t, 7);
    compqd_free(t);
    check_complex_factorial_table(copy, FACTORIALS, 1);
    compqd_free(copy);
}

static void options_outlast_a_change_of_kind(void)
{
    compqd_table *t = factorial_table(FACTORIALS, &(compqd_options){.max_columns = 2});
    OK(compqd_rebuild_complex(t, complex_factorials, NULL, FACTORIALS));
    CHECK(compqd_columns(t, COMPQD_Q) == 2);
    OK(compqd_rebuild(t, factorials, NULL, FACTORIALS));
    CHECK(compqd_columns(t, COMPQD_Q) == 2);
    compqd_free(t);
}

static void breakdown(void)
{
    compqd_table *t;
    compqd_complex q;
    OK(compqd_build_complex((compqd_complex[]){{1, 1}, {0, 0}, {0, 1}, {-2, 0}}, NULL, 4, NULL, &t));
    FAILS(compqd_get_q_complex(t, 1, 1, &q), COMPQD_UNDEFINED, "q_1^(1) is undefined because c[1] is zero");
    CHECK(isnan(q.re) && isnan(q.im));
    OK(compqd_get_q_complex(t, 1, 2, &q));
    EQUAL_PARTS(q, 0, 2);
    compqd_free(t);
}

/* c[k] = (2i)^k + 1, with poles at -i/2 and 1. */
static void pole_group(void)
{
    const compqd_complex c[] = {{2, 0}, {1, 2}, {-3, 0}, {1, -8}, {17, 0}};
    compqd_table *t;
    compqd_complex poles[2];
    OK(compqd_build_complex(c, NULL, COUNT(c), NULL, &t));
    OK(compqd_pole_group(t, 0, 2, 0, poles));
    CHECK(hypot(poles[0].re, poles[0].im + 0.5) <= 4 * U && hypot(poles[1].re - 1, poles[1].im) <= 4 * U);
    compqd_free(t);
}

/* 1 / (1 - iz) = 1 + iz / (1 - iz). */
static void check_geometric_fraction(const compqd_fraction *f)
{
    compqd_complex a[3], value[2];
    size_t power[3];
    CHECK(compqd_fraction_len(f) == 3);
    OK(compqd_fraction_terms_complex(f, a, NULL, power, NULL, NULL, 3));
    EQUAL_PARTS(a[0], 1, 0);
    EQUAL_PARTS(a[1], 0, 1);
    EQUAL_PARTS(a[2], 0, -1);
    CHECK(power[0] == 0 && power[1] == 1 && power[2] == 1);
    FAILS(compqd_fraction_eval_complex(f, 0, (compqd_complex[]){{1, 0}, {0, -1}}, 2, value), COMPQD_UNDEFINED, "z[1]");
    EQUAL_PARTS(value[0], 0.5, 0.5);
    CHECK(isnan(value[1].re));

    double x[3] = {UNTOUCHED};
    NAMES_TWIN(compqd_fraction_terms(f, x, NULL, NULL, NULL, NULL, 3), "f", "compqd_fraction_terms_complex");
    NAMES_TWIN(compqd_fraction_eval(f, 0, x, 1, x), "f", "compqd_fraction_eval_complex");
    EQUAL(x[0], UNTOUCHED);
}

static void fractions(void)
{
    const compqd_complex c[] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}, {1, 0}, {0, 1}};
    compqd_fraction *f, *copy;
    OK(compqd_fraction_build_complex(c, NULL, COUNT(c), NULL, &f));
    OK(compqd_fraction_clone(f, &copy));
    compqd_fraction_free(f);
    check_geometric_fraction(copy);
    compqd_fraction_free(copy);
    OK(compqd_fraction_from_terms_complex((compqd_complex[]){{1, 0}, {0, 1}, {0, -1}}, NULL, NULL, 3, &f));
    check_geometric_fraction(f);
    compqd_fraction_free(f);

    /* Euler's fraction for the factorials, read from a real handle. */
    const double euler[] = {1, 1, -2, -1, -3, -2};
    compqd_complex a[COUNT(euler)];
    f = factorial_fraction(COUNT(euler));
    OK(compqd_fraction_terms_complex(f, a, NULL, NULL, NULL, NULL, COUNT(a)));
    for (size_t k = 0; k < COUNT(a); k++)
        EQUAL_PARTS(a[k], euler[k], 0);
    compqd_fraction_free(f);
}

int main(void)
{
    for (int32_t method = 0; method < 3; method++)
        getters(method);
    rebuilds_and_clones();
    options_outlast_a_change_of_kind();
    breakdown();
    pole_group();
    fractions();
    return 0;
}
