#include "jobs.h"

/* FNV-1a. */
static void absorb(digest *d, const void *data, size_t size)
{
    for (size_t i = 0; i < size; i++)
        d->hash = (d->hash ^ ((const unsigned char *)data)[i]) * 0x100000001b3u;
}

#define ABSORB(d, array, count) absorb(d, array, (count) * sizeof *(array))

static int must_repeat(digest *d, const char *call, compqd_status status)
{
    if (d->observe && d->observe(call, status))
        return 1;
    if (status == COMPQD_INTERNAL || status == COMPQD_OUT_OF_MEMORY)
        FAIL("%s", compqd_last_error());
    ABSORB(d, &status, 1);
    if (status != COMPQD_OK)
        absorb(d, compqd_last_error(), strlen(compqd_last_error()));
    return 0;
}

#define CALL(d, call) while (must_repeat(d, #call, call)) {}

static void parse(digest *d, const problem *p)
{
    double pairs[4] = {0};
    CALL(d, compqd_parse(p->decimal, &pairs[0], &pairs[1]))
    CALL(d, compqd_parse(p->ratio, &pairs[2], &pairs[3]))
    ABSORB(d, pairs, 4);
}

static void series(digest *d, const problem *p)
{
    const double b[] = {0.7, -0.3, 0.1}, b_lo[] = {1e-17, 0, -1e-18};
    double out[2][MAX_LEN] = {{0}};
    CALL(d, compqd_series_mul(p->c, p->c_lo, p->len, b, b_lo, 3, out[0], out[1], p->len))
    ABSORB(d, out, 2);
    CALL(d, compqd_series_div(b, b_lo, 3, p->c, p->c_lo, p->len, out[0], out[1], p->len))
    ABSORB(d, out, 2);
}

void read_column(digest *d, const compqd_table *t, int32_t kind, size_t m)
{
    const size_t rows = compqd_column_len(t, kind, m);
    double value[MAX_LEN], lo[MAX_LEN];
    CALL(d, compqd_get_column(t, kind, m, value, lo, rows))
    ABSORB(d, value, rows);
    ABSORB(d, lo, rows);
    CALL(d, compqd_get_q(t, m, 0, &value[0]))
    CALL(d, compqd_get_e(t, m, 0, &lo[0]))
    ABSORB(d, value, 1);
    ABSORB(d, lo, 1);
    /* Every entry of a short column, and a spread of a long one. */
    for (size_t n = 0; n < rows; n += 1 + rows / 24) {
        compqd_entry entry;
        CALL(d, compqd_get_entry(t, kind, m, n, &entry))
        ABSORB(d, &entry, 1);
    }
}

static void read_columns_and_poles(digest *d, const compqd_table *t,
                                   void (*read)(digest *, const compqd_table *, int32_t, size_t))
{
    for (int32_t kind = COMPQD_Q; kind <= COMPQD_E; kind++)
        for (size_t m = 1; m <= compqd_columns(t, kind); m++)
            read(d, t, kind, m);
    compqd_complex poles[4] = {{0, 0}};
    for (size_t j = 1; j <= COUNT(poles); j += 3) {
        CALL(d, compqd_pole_group(t, 0, j, 1, poles))
        ABSORB(d, poles, j);
    }
}

void read_table(digest *d, const compqd_table *t)
{
    read_columns_and_poles(d, t, read_column);
}

static void table(digest *d, const problem *p)
{
    for (int32_t method = 0; method < 3; method++) {
        const compqd_options opts = {.method = method};
        compqd_table *t, *copy;
        CALL(d, compqd_build(p->c, p->c_lo, (p->len + 1) / 2, &opts, &t))
        if (!t)
            continue;
        CALL(d, compqd_clone(t, &copy))
        if (method == COMPQD_COMPENSATED)
            read_table(d, copy);
        CALL(d, compqd_rebuild(copy, p->c, p->c_lo, p->len))
        read_table(d, copy);
        compqd_free(t);
        compqd_free(copy);
    }
}

static void scheme(digest *d, const problem *p)
{
    for (int32_t method = 0; method < 3; method++) {
        const compqd_options opts = {.method = method, .max_sweeps = p->len < 40 ? 500 : 20};
        double row[2][MAX_LEN] = {{0}};
        size_t sweeps = 0;
        CALL(d, compproqd_scheme(p->c, p->c_lo, p->len, &opts, row[0], row[1], &sweeps))
        ABSORB(d, row, 2);
        ABSORB(d, &sweeps, 1);
    }
}

static void roots(digest *d, const problem *p)
{
    compqd_complex found[MAX_LEN];
    double radius[MAX_LEN];
    size_t count;
    for (size_t limit = 0; limit <= 2; limit += 2) {
        const compqd_options opts = {.max_sweeps = limit};
        CALL(d, compproqd_roots(p->c, p->c_lo, p->len, &opts, found, radius, &count))
        ABSORB(d, found, count);
        ABSORB(d, radius, count);
    }
}

