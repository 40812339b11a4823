/* The parser against values worked out in C, and the printer against the parser. */
#include "base/array.h"
#include "formula/linear.h"
#include "formula/tree.h"
#include "support/toy_scope.h"

/* After the above, since cmocka makes a macro of `fail`. */
#include "support/near.h"

#include <gsl/gsl_rng.h>
#include <stdlib.h>
#include <string.h>

static const double values[TOY_PARAMETERS] = {7, 2, 0.25};

static Formula *parsed(const char *text)
{
    Error error = {0};
    Formula *formula = toy_parse(text, &error);
    if (!formula)
        fail_msg("%.200s: %s", text, error.message);
    return formula;
}

static double value_at(const char *text, double x)
{
    Error error;
    Formula *formula = parsed(text);
    Formula *bound = formula_bind(formula, values, &error);
    assert_non_null(bound);
    const double value = formula_value(bound, x);
    formula_release(formula);
    formula_release(bound);
    return value;
}

typedef struct Reading {
    const char *text;
    double value;
} Reading;

static void assert_readings(const Reading *cases, size_t count, double x)
{
    for (size_t i = 0; i < count; i++)
        check_near(value_at(cases[i].text, x), cases[i].value, 1e-13, cases[i].text, __FILE__,
                   __LINE__);
}

static void test_readings(void **state)
{
    (void)state;
    const double x = 3;
    const Reading cases[] = {
        {"-x^2", -9},
        {"2^3^2", 512},
        {"2**3**2", 512},
        {"2^-1", 0.5},
        {"10 - 3 - 2", 5},
        {"24/4/2", 3},
        {"2 * -x", -6},
        {"+x", 3},
        {"1e-5", 1e-5},
        {"3E+2x", 900},
        {".5x", 1.5},
        {"5. + x", 8},
        {"2e", 2 * M_E},
        {"2e - x", 2 * M_E - x},
        {"2e^x", 2 * exp(x)},
        {"xe^(-x)", x * exp(-x)},
        {"2pi", 2 * M_PI},
        {"πx", M_PI * x},
        {"x(x + 1)", 12},
        {"(10 - x)X", 21},
        {"abx", 42},
        {"1/2 x", 1.5},
        {"1/2x^2", 4.5},
        {"-1/2 b", -1},
        {"1/(2b) x", 0.75},
        {"x^2/2", 4.5},
        {"x^3/3", 9},
        {"x^3/100", 0.27},
        {"x^2 / 3", 3},
        {"x^2(1 + x)", 36},
        {"x^2 ln(x)", 9 * log(x)},
        {"10^-2 x", 0.03},
        {"x^2*b", 18},
        {"LN(x)", log(x)},
        {"log(x)", log(x)},
        {"log10(1000)", 3},
        {"log₁₀(1000)", 3},
        {"ln x + 1", log(x) + 1},
        {"xln(x)", x * log(x)},
        {"ln(x)^2", log(x) * log(x)},
        {"2√x", 2 * sqrt(x)},
        {"√(2x)", sqrt(6)},
        {"abs(1 - x)", 2},
        {"exp(0)", 1},
        {"min(x,2)", 2},
        {"max(0,5x)", 15},
        {"min(x, (0,5))", 0.5},
    };
    assert_readings(cases, COUNT_OF(cases), x);
}

static void test_readings_of_pasted_text(void **state)
{
    (void)state;
    const double x = 3;
    const Reading cases[] = {
        {"0,5", 0.5},
        {"0,125", 0.125},
        {"2,75", 2.75},
        {"1234,567", 1234.567},
        {"1,000,000", 1e6},
        {"1,000.5", 1000.5},
        {"1.000,5", 1000.5},
        {"1.100", 1.1},
        {"10 − x – 1", 6},
        {"2 × x · 2 ÷ 4", 3},
        {"x² + x³", 36},
        {"2x⁻¹", 2 / x},
        {"x²b", 18},
        {"½x", 1.5},
        {"x^½", sqrt(x)},
        {"2\u00a0+\u202fx", 5},
        {"2𝑥 + 𝐚", 13},
        {"$5x + 2€", 17},
        {"2[x + {1}]", 8},
        {"x^{2}", 9},
        {"\\frac{1}{2} \\cdot \\left(x + 1\\right)", 2},
    };
    assert_readings(cases, COUNT_OF(cases), x);
}

