#include "base/number.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Turns 1e+06 into 1e6 and 1e-05 into 1e-5. */
static void shorten_exponent(char *text)
{
    char *exponent = strchr(text, 'e');
    if (!exponent)
        return;
    char *kept = exponent + (exponent[1] == '-' ? 2 : 1);
    const char *digits = kept + strspn(kept, "+0");
    memmove(kept, digits, strlen(digits) + 1);
}

static NumberText with_digits(double value, int digits)
{
    NumberText number;
    digits = digits < 1 ? 1 : digits > DBL_DECIMAL_DIG ? DBL_DECIMAL_DIG : digits;
    snprintf(number.text, sizeof number.text, "%.*g", digits, value == 0 ? 0.0 : value);
    shorten_exponent(number.text);
    return number;
}

NumberText number_exact(double value)
{
    NumberText number = with_digits(value, DBL_DIG);
    for (int digits = DBL_DIG + 1; digits <= DBL_DECIMAL_DIG; digits++)
        if (strtod(number.text, NULL) != value)
            number = with_digits(value, digits);
    return number;
}

NumberText number_rounded(double value, int digits)
{
    NumberText number = with_digits(value, digits);
    if (fabs(value) >= 1 && fabs(value) < 1e12 && strchr(number.text, 'e'))
        snprintf(number.text, sizeof number.text, "%.0f", value);
    return number;
}

NumberText number_fitted(double value, int digits, int columns)
{
    NumberText number = number_rounded(value, digits);
    for (; (int)strlen(number.text) > columns && digits > 0; digits--)
        number = with_digits(value, digits);
    return number;
}