static const compqd_complex points[] = {{0, 0},      {1, 0},         {0, 1},     {0.3, -0.4}, {-2, 5},
                                        {1e-310, 1}, {1e160, 1e160}, {1, 1e300}, {-1e-160, 0}};

void read_fraction(digest *d, const compqd_fraction *f)
{
    static const double x[] = {0, 1, -1, 0.1, -0.75, 3, 1e-310, 1e-160, 1e160, -1e300, 10};
    const size_t len = compqd_fraction_len(f);
    double terms[4][MAX_LEN], at_x[COUNT(x)];
    compqd_complex at_z[COUNT(points)];
    size_t power[MAX_LEN];
    CALL(d, compqd_fraction_terms(f, terms[0], terms[1], power, terms[2], terms[3], len))
    for (size_t i = 0; i < 4; i++)
        ABSORB(d, terms[i], len);
    ABSORB(d, power, len);
    for (size_t used = len; used > 0; used /= 2) {
        CALL(d, compqd_fraction_eval(f, used, x, COUNT(x), at_x))
        CALL(d, compqd_fraction_eval_complex(f, used, points, COUNT(points), at_z))
        ABSORB(d, at_x, COUNT(x));
        ABSORB(d, at_z, COUNT(points));
    }
}

static void fraction(digest *d, const problem *p)
{
    compqd_fraction *f, *copy;
    CALL(d, compqd_fraction_build(p->c, p->c_lo, p->len, NULL, &f))
    if (!f)
        return;
    read_fraction(d, f);
    CALL(d, compqd_fraction_clone(f, &copy))
    compqd_fraction_free(f);
    read_fraction(d, copy);
    compqd_fraction_free(copy);
    CALL(d, compqd_fraction_from_terms(p->c, p->c_lo, NULL, p->len, &f))
    if (f)
        read_fraction(d, f);
    compqd_fraction_free(f);
}

static void pade(digest *d, const problem *p)
{
    for (size_t quarters = 1; quarters <= 3; quarters++) {
        const size_t m = (p->len - 1) * quarters / 4;
        double out[2][MAX_LEN] = {{0}};
        CALL(d, compqd_pade(p->c, p->c_lo, p->len, p->len - 1 - m, m, out[0], out[1]))
        ABSORB(d, out, 2);
    }
}

static void poles(digest *d, const problem *p)
{
    compqd_complex found[16];
    double error[16];
    size_t count;
    CALL(d, compqd_poles(p->c, p->c_lo, p->len < 66 ? p->len : 66, NULL, found, error, COUNT(found), &count))
    ABSORB(d, found, count);
    ABSORB(d, error, count);
}

static void spread(digest *d, const problem *p)
{
    compqd_complex found[MAX_LEN];
    double moves[MAX_LEN] = {0};
    size_t count;
    /* Three sweeps are cheap, and leave clusters as clouds. */
    CALL(d, compproqd_roots(p->c, p->c_lo, p->len, &(compqd_options){.max_sweeps = 3}, found, NULL, &count))
    CALL(d, compproqd_spread(p->c, p->c_lo, p->len, p->len % 3 ? 0 : 1e-3, found, count, moves))
    ABSORB(d, moves, count);
}

static void complex_series(digest *d, const complex_problem *p)
{
    const compqd_complex b[] = {{0.7, 0.2}, {-0.3, 0}, {0, 0.1}}, b_lo[] = {{1e-17, 0}, {0, 0}, {0, -1e-18}};
    compqd_complex out[2][MAX_COMPLEX_LEN] = {{{0, 0}}};
    CALL(d, compqd_series_mul_complex(p->c, p->c_lo, p->len, b, b_lo, 3, out[0], out[1], p->len))
    ABSORB(d, out, 2);
    CALL(d, compqd_series_div_complex(b, b_lo, 3, p->c, p->c_lo, p->len, out[0], out[1], p->len))
    ABSORB(d, out, 2);
}

void read_complex_column(digest *d, const compqd_table *t, int32_t kind, size_t m)
{
    const size_t rows = compqd_column_len(t, kind, m);
    compqd_complex value[MAX_LEN], lo[MAX_LEN];
    CALL(d, compqd_get_column_complex(t, kind, m, value, lo, rows))
    ABSORB(d, value, rows);
    ABSORB(d, lo, rows);
    CALL(d, compqd_get_q_complex(t, m, 0, &value[0]))
    CALL(d, compqd_get_e_complex(t, m, 0, &lo[0]))
    ABSORB(d, value, 1);
    ABSORB(d, lo, 1);
    for (size_t n = 0; n < rows; n += 1 + rows / 8) {
        compqd_entry_complex entry;
        CALL(d, compqd_get_entry_complex(t, kind, m, n, &entry))
        ABSORB(d, &entry, 1);
    }
}