static void assert_refused(const char *text, const char *words)
{
    Error error = {0};
    if (toy_parse(text, &error))
        fail_msg("%.200s is not refused", text);
    if (!strstr(error.message, words))
        fail_msg("%.200s: \"%s\" lacks \"%s\"", text, error.message, words);
    assert_true(error.placed && error.offset <= strlen(text));
}

static void test_both_readings_are_named_and_can_be_typed(void **state)
{
    (void)state;
    static const char *const cases[][3] = {
        {"e^-0.1x", "e^(-0.1x)", "(e^-0.1)x"},
        {"e^-0.1 x", "e^(-0.1 x)", "(e^-0.1) x"},
        {"e^-0.1*x", "e^(-0.1*x)", "(e^-0.1)*x"},
        {"e^-x/10", "e^(-x/10)", "(e^-x)/10"},
        {"2^3x", "2^(3x)", "(2^3)x"},
        {"x^2b", "x^(2b)", "(x^2)b"},
        {"x^2/2b", "x^2/(2b)", "(x^2/2)b"},
        {"1/2b", "1/(2b)", "(1/2)b"},
        {"a/b x", "a/(b x)", "(a/b) x"},
        {"1/(1+x)(2+x)", "1/((1+x)(2+x))", "(1/(1+x))(2+x)"},
        {"x^1/2", "x^(1/2)", "(x^1)/2"},
        {"x^3/2", "x^(3/2)", "(x^3)/2"},
        {"√2x", "√(2x)", "(√2)x"},
        {"√x/2", "√(x/2)", "(√x)/2"},
        {"ln 2x", "ln(2x)", "(ln 2)x"},
        {"ln x²", "ln(x²)", "(ln x)²"},
        {"1 000", "1000", "1*000"},
        {"2½", "2 + ½", "2*½"},
        {"1,100", "1100", "1.1"},
        {"2e-x", "2e^(-x)", "2e - x"},
        {"50e-0.1x", "50e^(-0.1x)", "50e - 0.1x"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_refused(cases[i][0], cases[i][1]);
        assert_refused(cases[i][0], cases[i][2]);
        assert_true(fabs(value_at(cases[i][1], 3) - value_at(cases[i][2], 3)) > 1e-3);
    }
}

static void test_malformed_text(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"", "expected a formula"},
        {"x +", "stops short"},
        {"* x", "before '*'"},
        {"3(x + 1", "never closed"},
        {"x)", "closes no bracket"},
        {"(x]", "expected ')'"},
        {"()", "before ')'"},
        {"(x + 1)2", "power"},
        {"min(x)", "two arguments"},
        {"min(x, 1, 2)", "two arguments"},
        {"min(x, 1,000)", "comma"},
        {"min(1,000x)", "comma"},
        {"ln(x, 2)", "only min and max"},
        {"ln", "argument"},
        {"1.2.3", "not a number"},
        {"12,34.5", "not a number"},
        {"1e999", "too large"},
        {"1e-999", "too small"},
        {"5ex", "unknown name"},
        {"|x|", "abs"},
        {"5%", "percentage"},
        {"x\x1b", "U+001B"},
        {"x²^3", "two readings"},
        {"0·5", "two readings"},
        {"\\sqrt[3]{x}", "power"},
        {"2\\frac{1}{2}", "two readings"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_refused(cases[i][0], cases[i][1]);
}

static Buffer nested(const char *before, const char *after, int times)
{
    Buffer text = {0};
    for (int i = 0; i < times; i++)
        buffer_add(&text, before);
    buffer_add(&text, "x");
    for (int i = 0; i < times; i++)
        buffer_add(&text, after);
    return text;
}

static void test_depth_is_limited(void **state)
{
    (void)state;
    static const char *const layers[][2] = {
        {"(", ")"}, {"-", ""}, {"1^", ""}, {"√", ""}, {"1 + 2*min(1, ", ")"}};
    for (size_t i = 0; i < COUNT_OF(layers); i++) {
        Buffer deepest = nested(layers[i][0], layers[i][1], 200);
        Buffer deeper = nested(layers[i][0], layers[i][1], 201);
        formula_release(parsed(buffer_text(&deepest)));
        assert_refused(buffer_text(&deeper), "200 deep");
        buffer_free(&deepest);
        buffer_free(&deeper);
    }
}

static void assert_round_trip(const Formula *formula)
{
    Buffer text = {0};
    toy_print(formula, &text);
    Formula *again = parsed(buffer_text(&text));
    if (!formula_same(formula, again))
        fail_msg("%.200s reads back as another formula", buffer_text(&text));
    formula_release(again);
    buffer_free(&text);
}

static void test_length_is_not_depth(void **state)
{
    (void)state;
    Buffer text = nested("", " + x", 200000);
    Formula *sum = parsed(buffer_text(&text));
    assert_round_trip(sum);
    LinearForm form;
    Error error;
    assert_true(linear_form(sum, values, &form, &error));
    assert_int_equal(form.count, 1);
    assert_near(form.terms[0].weight, 200001, 0);
    free(form.terms);
    formula_release(sum);
    buffer_free(&text);
}

static Node random_leaf(gsl_rng *random)
{
    static const double numbers[] = {0, 1, 2, 3, 10, 0.5, 1e-5, 1e22, M_E, M_PI};
    switch (gsl_rng_uniform_int(random, 5)) {
    case 0:
        return (Node){.op = OP_VARIABLE};
    case 1:
        return (Node){OP_PARAMETER, (uint32_t)gsl_rng_uniform_int(random, TOY_PARAMETERS), 0};
    case 2:
        return (Node){.number = exp(60 * gsl_rng_uniform(random) - 30)};
    default:
        return (Node){.number = numbers[gsl_rng_uniform_int(random, COUNT_OF(numbers))]};
    }
}

static void grow(gsl_rng *random, int depth, Node *nodes, size_t *count)
{
    static const Op ops[] = {OP_NEGATE,   OP_NEGATE,   OP_LN,     OP_LOG10,    OP_EXP,
                             OP_SQRT,     OP_ABS,      OP_ADD,    OP_SUBTRACT, OP_MULTIPLY,
                             OP_MULTIPLY, OP_MULTIPLY, OP_DIVIDE, OP_DIVIDE,   OP_POWER,
                             OP_POWER,    OP_MIN,      OP_MAX};
    if (depth == 0 || gsl_rng_uniform(random) < 0.25) {
        nodes[(*count)++] = random_leaf(random);
        return;
    }
    const Op op = ops[gsl_rng_uniform_int(random, COUNT_OF(ops))];
    for (int i = 0; i < op_arity(op); i++)
        grow(random, depth - 1, nodes, count);
    nodes[(*count)++] = (Node){.op = op};
}

typedef void Property(Formula *formula, size_t *held);

static size_t try_on_random_formulas(Property *property)
{
    gsl_rng *random = gsl_rng_alloc(gsl_rng_mt19937);
    gsl_rng_set(random, 1);
    size_t held = 0;
    for (int trial = 0; trial < 20000; trial++) {
        Node nodes[64];
        size_t count = 0;
        Error error;
        grow(random, 5, nodes, &count);
        Formula *formula = formula_new(nodes, count, &error);
        property(formula, &held);
        formula_release(formula);
    }
    gsl_rng_free(random);
    return held;
}

static void prints_and_parses(Formula *formula, size_t *held)
{
    assert_round_trip(formula);
    *held += formula->count > 10;
}

static void test_print_then_parse(void **state)
{
    (void)state;
    assert_true(try_on_random_formulas(prints_and_parses) > 3000);
}

static void has_the_values_of_its_form(Formula *formula, size_t *held)
{
    Error error;
    LinearForm form;
    Formula *bound = formula_bind(formula, values, &error);
    const double value = formula_value(bound, 3);
    if (linear_form(formula, values, &form, &error) && form.curved == SIZE_MAX && form.count == 1 &&
        isfinite(value)) {
        const double varying = 3 * form.terms[0].weight;
        assert_near(form.constant + varying, value,
                    1e-6 * (1 + fabs(form.constant) + fabs(varying)));
        *held += formula->count > 3;
    }
    free(form.terms);
    formula_release(bound);
}

static void test_linear_forms(void **state)
{
    (void)state;
    assert_true(try_on_random_formulas(has_the_values_of_its_form) > 100);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_readings),
        cmocka_unit_test(test_readings_of_pasted_text),
        cmocka_unit_test(test_both_readings_are_named_and_can_be_typed),
        cmocka_unit_test(test_malformed_text),
        cmocka_unit_test(test_depth_is_limited),
        cmocka_unit_test(test_length_is_not_depth),
        cmocka_unit_test(test_print_then_parse),
        cmocka_unit_test(test_linear_forms),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
