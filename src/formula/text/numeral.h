/* Numbers as people write them. */
#ifndef COURNOT_FORMULA_TEXT_NUMERAL_H
#define COURNOT_FORMULA_TEXT_NUMERAL_H

#include "base/error.h"
#include "formula/text/span.h"

/* What a number's points and commas say of the writer's habits. */
typedef enum Marks {
    MARKS_PLAIN,
    MARKS_DECIMAL_COMMA,
    MARKS_POINT_MAY_GROUP, /* as in 1.200, which is read as 1.2 */
} Marks;

bool numeral_starts(Span span);
/* Reads 12, .5, 1e-5, 2,75 or 1,000,000. With `commas_separate`, a comma ends the number. */
bool numeral_scan(Span *span, bool commas_separate, double *value, Marks *marks, Error *error);

/* These two take nothing, and return false, if the text starts otherwise. */

/* A fraction in one character, such as a half. */
bool numeral_take_fraction(Span *span, double *value);
/* Raised digits, perhaps with a sign. */
bool numeral_take_superscript(Span *span, double *value);

#endif
