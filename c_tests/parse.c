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

int main(void)
{
    reads("-1.25", -1.25, 0);
    reads(" \t0.1D+02  ", 10, 0);
    reads("0.1", 0x1.999999999999ap-4, -0x1.999999999999ap-58);
    reads("-1/3", -0x1.5555555555555p-2, -0x1.5555555555555p-56);
    reads("9007199254740993", 0x1p53, 1);
    reads("1e-999999999", 0, 0);

    const char *malformed[] = {"", " ", "-", ".", "1e", "1,5", "1 2", "0x10", "1/", "1.5/2", "1/2/3", "\xff"};
    for (size_t i = 0; i < COUNT(malformed); i++)
        refuses(malformed[i], COMPQD_INVALID_ARGUMENT, "text is not a decimal or a ratio");
    refuses("12x4", COMPQD_INVALID_ARGUMENT, "text is not a decimal or a ratio p/q: it goes wrong at text[2]");
    refuses("NaN", COMPQD_NOT_FINITE, "text is not a finite number");
    refuses("-inf", COMPQD_NOT_FINITE, "text is not a finite number");
    refuses("1e999999999", COMPQD_UNDEFINED, "text is beyond the range of doubles");
    refuses("1/0", COMPQD_UNDEFINED, "text is a ratio with a zero denominator");
    long_texts();
    return 0;
}
