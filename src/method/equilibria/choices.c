#include "method/equilibria/choices.h"

#include "base/array.h"
#include "base/sum.h"

#include <stdlib.h>
#include <string.h>

enum {
    MOST_SUMS_A_GROUP = 256,
    MOST_SUMS = 1 << 22,
    MOST_MEMBERS_ONE_BY_ONE = 16,
};

bool choices_add(Choices *choices, const ReplyBranch *branch, size_t group, size_t members,
                 Range each)
{
    if (!RESERVE(choices->options, choices->capacity, choices->count + 1))
        return false;
    choices->options[choices->count++] =
        (Option){.branch = branch, .group = group, .members = members, .each = each};
    return true;
}

void choices_free(Choices *choices)
{
    free(choices->options);
    free(choices->sums);
    *choices = (Choices){0};
}

static Range hull(Range one, Range other)
{
    return (Range){fmin(one.low, other.low), fmax(one.high, other.high)};
}

static Range plus(Range sum, size_t times, Range each)
{
    return (Range){sum.low + (double)times * each.low, sum.high + (double)times * each.high};
}

static bool is_first(const Choices *choices, size_t k)
{
    return k == 0 || choices->options[k - 1].group != choices->options[k].group;
}

static bool is_last(const Choices *choices, size_t k)
{
    return k + 1 == choices->count || is_first(choices, k + 1);
}

/* What the later groups can add is kept as a union of intervals, and not as one. Firms of much the
 * same size leave holes between the sums, and one interval would send the search through every
 * subset of them before it found that the target lies in a hole. */

static int by_low(const void *one, const void *other)
{
    const double a = ((const Range *)one)->low, b = ((const Range *)other)->low;
    return (a > b) - (a < b);
}

/* Drops the sums that are not `useful`, and closes holes until few enough are left. */
static size_t merge(const Choices *choices, Range *sums, size_t count, Range useful)
{
    size_t kept = 0, merged = 0;
    for (size_t i = 0; i < count; i++)
        if (sums[i].low <= useful.high && sums[i].high >= useful.low)
            sums[kept++] = sums[i];
    if (kept == 0)
        return 0;
    qsort(sums, kept, sizeof *sums, by_low);
    const double most = clamp(MOST_SUMS / (double)choices->count, 1, MOST_SUMS_A_GROUP);
    const double hole =
        fmax((sums[kept - 1].low - sums[0].low) / most, choices->target.high - choices->target.low);
    for (size_t i = 1; i < kept; i++) {
        if (sums[i].low <= sums[merged].high + hole)
            sums[merged] = hull(sums[merged], sums[i]);
        else
            sums[++merged] = sums[i];
    }
    return merged + 1;
}

/* Replaces the sums from `start` on by those with `times` members more, each under one of the
 * `count` options. `others` bounds what the members that are not yet counted make. */
static bool add_members(Choices *choices, size_t start, const Option *options, size_t count,
                        size_t times, Range others)
{
    const size_t old = choices->sum_count - start;
    if (!RESERVE(choices->sums, choices->sum_capacity, start + old * count))
        return false;
    Range *sums = choices->sums + start;
    for (size_t k = count; k-- > 0;)
        for (size_t i = 0; i < old; i++)
            sums[k * old + i] = plus(sums[i], times, options[k].each);
    const Range useful = {choices->target.low - others.high, choices->target.high - others.low};
    choices->sum_count = start + merge(choices, sums, old * count, useful);
    return true;
}

/* Appends the sums that a group and all later ones can make. */
static bool add_group(Choices *choices, const Option *options, size_t count)
{
    const size_t start = choices->sum_count;
    const Option any = {.each = hull(options->each, options->rest)};
    if (!RESERVE(choices->sums, choices->sum_capacity, start + options->reach_count))
        return false;
    memcpy(choices->sums + start, choices->sums + options->reach,
           options->reach_count * sizeof *choices->sums);
    choices->sum_count += options->reach_count;
    if (options->members > MOST_MEMBERS_ONE_BY_ONE)
        return add_members(choices, start, &any, 1, options->members, options->before);
    for (size_t left = options->members; left-- > 0;)
        if (!add_members(choices, start, options, count, 1, plus(options->before, left, any.each)))
            return false;
    return true;
}

