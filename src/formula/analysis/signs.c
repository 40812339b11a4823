#include "formula/analysis/signs.h"

#include "base/array.h"
#include "base/number.h"
#include "base/sum.h"
#include "formula/analysis/jet.h"
#include "formula/analysis/series.h"
#include "formula/analysis/solvers.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

/* In the order of a second of work. */
static const double effort_most = 1e8;

bool effort_spend(Effort *effort, double work, double near, Error *error)
{
    effort->spent += work;
    return effort->spent <= effort_most ||
           fail(error,
                "the cost is too intricate to analyse near x = %s; simplify the formula, or give "
                "the firm a lower capacity",
                number_rounded(near, 6).text);
}

static Interval shifted(const Derivative *derivative, Interval values)
{
    return interval_add(values, interval_point(derivative->shift));
}

Interval derivative_over(const Derivative *derivative, Interval x)
{
    const Series series = series_over(derivative->smooth, x, derivative->order);
    return shifted(derivative, series_derivative(&series, derivative->order));
}

typedef struct Crossing {
    const Derivative *derivative;
    int before;
} Crossing;

static double crossing_value(double x, void *context)
{
    const Crossing *crossing = context;
    const Jet jet = jet_at(crossing->derivative->smooth, x);
    const double values[] = {jet.value, jet.slope, jet.curvature};
    return -crossing->before * (values[crossing->derivative->order] + crossing->derivative->shift);
}

double derivative_root(const Derivative *derivative, Interval within, int before)
{
    Crossing crossing = {derivative, before};
    return rising_root(crossing_value, &crossing, within);
}

/* What is known of the derivative on one cell. */
typedef struct Bounds {
    Interval values, slopes;
    double noise; /* how far rounding blurs a single value */
} Bounds;

static Bounds plain_bounds(const Derivative *derivative, Interval cell)
{
    const Series over = series_over(derivative->smooth, cell, derivative->order + 1);
    return (Bounds){
        .values = shifted(derivative, series_derivative(&over, derivative->order)),
        .slopes = series_derivative(&over, derivative->order + 1),
    };
}

static Bounds centred_bounds(const Derivative *derivative, Interval cell)
{
    const int order = derivative->order;
    const Interval middle = interval_point(interval_middle(cell));
    const Interval offsets = interval_subtract(cell, middle);
    const Series centre = series_over(derivative->smooth, middle, SERIES_ORDER);
    const Series over = series_over(derivative->smooth, cell, SERIES_ORDER);
    const Interval value = shifted(derivative, series_derivative(&centre, order));
    return (Bounds){
        .values = shifted(derivative, series_centred(&centre, &over, offsets, order)),
        .slopes = series_centred(&centre, &over, offsets, order + 1),
        .noise = value.high - value.low,
    };
}

Interval derivative_closely(const Derivative *derivative, Interval x)
{
    const Interval plain = derivative_over(derivative, x);
    const Interval centred = centred_bounds(derivative, x).values;
    return (Interval){fmax(plain.low, centred.low), fmin(plain.high, centred.high)};
}

static int weak_sign(Interval values)
{
    return (values.low >= 0) - (values.high <= 0);
}

/* The signs on a cell: `before` up to `change`, and `after` from there. */
typedef struct Verdict {
    int before, after;
    double change;
} Verdict;

/* A monotone derivative changes sign at most once, so its ends tell all. */
static bool judge_by_ends(const Derivative *derivative, Interval cell, Verdict *verdict)
{
    const Interval first = derivative_over(derivative, interval_point(cell.low));
    const Interval last = derivative_over(derivative, interval_point(cell.high));
    const int before = interval_sign(first);
    const int after = interval_sign(last);
    if (!isfinite(interval_size(first)) || !isfinite(interval_size(last)))
        return false;
    if (before * after < 0)
        *verdict = (Verdict){before, after, derivative_root(derivative, cell, before)};
    else
        *verdict = (Verdict){before ? before : after, 0, cell.high};
    return true;
}

static bool judge(const Derivative *derivative, Interval cell, Bounds bounds, Verdict *verdict)
{
    const double size = interval_size(bounds.values);
    *verdict =
        (Verdict){size > derivative->negligible ? weak_sign(bounds.values) : 0, 0, cell.high};
    if (verdict->before != 0 ||
        (isfinite(bounds.noise) && size <= derivative->negligible + 64 * bounds.noise))
        return true;
    return weak_sign(bounds.slopes) != 0 && judge_by_ends(derivative, cell, verdict);
}

typedef struct Survey {
    Signs *signs;
    const Derivative *derivative;
    double unit; /* of output, for judging what is small beside zero */
    Effort *effort;
    Error *error;
} Survey;

/* A smooth formula that is zero on one stretch is zero on all, so a part that rounding leaves
 * without a sign belongs with its neighbours. */
static bool append(const Survey *survey, Interval part, int sign)
{
    Signs *signs = survey->signs;
    if (interval_is_sliver(part))
        sign = 0;
    Stretch *last = signs->count > 0 ? &signs->stretches[signs->count - 1] : NULL;
    if (last && last->sign * sign >= 0) {
        *last = (Stretch){part.high, sign ? sign : last->sign};
        return true;
    }
    if (!RESERVE(signs->stretches, signs->capacity, signs->count + 1))
        return fail_memory(survey->error);
    signs->stretches[signs->count++] = (Stretch){part.high, sign};
    return true;
}

static bool spend(const Survey *survey, Interval cell, double work_for_each_node)
{
    return effort_spend(survey->effort, work_for_each_node * survey->derivative->smooth->count,
                        cell.low, survey->error);
}

static bool survey_cell(const Survey *survey, Interval cell)
{
    const Derivative *derivative = survey->derivative;
    if (interval_is_sliver(cell) || cell.high <= DBL_EPSILON * survey->unit)
        return append(survey, cell, 0);
    Verdict verdict;
    if (!spend(survey, cell, 16))
        return false;
    bool known = judge(derivative, cell, plain_bounds(derivative, cell), &verdict);
    if (!known) {
        if (!spend(survey, cell, SERIES_ORDER * SERIES_ORDER))
            return false;
        const Bounds bounds = centred_bounds(derivative, cell);
        /* Beside a singular point, as in sqrt(ln(1 + x)) at 0, rounding can hide everything. */
        if (isinf(bounds.noise) && cell.high - cell.low <= 1e-9 * fmax(cell.high, survey->unit))
            return append(survey, cell, 0);
        known = judge(derivative, cell, bounds, &verdict);
    }
    if (known)
        return append(survey, (Interval){cell.low, verdict.change}, verdict.before) &&
               append(survey, (Interval){verdict.change, cell.high}, verdict.after);
    const double split = interval_split(cell);
    return survey_cell(survey, (Interval){cell.low, split}) &&
           survey_cell(survey, (Interval){split, cell.high});
}

bool signs_find(Signs *signs, const Derivative *derivative, Interval range, Effort *effort,
                Error *error)
{
    const Survey survey = {signs, derivative, clamp(range.high, 1e-250, 1), effort, error};
    signs->count = 0;
    return survey_cell(&survey, range);
}

void signs_free(Signs *signs)
{
    free(signs->stretches);
    *signs = (Signs){0};
}
