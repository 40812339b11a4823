/* Costs that are awkward to analyse, with beta = 1. */
#include "support/markets.h"
#include "support/near.h"

#include "base/array.h"
#include "market/outcome.h"

#include <gsl/gsl_errno.h>
#include <string.h>

static Cost *try_cost(const char *postfix, Range range, bool capacity_given, Error *error)
{
    const CostTerms terms = {test_formula(postfix), 0, range, capacity_given};
    Cost *cost = cost_new(&terms, 1, error);
    formula_release(terms.formula);
    return cost;
}

static Cost *cost_up_to(const char *postfix, double capacity)
{
    Error error;
    Cost *cost = try_cost(postfix, (Range){0, capacity}, true, &error);
    if (!cost)
        fail_msg("%s: %s", postfix, error.message);
    return cost;
}

static void assert_refused(const char *postfix, Range range, const char *words)
{
    Error error;
    assert_null(try_cost(postfix, range, true, &error));
    if (!strstr(error.message, words))
        fail_msg("%s: %s", postfix, error.message);
}

static void assert_beats_a_grid(const Cost *cost, double m)
{
    const CostTerms *terms = cost_terms(cost);
    const double best = cost_minimiser(cost, OBJECTIVE_REPLY, m, terms->range);
    const double least = (best - m) * best + cost_running(cost, best) + cost_sunk(cost);
    for (int k = 0; k < 1000; k++) {
        const double x = terms->range.high * k / 1000;
        assert_at_most(least, (x - m) * x + formula_value(terms->formula, x) + 1e-9);
    }
}

static void shapes_are_proved(void **state)
{
    (void)state;
    static const struct {
        const char *postfix;
        double capacity;
        Shape shape;
        size_t pieces;
    } cases[] = {
        {"x sqrt", 100, SHAPE_CONCAVE, 1},
        {"x 0.7 ^ x sqrt +", 100, SHAPE_CONCAVE, 1},
        {"x 1.5 ^", 100, SHAPE_CONVEX, 1},
        {"x x sqrt * x 3 ^ +", 100, SHAPE_CONVEX, 1},
        {"x 1 x + /", 1e8, SHAPE_CONCAVE, 1},
        {"x 1 x + ln *", 100, SHAPE_CONVEX, 1},
        {"x 2 ^ 1 + sqrt", 1e6, SHAPE_CONVEX, 1},
        {"1 x neg exp -", 1e6, SHAPE_CONCAVE, 1},
        {"x exp", 100, SHAPE_CONVEX, 1},
        {"x x ^", 10, SHAPE_CONVEX, 1},
        {"x 30 - 4 ^", 100, SHAPE_CONVEX, 1},
        {"x 10 - 3 ^", 100, SHAPE_MIXED, 2},
        {"300 1 20 x - exp + /", 100, SHAPE_MIXED, 2},
        {"300 1 40 x - 50 * exp + /", 100, SHAPE_MIXED, 2},
        {"x 20 - exp 1 + ln", 100, SHAPE_CONVEX, 1},
        {"60 x - sqrt", 60, SHAPE_CONCAVE, 1},
        {"0.3 0.1 x * - sqrt", 3, SHAPE_CONCAVE, 1},
        {"3600 x x * - sqrt neg", 60, SHAPE_CONVEX, 1},
        {"x x x * - sqrt", 1, SHAPE_CONCAVE, 1},
        {"1 x x * 10 x * - 26 + /", 100, SHAPE_MIXED, 3},
        {"x x min", 100, SHAPE_AFFINE, 1},
        {"x sqrt 1 x + ln + x sqrt 1 x + ln + max", 100, SHAPE_CONCAVE, 1},
        {"x 2 ^ sqrt", 100, SHAPE_AFFINE, 1},
        {"x 1 + 2 ^ x 2 ^ -", 100, SHAPE_AFFINE, 1},
        {"x exp ln", 100, SHAPE_AFFINE, 1},
        {"x x * x + x 1 + /", 100, SHAPE_AFFINE, 1},
        {"x sqrt 1 + x sqrt 1 - *", 100, SHAPE_AFFINE, 1},
        {"40 x * 10 x * 300 + min", 60, SHAPE_CONCAVE, 2},
        {"x 200 x 5 - abs + min", 100, SHAPE_AFFINE, 1},
        {"x 5 - abs x 7 - abs -", 100, SHAPE_MIXED, 3},
        {"x x * 10 x * - 25 + sqrt", 100, SHAPE_CONVEX, 2},
        {"x 5 - 2 ^ x 1 + * sqrt", 100, SHAPE_MIXED, 2},
        {"3 x * 1 - abs sqrt", 100, SHAPE_MIXED, 2},
        {"0 3 x * 1 - max 2 ^ neg", 100, SHAPE_CONCAVE, 2},
        {"0 x 20 - max 1.5 ^", 100, SHAPE_CONVEX, 2},
        {"x x 20 min - 1.5 ^", 100, SHAPE_CONVEX, 2},
        {"0 x 20 - max 1 x + / 2.5 ^", 21, SHAPE_CONVEX, 2},
        {"1 x + ln sqrt", 100, SHAPE_CONCAVE, 1},
        {"1 x -0.01 * exp - 0.7 ^", 100, SHAPE_CONCAVE, 1},
        {"x sqrt 20 * 3 x * min", 100, SHAPE_CONCAVE, 2},
        {"x sqrt 1 x + ln +", 0, SHAPE_AFFINE, 1},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Cost *cost = cost_up_to(cases[i].postfix, cases[i].capacity);
        if (cost_shape(cost, OBJECTIVE_COST) != cases[i].shape ||
            cost_piece_count(cost, OBJECTIVE_COST) != cases[i].pieces)
            fail_msg("%s has shape %d and %zu pieces", cases[i].postfix,
                     cost_shape(cost, OBJECTIVE_COST), cost_piece_count(cost, OBJECTIVE_COST));
        for (int m = 1; m < 130; m *= 3)
            assert_beats_a_grid(cost, m);
        cost_release(cost);
    }
}