/* Sets `rest`, and for now `before` to bounds over every choice of the earlier groups. */
static void bound_options(Choices *choices)
{
    Option *options = choices->options;
    for (size_t k = choices->count; k-- > 0;) {
        const Option *next = &options[k + 1];
        options[k].rest = is_last(choices, k) ? options[k].each : hull(next->each, next->rest);
    }
    Range before = {0, 0};
    for (size_t k = 0; k < choices->count; k++) {
        options[k].before = before;
        if (is_first(choices, k))
            before = plus(before, options[k].members, hull(options[k].each, options[k].rest));
    }
}

bool choices_begin(Choices *choices, Range target)
{
    choices->target = target;
    choices->depth = 0;
    choices->begun = false;
    if (!RESERVE(choices->sums, choices->sum_capacity, 1))
        return false;
    choices->sums[0] = (Range){0, 0};
    choices->sum_count = 1;
    bound_options(choices);
    for (size_t k = choices->count, end = k, reach = 0; k-- > 0;) {
        Option *option = &choices->options[k];
        option->reach = reach;
        option->reach_count = choices->sum_count - reach;
        if (!is_first(choices, k))
            continue;
        reach = choices->sum_count;
        if (!add_group(choices, option, end - k))
            return false;
        end = k;
    }
    return true;
}

/* The search. */

/* The part of `counts` in which  count * step <= room,  give or take one. */
static Range counts_fitting(Range counts, double step, double room)
{
    if (step > 0)
        counts.high = fmin(counts.high, floor(room / step) + 1);
    else if (step < 0)
        counts.low = fmax(counts.low, ceil(room / step) - 1);
    return counts;
}

/* Goes down to the next option, with `taken` one above the first count to try. */
static void descend(Choices *choices)
{
    const size_t k = choices->depth++;
    Option *option = &choices->options[k];
    const Option *above = &choices->options[k > 0 ? k - 1 : 0];
    option->before = k > 0 ? plus(above->before, above->taken, above->each) : (Range){0, 0};
    option->left = is_first(choices, k) ? option->members : above->left - above->taken;
    Range counts = {is_last(choices, k) ? (double)option->left : 0, (double)option->left};
    if (option->reach_count > 0) {
        const Range *later = choices->sums + option->reach;
        const Range none = plus(option->before, option->left, option->rest);
        counts = counts_fitting(counts, option->each.low - option->rest.low,
                                choices->target.high - none.low - later->low);
        counts =
            counts_fitting(counts, option->rest.high - option->each.high,
                           none.high + later[option->reach_count - 1].high - choices->target.low);
    }
    const bool any = counts.low <= counts.high;
    option->least = any ? (size_t)counts.low : 0;
    option->taken = any ? (size_t)counts.high + 1 : 0;
}

static bool can_meet_target(const Choices *choices, const Option *option)
{
    const Range sum = plus(plus(option->before, option->taken, option->each),
                           option->left - option->taken, option->rest);
    const Range *later = choices->sums + option->reach;
    size_t low = 0, high = option->reach_count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (sum.high + later[middle].high < choices->target.low)
            low = middle + 1;
        else
            high = middle;
    }
    return low < option->reach_count && sum.low + later[low].low <= choices->target.high;
}

bool choices_next(Choices *choices, Listing *listing)
{
    if (!choices->begun) {
        choices->begun = true;
        if (choices->count == 0)
            return true;
        descend(choices);
    }
    while (choices->depth > 0 && listing_proceed(listing, 1)) {
        Option *option = &choices->options[choices->depth - 1];
        if (option->taken == option->least) {
            choices->depth--;
            continue;
        }
        option->taken--;
        if (!can_meet_target(choices, option))
            continue;
        if (choices->depth == choices->count)
            return true;
        descend(choices);
    }
    return false;
}
