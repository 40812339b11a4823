#include "support/markets.h"
#include "support/near.h"

#include "base/sum.h"

#include <gsl/gsl_errno.h>

static void compare_with_brute_force(Recipe recipe)
{
    TestMarket market = test_market(recipe);
    for (unsigned draw = 0; draw < 3; draw++) {
        double point[TEST_FIRMS_MOST];
        test_point(&market, 3 * recipe.seed + draw, point);
        assert_near(market_gap(&market.cournot->market, point) / market.money_unit,
                    brute_gap(&market, point) / market.money_unit, 1e-8);
    }
    test_market_free(&market);
}

static void gap_agrees_with_brute_force(void **state)
{
    (void)state;
    for (unsigned seed = 1; seed <= 600; seed++)
        compare_with_brute_force((Recipe){.seed = seed, .firms = 1 + seed % 5, .kinds = KINDS_ALL});
}

static void gap_agrees_in_any_units(void **state)
{
    (void)state;
    const double units[] = {1e-6, 1, 1e6};
    for (unsigned seed = 1; seed <= 180; seed++)
        compare_with_brute_force((Recipe){.seed = seed,
                                          .firms = 3,
                                          .kinds = KINDS_ALL,
                                          .disguised = seed % 2,
                                          .output_unit = units[seed % 3],
                                          .money_unit = units[seed / 3 % 3]});
}

static void assert_same_cost(const Cost *closed, const Cost *general, Objective objective)
{
    const Range range = cost_terms(closed)->range;
    assert_int_equal(cost_shape(closed, objective), cost_shape(general, objective));
    assert_int_equal(cost_piece_count(closed, objective), cost_piece_count(general, objective));
    for (size_t i = 0; i < cost_piece_count(closed, objective); i++) {
        const CostPiece piece = cost_piece(closed, objective, i);
        assert_int_equal(piece.shape, cost_piece(general, objective, i).shape);
        assert_near(piece.range.high, cost_piece(general, objective, i).range.high, 1e-10);
    }
    for (int m = 0; m <= 120; m += 15) {
        const double x = range.low + (range.high - range.low) * (m + 1) / 125;
        assert_near(cost_minimiser(closed, objective, m, range),
                    cost_minimiser(general, objective, m, range), 1e-9);
        assert_near(cost_descend(closed, objective, m, x), cost_descend(general, objective, m, x),
                    1e-9);
        assert_near(cost_improvement(closed, objective, m, x, 1.001 * x),
                    cost_improvement(general, objective, m, x, 1.001 * x), 1e-10);
        assert_near(cost_slope(closed, x, SIDE_LEFT), cost_slope(general, x, SIDE_LEFT), 1e-10);
        assert_near(cost_curvature(closed, x, SIDE_LEFT), cost_curvature(general, x, SIDE_LEFT),
                    1e-10);
    }
}

static void closed_forms_equal_the_general_path(void **state)
{
    (void)state;
    for (unsigned seed = 1; seed <= 60; seed++) {
        Recipe recipe = {.seed = seed, .firms = 5, .kinds = KINDS_ALL};
        TestMarket closed = test_market(recipe);
        recipe.disguised = true;
        TestMarket general = test_market(recipe);
        for (size_t i = 0; i < recipe.firms; i++) {
            const Cost *cost = closed.cournot->costs[i];
            assert_false(cost_same(cost, general.cournot->costs[i]));
            for (Objective objective = OBJECTIVE_COST; objective <= OBJECTIVE_REPLY; objective++)
                assert_same_cost(cost, general.cournot->costs[i], objective);
        }
        test_market_free(&closed);
        test_market_free(&general);
    }
}

/* Profit never falls on the way to the peak, and falls on either side of it. */
static void assert_climbs(const TestMarket *market, size_t firm, double rivals, double from)
{
    const Reply peak = cournot_rules.nearest_peak(&market->cournot->market, firm, rivals, from);
    const Range range = market->firms[firm].range;
    const double top = brute_profit(market, firm, rivals, peak.action);
    double reached = brute_profit(market, firm, rivals, from);
    assert_near(peak.gain, top - reached, 1e-9);
    for (int k = 1; k < 100; k++) {
        const double next =
            brute_profit(market, firm, rivals, from + (peak.action - from) * k / 100);
        assert_at_most(reached, next + 1e-9);
        reached = next;
    }
    for (int side = -1; side <= 1; side += 2) {
        const double beside = clamp(peak.action + side * 1e-5, range.low, range.high);
        assert_at_most(brute_profit(market, firm, rivals, beside), top + 1e-10);
    }
}

static void nearest_peak_is_reached_by_climbing(void **state)
{
    (void)state;
    for (unsigned seed = 1; seed <= 400; seed++) {
        TestMarket market = test_market((Recipe){.seed = seed, .firms = 3, .kinds = KINDS_ALL});
        double point[3];
        test_point(&market, seed, point);
        for (size_t i = 0; i < 3; i++)
            assert_climbs(&market, i, sum_of(point, 3) - point[i], point[i]);
        test_market_free(&market);
    }
}

int main(void)
{
    gsl_set_error_handler_off();
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(gap_agrees_with_brute_force),
        cmocka_unit_test(gap_agrees_in_any_units),
        cmocka_unit_test(closed_forms_equal_the_general_path),
        cmocka_unit_test(nearest_peak_is_reached_by_climbing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