static void curvature_of_exactly_minus_beta_is_affine(void **state)
{
    (void)state;
    const char *const halves[] = {"x x * 0.5 * neg", "x x * x 1 + * -2 x * 2 - /"};
    const char *const wholes[] = {"x x * 0.1 * 10 * neg", "x x * x 1 + * -1 x - /"};
    for (size_t i = 0; i < COUNT_OF(halves); i++) {
        Cost *half = cost_up_to(halves[i], 50);
        Cost *whole = cost_up_to(wholes[i], 50);
        assert_int_equal(cost_shape(half, OBJECTIVE_SUPPLY), SHAPE_AFFINE);
        assert_int_equal(cost_shape(half, OBJECTIVE_REPLY), SHAPE_CONVEX);
        assert_int_equal(cost_shape(whole, OBJECTIVE_REPLY), SHAPE_AFFINE);
        assert_near(cost_minimiser(whole, OBJECTIVE_REPLY, 1, (Range){0, 50}), 50, 0);
        cost_release(half);
        cost_release(whole);
    }
}

static void a_narrow_dip_is_found(void **state)
{
    (void)state;
    const char *const dips[] = {"10 x * 5000 x 71.2345 - 1e5 * 2 ^ neg exp * -",
                                "10 x * 5000 1 x 71.2345 - 1e5 * 2 ^ + / -",
                                "10 x * x 71.2345 - abs 1e9 * 5000 - 0 min +"};
    for (size_t i = 0; i < COUNT_OF(dips); i++) {
        Cost *cost = cost_up_to(dips[i], 100);
        assert_near(cost_minimiser(cost, OBJECTIVE_REPLY, 100, (Range){0, 100}), 71.2345, 1e-9);
        cost_release(cost);
    }
}

