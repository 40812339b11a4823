/* The equilibria of a Cournot market. The ends of all branches cut the prices into *cells*, in each
 * of which a firm has a fixed set of branches to choose from. Bounds on the total rule out most
 * cells in bulk, and the combinations of branches are searched in the others. */
#include "base/array.h"
#include "base/sum.h"
#include "method/equilibria/choices.h"
#include "method/equilibria/combination.h"
#include "method/equilibria/stability.h"

#include <stdlib.h>

typedef struct Cells {
    Listing *listing;
    const Cournot *cournot;
    ReplyBranches branches;
    size_t *starts; /* of each group's branches, and past the last */
    double *cuts;   /* rising; cell k lies between cuts k and k + 1 */
    size_t cut_count;
    Choices choices;
    Combination combination;
} Cells;

static bool trace_branches(Cells *cells)
{
    const Groups *groups = &cells->listing->groups;
    cells->starts = calloc(groups->count + 1, sizeof *cells->starts);
    if (!cells->starts || !RESERVE(cells->branches.items, cells->branches.capacity, groups->count))
        return false;
    for (size_t g = 0; g < groups->count && listing_proceed(cells->listing, 100); g++) {
        const Cost *cost = cells->cournot->costs[groups->firms[groups->starts[g]]];
        if (!branches_add(&cells->branches, cells->cournot, cost))
            return false;
        cells->starts[g + 1] = cells->branches.count;
    }
    return true;
}

static int rising(const void *one, const void *other)
{
    const double a = *(const double *)one, b = *(const double *)other;
    return (a > b) - (a < b);
}

static bool cut_prices(Cells *cells)
{
    const Range all = price_range(cells->cournot);
    double *cuts = cells->cuts = calloc(2 * cells->branches.count + 2, sizeof *cuts);
    if (!cuts)
        return false;
    size_t count = 0;
    cuts[count++] = all.low;
    cuts[count++] = all.high;
    for (size_t k = 0; k < cells->branches.count; k++) {
        const Range prices = cells->branches.items[k].prices;
        if (prices.low > all.low && prices.low < all.high && prices.low != cuts[count - 1])
            cuts[count++] = prices.low;
        if (prices.high > all.low && prices.high < all.high)
            cuts[count++] = prices.high;
    }
    qsort(cuts, count, sizeof *cuts, rising);
    for (size_t k = 0; k < count; k++)
        if (k == 0 || cuts[k] != cuts[k - 1])
            cuts[cells->cut_count++] = cuts[k];
    return true;
}

static bool make_room(Cells *cells)
{
    const size_t firms = cells->cournot->market.count;
    Combination *combination = &cells->combination;
    *combination = (Combination){
        .listing = cells->listing,
        .cournot = cells->cournot,
        .terms = calloc(firms, sizeof *combination->terms),
        .point = calloc(firms, sizeof *combination->point),
        .other_point = calloc(firms, sizeof *combination->other_point),
    };
    return combination->terms && combination->point && combination->other_point;
}

/* The totals that clear the market at some of `prices`, padded for rounding. */
static Range demand_at(const Cournot *cournot, Range prices)
{
    const double padding = 8 * price_slack(cournot);
    return (Range){(cournot->alpha - prices.high - padding) / cournot->beta,
                   (cournot->alpha - prices.low + padding) / cournot->beta};
}

/* Within one cell, a branch that overlaps the prices covers them. */
static bool overlaps(const ReplyBranch *branch, Range prices)
{
    return branch->prices.low < prices.high && branch->prices.high > prices.low;
}

static Range member_outputs(const Cells *cells, size_t group, Range prices)
{
    Range hull = {HUGE_VAL, -HUGE_VAL};
    const ReplyBranch *branches = cells->branches.items;
    for (size_t k = cells->starts[group]; k < cells->starts[group + 1]; k++) {
        if (!overlaps(&branches[k], prices))
            continue;
        const Range outputs = branch_outputs(&branches[k], prices);
        hull = (Range){fmin(hull.low, outputs.low), fmax(hull.high, outputs.high)};
    }
    return hull;
}

