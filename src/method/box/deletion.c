#include "method/box/deletion.h"

#include "base/sum.h"

enum {
    MOST_ROUNDS = 6
};

/* Relative, and far above the rounding of any formula or minimiser. */
static const double padding = 1e-9;

/* The gap is the sum over the firms of best profit less actual profit. A firm's best profit is
 * least when its rivals are at their upper corner, and total profit is at most the most revenue
 * less the least costs. */
double gap_floor(const Edges *edges, const uint32_t *box)
{
    const Cournot *market = edges->market;
    const double alpha = market->alpha, beta = market->beta;
    Range total = {0};
    for (size_t i = 0; i < market->market.count; i++) {
        total.low += edges->items[box[i]].range.low;
        total.high += edges->items[box[i]].range.high;
    }
    double bound = beta * total.low * total.low - alpha * total.high;
    double size = (alpha + beta * total.high) * total.high;
    for (size_t i = 0; i < market->market.count; i++) {
        const Cost *cost = market->costs[i];
        const Range edge = edges->items[box[i]].range;
        const double margin = alpha - beta * (total.high - edge.high);
        const double reply = cost_minimiser(cost, OBJECTIVE_REPLY, margin, cost_terms(cost)->range);
        const double revenue = (margin - beta * reply) * reply, paid = cost_avoidable(cost, reply);
        const double least = cost_avoidable(cost, cost_minimiser(cost, OBJECTIVE_COST, 0, edge));
        bound += revenue - paid + least;
        size += fabs(revenue) + fabs(paid) + fabs(least);
    }
    return bound - padding * size;
}

/* Every best reply to a larger total is at most every best reply to a smaller one. So widening the
 * rivals' totals by `slack` also covers the replies that tie with the one that is found. */
static Range replies_to(const Cournot *market, size_t firm, Range rivals, double slack)
{
    const Cost *cost = market->costs[firm];
    const Range range = cost_terms(cost)->range;
    const double least = market->alpha - market->beta * (rivals.high + slack);
    const double most = market->alpha - market->beta * (rivals.low - slack);
    return (Range){cost_minimiser(cost, OBJECTIVE_REPLY, least, range),
                   cost_minimiser(cost, OBJECTIVE_REPLY, most, range)};
}

static Range total_of(const Range *ranges, size_t count)
{
    Range total = {0};
    for (size_t i = 0; i < count; i++) {
        total.low += ranges[i].low;
        total.high += ranges[i].high;
    }
    return total;
}

/* One pass over the firms, each of which sees the edges that were narrowed before it. */
static bool round_misses(const Cournot *market, Range *box, Range *total, Miss *miss)
{
    const double slack = padding * (market->alpha / market->beta + total->high);
    for (size_t i = 0; i < market->market.count; i++) {
        const Range edge = box[i];
        const Range rivals = {total->low - edge.low, total->high - edge.high};
        const Range replies = replies_to(market, i, rivals, slack);
        box[i] = (Range){fmax(edge.low, replies.low * (1 - padding)),
                         fmin(edge.high, replies.high * (1 + padding))};
        if (box[i].low > box[i].high) {
            *miss = (Miss){i, rivals, replies, miss->direct};
            return true;
        }
        miss->direct = miss->direct && box[i].low == edge.low && box[i].high == edge.high;
        *total = (Range){rivals.low + box[i].low, rivals.high + box[i].high};
    }
    return false;
}

bool replies_miss(const Edges *edges, const uint32_t *box, Range *narrowed, Miss *miss)
{
    const size_t firms = edges->market->market.count;
    for (size_t i = 0; i < firms; i++)
        narrowed[i] = edges->items[box[i]].range;
    *miss = (Miss){.direct = true};
    for (int round = 0; round < MOST_ROUNDS; round++) {
        Range total = total_of(narrowed, firms);
        const double width = total.high - total.low;
        if (round_misses(edges->market, narrowed, &total, miss))
            return true;
        if (total.high - total.low >= 0.99 * width)
            break;
    }
    return false;
}