static void slopes_are_one_sided(void **state)
{
    (void)state;
    Cost *cost = cost_up_to("40 x * 10 x * 300 + min x sqrt +", 60);
    assert_near(cost_piece(cost, OBJECTIVE_COST, 0).range.high, 10, 0);
    assert_near(cost_slope(cost, 10, SIDE_LEFT) - cost_slope(cost, 10, SIDE_RIGHT), 30, 1e-13);
    assert_near(cost_slope(cost, 0, SIDE_RIGHT), HUGE_VAL, 0);
    const Range bounds = cost_curvature_bounds(cost, (Range){1, 4});
    assert_near(bounds.low, -0.25, 1e-15);
    assert_near(bounds.high, -0.25 / 8, 1e-15);
    cost_release(cost);
}

static void sunk_costs_lose_no_digits(void **state)
{
    (void)state;
    const char *const pairs[][2] = {
        {"10 x *", "5 x 2 * 1e18 + *"},
        {"x 1 x + /", "1e18 5 * x 1 x + / +"},
        {"x sqrt x exp + 5 *", "x sqrt 1e18 + x exp + 5 *"},
        {"x 3 * x 2 ^ min", "x 3 * 5e18 + x 2 ^ 5e18 + min"},
    };
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        Cost *plain = cost_up_to(pairs[i][0], 50);
        Cost *sunk = cost_up_to(pairs[i][1], 50);
        assert_near(cost_sunk(sunk), 5e18, 0);
        assert_near(cost_running(sunk, 7.3), cost_running(plain, 7.3), 0);
        assert_true(cost_same(plain, sunk));
        assert_true(cost_hash(plain) == cost_hash(sunk));
        cost_release(plain);
        cost_release(sunk);
    }
}

static void undefined_costs_are_refused_with_the_place(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"5 x ln *", "at x = 0, where it takes the logarithm of zero"},
        {"0 x ln *", "at x = 0"},
        {"0 x ln max", "at x = 0"},
        {"x x /", "at x = 0, where it divides by zero"},
        {"x -0.5 ^", "at x = 0"},
        {"x 0 /", "divides by zero"},
        {"1 x 5 - /", "at x = 5, where it divides by zero"},
        {"1 x 0.1 - 2 ^ /", "at x = 0.1,"},
        {"1 x x * 10 x * - 25 + /", "at x = 5,"},
        {"x x * 25 - x 5 - /", "at x = 5,"},
        {"1 3 x * 1 - abs /", "at x = 0.333333,"},
        {"1 1 x 60 / - ln 0 * +", "at x = 60,"},
        {"100 x - ln", "at x = 100,"},
        {"60 x - sqrt", "just above x = 60, where it takes a root of a negative number"},
        {"x neg sqrt", "just above x = 0,"},
        {"x 5 - 1.5 ^", "at x = 0,"},
        {"x 40 - 2 ^ 1e-8 - sqrt", "just above x = 39.9999,"},
        {"x 10 * exp", "too large to compute from x = 34.5388 on; give the firm a capacity"},
        {"x 1000 exp +", "too large to compute at x = 0"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_refused(cases[i][0], (Range){0, 100}, cases[i][1]);
    assert_refused("x", (Range){9, 3}, "from 9 to 3");
    assert_refused("1 x 5 - /", (Range){5, 5}, "at x = 5,");
}

static void a_prohibitive_cost_ends_the_default_range(void **state)
{
    (void)state;
    Error error;
    Cost *cost = try_cost("x exp", (Range){0, 1e6}, false, &error);
    assert_non_null(cost);
    const double best = cost_minimiser(cost, OBJECTIVE_REPLY, 1e6, cost_terms(cost)->range);
    assert_near(2 * best + exp(best), 1e6, 1e-8);
    cost_release(cost);
    assert_null(try_cost("x exp neg", (Range){0, 1e6}, false, &error));
    assert_non_null(strstr(error.message, "capacity"));
}

