#include "method/box/edge.h"

#include "base/sum.h"

#include <float.h>
#include <string.h>

/* Below this width the slope of a chord may overflow. */
static const double narrowest = DBL_MIN / DBL_EPSILON;

double edge_cut(const Edge *edge)
{
    const Range range = edge->range;
    return edge->setup == SETUP_OPEN ? 0 : range.low + (range.high - range.low) / 2;
}

static bool can_be_cut(const Edge *edge)
{
    const Range range = edge->range;
    const double cut = edge_cut(edge);
    return edge->setup == SETUP_OPEN ||
           (range.low < cut && cut < range.high && range.high - range.low > narrowest);
}

double edge_cost(const Edge *edge, const Cost *cost, double x)
{
    if (edge->setup == SETUP_PAID)
        return cost_running(cost, x) + cost_terms(cost)->setup;
    return cost_avoidable(cost, x);
}

double edge_chord(const Edge *edge, const Cost *cost, double x)
{
    const double line = edge->base + edge->slope * (x - edge->range.low);
    return edge->exact ? line + cost_running(cost, x) : line;
}

static double height_inside(const Edge *edge, const Cost *cost, double x)
{
    const double line = edge->base + edge->slope * (x - edge->range.low);
    const double setup = edge->setup == SETUP_NONE ? 0 : cost_terms(cost)->setup;
    const double height = (edge->exact ? setup : cost_running(cost, x) + setup) - line;
    const double size = fabs(edge->base) + fabs(edge->slope) * x;
    return height > 16 * DBL_EPSILON * size ? height : 0;
}

double edge_height(const Edge *edge, const Cost *cost, double x)
{
    if (edge->rho == 0 || x <= edge->range.low || x >= edge->range.high)
        return 0;
    return height_inside(edge, cost, x);
}

Range edge_outputs(const Edge *edge)
{
    Range outputs = edge->range;
    if (edge->setup == SETUP_PAID && outputs.low == 0)
        outputs.low = fmin(DBL_MIN, outputs.high);
    return outputs;
}

double edge_peak(const Edge *edge, const Cost *cost)
{
    double peak = edge->range.low;
    if (cost_shape(cost, OBJECTIVE_COST) == SHAPE_CONCAVE)
        peak = cost_stationary(cost, OBJECTIVE_COST, edge->slope, edge->range, SHAPE_CONCAVE);
    return peak == 0 && edge->setup == SETUP_OPEN ? DBL_MIN : peak;
}

/* On a narrow edge the difference of the ends is mostly rounding, but the tangents there still
 * bound the chord of a concave formula. */
static double formula_chord_slope(const Cost *cost, Range range)
{
    if (range.low == range.high)
        return 0;
    const double first = cost_slope(cost, range.low, SIDE_RIGHT);
    if (cost_shape(cost, OBJECTIVE_COST) == SHAPE_AFFINE)
        return first;
    const double rise = cost_running(cost, range.high) - cost_running(cost, range.low);
    return clamp(rise / (range.high - range.low), cost_slope(cost, range.high, SIDE_LEFT), first);
}

static Edge edge_over(const Cost *cost, uint32_t firm, Range range, Setup setup)
{
    const Shape shape = cost_shape(cost, OBJECTIVE_COST);
    Edge edge = {.range = range, .firm = firm, .setup = setup, .exact = shape == SHAPE_CONVEX};
    if (!edge.exact) {
        edge.base = cost_running(cost, range.low);
        edge.slope = formula_chord_slope(cost, range);
    }
    if (setup == SETUP_PAID)
        edge.base += cost_terms(cost)->setup;
    if (setup == SETUP_OPEN)
        edge.slope += cost_terms(cost)->setup / range.high;
    if ((shape == SHAPE_CONCAVE || setup == SETUP_OPEN) && can_be_cut(&edge))
        edge.rho = height_inside(&edge, cost, edge_peak(&edge, cost));
    return edge;
}

Edge edge_whole(const Cost *cost, size_t firm)
{
    const CostTerms *terms = cost_terms(cost);
    Setup setup = SETUP_NONE;
    if (terms->setup > 0 && terms->range.high > 0)
        setup = terms->range.low > 0 ? SETUP_PAID : SETUP_OPEN;
    return edge_over(cost, (uint32_t)firm, terms->range, setup);
}

Edge edge_half(const Edge *edge, const Cost *cost, Side side)
{
    const double cut = edge_cut(edge);
    const bool lower = side == SIDE_LEFT;
    const Range range = lower ? (Range){edge->range.low, cut} : (Range){cut, edge->range.high};
    Setup setup = edge->setup;
    if (setup == SETUP_OPEN)
        setup = lower ? SETUP_NONE : SETUP_PAID;
    return edge_over(cost, edge->firm, range, setup);
}

double height_rank(double height)
{
    const uint64_t unit = UINT64_C(1) << 18; /* keeps about ten decimal digits */
    uint64_t bits = 0;
    memcpy(&bits, &height, sizeof bits);
    bits = (bits + unit / 2) & ~(unit - 1);
    memcpy(&height, &bits, sizeof bits);
    return height;
}
