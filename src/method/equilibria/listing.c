#include "method/equilibria/listing.h"

#include "base/array.h"
#include "base/sum.h"

#include <stdlib.h>
#include <string.h>

enum {
    WORK_BETWEEN_LOOKS = 20000, /* at the clock */
    MOST_NUMBERS = 1 << 26,     /* in all the points of a list: half a gibibyte */
};

/* Two roots that meet are known to only half the digits, so points this near count as one. */
static const double NEARNESS = 1e-7;

bool listing_open(Listing *listing, const Market *market, const Lister *lister,
                  const EquilibriaOptions *options, const Watch *watch, Error *error)
{
    *listing = (Listing){
        .market = market,
        .lister = lister,
        .options = *options,
        .list.tolerance = options->tolerance > 0 ? options->tolerance : market->tolerance,
        .watch = watch,
        .deadline = options->seconds > 0 ? clock_seconds() + options->seconds : HUGE_VAL,
        .work = WORK_BETWEEN_LOOKS,
        .actions = calloc(market->count, sizeof *listing->actions),
    };
    listing->out_of_memory =
        !listing->actions || !groups_find(&listing->groups, market, &lister->likeness, error);
    return !listing->out_of_memory;
}

void listing_lacks(Listing *listing, Coverage reason)
{
    if (reason > listing->list.coverage)
        listing->list.coverage = reason;
}

static bool stopped(const Listing *listing)
{
    return listing->out_of_memory || listing->list.coverage >= COVERAGE_LIMIT;
}

bool listing_proceed(Listing *listing, size_t work)
{
    listing->work += work;
    if (listing->work >= WORK_BETWEEN_LOOKS && !stopped(listing)) {
        listing->work = 0;
        if (!watch_proceed(listing->watch, "listing equilibria", floor(100 * listing->done),
                           listing->done > 0 ? 100 : 0))
            listing_lacks(listing, COVERAGE_INTERRUPTED);
        else if (clock_seconds() > listing->deadline)
            listing_lacks(listing, COVERAGE_SECONDS);
    }
    return !stopped(listing);
}

/* `size` is the sum of a point's actions, which sets the scale of rounding in any of them. */
static bool near(double one, double other, double size)
{
    return fabs(one - other) <= NEARNESS * fmax(one, other) + 1e-11 * size;
}

/* Zero for the same point, and negative if `one` is listed first. */
static int compare(const double *one, const double *other, size_t count)
{
    const double sum = sum_of(one, count), other_sum = sum_of(other, count);
    size_t i = 0;
    while (i < count && near(one[i], other[i], sum))
        i++;
    if (i == count)
        return 0;
    if (!near(sum, other_sum, sum))
        return sum > other_sum ? -1 : 1;
    return one[i] > other[i] ? -1 : 1;
}

/* Whether `point` is listed, and where it is or belongs. */
static bool locate(const Listing *listing, const double *point, size_t *place)
{
    size_t low = 0, high = listing->list.count;
    while (low < high) {
        *place = low + (high - low) / 2;
        const int order = compare(point, listing->list.items[*place].point, listing->market->count);
        if (order == 0)
            return true;
        if (order < 0)
            high = *place;
        else
            low = *place + 1;
    }
    *place = low;
    return false;
}

/* Takes over the item's point. NULL if the list is full. */
static Equilibrium *insert(Listing *listing, size_t place, Equilibrium item)
{
    Equilibria *list = &listing->list;
    if (list->count == listing->options.limit ||
        list->count > MOST_NUMBERS / listing->market->count)
        listing_lacks(listing, COVERAGE_LIMIT);
    else if (!RESERVE(list->items, list->capacity, list->count + 1))
        listing->out_of_memory = true;
    else {
        memmove(list->items + place + 1, list->items + place,
                (list->count++ - place) * sizeof *list->items);
        list->items[place] = item;
        return &list->items[place];
    }
    free(item.point);
    return NULL;
}

static void gather(Listing *listing, const double *point)
{
    for (size_t i = 0; i < listing->market->count; i++)
        listing->actions[i] = point[listing->groups.firms[i]];
}

