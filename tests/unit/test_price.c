#include "support/markets.h"
#include "support/near.h"

#include "base/array.h"
#include "base/sum.h"
#include "method/methods.h"
#include "method/polish.h"
#include "method/potential.h"

#include <gsl/gsl_errno.h>
#include <stdio.h>
#include <string.h>

static Search *solve_with(const Cournot *cournot, double tolerance, const Watch *watch)
{
    Error error;
    SearchOptions options = SEARCH_DEFAULTS;
    options.tolerance = tolerance;
    Search *search = search_new(&method_price, &cournot->market, &options, NULL, watch, &error);
    assert_non_null(search);
    assert_true(search_run(search, &error));
    return search;
}

/* To rounding precision, far inside the tolerance, and in a few iterations. */
static Search *solve(const Cournot *cournot)
{
    Search *search = solve_with(cournot, 0, NULL);
    assert_int_equal(search->status, STATUS_EQUILIBRIUM);
    assert_near(search->gap, market_gap(&cournot->market, search->point), 0);
    assert_at_most(search->gap, 1e-5 * cournot->market.tolerance);
    assert_in_range(search->iteration, 1, 10);
    return search;
}

static void add_firms(Cournot *cournot, size_t count, const char *postfix, double setup,
                      Range range)
{
    Error error;
    const CostTerms terms = {test_formula(postfix), setup, range, true};
    Cost *cost = cost_new(&terms, cournot->beta, &error);
    assert_non_null(cost);
    for (size_t i = 0; i < count; i++)
        assert_true(cournot_add_firm(cournot, "firm", cost, &error));
    cost_release(cost);
    formula_release(terms.formula);
}

/* With the demand 100 - Q. */
static Cournot *market_of(size_t count, const char *postfix, double setup, Range range)
{
    Error error;
    Cournot *cournot = cournot_new(100, 1, &error);
    assert_non_null(cournot);
    add_firms(cournot, count, postfix, setup, range);
    return cournot;
}

/* The first firms produce these outputs. Frees the market. */
static void assert_solution(Cournot *cournot, const double *outputs, size_t count)
{
    Search *search = solve(cournot);
    for (size_t i = 0; i < count; i++)
        assert_near(search->point[i], outputs[i], 1e-10);
    search_free(search);
    market_free(&cournot->market);
}

static void brute_force_confirms_thousands_of_markets(void **state)
{
    (void)state;
    const unsigned kinds[] = {KINDS_ALL, KINDS_FOR_BOXES, KIND_CONCAVE | KIND_SETUP};
    for (unsigned seed = 1; seed <= 3000; seed++) {
        TestMarket market = test_market((Recipe){.seed = seed,
                                                 .firms = 1 + seed % 8,
                                                 .kinds = kinds[seed % 3],
                                                 .twins = seed % 5 < 2,
                                                 .disguised = seed % 23 == 0});
        Search *search = solve(market.cournot);
        assert_at_most(brute_gap(&market, search->point), 1e-9);
        search_free(search);
        test_market_free(&market);
    }
}

static void units_and_order_change_nothing(void **state)
{
    (void)state;
    for (unsigned seed = 1; seed <= 300; seed++) {
        Recipe recipe = {.seed = seed, .firms = 1 + seed % 6, .kinds = KINDS_ALL};
        TestMarket plain = test_market(recipe);
        recipe.reversed = true;
        recipe.output_unit = seed % 2 ? 1e6 : 1e-6;
        recipe.money_unit = seed % 5 < 2 ? 1e9 : 1e-9;
        TestMarket other = test_market(recipe);
        Search *one = solve(plain.cournot);
        Search *two = solve(other.cournot);
        for (size_t i = 0; i < plain.count; i++)
            assert_near(two->point[plain.count - 1 - i] / other.output_unit, one->point[i], 1e-9);
        search_free(one);
        search_free(two);
        test_market_free(&plain);
        test_market_free(&other);
    }
}

