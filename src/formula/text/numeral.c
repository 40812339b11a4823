#include "formula/text/numeral.h"

#include "base/array.h"
#include "base/number.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Digits, points and commas in ASCII, and then the exponent. */
typedef struct Numeral {
    char text[400];
    size_t length;
} Numeral;

static const char digits[] = "0123456789";

static void add(Numeral *numeral, uint32_t symbol)
{
    if (numeral->length + 1 < sizeof numeral->text) {
        numeral->text[numeral->length] = (char)symbol;
        numeral->text[numeral->length + 1] = '\0';
    }
    numeral->length++;
}

static bool digit_is_second(Span span)
{
    span_next(&span);
    return symbol_is_digit(span_peek(span));
}

bool numeral_starts(Span span)
{
    const uint32_t symbol = span_peek(span);
    return symbol_is_digit(symbol) || (symbol == '.' && digit_is_second(span));
}

static void read_mantissa(Span *span, bool commas_separate, Numeral *numeral)
{
    while (numeral_starts(*span) ||
           (!commas_separate && span_peek(*span) == ',' && digit_is_second(*span)))
        add(numeral, span_next(span));
    if (!strpbrk(numeral->text, ".,"))
        span_take(span, '.');
}

static void read_exponent(Span *span, Numeral *numeral)
{
    Span ahead = *span;
    if (!span_take(&ahead, 'e') && !span_take(&ahead, 'E'))
        return;
    const bool negative = !span_take(&ahead, '+') && span_take(&ahead, '-');
    Span after = ahead;
    while (symbol_is_digit(span_peek(after)))
        span_next(&after);
    if (after.at == ahead.at || numeral_starts(after)) /* 5e-0.1 has no exponent */
        return;
    add(numeral, 'e');
    add(numeral, negative ? '-' : '+');
    while (symbol_is_digit(span_peek(ahead)))
        add(numeral, span_next(&ahead));
    *span = ahead;
}

/* How many groups of three digits `mark` sets off; 0 unless that is all that it does. */
static size_t thousands_groups(const char *text, char mark)
{
    const size_t lead = strspn(text, digits);
    if (lead < 1 || lead > 3 || text[0] == '0')
        return 0;
    size_t groups = 0;
    for (text += lead; *text == mark && strspn(text + 1, digits) == 3; text += 4)
        groups++;
    return strchr(text, mark) ? 0 : groups;
}

/* The value with `thousands` left out, and the other mark as the decimal point. NaN if that makes
 * no number, and infinite if a double cannot hold it. */
static double value_without(const Numeral *numeral, char thousands)
{
    char plain[sizeof numeral->text];
    size_t length = 0;
    for (const char *at = numeral->text; *at; at++)
        if (*at != thousands)
            plain[length++] = (char)(*at == ',' ? '.' : *at);
    plain[length] = '\0';
    char *rest = NULL;
    errno = 0;
    const double value = strtod(plain, &rest);
    return *rest ? (double)NAN : errno == ERANGE && value == 0 ? HUGE_VAL : value;
}

static bool interpret(const Numeral *numeral, size_t start, double *value, Error *error)
{
    const char *text = numeral->text;
    const size_t by_comma = thousands_groups(text, ',');
    const size_t by_point = thousands_groups(text, '.');
    if (by_comma == 1 && !strchr(text, '.'))
        return fail_at(error, start, "%s has two readings: write %s or %s", text,
                       number_exact(value_without(numeral, ',')).text,
                       number_exact(value_without(numeral, '.')).text);
    if (by_comma > 0)
        *value = value_without(numeral, ',');
    else if (by_point > 1 || (by_point == 1 && strchr(text, ',')))
        *value = value_without(numeral, '.');
    else
        *value = value_without(numeral, '\0');
    if (isnan(*value))
        return fail_at(error, start, "%s is not a number: check its points and commas",
                       excerpt_of(text).text);
    if (isinf(*value))
        return fail_at(error, start, "%s is too large or too small to compute with",
                       excerpt_of(text).text);
    return true;
}

static Marks marks_of(const char *text)
{
    if (strchr(text, ','))
        return thousands_groups(text, ',') == 0 ? MARKS_DECIMAL_COMMA : MARKS_PLAIN;
    return thousands_groups(text, '.') == 1 ? MARKS_POINT_MAY_GROUP : MARKS_PLAIN;
}

bool numeral_scan(Span *span, bool commas_separate, double *value, Marks *marks, Error *error)
{
    const size_t start = span->at;
    Numeral numeral = {0};
    read_mantissa(span, commas_separate, &numeral);
    read_exponent(span, &numeral);
    if (numeral.length >= sizeof numeral.text)
        return fail_at(error, start, "this number has too many digits");
    *marks = marks_of(numeral.text);
    return interpret(&numeral, start, value, error);
}

bool numeral_take_fraction(Span *span, double *value)
{
    static const struct {
        uint32_t symbol;
        uint8_t above, below;
    } fractions[] = {
        {0x00BC, 1, 4}, {0x00BD, 1, 2}, {0x00BE, 3, 4}, {0x2152, 1, 10},
        {0x2153, 1, 3}, {0x2154, 2, 3}, {0x2155, 1, 5}, {0x2156, 2, 5},
        {0x2157, 3, 5}, {0x2158, 4, 5}, {0x2159, 1, 6}, {0x215A, 5, 6},
        {0x215B, 1, 8}, {0x215C, 3, 8}, {0x215D, 5, 8}, {0x215E, 7, 8},
    };
    const uint32_t symbol = span_peek(*span);
    for (size_t i = 0; i < COUNT_OF(fractions); i++) {
        if (symbol == fractions[i].symbol) {
            *value = (double)fractions[i].above / fractions[i].below;
            return span_take(span, symbol);
        }
    }
    return false;
}

static bool take_raised_digit(Span *span, double *value)
{
    static const uint32_t raised[] = {0x2070, 0xB9,   0xB2,   0xB3,   0x2074,
                                      0x2075, 0x2076, 0x2077, 0x2078, 0x2079};
    const uint32_t symbol = span_peek(*span);
    for (size_t digit = 0; digit < COUNT_OF(raised); digit++) {
        if (symbol == raised[digit]) {
            *value = *value * 10 + (double)digit;
            return span_take(span, symbol);
        }
    }
    return false;
}

bool numeral_take_superscript(Span *span, double *value)
{
    enum {
        RAISED_MINUS = 0x207B
    };
    Span ahead = *span;
    const bool negative = span_take(&ahead, RAISED_MINUS);
    double size = 0;
    if (!take_raised_digit(&ahead, &size))
        return false;
    while (size < 1e9 && take_raised_digit(&ahead, &size))
        continue;
    *value = negative ? -size : size;
    *span = ahead;
    return true;
}
