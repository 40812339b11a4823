#ifndef COURNOT_BASE_SUM_H
#define COURNOT_BASE_SUM_H

#include <math.h>
#include <stddef.h>

/* Neumaier's compensated sum; {0} is zero. Over a million firms a plain sum loses the digits that
 * separate one firm's output from its best reply. */
typedef struct Sum {
    double high, lost;
} Sum;

static inline void sum_add(Sum *sum, double term)
{
    const double next = sum->high + term;
    sum->lost +=
        fabs(sum->high) >= fabs(term) ? (sum->high - next) + term : (term - next) + sum->high;
    sum->high = next;
}

static inline double sum_value(Sum sum)
{
    return isfinite(sum.high) ? sum.high + sum.lost : sum.high;
}

static inline double sum_of(const double *terms, size_t count)
{
    Sum sum = {0};
    for (size_t i = 0; i < count; i++)
        sum_add(&sum, terms[i]);
    return sum_value(sum);
}

static inline double clamp(double value, double low, double high)
{
    return value < low ? low : value > high ? high : value;
}

#endif
