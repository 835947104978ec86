/* A locale whose decimal point is a comma does not change what compqd_parse reads. */
#include "support/check.h"

#include <locale.h>

static int enter_comma_locale(void)
{
    const char *names[] = {"", "de_DE.UTF-8", "fr_FR.UTF-8", "es_ES.UTF-8", "it_IT.UTF-8", "pt_BR.UTF-8",
                           "ru_RU.UTF-8", "nl_NL.UTF-8", "en_DK.UTF-8", "de_DE", "fr_FR"};
    for (size_t i = 0; i < COUNT(names); i++)
        if (setlocale(LC_NUMERIC, names[i]) && strcmp(localeconv()->decimal_point, ",") == 0)
            return 1;
    return 0;
}

int main(void)
{
    if (!enter_comma_locale())
        skip("no locale with a decimal comma is installed");
    double hi, lo;
    EQUAL(strtod("1,5", NULL), 1.5);
    OK(compqd_parse("1.5", &hi, &lo));
    CHECK(hi == 1.5 && lo == 0);
    INVALID(compqd_parse("1,5", &hi, &lo), "text is not a decimal or a ratio: at text[1], a comma");
    CHECK(strcmp(localeconv()->decimal_point, ",") == 0);
    return 0;
}
