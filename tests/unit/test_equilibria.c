/* The list of a Cournot market's equilibria, against searches that share no code with it. */
#include "base/array.h"
#include "base/sum.h"
#include "method/methods.h"
#include "support/lists.h"
#include "support/markets.h"
#include "support/near.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_rng.h>
#include <stdio.h>
#include <string.h>

#ifndef SEEDS
#define SEEDS 100
#endif

/* Quadratic costs: each firm is at zero, inside or at capacity, and each pattern has a formula. */

typedef struct Quadratic {
    double linear, square, setup, capacity;
} Quadratic;

static double quadratic_profit(const Quadratic *firm, double rivals, double x)
{
    return (100 - rivals - x - firm->linear - firm->square * x) * x - (x > 0 ? firm->setup : 0);
}

static bool is_best_for_all(const Quadratic *firms, size_t count, const double *point)
{
    for (size_t i = 0; i < count; i++) {
        const Quadratic *firm = &firms[i];
        const double rivals = sum_of(point, count) - point[i];
        const double peak = (100 - rivals - firm->linear) / (2 + 2 * firm->square);
        const double best = fmax(fmax(0, quadratic_profit(firm, rivals, firm->capacity)),
                                 quadratic_profit(firm, rivals, clamp(peak, 0, firm->capacity)));
        if (!(point[i] >= 0 && point[i] <= firm->capacity &&
              quadratic_profit(firm, rivals, point[i]) >= best - 1e-11))
            return false;
    }
    return true;
}

/* False if some pattern has a line of solutions, for which there is no formula. */
static bool enumerate_patterns(const Quadratic *firms, Points *points)
{
    const size_t count = points->firms;
    for (size_t pattern = 0; pattern < (size_t)pow(3, (double)count); pattern++) {
        double point[POINT_FIRMS_MOST], above = 100, below = 1;
        for (size_t i = 0, rest = pattern; i < count; i++, rest /= 3) {
            const double slope = 1 / (1 + 2 * firms[i].square);
            point[i] = rest % 3 == 2 ? firms[i].capacity : 0;
            above += rest % 3 == 1 ? slope * firms[i].linear : -point[i];
            below += rest % 3 == 1 ? slope : 0;
        }
        if (fabs(above) < 1e-9 && fabs(below) < 1e-9)
            return false;
        for (size_t i = 0, rest = pattern; i < count; i++, rest /= 3)
            if (rest % 3 == 1)
                point[i] = (above / below - firms[i].linear) / (1 + 2 * firms[i].square);
        if (is_best_for_all(firms, count, point))
            points_add(points, point);
    }
    return true;
}

static Cournot *quadratic_market(const Quadratic *firms, size_t count)
{
    Error error;
    Cournot *cournot = cournot_new(100, 1, &error);
    assert_non_null(cournot);
    for (size_t i = 0; i < count; i++) {
        char text[100];
        snprintf(text, sizeof text, "%.17g x * %.17g x x * * +", firms[i].linear, firms[i].square);
        const CostTerms terms = {test_formula(text), firms[i].setup, {0, firms[i].capacity}, true};
        Cost *cost = cost_new(&terms, 1, &error);
        assert_non_null(cost);
        assert_true(cournot_add_firm(cournot, "f", cost, &error));
        cost_release(cost);
        formula_release(terms.formula);
    }
    return cournot;
}

static double pick(gsl_rng *random, double least, double step, unsigned long steps)
{
    return least + step * (double)gsl_rng_uniform_int(random, steps);
}

/* Round numbers make for ties, and for equilibria on the very ends of branches. */
static void draw_quadratics(unsigned seed, Quadratic *firms, size_t count)
{
    static const double squares[] = {0, 0, 0.5, -0.25, -0.6, -0.75, -0.9, -1, -1.25};
    gsl_rng *random = gsl_rng_alloc(gsl_rng_mt19937);
    assert_non_null(random);
    gsl_rng_set(random, seed);
    for (size_t i = 0; i < count; i++) {
        firms[i].square = squares[gsl_rng_uniform_int(random, COUNT_OF(squares))];
        firms[i].linear = pick(random, firms[i].square < 0 ? 60 : 40, 5, 5);
        firms[i].setup = pow(pick(random, 0, 5, 3), 2);
        firms[i].capacity = pick(random, 10, 10, 4);
        if (i > 0 && gsl_rng_uniform_int(random, 3) == 0)
            firms[i] = firms[i - 1];
    }
    gsl_rng_free(random);
}