static bool may_clear(const Cells *cells, Range prices)
{
    const Groups *groups = &cells->listing->groups;
    Sum least = {0}, most = {0};
    for (size_t g = 0; g < groups->count; g++) {
        if (!listing_proceed(cells->listing, 4))
            return false;
        const Range outputs = member_outputs(cells, g, prices);
        sum_add(&least, (double)group_size(groups, g) * outputs.low);
        sum_add(&most, (double)group_size(groups, g) * outputs.high);
    }
    const Range demand = demand_at(cells->cournot, prices);
    return sum_value(least) <= demand.high && sum_value(most) >= demand.low;
}

static void add_term(Cells *cells, const Option *option, size_t first, size_t count)
{
    const Groups *groups = &cells->listing->groups;
    cells->combination.terms[cells->combination.count++] =
        (Term){option->branch, groups->firms + groups->starts[option->group] + first, count, 0};
}

/* A group with one branch in the cell becomes a term at once. The others have options. */
static bool open_cell(Cells *cells, Range prices)
{
    const Groups *groups = &cells->listing->groups;
    Choices *choices = &cells->choices;
    Sum least = {0}, most = {0};
    choices->count = cells->combination.count = 0;
    for (size_t g = 0; g < groups->count; g++) {
        const size_t first = choices->count, members = group_size(groups, g);
        for (size_t k = cells->starts[g]; k < cells->starts[g + 1]; k++) {
            const ReplyBranch *branch = &cells->branches.items[k];
            if (overlaps(branch, prices) &&
                !choices_add(choices, branch, g, members, branch_outputs(branch, prices)))
                return false;
        }
        if (choices->count == first + 1) {
            const Option *only = &choices->options[--choices->count];
            add_term(cells, only, 0, members);
            sum_add(&least, (double)members * only->each.low);
            sum_add(&most, (double)members * only->each.high);
        }
    }
    const Range demand = demand_at(cells->cournot, prices);
    return choices_begin(choices,
                         (Range){demand.low - sum_value(most), demand.high - sum_value(least)});
}

static void search_cell(Cells *cells, Range prices)
{
    if (!open_cell(cells, prices)) {
        cells->listing->out_of_memory = true;
        return;
    }
    const size_t settled = cells->combination.count;
    while (choices_next(&cells->choices, cells->listing)) {
        cells->combination.count = settled;
        for (size_t k = 0; k < cells->choices.count; k++) {
            const Option *option = &cells->choices.options[k];
            if (option->taken > 0)
                add_term(cells, option, option->members - option->left, option->taken);
        }
        combination_clear(&cells->combination, prices);
    }
}

/* The cells between two cuts. Halving keeps the depth to the logarithm of their number. */
static void search_cells(Cells *cells, size_t first, size_t last)
{
    const Range prices = {cells->cuts[first], cells->cuts[last]};
    cells->listing->done = (double)first / (double)cells->cut_count;
    if (!may_clear(cells, prices))
        return;
    if (last == first + 1) {
        search_cell(cells, prices);
        return;
    }
    search_cells(cells, first, first + (last - first) / 2);
    search_cells(cells, first + (last - first) / 2, last);
}

static void search(Listing *listing)
{
    Cells cells = {.listing = listing, .cournot = cournot_of(listing->market)};
    if (trace_branches(&cells) && cut_prices(&cells) && make_room(&cells))
        search_cells(&cells, 0, cells.cut_count - 1);
    else
        listing->out_of_memory = true;
    /* The potential has a maximum, so an empty list can only mean that rounding lost it. */
    if (listing->list.count == 0)
        listing_lacks(listing, COVERAGE_UNDECIDED);
    free(cells.branches.items);
    free(cells.starts);
    free(cells.cuts);
    choices_free(&cells.choices);
    free(cells.combination.terms);
    free(cells.combination.point);
    free(cells.combination.other_point);
}

static uint64_t hash_firm(const Market *market, size_t firm)
{
    return cost_hash(cournot_of(market)->costs[firm]);
}

static bool exchangeable(const Market *market, size_t one, size_t other)
{
    const Cournot *cournot = cournot_of(market);
    return cost_same(cournot->costs[one], cournot->costs[other]);
}

static bool is_stable(Listing *listing, const double *point)
{
    return cournot_is_stable(listing->market, point);
}

const Lister cournot_lister = {
    .rules = &cournot_rules,
    .likeness = {hash_firm, exchangeable},
    .search = search,
    .stable = is_stable,
};
