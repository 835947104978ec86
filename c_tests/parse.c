/* Reading numbers as pairs. */
#include "support/check.h"

static void reads(const char *text, double want_hi, double want_lo)
{
    double hi, lo;
    OK(compqd_parse(text, &hi, &lo));
    if (hi != want_hi || lo != want_lo)
        FAIL("\"%.40s\" gave %a + %a", text, hi, lo);
}

static void refuses(const char *text, compqd_status status, const char *message)
{
    double hi = UNTOUCHED, lo = UNTOUCHED;
    FAILS(compqd_parse(text, &hi, &lo), status, message);
    CHECK(hi == UNTOUCHED && lo == UNTOUCHED);
}

static void long_texts(void)
{
    static char text[1000002];
    memset(text, '3', 1000000);
    text[0] = '.';
    reads(text, 0x1.5555555555555p-2, 0x1.5555555555555p-56);
    text[1000000] = '3';
    refuses(text, COMPQD_TOO_LARGE, "text is longer");

    memset(text, '9', 4000);
    text[4000] = '/';
    text[8001] = '\0';
    reads(text, 3, 0);
    strcat(text, "3");
    refuses(text, COMPQD_TOO_LARGE, "text is a ratio with more than 4000 digits");
}

static void reads_like(const char *text, const char *plain)
{
    double hi, lo;
    OK(compqd_parse(plain, &hi, &lo));
    EQUAL(hi, strtod(plain, NULL));
    reads(text, hi, lo);
}

static void spellings(void)
{
    reads_like("0.1234567-100", "1.234567e-101");
    reads_like("3.14-114", "3.14e-114");
    reads_like("1.5 x 10^-3", "0.0015");
    reads("1.5Q0", 1.5, 0);
    reads("1.0_dp", 1, 0);
    reads("0x1p-3", 0.125, 0);
    reads("1.5/2", 0.75, 0);
    const char *thirds[] = {"1 / 3", "1//3", "1.0/3.0"};
    for (size_t i = 0; i < COUNT(thirds); i++)
        reads(thirds[i], 0x1.5555555555555p-2, 0x1.5555555555555p-56);
    /* A minus sign, a no-break space and a byte-order mark, in UTF-8. */
    reads("\342\210\2222.5", -2.5, 0);
    reads("\302\2402.5\302\240", 2.5, 0);
    reads("\357\273\2772.5", 2.5, 0);
}

static void causes(void)
{
    const char *const cases[][2] = {
        {"", "nothing but blanks"},
        {" ", "nothing but blanks"},
        {"-", "digits should follow"},
        {"1/", "digits should follow"},
        {".", "digit"},
        {"1e", "an exponent has no digits"},
        {"1,5", "at text[1], a comma"},
        {"12-1", "at text[2], a sign has no exponent letter"},
        {"1 2", "a second number"},
        {"0x10", "no exponent p"},
        {"1/2/3", "at text[3], a second slash"},
        {"2i", "imaginary"},
        {"*****", "too narrow"},
        {"\xff", "UTF-8"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        refuses(cases[i][0], COMPQD_INVALID_ARGUMENT, "text is not a decimal or a ratio");
        if (!strstr(compqd_last_error(), cases[i][1]))
            FAIL("\"%s\" gave \"%s\"", cases[i][0], compqd_last_error());
    }
}

int main(void)
{
    reads("-1.25", -1.25, 0);
    reads(" \t0.1D+02  ", 10, 0);
    reads("0.1", 0x1.999999999999ap-4, -0x1.999999999999ap-58);
    reads("-1/3", -0x1.5555555555555p-2, -0x1.5555555555555p-56);
    reads("9007199254740993", 0x1p53, 1);
    reads("1e-999999999", 0, 0);

    spellings();
    causes();
    refuses("NaN", COMPQD_NOT_FINITE, "text is not a finite number");
    refuses("-inf", COMPQD_NOT_FINITE, "text is not a finite number");
    refuses("1e999999999", COMPQD_UNDEFINED, "text is beyond the range of doubles");
    refuses("1/0", COMPQD_UNDEFINED, "text is a ratio with a zero denominator");
    long_texts();
    return 0;
}
