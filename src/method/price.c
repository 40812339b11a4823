/* The price method. Its first iteration clears the market by one price, which maximises the
 * potential unless supply jumps over demand. Each later one repairs what such a jump has left: the
 * firms that have regret move, and the market is cleared again with every firm on its new branch.
 * The potential rises each time, so the repairs end, and only at an equilibrium. */
#include "method/methods.h"

#include "base/array.h"
#include "base/number.h"
#include "base/sum.h"
#include "method/clearing.h"
#include "method/polish.h"
#include "method/potential.h"

#include <stdlib.h>
#include <string.h>

typedef struct Price {
    Clearing clearing;
    double *next;   /* the point in the making */
    size_t partway; /* the firm in whose jump demand fell, or NO_FIRM */
    size_t movers;  /* in the last repair; 0 before the first */
    bool cleared;
    bool settled; /* nothing but rounding is left to gain */
} Price;

static bool clear_globally(Search *search, Error *error)
{
    Price *price = search->state;
    const Cournot *cournot = cournot_of(search->market);
    double *next = price->next;
    price->clearing.stopped = false;
    const size_t firm = price->partway =
        clear_market(&price->clearing, SUPPLY_GLOBAL, NO_FIRM, next);
    if (firm != NO_FIRM) {
        const double rivals = sum_of(next, search->market->count) - next[firm];
        next[firm] = cournot_rules.best_reply(search->market, firm, rivals, next[firm]).action;
        if (!polish(cournot, next, search->watch, error))
            return false;
    }
    price->cleared = !price->clearing.stopped;
    return true;
}

static bool repair(Search *search, Error *error)
{
    Price *price = search->state;
    const Cournot *cournot = cournot_of(search->market);
    const size_t movers = move_in_turn(cournot, price->next, cournot_rules.best_reply);
    if (!polish(cournot, price->next, search->watch, error))
        return false;
    price->movers = movers;
    /* A formula can round worse than was allowed for, and so show regrets that no move removes. */
    const Rise rise = potential_rise(cournot, search->point, price->next);
    price->settled = !(rise.value > rise.noise);
    return true;
}

static bool iterate(Search *search, Error *error)
{
    Price *price = search->state;
    const size_t size = search->market->count * sizeof *search->point;
    memcpy(price->next, search->point, size);
    if (!(price->cleared ? repair : clear_globally)(search, error))
        return false;
    memcpy(search->point, price->next, size);
    const Unrest unrest =
        unrest_at(cournot_of(search->market), search->point, cournot_rules.best_reply);
    search->current.improved = unrest.gains < search->gap;
    search->gap = unrest.gains;
    price->settled |= unrest.movers == 0;
    return true;
}

static void explain(const Search *search, int digits, Buffer *text)
{
    const Price *price = search->state;
    const double total = sum_of(search->point, search->market->count);
    if (!price->cleared)
        buffer_add(text, "Every firm stands at its least output. ");
    else if (price->movers > 0)
        buffer_format(text, "%zu %s to a better reply, and the market was cleared again. ",
                      price->movers, price->movers == 1 ? "firm moved" : "firms moved in turn");
    else if (price->partway != NO_FIRM)
        buffer_format(text,
                      "Supply jumps over demand where %s changes its output, so that firm took "
                      "its best reply and the others adjusted. ",
                      market_name(search->market, price->partway));
    else
        buffer_add(text, "One price makes supply meet demand. ");
    buffer_format(text, "The total is %s, at a price of %s.", number_rounded(total, digits).text,
                  number_rounded(cournot_price(cournot_of(search->market), total), digits).text);
}

static void conclude(const Search *search, int digits, Buffer *text)
{
    if (((const Price *)search->state)->settled && search->status == STATUS_LIMIT)
        buffer_format(text,
                      "The gap that is left, %s, is rounding error, which no method can remove. "
                      "Try `set tolerance auto`, or a larger number.",
                      number_rounded(search->gap, digits).text);
}

static bool start(Search *search, const double *from, Error *error)
{
    (void)from;
    const Market *market = search->market;
    Price *price = search->state = calloc(1, sizeof *price);
    if (price)
        price->next = calloc(market->count, sizeof *price->next);
    if (!price || !price->next)
        return fail_memory(error);
    for (size_t i = 0; i < market->count; i++)
        search->point[i] = cournot_rules.range(market, i).low;
    search->gap = unrest_at(cournot_of(market), search->point, cournot_rules.best_reply).gains;
    return clearing_init(&price->clearing, cournot_of(market), search->watch, error);
}

/* A gap within the tolerance is no reason to stop: the outputs would have only half the digits. */
static Status judge(const Search *search)
{
    if (!((const Price *)search->state)->settled)
        return STATUS_RUNNING;
    return search->gap <= search->options.tolerance ? STATUS_EQUILIBRIUM : STATUS_LIMIT;
}

static void release(void *state)
{
    Price *price = state;
    clearing_free(&price->clearing);
    free(price->next);
    free(price);
}

static const Step steps[] = {
    {"Clear the market by one price", iterate, explain},
};

const Method method_price = {
    .name = "price",
    .title = "Price search",
    .rules = &cournot_rules,
    .steps = steps,
    .step_count = COUNT_OF(steps),
    .start = start,
    .judge = judge,
    .explain = explain,
    .conclude = conclude,
    .release = release,
};