static void textbook_markets_have_their_known_answers(void **state)
{
    (void)state;
    const Range range = {0, 100};
    assert_solution(market_of(2, "10 x * 1e15 +", 0, range), (double[]){30, 30}, 2);
    assert_solution(market_of(1, "120 x *", 0, range), (double[]){0}, 1);
    assert_solution(market_of(2, "0", 0, (Range){60, 100}), (double[]){60, 60}, 2);
    assert_solution(market_of(2, "10 x *", 1000, range), (double[]){45, 0}, 2);
    assert_solution(market_of(3, "x", 5, (Range){7, 7}), (double[]){7, 7, 7}, 3);
    assert_solution(market_of(1, "80 x * 0.7 x x * * -", 0, (Range){0, 50}), (double[]){100.0 / 3},
                    1);
    assert_solution(market_of(1, "80 x * x x * -", 0, (Range){0, 40}), (double[]){40}, 1);
}

/* The first firm's h'' is -1.49, and it would take best replies hundreds of rounds to settle. */
static void a_firm_with_falling_costs_settles_beside_a_rival(void **state)
{
    (void)state;
    Cournot *cournot = market_of(1, "54.8 x * 0.745 x x * * -", 0, (Range){0, 35});
    add_firms(cournot, 1, "10 x *", 0, (Range){0, 100});
    assert_solution(cournot, (double[]){20, 35}, 2);
}

/* With n in the market each earns (90/(n + 1))^2, and an entrant a quarter of that. */
static void identical_firms_at_the_margin_enter_as_far_as_pays(void **state)
{
    (void)state;
    const double setup = 0.001;
    Cournot *cournot = market_of(20000, "10 x *", setup, (Range){0, 100});
    Search *search = solve(cournot);
    double active = 0;
    for (size_t i = 0; i < cournot->market.count; i++)
        active += search->point[i] > 0;
    const double output = 90 / (active + 1);
    assert_near(search->point[0], output, 1e-12);
    assert_at_most(setup, output * output);
    assert_at_most(output * output / 4, setup);
    search_free(search);
    market_free(&cournot->market);
}

static void crowds_of_awkward_firms_take_few_iterations(void **state)
{
    (void)state;
    const char *const terms[] = {"x sqrt 0.01 * +", "x x * 0.5 * -", "x x * 0.6 * -",
                                 "x x * 3 * -",     "x 0.01 min +",  "1 900 x * + ln 0.01 * +"};
    for (size_t k = 0; k < COUNT_OF(terms); k++) {
        Cournot *cournot = market_of(1000, "20 x * x sqrt 0.02 * +", 0, (Range){0, 0.03});
        for (int i = 0; i < 3000; i++) {
            char postfix[80];
            snprintf(postfix, sizeof postfix, "%g x * %s", 20 + 1e-4 * (i * 37 % 1000), terms[k]);
            add_firms(cournot, 1, postfix, 0, (Range){0, 0.05 + 1e-5 * i});
        }
        search_free(solve(cournot));
        market_free(&cournot->market);
    }
}

static void a_tolerance_below_rounding_ends_at_a_limit(void **state)
{
    (void)state;
    size_t limits = 0;
    for (unsigned seed = 1; seed <= 40; seed++) {
        TestMarket market = test_market((Recipe){.seed = seed, .firms = 5, .kinds = KINDS_ALL});
        Search *search = solve_with(market.cournot, 1e-300, NULL);
        assert_int_equal(search->status, search->gap > 1e-300 ? STATUS_LIMIT : STATUS_EQUILIBRIUM);
        assert_in_range(search->iteration, 1, 10);
        limits += search->status == STATUS_LIMIT;
        search_free(search);
        test_market_free(&market);
    }
    assert_true(limits > 0);
}

static bool allow_some(void *context, const char *work, double done, double total)
{
    (void)work;
    (void)done;
    (void)total;
    return (*(int *)context)-- > 0;
}

