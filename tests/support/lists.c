#include "support/lists.h"

#include "base/sum.h"
#include "support/near.h"

#include <gsl/gsl_rng.h>
#include <string.h>

static double distance(const double *one, const double *other, size_t firms)
{
    double largest = 0;
    for (size_t i = 0; i < firms; i++)
        if (!(fabs(one[i] - other[i]) <= largest))
            largest = isnan(one[i] - other[i]) ? HUGE_VAL : fabs(one[i] - other[i]);
    return largest;
}

bool points_hold(const Points *points, const double *point)
{
    for (size_t k = 0; k < points->count; k++)
        if (distance(points->items[k], point, points->firms) <= points->within)
            return true;
    return false;
}

void points_add(Points *points, const double *point)
{
    if (points_hold(points, point))
        return;
    assert_true(points->count < POINTS_MOST);
    memcpy(points->items[points->count++], point, points->firms * sizeof *point);
}

Equilibria complete_list(const Market *market)
{
    const EquilibriaOptions options = {.limit = 100000, .every_arrangement = true};
    Equilibria list;
    Error error;
    assert_true(equilibria_find(&list, market, &options, NULL, &error));
    assert_int_equal(list.coverage, COVERAGE_COMPLETE);
    return list;
}

double distance_to_list(const Equilibria *list, const double *point, size_t firms)
{
    double least = HUGE_VAL;
    for (size_t k = 0; k < list->count; k++)
        least = fmin(least, distance(list->items[k].point, point, firms));
    return least;
}

void assert_list_is(const Equilibria *list, const Points *points, unsigned seed)
{
    for (size_t k = 0; k < points->count; k++)
        if (distance_to_list(list, points->items[k], points->firms) > points->within)
            fail_msg("seed %u: the list lacks (%g, %g, ...)", seed, points->items[k][0],
                     points->items[k][1]);
    if (list->count != points->count)
        fail_msg("seed %u: %zu are listed, not %zu", seed, list->count, points->count);
}

static void reply_in_turn(const Market *market, double *point)
{
    for (size_t i = 0; i < market->count; i++) {
        const double rivals = market->rules->rivals(market, i, point, sum_of(point, market->count));
        point[i] = market->rules->best_reply(market, i, rivals, point[i]).action;
    }
}

bool returns_after_disturbance(const Market *market, const double *point)
{
    const double size = 1e-5;
    gsl_rng *random = gsl_rng_alloc(gsl_rng_mt19937);
    assert_non_null(random);
    bool returned = true;
    for (int trial = 0; trial < 8 && returned; trial++) {
        double moved[POINT_FIRMS_MOST];
        for (size_t i = 0; i < market->count; i++) {
            const Range range = market->rules->range(market, i);
            moved[i] =
                clamp(point[i] + size * (2 * gsl_rng_uniform(random) - 1), range.low, range.high);
        }
        returned = false;
        for (int round = 0; round < 20000 && !returned; round++) {
            reply_in_turn(market, moved);
            if (distance(moved, point, market->count) > 1e4 * size)
                break;
            returned = distance(moved, point, market->count) < 1e-4 * size;
        }
    }
    gsl_rng_free(random);
    return returned;
}
