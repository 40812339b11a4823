/* Interval arithmetic. Each result is padded outward for rounding, in proportion to its size, so a
 * bound of exactly zero stays zero and what underflows counts as zero. A bound may be infinite, but
 * is never NaN. */
#ifndef COURNOT_FORMULA_ANALYSIS_INTERVAL_H
#define COURNOT_FORMULA_ANALYSIS_INTERVAL_H

#include <stdbool.h>

typedef struct Interval {
    double low, high;
} Interval;

static inline Interval interval_point(double x)
{
    return (Interval){x, x};
}

static inline double interval_middle(Interval a)
{
    return a.low + (a.high - a.low) / 2;
}

static inline bool interval_is_zero(Interval a)
{
    return a.low == 0 && a.high == 0;
}

static inline Interval interval_negate(Interval a)
{
    return (Interval){-a.high, -a.low};
}

/* 1 or -1 if every member has that sign, and otherwise 0. */
static inline int interval_sign(Interval a)
{
    return (a.low > 0) - (a.high < 0);
}

Interval interval_add(Interval a, Interval b);
Interval interval_subtract(Interval a, Interval b);
Interval interval_multiply(Interval a, Interval b);
Interval interval_scale(Interval a, double factor);
/* These enclose the values at those members for which the operation is defined. */
Interval interval_divide(Interval a, Interval b);
Interval interval_power(Interval a, double exponent);
Interval interval_exp(Interval a);
Interval interval_ln(Interval a);

/* The largest size of a member. */
double interval_size(Interval a);
/* The numbers that rounding cannot tell from `x`. */
Interval interval_around(double x);
/* Whether rounding cannot tell the ends apart. */
bool interval_is_sliver(Interval a);
/* Where to bisect outputs: in the middle, but by orders of magnitude where they span several. */
double interval_split(Interval a);

#endif