static void test_quadratic_markets_match_every_pattern(void **state)
{
    (void)state;
    size_t compared = 0, several = 0;
    for (unsigned seed = 1; seed <= 20 * SEEDS; seed++) {
        Quadratic firms[POINT_FIRMS_MOST] = {0};
        Points points = {.firms = 1 + seed % 6, .within = 1e-9};
        draw_quadratics(seed, firms, points.firms);
        if (!enumerate_patterns(firms, &points))
            continue;
        Cournot *cournot = quadratic_market(firms, points.firms);
        Equilibria list = complete_list(&cournot->market);
        assert_list_is(&list, &points, seed);
        compared++;
        several += list.count > 1;
        equilibria_free(&list);
        market_free(&cournot->market);
    }
    assert_true(compared > 15 * (size_t)SEEDS && several > 5 * (size_t)SEEDS);
}

/* Any costs: each firm is held at an end or a kink, or is free and starts from a point of a grid.
 * Newton's method then solves the first-order conditions of the free ones. */

enum {
    HELD_PLACES = 3,
    PLACES = HELD_PLACES + 9
};

static double place_of(const TestFirm *firm, size_t place)
{
    const Range range = firm->range;
    if (place < HELD_PLACES)
        return clamp((double[]){range.low, range.high, firm->c}[place], range.low, range.high);
    return range.low + (range.high - range.low) * pow(((double)place - 2.5) / 9, 1.5);
}

/* Returns the largest move, or NaN if a firm left its range. */
static double newton_step(const TestMarket *market, const bool *is_free, double *point)
{
    const double h = 1e-4, price = market->alpha - market->beta * sum_of(point, market->count);
    double gains[POINT_FIRMS_MOST] = {0}, slopes[POINT_FIRMS_MOST] = {0};
    double above = 0, below = 1, largest = 0;
    for (size_t i = 0; i < market->count; i++) {
        const Range range = market->firms[i].range;
        if (!is_free[i])
            continue;
        if (!(point[i] > range.low + h && point[i] < range.high))
            return NAN;
        const double left = brute_cost(market, i, point[i] - h);
        const double right = brute_cost(market, i, point[i] + h);
        const double bend = (left + right - 2 * brute_cost(market, i, point[i])) / (h * h);
        gains[i] = price - market->beta * point[i] - (right - left) / (2 * h);
        slopes[i] = 1 / (market->beta + bend);
        above += gains[i] * slopes[i];
        below += market->beta * slopes[i];
    }
    for (size_t i = 0; i < market->count; i++) {
        const double move = slopes[i] * (gains[i] - market->beta * above / below);
        point[i] += move;
        largest = fmax(largest, fabs(move));
    }
    return largest;
}

static void enumerate_places(const TestMarket *market, Points *points)
{
    for (size_t start = 0; start < (size_t)pow(PLACES, (double)market->count); start++) {
        double point[POINT_FIRMS_MOST], move = 1;
        bool is_free[POINT_FIRMS_MOST], best = true;
        for (size_t i = 0, rest = start; i < market->count; i++, rest /= PLACES) {
            point[i] = place_of(&market->firms[i], rest % PLACES);
            is_free[i] = rest % PLACES >= HELD_PLACES;
        }
        for (int k = 0; k < 15 && move > 1e-7; k++)
            move = newton_step(market, is_free, point);
        if (!(move <= 1e-7) || points_hold(points, point))
            continue;
        for (size_t i = 0; i < market->count && best; i++)
            best = brute_reply(market, i, sum_of(point, market->count) - point[i], point[i]).gain <
                   1e-9;
        if (best)
            points_add(points, point);
    }
}

static void test_mixed_markets_match_a_search_from_a_grid(void **state)
{
    (void)state;
    size_t several = 0;
    for (unsigned seed = 1; seed <= SEEDS; seed++) {
        TestMarket market = test_market(
            (Recipe){.seed = seed, .firms = 2 + seed % 2, .kinds = KINDS_ALL, .twins = seed % 3});
        Points points = {.firms = market.count, .within = 1e-4};
        enumerate_places(&market, &points);
        Equilibria list = complete_list(&market.cournot->market);
        assert_list_is(&list, &points, seed);
        several += list.count > 1;
        equilibria_free(&list);
        test_market_free(&market);
    }
    assert_true(several > SEEDS / 10);
}

static Recipe larger(unsigned seed, unsigned kinds)
{
    return (Recipe){.seed = seed, .firms = 2 + seed % 7, .kinds = kinds, .twins = seed % 2};
}

/* Whether the method reached an equilibrium; if so, it must be listed. */
static bool finds_a_member(const Method *method, const Market *market, const double *from,
                           const Equilibria *list)
{
    const SearchOptions options = {.tolerance = 1e-8, .iterations = 300};
    Error error;
    Search *search = search_new(method, market, &options, from, NULL, &error);
    assert_non_null(search);
    assert_true(search_run(search, &error));
    const bool found = search->gap <= options.tolerance;
    if (found)
        assert_at_most(distance_to_list(list, search->point, market->count), 0.05);
    search_free(search);
    return found;
}

