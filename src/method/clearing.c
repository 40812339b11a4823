#include "method/clearing.h"

#include "base/sum.h"
#include "formula/analysis/solvers.h"

#include <float.h>
#include <stdlib.h>

enum {
    WORK_BETWEEN_WATCHES = 1 << 14
};

bool clearing_init(Clearing *clearing, const Cournot *cournot, const Watch *watch, Error *error)
{
    const size_t count = cournot->market.count;
    *clearing = (Clearing){
        .cournot = cournot,
        .watch = watch,
        .outputs = calloc(count, sizeof *clearing->outputs),
        .open = calloc(count, sizeof *clearing->open),
        .offers = calloc(count, sizeof *clearing->offers),
    };
    return (clearing->outputs && clearing->open && clearing->offers) || fail_memory(error);
}

void clearing_free(Clearing *clearing)
{
    free(clearing->outputs);
    free(clearing->open);
    free(clearing->offers);
    *clearing = (Clearing){0};
}

static bool proceed(Clearing *clearing)
{
    if (++clearing->work == WORK_BETWEEN_WATCHES) {
        clearing->work = 0;
        clearing->stopped |= !watch_proceed(clearing->watch, "clearing the market", 0, 0);
    }
    return !clearing->stopped;
}

static double demand(const Cournot *cournot, double price)
{
    return (cournot->alpha - price) / cournot->beta;
}

double excess_nearby(Clearing *clearing, const double *point, double price, size_t held,
                     double output)
{
    const Cournot *cournot = clearing->cournot;
    Sum total = {.high = output};
    for (size_t i = 0; i < cournot->market.count && proceed(clearing); i++)
        if (i != held)
            sum_add(&total, cost_descend(cournot->costs[i], OBJECTIVE_SUPPLY, price, point[i]));
    return clearing->stopped ? 0 : sum_value(total) - demand(cournot, price);
}

/* One search for the clearing price. A firm that supplies the same at both ends of the bracket
 * supplies that throughout, so the passes soon shrink to the firms near the margin. */
typedef struct Auction {
    Clearing *clearing;
    Supply supply;
    const double *point;
    Interval prices; /* the bracket */
    double guess, excess_at_guess;
    size_t open_count;
    Sum closed; /* the supply of the other firms */
} Auction;

static double offer(const Auction *auction, size_t firm, double price)
{
    const Cost *cost = auction->clearing->cournot->costs[firm];
    const Range within = auction->clearing->outputs[firm];
    if (auction->supply == SUPPLY_GLOBAL)
        return cost_minimiser(cost, OBJECTIVE_SUPPLY, price, within);
    return clamp(cost_descend(cost, OBJECTIVE_SUPPLY, price, auction->point[firm]), within.low,
                 within.high);
}

/* Firms that share a cost and start alike stay alike, until the jump is shared out. */
static bool follows_its_twin(const Auction *auction, size_t k)
{
    Cost *const *costs = auction->clearing->cournot->costs;
    const size_t *open = auction->clearing->open;
    return k > 0 && costs[open[k]] == costs[open[k - 1]] &&
           auction->point[open[k]] == auction->point[open[k - 1]];
}

/* Makes the price just tried an end of the bracket; both ends, if it clears the market exactly. */
static void narrow(Auction *auction, double price, double excess)
{
    Clearing *clearing = auction->clearing;
    size_t kept = 0;
    for (size_t k = 0; k < auction->open_count; k++) {
        Range *outputs = &clearing->outputs[clearing->open[k]];
        if (excess <= 0)
            outputs->low = clearing->offers[k];
        if (excess >= 0)
            outputs->high = clearing->offers[k];
        if (outputs->low < outputs->high)
            clearing->open[kept++] = clearing->open[k];
        else
            sum_add(&auction->closed, outputs->low);
    }
    auction->open_count = kept;
    if (excess <= 0)
        auction->prices.low = price;
    if (excess >= 0)
        auction->prices.high = price;
}

