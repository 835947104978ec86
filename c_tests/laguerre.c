/* The paper's experiment on the Laguerre polynomial of degree 35, from pairs. */
#include "support/samples.h"

enum { DEGREE = 35 };

/* By bisection in exact rational arithmetic. */
static const char *const zeros[DEGREE] = {
    "0.040729209061713438973590244", "0.21468745273514456929716134", "0.52801038431934377707972911",
    "0.98138617345907802054274990", "1.5757259475774519583250974", "2.3122282965132124405987122",
    "3.1923979394931200889334118", "4.2180641250297159631789210", "5.3914027346738231891065698",
    "6.7149632799157393279649155", "8.1917017588376206933007211", "9.8250204970927057888297039",
    "11.618816388907337457035393", "13.577539357307804533762835", "15.706263395762777371360958",
    "18.010773287835124876923986", "20.497671107146630511367991", "23.174507997799254137452732",
    "26.049948710370233228151063", "29.133979209544429425890122", "32.438171837677936939019435",
    "35.976028769894022679694607", "39.763434104800269334205697", "43.819260118606670766235288",
    "48.166197974018779925110071", "52.831925058015623888914776", "57.850795022134440333461387",
    "63.266373675384761537042803", "69.135413883648159662333286", "75.534435134729916578807749",
    "82.571405523582648859789412", "90.408523864400746415471729", "99.312973659441359472477975",
    "109.79599094490647515975890", "123.17325317537592764960052",
};

static double relative_error(double x, size_t i)
{
    double hi, lo;
    OK(compqd_parse(zeros[i], &hi, &lo));
    return fabs((x - hi) - lo) / hi;
}

static double worst_of_scheme(const double *a, const double *a_lo, int32_t method)
{
    double q[DEGREE], worst = 0;
    OK(compproqd_scheme(a, a_lo, DEGREE + 1, &(compqd_options){.method = method}, q, NULL, NULL));
    for (size_t i = 0; i < DEGREE; i++) {
        CHECK(isfinite(q[i]));
        worst = fmax(worst, relative_error(q[i], DEGREE - 1 - i));
    }
    return worst;
}

int main(void)
{
    double a[DEGREE + 1], a_lo[DEGREE + 1], radius[DEGREE];
    laguerre(a, a_lo, DEGREE + 1);
    CHECK(worst_of_scheme(a, a_lo, COMPQD_COMPENSATED) <= 5e-16);
    CHECK(worst_of_scheme(a, a_lo, COMPQD_DOUBLE_DOUBLE) <= 5e-16);
    CHECK(worst_of_scheme(a, a_lo, COMPQD_PLAIN) > 1e-4);

    compqd_complex roots[DEGREE];
    size_t count;
    OK(compproqd_roots(a, a_lo, DEGREE + 1, NULL, roots, radius, &count));
    CHECK(count == DEGREE);
    for (size_t i = 0; i < DEGREE; i++) {
        const double error = relative_error(roots[i].re, i);
        CHECK(roots[i].im == 0 && error <= 5e-16 && error * roots[i].re <= radius[i]);
    }
    return 0;
}