static void too_many_pieces_are_refused(void **state)
{
    (void)state;
    Buffer text = {0};
    buffer_add(&text, "x");
    for (int folds = 1; folds <= 40; folds++) {
        buffer_add(&text, " 2 * 1 - abs");
        if (folds == 9) {
            Cost *cost = cost_up_to(buffer_text(&text), 1);
            assert_int_equal(cost_piece_count(cost, OBJECTIVE_REPLY), 512);
            cost_release(cost);
        }
    }
    assert_refused(buffer_text(&text), (Range){0, 1}, "more than 1000 pieces");
    buffer_free(&text);
}

static void falling_costs_are_noticed(void **state)
{
    (void)state;
    const char *const postfixes[] = {"x 10 - 3 ^", "x 1 x + /", "80 x * x x * -", "x 5 - abs"};
    for (size_t i = 0; i < COUNT_OF(postfixes); i++) {
        Cost *cost = cost_up_to(postfixes[i], 50);
        double where = 0;
        assert_int_equal(cost_falls(cost, &where), i >= 2);
        if (i >= 2)
            assert_at_most(cost_slope(cost, where, SIDE_RIGHT), -1);
        cost_release(cost);
    }
}

/* Judges a monopolist with the demand 100 - Q, and takes over its cost. */
static Outcome assess(Cost *cost, double output)
{
    Error error;
    Outcome outcome;
    Cournot *cournot = cournot_new(100, 1, &error);
    assert_non_null(cournot);
    assert_true(cournot_add_firm(cournot, "sole", cost, &error));
    assert_true(outcome_assess(&outcome, &cournot->market, &output, cournot->market.tolerance,
                               STATUS_NOT_EQUILIBRIUM, &error));
    cost_release(cost);
    market_free(&cournot->market);
    return outcome;
}

static void a_trough_is_no_local_equilibrium(void **state)
{
    (void)state;
    Outcome outcome = assess(cost_up_to("120 x * 2 x x * * -", 50), 10);
    assert_int_equal(outcome.status, STATUS_NOT_EQUILIBRIUM);
    assert_near(outcome.gap, 1600, 1e-10);
    assert_near(outcome.tolerance, 2500e-10, 1e-20);
    outcome_free(&outcome);
}

static void a_huge_capacity_excuses_no_regret(void **state)
{
    (void)state;
    Outcome outcome = assess(cost_up_to("10 x *", 1e9), 0);
    assert_int_equal(outcome.status, STATUS_NOT_EQUILIBRIUM);
    assert_near(outcome.tolerance, 2500e-6, 1e-15);
    outcome_free(&outcome);
}

static void readers_are_warned(void **state)
{
    (void)state;
    Error error;
    Outcome bound = assess(try_cost("-200 x *", (Range){0, 100}, false, &error), 100);
    Outcome flood = assess(cost_up_to("-200 x *", 140), 140);
    assert_int_equal(bound.warnings.count, 1);
    assert_non_null(strstr(notes_at(&bound.warnings, 0), "sole produces 100"));
    assert_int_equal(flood.warnings.count, 1);
    assert_non_null(strstr(notes_at(&flood.warnings, 0), "the price is negative, -40"));
    assert_near(flood.tolerance, 5600e-10, 1e-20);
    outcome_free(&bound);
    outcome_free(&flood);
}

int main(void)
{
    gsl_set_error_handler_off();
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(shapes_are_proved),
        cmocka_unit_test(curvature_of_exactly_minus_beta_is_affine),
        cmocka_unit_test(a_narrow_dip_is_found),
        cmocka_unit_test(slopes_are_one_sided),
        cmocka_unit_test(sunk_costs_lose_no_digits),
        cmocka_unit_test(undefined_costs_are_refused_with_the_place),
        cmocka_unit_test(a_prohibitive_cost_ends_the_default_range),
        cmocka_unit_test(too_many_pieces_are_refused),
        cmocka_unit_test(falling_costs_are_noticed),
        cmocka_unit_test(a_trough_is_no_local_equilibrium),
        cmocka_unit_test(a_huge_capacity_excuses_no_regret),
        cmocka_unit_test(readers_are_warned),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