static void test_other_methods_end_at_a_member(void **state)
{
    (void)state;
    const Method *const methods[] = {&method_price, &method_replies, &method_guided,
                                     &method_global};
    size_t found[COUNT_OF(methods)] = {0};
    for (unsigned seed = 1; seed <= SEEDS; seed++) {
        const bool for_boxes = seed % 3 != 0;
        TestMarket market = test_market(larger(seed, for_boxes ? KINDS_FOR_BOXES : KINDS_ALL));
        Equilibria list = complete_list(&market.cournot->market);
        double from[POINT_FIRMS_MOST];
        test_point(&market, seed, from);
        for (size_t k = 0; k < COUNT_OF(methods); k++)
            if (for_boxes || !methods[k]->splits_boxes)
                found[k] += finds_a_member(methods[k], &market.cournot->market,
                                           methods[k]->takes_a_start ? from : NULL, &list);
        equilibria_free(&list);
        test_market_free(&market);
    }
    for (size_t k = 0; k < COUNT_OF(methods); k++)
        assert_true(found[k] > SEEDS / 4);
}

static void test_units_and_order_change_nothing(void **state)
{
    (void)state;
    for (unsigned seed = 1; seed <= SEEDS; seed++) {
        Recipe recipe = larger(seed, KINDS_ALL);
        TestMarket plain = test_market(recipe);
        recipe.reversed = true;
        recipe.output_unit = seed % 3 ? 1e6 : 1e-6;
        recipe.money_unit = seed % 5 < 2 ? 1e9 : 1e-7;
        TestMarket other = test_market(recipe);
        Equilibria list = complete_list(&plain.cournot->market);
        Equilibria again = complete_list(&other.cournot->market);
        Points points = {.firms = plain.count, .within = 1e-8};
        for (size_t k = 0; k < again.count; k++) {
            double point[POINT_FIRMS_MOST];
            for (size_t i = 0; i < plain.count; i++)
                point[i] = again.items[k].point[plain.count - 1 - i] / recipe.output_unit;
            points_add(&points, point);
        }
        assert_int_equal(points.count, again.count);
        assert_list_is(&list, &points, seed);
        equilibria_free(&list);
        equilibria_free(&again);
        test_market_free(&plain);
        test_market_free(&other);
    }
}

static void test_stability_agrees_with_simulation(void **state)
{
    (void)state;
    size_t counts[2] = {0};
    for (unsigned seed = 1; seed <= 3 * SEEDS; seed++) {
        TestMarket market = test_market(larger(seed, seed % 3 ? KIND_CONCAVE : KINDS_ALL));
        Equilibria list = complete_list(&market.cournot->market);
        for (size_t k = 0; k < list.count && k < 20; k++) {
            const Equilibrium *item = &list.items[k];
            if (item->stable != returns_after_disturbance(&market.cournot->market, item->point))
                fail_msg("seed %u: item %zu is wrongly marked", seed, k);
            assert_at_most(brute_gap(&market, item->point), 1e-8);
            counts[item->stable]++;
        }
        equilibria_free(&list);
        test_market_free(&market);
    }
    assert_true(counts[false] > 10 && counts[true] > 10);
}

static bool stop_at_third_look(void *looks, const char *work, double done, double total)
{
    (void)work, (void)done, (void)total;
    return ++*(int *)looks < 3;
}

static void test_an_interrupted_list_keeps_what_it_found(void **state)
{
    (void)state;
    Quadratic firms[30];
    for (size_t i = 0; i < COUNT_OF(firms); i++)
        firms[i] = (Quadratic){10, 0, 30 + (double)i / 10, 100};
    Cournot *cournot = quadratic_market(firms, COUNT_OF(firms));
    int looks = 0;
    Equilibria list;
    Error error;
    assert_true(equilibria_find(&list, &cournot->market, &EQUILIBRIA_DEFAULTS,
                                &(Watch){stop_at_third_look, &looks}, &error));
    assert_int_equal(equilibria_status(&list), STATUS_INTERRUPTED);
    assert_in_range(list.count, 1, 999);
    equilibria_free(&list);
    market_free(&cournot->market);
}

int main(void)
{
    gsl_set_error_handler_off();
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_quadratic_markets_match_every_pattern),
        cmocka_unit_test(test_mixed_markets_match_a_search_from_a_grid),
        cmocka_unit_test(test_units_and_order_change_nothing),
        cmocka_unit_test(test_stability_agrees_with_simulation),
        cmocka_unit_test(test_an_interrupted_list_keeps_what_it_found),
        cmocka_unit_test(test_other_methods_end_at_a_member),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
