/* The equilibria of a Bertrand market: every pattern is tried, if the firms are few. */
#include "method/equilibria/listing.h"
#include "method/equilibria/stability.h"
#include "method/patterns/settle.h"
#include "method/patterns/system.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static uint64_t hash_firm(const Market *market, size_t index)
{
    const BertrandFirm *firm = &bertrand_of(market)->firms[index];
    const double terms[] = {firm->gamma, firm->sigma, firm->nu, firm->d, firm->ceiling};
    uint64_t hash = firm->effect_count;
    for (size_t i = 0; i < sizeof terms / sizeof *terms; i++) {
        const double term = terms[i] + 0.0; /* which makes -0 into 0 */
        uint64_t bits = 0;
        memcpy(&bits, &term, sizeof bits);
        hash = (hash ^ bits ^ (bits >> 32)) * 0x100000001b3U;
    }
    return hash;
}

/* The weight of a rival's price in the firm's demand. */
static double weight(const BertrandFirm *firm, size_t rival)
{
    size_t low = 0, high = firm->effect_count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (firm->effects[middle].firm < rival)
            low = middle + 1;
        else
            high = middle;
    }
    return low < firm->effect_count && firm->effects[low].firm == rival ? firm->effects[low].lambda
                                                                        : 0;
}

/* Their terms must match, and so must the part that each plays in every other demand. */
static bool exchangeable(const Market *market, size_t one, size_t other)
{
    const BertrandFirm *firms = bertrand_of(market)->firms, *a = &firms[one], *b = &firms[other];
    if (a->gamma != b->gamma || a->sigma != b->sigma || a->nu != b->nu || a->d != b->d ||
        a->ceiling != b->ceiling || a->effect_count != b->effect_count)
        return false;
    for (size_t j = 0; j < a->effect_count; j++) {
        const size_t rival = a->effects[j].firm;
        if (a->effects[j].lambda != weight(b, rival == other ? one : rival))
            return false;
    }
    for (size_t i = 0; i < market->count; i++)
        if (i != one && i != other && weight(&firms[i], one) != weight(&firms[i], other))
            return false;
    return true;
}

/* A step that moves the prices by about as much as they are, for a continuum with only one end. */
static double long_step(const System *system, const double *end)
{
    double size = 0, speed = 0;
    for (size_t i = 0; i < system->bertrand->market.count; i++) {
        const BertrandFirm *firm = &system->bertrand->firms[i];
        size += end[i] + fabs(firm->gamma) / firm->sigma;
        speed += fabs(system->direction[i]);
    }
    return (size > 0 ? size : 1) / speed;
}

/* No price is negative, so a line of solutions ends on at least one side. */
static void offer_line(Listing *listing, const System *system, Range steps)
{
    double one[PATTERN_FIRMS_MOST], other[PATTERN_FIRMS_MOST];
    const bool forward = isfinite(steps.low);
    const double first = forward ? steps.low : steps.high, last = forward ? steps.high : steps.low;
    system_prices(system, first, one);
    system_prices(system, isinf(last) ? first + copysign(long_step(system, one), last) : last,
                  other);
    listing_offer_continuum(listing, one, other);
}

static void try_pattern(Listing *listing, System *system)
{
    const Solutions solutions = system_solve_any(system);
    if (solutions == SOLUTIONS_UNKNOWN)
        listing_lacks(listing, COVERAGE_UNDECIDED);
    if (solutions == SOLUTIONS_NONE)
        return;
    const Range steps = system_steps(system);
    if (range_is_empty(steps))
        return;
    if (solutions == SOLUTIONS_LINE) {
        offer_line(listing, system, steps);
    } else {
        double prices[PATTERN_FIRMS_MOST];
        system_prices(system, 0, prices);
        listing_offer(listing, prices);
    }
}

/* Tries each way to go on from the first `chosen` stances, which has `share` of the work. */
static void extend_pattern(Listing *listing, System *system, size_t chosen, const Range *bounds,
                           double share)
{
    const size_t count = listing->market->count;
    const double done = listing->done;
    Range narrowed[PATTERN_FIRMS_MOST];
    memcpy(narrowed, bounds, count * sizeof *bounds);
    if (!listing_proceed(listing, count * count))
        return;
    for (int round = 0; round < 2; round++)
        if (!stances_narrow(system->bertrand, system->pattern, chosen, narrowed))
            return;
    if (chosen == count) {
        try_pattern(listing, system);
        return;
    }
    for (StanceKind kind = 0; kind < STANCE_COUNT; kind++) {
        listing->done = done + share * kind / STANCE_COUNT;
        system->pattern[chosen] = kind;
        extend_pattern(listing, system, chosen + 1, narrowed, share / STANCE_COUNT);
    }
}

static void try_every_pattern(Listing *listing, const Bertrand *bertrand)
{
    Range bounds[PATTERN_FIRMS_MOST];
    for (size_t i = 0; i < bertrand->market.count; i++)
        bounds[i] = (Range){0, bertrand->firms[i].ceiling};
    System system;
    if (system_open(&system, bertrand))
        extend_pattern(listing, &system, 0, bounds, 1);
    else
        listing->out_of_memory = true;
    system_free(&system);
}

static bool proceed(void *listing, const char *work, double done, double total)
{
    (void)work, (void)done, (void)total;
    return listing_proceed(listing, 100 * ((Listing *)listing)->market->count);
}

/* The list is complete if best replies reach an equilibrium and can be shown to contract. */
static void follow_replies(Listing *listing, const Bertrand *bertrand)
{
    const Watch watch = {proceed, listing};
    double *point = calloc(bertrand->market.count, sizeof *point);
    Range *bounds = calloc(bertrand->market.count, sizeof *bounds);
    Settlement settlement;
    Error error;
    if (point && bounds &&
        prices_settle(bertrand, listing->list.tolerance, &watch, point, &settlement, &error)) {
        if (market_gap(&bertrand->market, point) <= listing->list.tolerance)
            listing_offer(listing, point);
        if (listing->list.count == 0 || !prices_contract(bertrand, &watch, bounds, point))
            listing_lacks(listing, COVERAGE_TOO_LARGE);
    } else {
        listing->out_of_memory = true;
    }
    free(point);
    free(bounds);
}

static void search(Listing *listing)
{
    const Bertrand *bertrand = bertrand_of(listing->market);
    if (bertrand->market.count <= PATTERN_FIRMS_MOST)
        try_every_pattern(listing, bertrand);
    else
        follow_replies(listing, bertrand);
}

static bool is_stable(Listing *listing, const double *point)
{
    return bertrand_is_stable(listing->market, point, &(Watch){proceed, listing}, listing->actions);
}

const Lister bertrand_lister = {
    .rules = &bertrand_rules,
    .likeness = {hash_firm, exchangeable},
    .search = search,
    .stable = is_stable,
};
