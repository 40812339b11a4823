#include "market/cournot.h"

#include "base/array.h"
#include "base/number.h"
#include "base/sum.h"

#include <float.h>
#include <stdlib.h>

/* For the rules, which are given only markets of this kind. */
static const Cournot *as_cournot(const Market *market)
{
    return (const Cournot *)market;
}

const Cournot *cournot_of(const Market *market)
{
    return market && market->rules == &cournot_rules ? as_cournot(market) : NULL;
}

double cournot_price(const Cournot *cournot, double total)
{
    return cournot->alpha - cournot->beta * total;
}

static double revenue_size(const Cournot *cournot, double total)
{
    return fabs(total * cournot_price(cournot, total));
}

/* The revenue is a parabola, so it is largest in size at its peak or at an end. Where the ranges
 * allow no revenue at all, the peak that they rule out sets the scale. Huge ranges allow
 * huge losses that no firm would choose, and the cap keeps those from excusing real regrets. */
static double default_tolerance(const Cournot *cournot)
{
    const Range total = cournot->total;
    const double peak = cournot->alpha / (2 * cournot->beta);
    const double places[] = {total.low, clamp(peak, total.low, total.high), total.high};
    double largest = 0;
    for (size_t i = 0; i < COUNT_OF(places); i++)
        if (revenue_size(cournot, places[i]) > largest)
            largest = revenue_size(cournot, places[i]);
    const double at_peak = revenue_size(cournot, peak);
    const double unavoidable = revenue_size(cournot, total.low);
    const double cap = 1e-6 * (at_peak > unavoidable ? at_peak : unavoidable);
    const double tolerance = 1e-10 * (largest > 0 ? largest : at_peak);
    return clamp(tolerance < cap ? tolerance : cap, DBL_MIN, DBL_MAX);
}

Cournot *cournot_new(double alpha, double beta, Error *error)
{
    Cournot *cournot = malloc(sizeof *cournot);
    if (!cournot) {
        fail_memory(error);
        return NULL;
    }
    *cournot = (Cournot){.market.rules = &cournot_rules, .alpha = alpha, .beta = beta};
    cournot->market.tolerance = default_tolerance(cournot);
    return cournot;
}

bool cournot_add_firm(Cournot *cournot, const char *name, Cost *cost, Error *error)
{
    const size_t firm = cournot->market.count;
    if (!RESERVE(cournot->costs, cournot->cost_capacity, firm + 1))
        return fail_memory(error);
    if (!market_add_name(&cournot->market, name, error))
        return false;
    cournot->costs[firm] = cost_retain(cost);
    cournot->total.low += cost_terms(cost)->range.low;
    cournot->total.high += cost_terms(cost)->range.high;
    cournot->market.tolerance = default_tolerance(cournot);
    return true;
}

static Reply reply_of(const Cost *cost, double m, double output, double reply)
{
    const double gain = cost_improvement(cost, OBJECTIVE_REPLY, m, output, reply);
    return gain <= 0 ? (Reply){output, 0} : (Reply){reply, gain};
}

Reply cournot_reply(const Cournot *cournot, size_t firm, double rivals, double output, Range within)
{
    const Cost *cost = cournot->costs[firm];
    const double m = cournot_price(cournot, rivals);
    const double best = cost_minimiser(cost, OBJECTIVE_REPLY, m, within);
    const Reply reply = reply_of(cost, m, output, best);
    return output < within.low || output > within.high ? (Reply){best, reply.gain} : reply;
}

static Range range(const Market *market, size_t firm)
{
    return cost_terms(as_cournot(market)->costs[firm])->range;
}

static double rivals_of(const Market *market, size_t firm, const double *point, double total)
{
    (void)market;
    return total - point[firm];
}

static Reply best_reply(const Market *market, size_t firm, double rivals, double output)
{
    return cournot_reply(as_cournot(market), firm, rivals, output, range(market, firm));
}

static Reply nearest_peak(const Market *market, size_t firm, double rivals, double output)
{
    const Cost *cost = as_cournot(market)->costs[firm];
    const double m = cournot_price(as_cournot(market), rivals);
    return reply_of(cost, m, output, cost_descend(cost, OBJECTIVE_REPLY, m, output));
}

static Account account(const Market *market, size_t firm, double rivals, double output)
{
    const Cost *cost = as_cournot(market)->costs[firm];
    const double price = cournot_price(as_cournot(market), rivals + output);
    const double paid = cost_avoidable(cost, output) + cost_sunk(cost);
    /* Adding zero turns the -0 of an idle firm at a negative price into 0. */
    return (Account){price, output, paid, price * output - paid + 0.0};
}

static Totals totals(const Market *market, const double *point, double profits)
{
    const Cournot *cournot = as_cournot(market);
    const double total = sum_of(point, market->count);
    const double surplus = cournot->beta * total * total / 2;
    return (Totals){cournot_price(cournot, total), total, surplus, surplus + profits};
}

static void review(const Market *market, double *point, Notes *warnings)
{
    const Cournot *cournot = as_cournot(market);
    const double price = cournot_price(cournot, sum_of(point, market->count));
    if (price < -1e-12 * cournot->alpha)
        notes_add(warnings,
                  "the price is negative, %s: the firms produce more than is demanded at a price "
                  "of zero",
                  number_rounded(price, 6).text);
    for (size_t i = 0; i < market->count; i++) {
        const CostTerms *terms = cost_terms(cournot->costs[i]);
        if (!terms->capacity_given && point[i] >= terms->range.high * (1 - 1e-12))
            notes_add(warnings,
                      "%s produces %s, the bound for a firm with no capacity; give it a capacity "
                      "if it could produce more",
                      market_name(market, i), number_rounded(point[i], 6).text);
    }
}

static void release(Market *market)
{
    Cournot *cournot = (Cournot *)market;
    for (size_t i = 0; i < market->count; i++)
        cost_release(cournot->costs[i]);
    free((void *)cournot->costs);
    free(cournot);
}

const Rules cournot_rules = {
    .name = "Cournot",
    .action = "output",
    .one_price = true,
    .range = range,
    .rivals = rivals_of,
    .best_reply = best_reply,
    .nearest_peak = nearest_peak,
    .account = account,
    .totals = totals,
    .review = review,
    .release = release,
};