void read_complex_table(digest *d, const compqd_table *t)
{
    read_columns_and_poles(d, t, read_complex_column);
}

/* Rebuilds change the kind both ways: the shortest problems start from a real table, and all end with one. */
static void complex_table(digest *d, const complex_problem *p)
{
    static const double real[] = {1, 2, 5};
    for (int32_t method = 0; method < 3; method++) {
        const compqd_options opts = {.method = method};
        compqd_table *t, *copy;
        CALL(d, compqd_build_complex(p->c, p->c_lo, (p->len + 1) / 2, &opts, &t))
        if (!t)
            CALL(d, compqd_build(real, NULL, COUNT(real), &opts, &t))
        CALL(d, compqd_clone(t, &copy))
        CALL(d, compqd_rebuild_complex(copy, p->c, p->c_lo, p->len))
        read_complex_table(d, copy);
        if (method == COMPQD_COMPENSATED) {
            CALL(d, compqd_rebuild(t, real, NULL, COUNT(real)))
            read_complex_column(d, t, COMPQD_Q, 1);
        }
        compqd_free(t);
        compqd_free(copy);
    }
}

static void complex_roots(digest *d, const complex_problem *p)
{
    compqd_complex found[MAX_COMPLEX_LEN];
    double radius[MAX_COMPLEX_LEN], moves[MAX_COMPLEX_LEN] = {0};
    size_t count;
    for (size_t limit = 0; limit <= 2; limit += 2) {
        const compqd_options opts = {.max_sweeps = limit};
        CALL(d, compproqd_roots_complex(p->c, p->c_lo, p->len, &opts, found, radius, &count))
        CALL(d, compproqd_spread_complex(p->c, p->c_lo, p->len, limit ? 1e-3 : 0, found, count, moves))
        ABSORB(d, found, count);
        ABSORB(d, radius, count);
        ABSORB(d, moves, count);
    }
}

void read_complex_fraction(digest *d, const compqd_fraction *f)
{
    const size_t len = compqd_fraction_len(f);
    compqd_complex terms[2][MAX_LEN], at_z[COUNT(points)];
    double estimates[2][MAX_LEN];
    size_t power[MAX_LEN];
    CALL(d, compqd_fraction_terms_complex(f, terms[0], terms[1], power, estimates[0], estimates[1], len))
    for (size_t i = 0; i < 2; i++) {
        ABSORB(d, terms[i], len);
        ABSORB(d, estimates[i], len);
    }
    ABSORB(d, power, len);
    CALL(d, compqd_fraction_eval_complex(f, 0, points, COUNT(points), at_z))
    ABSORB(d, at_z, COUNT(points));
}

static void complex_fraction(digest *d, const complex_problem *p)
{
    compqd_fraction *f, *copy;
    CALL(d, compqd_fraction_build_complex(p->c, p->c_lo, p->len, NULL, &f))
    if (!f)
        return;
    CALL(d, compqd_fraction_clone(f, &copy))
    compqd_fraction_free(f);
    read_complex_fraction(d, copy);
    compqd_fraction_free(copy);
    CALL(d, compqd_fraction_from_terms_complex(p->c, p->c_lo, NULL, p->len, &f))
    if (f)
        read_complex_fraction(d, f);
    compqd_fraction_free(f);
}

const topic topics[TOPICS] = {
    {"parse", parse, NULL},
    {"series", series, NULL},
    {"table", table, NULL},
    {"scheme", scheme, NULL},
    {"roots", roots, NULL},
    {"fraction", fraction, NULL},
    {"pade", pade, NULL},
    {"poles", poles, NULL},
    {"spread", spread, NULL},
    {"complex series", NULL, complex_series},
    {"complex table", NULL, complex_table},
    {"complex roots", NULL, complex_roots},
    {"complex fraction", NULL, complex_fraction},
};

size_t make_jobs(const job **all)
{
    static job jobs[1000];
    const problem *real;
    const complex_problem *others;
    const size_t real_count = make_problems(&real), complex_count = make_complex_problems(&others);
    CHECK((real_count + complex_count) * TOPICS <= COUNT(jobs));
    size_t count = 0;
    for (const problem *p = real; p < real + real_count; p++)
        for (const topic *t = topics; t < topics + TOPICS; t++)
            if (t->on_real)
                jobs[count++] = (job){t, p, p->name, p->len};
    for (const complex_problem *p = others; p < others + complex_count; p++)
        for (const topic *t = topics; t < topics + TOPICS; t++)
            if (t->on_complex)
                jobs[count++] = (job){t, p, p->name, p->len};
    *all = jobs;
    return count;
}

uint64_t digest_of(const job *job, observer *observe)
{
    digest d = {0xcbf29ce484222325u, observe};
    if (job->topic->on_real)
        job->topic->on_real(&d, job->problem);
    else
        job->topic->on_complex(&d, job->problem);
    return d.hash;
}
