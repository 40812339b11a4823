#include "formula/analysis/branches.h"

#include "base/array.h"
#include "base/number.h"
#include "base/sum.h"
#include "formula/analysis/smooth.h"

#include <float.h>
#include <stdlib.h>

/* Products of larger values would overflow. */
static const double largest = 1e150;
/* No revenue comes near it. */
static const double prohibitive = 1e140;

/* A last term of weight zero is dropped only once its domain has been checked. */
static void drop_idle_term(Curve *curve)
{
    if (curve->family != FAMILY_GENERAL && curve->weight == 0) {
        curve->family = FAMILY_QUADRATIC;
        curve->rate = 0;
    }
}

bool branch_recognise(const Formula *formula, Interval range, Branch *branch)
{
    Curve *curve = &branch->curve;
    if (!curve_recognise(formula, curve))
        return false;
    const double x = range.high;
    if (curve->family == FAMILY_LOGARITHM && 1 + curve->rate * x < 1e-9)
        return false;
    /* No logarithm of a double exceeds 710. */
    const double last = curve->family == FAMILY_POWER ? pow(x, curve->rate) : 710;
    const double size =
        (fabs(curve->linear) + fabs(curve->square) * x) * x + fabs(curve->weight) * last;
    drop_idle_term(curve);
    branch->range = range;
    return size < largest;
}

bool fail_too_many_pieces(Error *error)
{
    return fail(error,
                "the cost has more than %d pieces between its kinks and changes of curvature",
                PIECES_MOST);
}

/* Takes over the branch's formula. A kink in a side of a min or max that is not taken is none of
 * the cost's, so there the last branch goes on. */
static bool append(Branches *branches, Branch branch, bool after_cusp, Error *error)
{
    Branch *last = branches->count > 0 ? &branches->items[branches->count - 1] : NULL;
    drop_idle_term(&branch.curve);
    const bool goes_on = last && !after_cusp && curve_same(&last->curve, &branch.curve);
    if (goes_on) {
        last->range.high = branch.range.high;
    } else if (branches->count == PIECES_MOST) {
        fail_too_many_pieces(error);
    } else if (!RESERVE(branches->items, branches->capacity, branches->count + 1)) {
        fail_memory(error);
    } else {
        branches->items[branches->count++] = branch;
        return true;
    }
    formula_release(branch.curve.smooth);
    return goes_on;
}

static bool cut_at_kinks(Branches *branches, const Formula *formula, Inquiry *inquiry)
{
    double low = inquiry->whole.low;
    do {
        const bool after_cusp = inquiry->cusp;
        Curve curve;
        inquiry->range = (Interval){low, inquiry->whole.high};
        inquiry->cusp = false;
        if (!smooth_from(formula, inquiry, &curve) ||
            !append(branches, (Branch){inquiry->range, curve}, after_cusp, inquiry->error))
            return false;
        low = inquiry->range.high;
    } while (low < inquiry->whole.high);
    return true;
}

static Interval values_over(const Branch *branch, Interval cell)
{
    return derivative_over(&(Derivative){.smooth = branch->curve.smooth}, cell);
}

/* Lowers `overflow` to the first output in the cell at which the branch is too large, if any is. */
static bool find_overflow(const Branch *branch, Interval cell, Inquiry *inquiry, double *overflow)
{
    if (cell.low >= *overflow || interval_size(values_over(branch, cell)) < largest)
        return true;
    if (interval_is_sliver(cell) || cell.high < DBL_MIN) {
        *overflow = cell.low;
        return true;
    }
    const double split = interval_split(cell);
    return effort_spend(inquiry->effort, 16.0 * branch->curve.smooth->count, cell.low,
                        inquiry->error) &&
           find_overflow(branch, (Interval){cell.low, split}, inquiry, overflow) &&
           find_overflow(branch, (Interval){split, cell.high}, inquiry, overflow);
}

static bool stays_prohibitive(const Branches *branches, double from)
{
    for (size_t i = 0; i < branches->count; i++) {
        const Branch *branch = &branches->items[i];
        const Interval rest = {fmax(from, branch->range.low), branch->range.high};
        if (rest.low < rest.high && values_over(branch, rest).low < prohibitive)
            return false;
    }
    return true;
}

static bool avoid_overflow(Branches *branches, bool may_stop_short, Inquiry *inquiry)
{
    double overflow = HUGE_VAL;
    for (size_t i = 0; i < branches->count; i++)
        if (!find_overflow(&branches->items[i], branches->items[i].range, inquiry, &overflow))
            return false;
    if (isinf(overflow))
        return true;
    if (overflow == inquiry->whole.low)
        return fail(inquiry->error, "the cost is too large to compute at x = %s",
                    number_rounded(overflow, 6).text);
    if (!may_stop_short || !stays_prohibitive(branches, overflow))
        return fail(inquiry->error,
                    "the cost is too large to compute from x = %s on; give the firm a capacity "
                    "below that",
                    number_rounded(overflow, 6).text);
    while (branches->items[branches->count - 1].range.low >= overflow)
        formula_release(branches->items[--branches->count].curve.smooth);
    branches->items[branches->count - 1].range.high = overflow;
    return true;
}

bool branches_find(Branches *branches, const Formula *formula, Interval range, bool may_stop_short,
                   Effort *effort, Error *error)
{
    Inquiry inquiry = {.whole = range, .effort = effort, .error = error};
    const bool found = cut_at_kinks(branches, formula, &inquiry) &&
                       avoid_overflow(branches, may_stop_short, &inquiry);
    signs_free(&inquiry.signs);
    return found;
}

void branches_free(Branches *branches)
{
    for (size_t i = 0; i < branches->count; i++)
        formula_release(branches->items[i].curve.smooth);
    free(branches->items);
    *branches = (Branches){0};
}

/* The ends of a branch are known only to rounding, and at a cusp the same formula holds on both
 * sides, so this keeps just inside them. Zero is exact, and is left only if it gives no answer. */
static double from_inside(const Branch *branch, double x, double (*derive)(const Curve *, double))
{
    if (branch->curve.family != FAMILY_GENERAL)
        return derive(&branch->curve, x);
    const double low = interval_around(branch->range.low).high;
    const double high = interval_around(branch->range.high).low;
    const double value = derive(&branch->curve, low < high ? clamp(x, low, high) : x);
    return isnan(value) ? derive(&branch->curve, x + 1e-40 * branch->range.high) : value;
}

double branch_slope(const Branch *branch, double x)
{
    return from_inside(branch, x, curve_slope);
}

double branch_curvature(const Branch *branch, double x)
{
    return from_inside(branch, x, curve_curvature);
}
