/* Interval bounds and derivatives, on seeded random formulas. */
#include "support/markets.h"
#include "support/near.h"

#include "base/array.h"
#include "formula/analysis/jet.h"
#include "formula/analysis/series.h"
#include "formula/polynomial.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_rng.h>

/* Every part that is not a single number holds the variable, as a smooth formula's must. */
static void add_random_formula(Buffer *text, gsl_rng *random, int depth, bool kinks)
{
    static const char *const unary[] = {"neg", "ln",    "log10", "exp",  "sqrt",  "2 ^",
                                        "3 ^", "0.7 ^", "1.5 ^", "-1 ^", "-0.5 ^"};
    static const char *const numbered[] = {"+", "+", "+", "-", "*", "/", "min", "max"};
    static const char *const binary[] = {"+", "-", "*", "/", "^", "min", "max", "- abs"};
    if (depth == 0) {
        buffer_add(text, "x");
        return;
    }
    add_random_formula(text, random, depth - 1, kinks);
    const unsigned long choice = gsl_rng_uniform_int(random, 3);
    if (choice == 0) {
        buffer_format(text, " %s", unary[gsl_rng_uniform_int(random, COUNT_OF(unary))]);
    } else if (choice == 1) {
        const double number = 0.25 * (double)(1 + gsl_rng_uniform_int(random, 12));
        buffer_format(text, " %g %s", number, numbered[gsl_rng_uniform_int(random, kinks ? 8 : 6)]);
    } else {
        buffer_add(text, " ");
        add_random_formula(text, random, (int)gsl_rng_uniform_int(random, (unsigned)depth), kinks);
        buffer_format(text, " %s", binary[gsl_rng_uniform_int(random, kinks ? 8 : 5)]);
    }
}

static Formula *random_formula(gsl_rng *random, Buffer *text, bool kinks)
{
    buffer_clear(text);
    add_random_formula(text, random, 1 + (int)gsl_rng_uniform_int(random, 5), kinks);
    return test_formula(buffer_text(text));
}

/* Whether the formula, and every part of it, has a modest value at `x`. */
static bool is_tame_at(const Formula *formula, double x)
{
    double stack[FORMULA_STACK] = {0};
    double *top = stack;
    for (size_t i = 0; i < formula->count; i++) {
        const Node *node = &formula->nodes[i];
        top += 1 - op_arity(node->op);
        if (node->op == OP_POWER && top[0] <= 0 && node[-1].op != OP_NUMBER)
            return false;
        *top = node->op == OP_VARIABLE ? x
               : node->op == OP_NUMBER ? node->number
                                       : op_apply(node->op, top[0], top[1]);
        if (!(fabs(*top) < 1e30))
            return false;
    }
    return true;
}

/* The sample has rounding errors of its own, which the bounds `at` its place measure. */
static void assert_encloses(Interval bounds, double sample, Interval at)
{
    const double slack = isfinite(sample) ? at.high - at.low + 1e-290 : HUGE_VAL;
    if (isinf(slack))
        return;
    assert_at_most(bounds.low, sample + slack);
    assert_at_most(sample - slack, bounds.high);
}

static size_t check_samples(const Formula *formula, Interval cell)
{
    const Interval middle = interval_point((cell.low + cell.high) / 2);
    const Series over = series_over(formula, cell, SERIES_ORDER);
    const Series centre = series_over(formula, middle, SERIES_ORDER);
    size_t checked = 0;
    for (int k = 0; k <= 8; k++) {
        const double x = cell.low + (cell.high - cell.low) * k / 8;
        if (!is_tame_at(formula, x) || !is_tame_at(formula, middle.low))
            continue;
        const Jet jet = jet_at(formula, x);
        const double samples[] = {formula_value(formula, x), jet.slope, jet.curvature};
        const Series at = series_over(formula, interval_point(x), 2);
        assert_encloses(over.terms[0], samples[0], interval_point(0));
        for (int order = 0; order <= 2; order++) {
            const Interval offsets = interval_subtract(cell, middle);
            const Interval error = series_derivative(&at, order);
            assert_encloses(series_derivative(&over, order), samples[order], error);
            assert_encloses(series_centred(&centre, &over, offsets, order), samples[order], error);
        }
        checked++;
    }
    return checked;
}

