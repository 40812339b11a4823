/* A formula is *smooth* when it is bound, has no abs, min or max, and each part of it without the
 * variable is a single number. */
#ifndef COURNOT_FORMULA_ANALYSIS_JET_H
#define COURNOT_FORMULA_ANALYSIS_JET_H

#include "formula/formula.h"

typedef struct Jet {
    double value, slope, curvature;
} Jet;

/* A smooth formula and its derivatives, at an `x` where it is known to be defined: what rounding
 * makes negative under a root counts as zero. A derivative is NaN where it takes the form of zero
 * times infinity. */
Jet jet_at(const Formula *smooth, double x);

/* Whether a quotient of this size, with a divisor of that size, counts as zero throughout. This
 * keeps the tail of a steep logistic curve computable where its exponential overflows. */
static inline bool quotient_vanishes(double quotient, double divisor)
{
    return quotient < 1e-150 && divisor > 1e200;
}

#endif
