/* The best reply of a Bertrand firm is made of a few straight segments, its *stances*. One stance
 * for each firm is a *pattern*, and turns the conditions of equilibrium into a linear system. */
#ifndef COURNOT_METHOD_PATTERNS_STANCE_H
#define COURNOT_METHOD_PATTERNS_STANCE_H

#include "market/bertrand.h"

typedef enum StanceKind {
    STANCE_INSIDE, /* at the peak of its profit, or indifferent if its profit is flat */
    STANCE_PRICED_OUT,
    STANCE_CEILING,
    STANCE_ZERO,
    STANCE_NO_DEMAND, /* at zero, and selling nothing even so */
    STANCE_COUNT,
} StanceKind;

/* The part of the line  own * sigma * price - cross * rivals = constant  within two ranges. */
typedef struct Stance {
    double own, cross, constant; /* the larger of `own` and |cross| is 1 */
    Range rivals, prices;        /* `rivals` is empty if it is never taken */
} Stance;

Stance stance_exact(const BertrandFirm *firm, StanceKind kind);
/* The same, with its ranges padded for rounding. */
Stance stance_of(const BertrandFirm *firm, StanceKind kind);
/* The stance of the firm's best reply. */
StanceKind stance_taken(const Bertrand *bertrand, size_t firm, const double *point);
/* How much the price rises with `rivals`. Infinite for an indifferent firm. */
double stance_slope(const Stance *stance, const BertrandFirm *firm);
/* The prices that it holds while `rivals` is in a range; empty if there are none. */
Range stance_prices(const Stance *stance, const BertrandFirm *firm, Range rivals);

/* The firm's `rivals` while each price is within its bounds. */
Range rivals_between(const BertrandFirm *firm, const Range *bounds);
/* One round of narrowing bounds on the prices of an equilibrium in which the first `chosen` firms
 * follow `pattern`. False if there can be no such equilibrium. */
bool stances_narrow(const Bertrand *bertrand, const StanceKind *pattern, size_t chosen,
                    Range *bounds);

static inline bool range_is_empty(Range range)
{
    return !(range.low <= range.high);
}

#endif