static double try_price(double price, void *context)
{
    Auction *auction = context;
    Clearing *clearing = auction->clearing;
    if (price == auction->guess)
        return auction->excess_at_guess;
    Sum total = auction->closed;
    for (size_t k = 0; k < auction->open_count; k++) {
        if (!proceed(clearing))
            return 0;
        clearing->offers[k] = follows_its_twin(auction, k)
                                  ? clearing->offers[k - 1]
                                  : offer(auction, clearing->open[k], price);
        sum_add(&total, clearing->offers[k]);
    }
    const double excess = sum_value(total) - demand(clearing->cournot, price);
    narrow(auction, price, excess);
    return excess;
}

static void open_firms(Auction *auction, size_t held)
{
    Clearing *clearing = auction->clearing;
    const Cournot *cournot = clearing->cournot;
    for (size_t i = 0; i < cournot->market.count; i++) {
        if (i == held) {
            clearing->outputs[i] = (Range){auction->point[i], auction->point[i]};
            sum_add(&auction->closed, auction->point[i]);
        } else {
            clearing->outputs[i] = cost_terms(cournot->costs[i])->range;
            clearing->open[auction->open_count++] = i;
        }
    }
}

/* Supply at any price would fetch a price on the other side of the answer, so one trial gives a
 * bracket. The margin keeps rounding from closing it. */
static void find_price(Auction *auction, double guess)
{
    const Cournot *cournot = auction->clearing->cournot;
    auction->excess_at_guess = try_price(guess, auction);
    auction->guess = guess;
    const double correction = cournot->beta * auction->excess_at_guess;
    const double margin = 1e-12 * (cournot->alpha + fabs(guess) + fabs(correction));
    const double beyond = guess - correction - copysign(margin, correction);
    if (correction != 0)
        rising_root(try_price, auction, (Interval){fmin(guess, beyond), fmax(guess, beyond)});
}

static double width(Range range)
{
    return range.high - range.low;
}

/* Shares out what demand leaves over after each firm's lower supply: to the firms that jump one
 * after another, and to those that differ only by rounding in proportion. */
static size_t share_out(const Auction *auction, double *point)
{
    const Clearing *clearing = auction->clearing;
    const Cournot *cournot = clearing->cournot;
    const double price = auction->prices.low;
    const double least_jump = 1e-12 * (cournot->alpha + fabs(price)) / cournot->beta;
    for (size_t i = 0; i < cournot->market.count; i++)
        point[i] = clearing->outputs[i].low;
    Sum wanted = {.high = demand(cournot, price) - sum_of(point, cournot->market.count)};
    size_t partway = NO_FIRM;
    double slack = 0;
    for (size_t k = 0; k < auction->open_count; k++) {
        const size_t i = clearing->open[k];
        const Range outputs = clearing->outputs[i];
        const double left = sum_value(wanted);
        if (width(outputs) <= least_jump) {
            slack += point[i] > 0 ? width(outputs) : 0;
        } else if (partway == NO_FIRM && left > 0) {
            partway = left < width(outputs) ? i : NO_FIRM;
            point[i] = partway == i ? fmin(outputs.low + left, outputs.high) : outputs.high;
            sum_add(&wanted, outputs.low - point[i]);
        }
    }
    const double share = slack > 0 ? clamp(sum_value(wanted) / slack, 0, 1) : 0;
    for (size_t k = 0; k < auction->open_count; k++) {
        const size_t i = clearing->open[k];
        if (width(clearing->outputs[i]) <= least_jump && point[i] > 0)
            point[i] += share * width(clearing->outputs[i]);
    }
    return partway;
}

size_t clear_market(Clearing *clearing, Supply supply, size_t held, double *point)
{
    const Cournot *cournot = clearing->cournot;
    Auction auction = {
        .clearing = clearing, .supply = supply, .point = point, .guess = (double)NAN};
    open_firms(&auction, held);
    const double present = cournot_price(cournot, sum_of(point, cournot->market.count));
    find_price(&auction, supply == SUPPLY_NEARBY ? present : 0);
    return clearing->stopped ? NO_FIRM : share_out(&auction, point);
}