static void a_stopped_search_can_go_on(void **state)
{
    (void)state;
    Cournot *cournot = market_of(20000, "10 x *", 0, (Range){0, 100});
    int allowed = 2;
    const Watch watch = {allow_some, &allowed};
    Search *search = solve_with(cournot, 0, &watch);
    assert_int_equal(search->status, STATUS_RUNNING);
    allowed = 1000000;
    Error error;
    assert_true(search_run(search, &error));
    assert_int_equal(search->status, STATUS_EQUILIBRIUM);
    assert_near(search->point[19999], 90.0 / 20001, 1e-12);
    search_free(search);
    market_free(&cournot->market);
}

static void assert_no_small_move_pays(const TestMarket *market, const double *point)
{
    for (size_t i = 0; i < market->count; i++) {
        const Range range = market->firms[i].range;
        const double rivals = sum_of(point, market->count) - point[i];
        for (int side = -1; side <= 1; side += 2)
            assert_at_most(brute_profit(market, i, rivals,
                                        clamp(point[i] + side * 1e-5, range.low, range.high)),
                           brute_profit(market, i, rivals, point[i]) + 1e-10);
    }
}

static void polish_climbs_to_a_local_equilibrium(void **state)
{
    (void)state;
    size_t only_local = 0;
    for (unsigned seed = 1; seed <= 1500; seed++) {
        TestMarket market = test_market((Recipe){.seed = seed,
                                                 .firms = 1 + seed % 8,
                                                 .kinds = seed % 3 ? KINDS_ALL : KIND_CONCAVE,
                                                 .twins = seed % 5 == 0});
        double start[TEST_FIRMS_MOST];
        double point[TEST_FIRMS_MOST];
        test_point(&market, seed, start);
        memcpy(point, start, market.count * sizeof *point);
        Error error;
        assert_true(polish(market.cournot, point, NULL, &error));
        assert_at_most(market_local_gap(&market.cournot->market, point), 1e-20);
        assert_at_most(0, potential_rise(market.cournot, start, point).value);
        assert_no_small_move_pays(&market, point);
        only_local += market_gap(&market.cournot->market, point) > 1;
        test_market_free(&market);
    }
    assert_true(only_local > 100);
}

/* The first two firms come to these outputs. Frees the market. */
static void assert_polished(Cournot *cournot, double *point, double first, double second)
{
    Error error;
    assert_true(polish(cournot, point, NULL, &error));
    assert_near(point[0], first, 1e-11);
    assert_near(point[1], second, 1e-11);
    market_free(&cournot->market);
}

static void polish_stays_nearby(void **state)
{
    (void)state;
    const Range range = {0, 50};
    const char *const falling = "80 x * 0.6 x x * * -";
    assert_polished(market_of(2, "10 x *", 100, range), (double[]){1, 0}, 45, 0);
    assert_polished(market_of(2, falling, 0, range), (double[]){3, 20}, 0, 25);
    assert_polished(market_of(2, falling, 0, range), (double[]){11.1111, 11.1112}, 100.0 / 9,
                    100.0 / 9);
}

int main(void)
{
    gsl_set_error_handler_off();
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(brute_force_confirms_thousands_of_markets),
        cmocka_unit_test(units_and_order_change_nothing),
        cmocka_unit_test(textbook_markets_have_their_known_answers),
        cmocka_unit_test(a_firm_with_falling_costs_settles_beside_a_rival),
        cmocka_unit_test(identical_firms_at_the_margin_enter_as_far_as_pays),
        cmocka_unit_test(crowds_of_awkward_firms_take_few_iterations),
        cmocka_unit_test(a_tolerance_below_rounding_ends_at_a_limit),
        cmocka_unit_test(a_stopped_search_can_go_on),
        cmocka_unit_test(polish_climbs_to_a_local_equilibrium),
        cmocka_unit_test(polish_stays_nearby),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
