/* Where a smooth formula, or a derivative of it, is positive and where negative. Every sign rests
 * on interval bounds over the whole stretch, so no dip is too narrow to be found. */
#ifndef COURNOT_FORMULA_ANALYSIS_SIGNS_H
#define COURNOT_FORMULA_ANALYSIS_SIGNS_H

#include "formula/analysis/interval.h"
#include "formula/formula.h"

/* The work spent on one cost so far; {0} is none. It is counted rather than timed, so that the
 * same formulas are refused on every machine. */
typedef struct Effort {
    double spent;
} Effort;

/* `work` is in units of about one operation on intervals. Fails once there has been too much. */
bool effort_spend(Effort *effort, double work, double near, Error *error);

/* A derivative of a formula, from the 0th to the 2nd, plus a constant. */
typedef struct Derivative {
    const Formula *smooth;
    int order;
    double shift;
    double negligible; /* a size that counts as zero, beside what rounding hides */
} Derivative;

/* Encloses the values on `x`. */
Interval derivative_over(const Derivative *derivative, Interval x);
/* Likewise, at more cost, and closely even where the terms of the formula cancel. */
Interval derivative_closely(const Derivative *derivative, Interval x);
/* The root in `within`, where the derivative starts with the sign `before` and ends opposite. */
double derivative_root(const Derivative *derivative, Interval within, int before);

/* It begins where the one before it ends. Its sign holds weakly: zero is allowed within it. */
typedef struct Stretch {
    double high;
    int sign;
} Stretch;

/* Stretches of alternating sign, or a single one of sign 0. {0} is an empty list. */
typedef struct Signs {
    Stretch *stretches;
    size_t count, capacity;
} Signs;

/* Empties the list, and covers `range`, where the formula must be defined. */
bool signs_find(Signs *signs, const Derivative *derivative, Interval range, Effort *effort,
                Error *error);
void signs_free(Signs *signs);

#endif