static void bounds_enclose_samples(void **state)
{
    (void)state;
    gsl_rng *random = gsl_rng_alloc(gsl_rng_mt19937);
    Buffer text = {0};
    size_t checked = 0;
    for (int run = 0; run < 3000; run++) {
        Formula *formula = random_formula(random, &text, false);
        const double low = run % 7 ? (double)gsl_rng_uniform_int(random, 256) / 64 : 0;
        checked += check_samples(formula, (Interval){low, low + ldexp(1, 1 - run % 9)});
        formula_release(formula);
    }
    assert_true(checked > 15000);
    buffer_free(&text);
    gsl_rng_free(random);
}

/* The cost is the formula, its slope is the formula's, and no sample beats its minimiser. */
static void check_cost(const Cost *cost, const Formula *formula, double m)
{
    const Range range = cost_terms(cost)->range;
    const double best = cost_minimiser(cost, OBJECTIVE_REPLY, m, range);
    for (int k = 0; k < 200; k++) {
        const double x = range.low + (range.high - range.low) * (k + 0.37) / 200;
        const double value = formula_value(formula, x);
        const double rise = formula_value(formula, x + 1e-7) - formula_value(formula, x - 1e-7);
        if (isnan(value + rise))
            continue; /* rounding put a negative number under a root */
        const double scale = 1 + fabs(value) + fabs(cost_sunk(cost));
        assert_near(cost_running(cost, x) + cost_sunk(cost), value, 1e-9 * scale);
        assert_at_most(cost_improvement(cost, OBJECTIVE_REPLY, m, best, x), 1e-9 * scale);
        const double slope = cost_slope(cost, x, SIDE_RIGHT);
        assert_near(slope, rise / 2e-7, 1e-4 * (scale + fabs(slope)));
    }
}

static void no_sample_beats_the_minimiser_of_a_random_cost(void **state)
{
    (void)state;
    gsl_rng *random = gsl_rng_alloc(gsl_rng_mt19937);
    Buffer text = {0};
    size_t solved = 0;
    for (int run = 0; run < 1200; run++) {
        const CostTerms terms = {
            random_formula(random, &text, true), 0, {run % 2 ? 0.1 : 0, 4}, true};
        Error error;
        Cost *cost = cost_new(&terms, 0.3, &error);
        if (cost)
            check_cost(cost, terms.formula, 0.5 * (run % 9));
        solved += cost != NULL;
        cost_release(cost);
        formula_release(terms.formula);
    }
    assert_true(solved > 500);
    buffer_free(&text);
    gsl_rng_free(random);
}

static void assert_polynomial(const char *postfix, int degree, const double *coefficients)
{
    Formula *formula = test_formula(postfix);
    Polynomial polynomial;
    assert_int_equal(polynomial_of(formula, &polynomial), degree >= 0);
    if (degree >= 0)
        assert_int_equal(polynomial.degree, degree);
    for (int k = 0; k <= degree; k++)
        assert_near(polynomial.coefficients[k], coefficients[k], 0);
    formula_release(formula);
}

static void polynomials_are_multiplied_out(void **state)
{
    (void)state;
    assert_polynomial("x 2 - 3 ^ 4 /", 3, (double[]){-2, 3, -1.5, 0.25});
    assert_polynomial("x 1 + 2 ^ x x * -", 1, (double[]){1, 2});
    assert_polynomial("0.3 x * 0.1 x * - 0.2 x * - 9 sqrt neg +", 0, (double[]){-3});
    const char *const others[] = {"x sqrt", "1 x /",  "x 0 /",  "2 x ^",
                                  "x 17 ^", "x -1 ^", "x 1 min"};
    for (size_t i = 0; i < COUNT_OF(others); i++)
        assert_polynomial(others[i], -1, NULL);
}

int main(void)
{
    gsl_set_error_handler_off();
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bounds_enclose_samples),
        cmocka_unit_test(no_sample_beats_the_minimiser_of_a_random_cost),
        cmocka_unit_test(polynomials_are_multiplied_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
