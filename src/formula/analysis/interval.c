#include "formula/analysis/interval.h"

#include <float.h>
#include <math.h>

/* Twice the error of an operation, or of a function from the C library. */
static const double padding = 2 * DBL_EPSILON;
static const double sliver = 16 * DBL_EPSILON;

static double least(double a, double b)
{
    return a < b ? a : b;
}

static double most(double a, double b)
{
    return a > b ? a : b;
}

/* A lower bound that overflowed upward is still only known to be huge. */
static double below(double x)
{
    return x > 0 ? least(x, DBL_MAX) * (1 - padding) : x * (1 + padding);
}

static Interval padded(double low, double high)
{
    return (Interval){below(low), -below(-high)};
}

Interval interval_add(Interval a, Interval b)
{
    if (interval_is_zero(a) || interval_is_zero(b))
        return interval_is_zero(a) ? b : a;
    return padded(a.low + b.low, a.high + b.high);
}

Interval interval_subtract(Interval a, Interval b)
{
    return interval_add(a, interval_negate(b));
}

/* An infinite bound is never attained, so zero times it is zero. */
static double times(double a, double b)
{
    return a == 0 || b == 0 ? 0 : a * b;
}

Interval interval_scale(Interval a, double factor)
{
    return factor < 0 ? padded(times(a.high, factor), times(a.low, factor))
                      : padded(times(a.low, factor), times(a.high, factor));
}

Interval interval_multiply(Interval a, Interval b)
{
    if (interval_is_zero(a) || interval_is_zero(b))
        return interval_point(0);
    const double p = times(a.low, b.low);
    const double q = times(a.low, b.high);
    const double r = times(a.high, b.low);
    const double s = times(a.high, b.high);
    return padded(least(least(p, q), least(r, s)), most(most(p, q), most(r, s)));
}

static Interval reciprocal(Interval a)
{
    if (a.low >= 0)
        return padded(1 / fabs(a.high), 1 / fabs(a.low));
    if (a.high <= 0)
        return padded(-1 / fabs(a.high), -1 / fabs(a.low));
    return (Interval){-HUGE_VAL, HUGE_VAL};
}

Interval interval_divide(Interval a, Interval b)
{
    return interval_multiply(a, reciprocal(b));
}

static Interval positive_part(Interval a)
{
    return (Interval){most(a.low, 0), most(a.high, 0)};
}

static Interval sizes(Interval a)
{
    return (Interval){most(0, most(a.low, -a.high)), interval_size(a)};
}

Interval interval_power(Interval a, double exponent)
{
    if (exponent == 0)
        return interval_point(1);
    const double size = fabs(exponent);
    const double parity = fmod(size, 2);
    const Interval base = parity == 1 ? a : parity == 0 ? sizes(a) : positive_part(a);
    const Interval power = padded(pow(base.low, size), pow(base.high, size));
    return exponent > 0 ? power : reciprocal(power);
}

Interval interval_exp(Interval a)
{
    return padded(exp(a.low), exp(a.high));
}

Interval interval_ln(Interval a)
{
    const Interval positive = positive_part(a);
    return padded(log(positive.low), log(positive.high));
}

double interval_size(Interval a)
{
    return most(-a.low, a.high);
}

Interval interval_around(double x)
{
    return (Interval){x - sliver * fabs(x), x + sliver * fabs(x)};
}

bool interval_is_sliver(Interval a)
{
    return a.high - a.low <= sliver * interval_size(a);
}

double interval_split(Interval a)
{
    if (a.high <= 16 * a.low)
        return interval_middle(a);
    return a.low == 0 ? a.high / 16 : sqrt(a.low) * sqrt(a.high);
}
