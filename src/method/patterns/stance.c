#include "method/patterns/stance.h"

#include "base/sum.h"

static const double PADDING = 1e-11;
static const Range NOWHERE = {HUGE_VAL, -HUGE_VAL};

/* The part of `range` in which  offset + slope * rivals >= 0. */
static Range where(Range range, double offset, double slope)
{
    if (slope > 0)
        return (Range){fmax(range.low, -offset / slope), range.high};
    if (slope < 0)
        return (Range){range.low, fmin(range.high, -offset / slope)};
    return offset >= 0 ? range : NOWHERE;
}

/* With k the concavity, the peak of profit is at  2k sigma price = sigma nu + (2k - 1) rivals. */
static Range concave_rivals(const BertrandFirm *firm, StanceKind kind)
{
    const double k = bertrand_concavity(firm), slope = 2 * k - 1;
    const double entry = firm->sigma * firm->nu, cap = firm->sigma * firm->ceiling;
    const Range selling = {fmax(entry, 0), HUGE_VAL};
    switch (kind) {
    case STANCE_INSIDE:
        return where(where(selling, entry, slope), 2 * k * cap - entry, -slope);
    case STANCE_PRICED_OUT:
        return (Range){0, fmin(entry, cap)};
    case STANCE_CEILING:
        return where((Range){cap, HUGE_VAL}, entry - 2 * k * cap, slope);
    default:
        return where(selling, -entry, -slope);
    }
}

/* The best reply is the highest price allowed until `rivals` reaches a threshold, and then zero. */
static Range convex_rivals(const BertrandFirm *firm, StanceKind kind)
{
    const double k = bertrand_concavity(firm);
    const double entry = firm->sigma * firm->nu, cap = firm->sigma * firm->ceiling;
    const double threshold =
        entry / (1 - k) <= cap ? entry / (1 - k) : (entry - k * cap) / (1 - 2 * k);
    switch (kind) {
    case STANCE_INSIDE:
        return k == 0 && entry >= 0 ? (Range){entry, entry} : NOWHERE;
    case STANCE_PRICED_OUT:
        return (Range){0, fmin(threshold, cap)};
    case STANCE_CEILING:
        return (Range){cap, threshold};
    default:
        return (Range){fmax(threshold, 0), HUGE_VAL};
    }
}

static Range rivals_of(const BertrandFirm *firm, StanceKind kind)
{
    if (kind == STANCE_NO_DEMAND)
        return firm->gamma < 0 ? (Range){-HUGE_VAL, 0} : NOWHERE;
    if (kind == STANCE_CEILING && isinf(firm->ceiling))
        return NOWHERE;
    return bertrand_concavity(firm) > 0 ? concave_rivals(firm, kind) : convex_rivals(firm, kind);
}

static double beyond(double end, double size, double direction)
{
    return isinf(end) ? end : end + direction * PADDING * (fabs(end) + size);
}

static Range padded(Range range, double size)
{
    return (Range){beyond(range.low, size, -1), beyond(range.high, size, 1)};
}

static Stance line_of(const BertrandFirm *firm, StanceKind kind)
{
    const double k = bertrand_concavity(firm), size = fmax(2 * k, fabs(2 * k - 1));
    switch (kind) {
    case STANCE_INSIDE:
        return (Stance){.own = 2 * k / size,
                        .cross = (2 * k - 1) / size,
                        .constant = firm->sigma * firm->nu / size};
    case STANCE_PRICED_OUT:
        return (Stance){.own = 1, .cross = 1};
    case STANCE_CEILING:
        return (Stance){.own = 1, .constant = firm->sigma * firm->ceiling};
    default:
        return (Stance){.own = 1};
    }
}

Stance stance_exact(const BertrandFirm *firm, StanceKind kind)
{
    Stance stance = line_of(firm, kind);
    stance.rivals = rivals_of(firm, kind);
    stance.prices = (Range){0, stance.own > 0 ? firm->ceiling : fmin(firm->ceiling, firm->nu)};
    return stance;
}

Stance stance_of(const BertrandFirm *firm, StanceKind kind)
{
    Stance stance = stance_exact(firm, kind);
    stance.rivals = padded(stance.rivals, fabs(firm->gamma));
    stance.prices = padded(stance.prices, fabs(firm->gamma) / firm->sigma + fabs(firm->nu));
    return stance;
}

StanceKind stance_taken(const Bertrand *bertrand, size_t firm, const double *point)
{
    const BertrandFirm *terms = &bertrand->firms[firm];
    const double rivals = bertrand_rivals(terms, point);
    const double reply =
        bertrand_rules.best_reply(&bertrand->market, firm, rivals, point[firm]).action;
    if (rivals < 0)
        return STANCE_NO_DEMAND;
    if (reply == terms->ceiling)
        return STANCE_CEILING;
    if (reply == rivals / terms->sigma)
        return STANCE_PRICED_OUT;
    return reply == 0 ? STANCE_ZERO : STANCE_INSIDE;
}

double stance_slope(const Stance *stance, const BertrandFirm *firm)
{
    return stance->own > 0 ? stance->cross / (stance->own * firm->sigma) : -HUGE_VAL;
}

Range stance_prices(const Stance *stance, const BertrandFirm *firm, Range rivals)
{
    rivals = (Range){fmax(rivals.low, stance->rivals.low), fmin(rivals.high, stance->rivals.high)};
    if (range_is_empty(rivals) || rivals.low == HUGE_VAL)
        return NOWHERE;
    Range prices = stance->prices;
    if (stance->own > 0) {
        const double base = stance->constant / (stance->own * firm->sigma);
        const double slope = stance_slope(stance, firm);
        const double one = slope == 0 ? base : base + slope * rivals.low;
        const double other = slope == 0 ? base : base + slope * rivals.high;
        prices = padded((Range){fmin(one, other), fmax(one, other)}, fabs(base));
    }
    return (Range){clamp(prices.low, 0, firm->ceiling), clamp(prices.high, 0, firm->ceiling)};
}

Range rivals_between(const BertrandFirm *firm, const Range *bounds)
{
    Range rivals = {firm->gamma, firm->gamma};
    for (size_t j = 0; j < firm->effect_count; j++) {
        rivals.low += firm->effects[j].lambda * bounds[firm->effects[j].firm].low;
        rivals.high += firm->effects[j].lambda * bounds[firm->effects[j].firm].high;
    }
    return rivals;
}

bool stances_narrow(const Bertrand *bertrand, const StanceKind *pattern, size_t chosen,
                    Range *bounds)
{
    for (size_t i = 0; i < bertrand->market.count; i++) {
        const BertrandFirm *firm = &bertrand->firms[i];
        const Range rivals = rivals_between(firm, bounds);
        Range hull = NOWHERE;
        for (StanceKind kind = 0; kind < STANCE_COUNT; kind++) {
            if (i < chosen && kind != pattern[i])
                continue;
            const Stance stance = stance_of(firm, kind);
            const Range prices = stance_prices(&stance, firm, rivals);
            hull = (Range){fmin(hull.low, prices.low), fmax(hull.high, prices.high)};
        }
        bounds[i] = (Range){fmax(bounds[i].low, hull.low), fmin(bounds[i].high, hull.high)};
        if (range_is_empty(bounds[i]))
            return false;
    }
    return true;
}
