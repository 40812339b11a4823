#include "method/box/point.h"

#include "base/sum.h"

#include <float.h>

enum {
    MOST_PASSES = 200
};

/* By how much the outputs that the firms choose at a given total exceed it. The excess falls as
 * the total rises, at a rate of at least 1. */
typedef struct Excess {
    double amount, rate;
} Excess;

static double exact_output(const Cournot *market, const Edge *edge, double total, double *rate)
{
    const Cost *cost = market->costs[edge->firm];
    const double margin = market->alpha - market->beta * total - edge->slope;
    const double output =
        cost_stationary(cost, OBJECTIVE_SUPPLY, margin, edge->range, SHAPE_CONVEX);
    if (edge->range.low < output && output < edge->range.high)
        *rate += market->beta / (market->beta + fmax(cost_curvature(cost, output, SIDE_RIGHT), 0));
    return output;
}

static Excess choose_outputs(const Edges *edges, const uint32_t *box, double total, double *point)
{
    const Cournot *market = edges->market;
    const double alpha = market->alpha, beta = market->beta;
    double supply = 0, rate = 1;
    for (size_t i = 0; i < market->market.count; i++) {
        const Edge *edge = &edges->items[box[i]];
        if (edge->exact) {
            point[i] = exact_output(market, edge, total, &rate);
        } else {
            const double wanted = (alpha - edge->slope) / beta - total;
            point[i] = clamp(wanted, edge->range.low, edge->range.high);
            rate += point[i] == wanted;
        }
        supply += point[i];
    }
    return (Excess){supply - total, rate};
}

/* Newton's method, which is exact on each linear stretch of the excess, inside a bracket that
 * bisection shrinks whenever Newton does not. GSL has no solver that combines the two, and its
 * bracketing ones take several times the passes. */
void box_point(const Edges *edges, const uint32_t *box, double guess, double *point)
{
    Range bracket = {0, INFINITY};
    double total = guess, last_stride = INFINITY;
    for (int pass = 0; pass < MOST_PASSES; pass++) {
        const Excess excess = choose_outputs(edges, box, total, point);
        const double supply = total + excess.amount;
        bracket.low = fmax(bracket.low, fmin(total, supply));
        bracket.high = fmin(bracket.high, fmax(total, supply));
        const double stride = excess.amount / excess.rate, rounding = 2 * DBL_EPSILON * total;
        if (fabs(stride) <= rounding || (pass > 0 && last_stride <= rounding))
            return;
        double next = total + stride;
        if (next < bracket.low || next > bracket.high || fabs(stride) > last_stride / 2)
            next = bracket.low + (bracket.high - bracket.low) / 2;
        last_stride = fabs(next - total);
        total = next;
    }
}

/* Where the chord touches the cost, a firm gains nothing within its edge: the chord lies below
 * the cost everywhere else, and the box point is its best reply under the chord. */
static double gain_in_edge(const Cournot *market, const Edge *edge, double rivals, double output,
                           Reply best)
{
    const Range within = edge_outputs(edge);
    if (best.gain == 0 || (within.low <= best.action && best.action <= within.high))
        return best.gain;
    if (edge_height(edge, market->costs[edge->firm], output) == 0)
        return 0;
    return fmin(best.gain, cournot_reply(market, edge->firm, rivals, output, within).gain);
}

Gaps box_gaps(const Edges *edges, const uint32_t *box, const double *point)
{
    const Market *market = &edges->market->market;
    const double total = sum_of(point, market->count);
    Gaps gaps = {0};
    for (size_t i = 0; i < market->count; i++) {
        const double rivals = market->rules->rivals(market, i, point, total);
        const Reply best = market->rules->best_reply(market, i, rivals, point[i]);
        gaps.gap += best.gain;
        gaps.box_gap += gain_in_edge(edges->market, &edges->items[box[i]], rivals, point[i], best);
    }
    return gaps;
}