/* The gathered actions as a new point. */
static double *scatter(Listing *listing)
{
    double *point = calloc(listing->market->count, sizeof *point);
    if (!point) {
        listing->out_of_memory = true;
        return NULL;
    }
    for (size_t i = 0; i < listing->market->count; i++)
        point[listing->groups.firms[i]] = listing->actions[i];
    return point;
}

/* Identical firms whose actions differ only by rounding would count as further arrangements. */
static void level_out(Listing *listing)
{
    const Groups *groups = &listing->groups;
    double *actions = listing->actions;
    const double size = sum_of(actions, listing->market->count);
    for (size_t g = 0; g < groups->count; g++)
        for (size_t i = groups->starts[g] + 1; i < groups->starts[g + 1]; i++)
            if (near(actions[i], actions[i - 1], size))
                actions[i] = actions[i - 1];
}

/* The item that stands for `candidate`, old or new, or NULL. It lasts until the next is added. */
static Equilibrium *admit(Listing *listing, const double *candidate)
{
    const Market *market = listing->market;
    gather(listing, candidate);
    groups_sort(&listing->groups, listing->actions);
    level_out(listing);
    double *point = scatter(listing);
    if (!point)
        return NULL;
    listing->work += 20 * market->count;
    market->rules->review(market, point, NULL);
    size_t place = 0;
    if (locate(listing, point, &place)) {
        free(point);
        return &listing->list.items[place];
    }
    if (!(market_gap(market, point) <= listing->list.tolerance)) {
        free(point);
        listing_lacks(listing, COVERAGE_UNDECIDED);
        return NULL;
    }
    Equilibrium item = {point, groups_arrangements(&listing->groups, listing->actions), false, 0};
    item.stable = listing->lister->stable(listing, point);
    if (!stopped(listing))
        return insert(listing, place, item);
    free(point);
    return NULL;
}

void listing_offer(Listing *listing, const double *point)
{
    admit(listing, point);
}

/* Continua that share a point are one. */
static void join(Equilibria *list, Equilibrium *item, size_t continuum)
{
    const size_t old = item->continuum;
    for (size_t i = 0; old != 0 && i < list->count; i++)
        if (list->items[i].continuum == old)
            list->items[i].continuum = continuum;
    item->continuum = continuum;
    item->stable = false;
}

void listing_offer_continuum(Listing *listing, const double *one, const double *other)
{
    if (compare(one, other, listing->market->count) == 0) {
        admit(listing, one);
        return;
    }
    const size_t continuum = ++listing->list.continua;
    const double *ends[] = {one, other};
    for (size_t i = 0; i < COUNT_OF(ends); i++) {
        Equilibrium *item = admit(listing, ends[i]);
        if (item) {
            join(&listing->list, item, continuum);
            listing_lacks(listing, COVERAGE_CONTINUUM);
        }
    }
}

/* Joining leaves gaps among the numbers of the continua. */
static void number_continua(Listing *listing)
{
    Equilibria *list = &listing->list;
    size_t *numbers = calloc(list->continua + 1, sizeof *numbers);
    if (!numbers) {
        listing->out_of_memory = true;
        return;
    }
    list->continua = 0;
    for (size_t i = 0; i < list->count; i++) {
        const size_t old = list->items[i].continuum;
        if (old != 0 && numbers[old] == 0)
            numbers[old] = ++list->continua;
        list->items[i].continuum = numbers[old];
    }
    free(numbers);
}

/* Each item's other arrangements follow it. */
static void spell_out(Listing *listing)
{
    for (size_t i = 0; i < listing->list.count; i++) {
        Equilibrium item = listing->list.items[i];
        gather(listing, item.point);
        while (groups_rearrange(&listing->groups, listing->actions)) {
            item.point = scatter(listing);
            if (!item.point || !insert(listing, ++i, item))
                return;
        }
    }
}

bool listing_close(Listing *listing, Equilibria *list, Error *error)
{
    number_continua(listing);
    if (listing->options.every_arrangement && !listing->out_of_memory)
        spell_out(listing);
    groups_free(&listing->groups);
    free(listing->actions);
    *list = listing->list;
    if (!listing->out_of_memory)
        return true;
    equilibria_free(list);
    return fail_memory(error);
}
