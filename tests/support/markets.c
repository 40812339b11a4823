#include "support/markets.h"

#include "base/array.h"
#include "support/near.h"

#include <gsl/gsl_rng.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    LINE,
    LOGARITHM,
    ROOT,
    POWER,
    FALLING_QUADRATIC,
    QUADRATIC,
    THREE_HALVES,
    DISCOUNT,
    OVERTIME,
    CUBIC,
    LOGISTIC,
};

/* Every cost is a x plus a term in b and c, which is written here in postfix order. */
typedef struct Family {
    unsigned kind;
    const char *term;
    Range a, b, c;
} Family;

static const Family families[] = {
    [LINE] = {KIND_AFFINE, "0", {10, 55}, {0, 0}, {0, 0}},
    [LOGARITHM] = {KIND_CONCAVE, "b 1 c x * + ln *", {2, 20}, {50, 300}, {0.3, 3}},
    [ROOT] = {KIND_CONCAVE, "b x sqrt *", {2, 20}, {40, 180}, {0, 0}},
    [POWER] = {KIND_CONCAVE, "b x c ^ *", {2, 15}, {20, 80}, {0.4, 0.9}},
    [FALLING_QUADRATIC] = {KIND_CONCAVE, "b x 2 ^ * neg", {40, 80}, {0.1, 1.2}, {0, 0}},
    [QUADRATIC] = {KIND_CONVEX, "b x 2 ^ *", {5, 35}, {0.05, 1.5}, {0, 0}},
    [THREE_HALVES] = {KIND_CONVEX, "b x 1.5 ^ *", {5, 30}, {0.5, 5}, {0, 0}},
    [DISCOUNT] = {KIND_KINKED, "b x * b c * min", {5, 25}, {10, 50}, {4, 30}},
    [OVERTIME] = {KIND_KINKED, "0 x c - max b *", {5, 35}, {5, 40}, {4, 30}},
    [CUBIC] = {KIND_S_SHAPED, "b x c - 3 ^ c 3 ^ + *", {5, 25}, {0.005, 0.05}, {10, 30}},
    [LOGISTIC] = {KIND_S_SHAPED, "b 1 c x - 2 / exp + /", {5, 30}, {50, 400}, {5, 35}},
};

static double plain_term(const TestFirm *firm, double x)
{
    const double b = firm->b;
    const double c = firm->c;
    switch (firm->family) {
    case LOGARITHM:
        return b * log(1 + c * x);
    case ROOT:
        return b * sqrt(x);
    case POWER:
        return b * pow(x, c);
    case FALLING_QUADRATIC:
        return -b * x * x;
    case QUADRATIC:
        return b * x * x;
    case THREE_HALVES:
        return b * x * sqrt(x);
    case DISCOUNT:
        return b * fmin(x, c);
    case OVERTIME:
        return b * fmax(0, x - c);
    case CUBIC:
        return b * x * (x * x - 3 * c * x + 3 * c * c);
    case LOGISTIC:
        return b / (1 + exp((c - x) / 2));
    default:
        return 0;
    }
}

static Node read_word(const char *word)
{
    static const char *const operators[] = {
        [OP_VARIABLE] = "x", [OP_NEGATE] = "neg", [OP_LN] = "ln",    [OP_LOG10] = "log10",
        [OP_EXP] = "exp",    [OP_SQRT] = "sqrt",  [OP_ABS] = "abs",  [OP_ADD] = "+",
        [OP_SUBTRACT] = "-", [OP_MULTIPLY] = "*", [OP_DIVIDE] = "/", [OP_POWER] = "^",
        [OP_MIN] = "min",    [OP_MAX] = "max",
    };
    for (size_t op = 0; op < COUNT_OF(operators); op++)
        if (operators[op] && strcmp(word, operators[op]) == 0)
            return (Node){.op = (Op)op};
    char *end = NULL;
    const Node number = {.op = OP_NUMBER, .number = strtod(word, &end)};
    assert_string_equal(end, "");
    return number;
}

Formula *test_formula(const char *postfix)
{
    char *words = strdup(postfix);
    Node *nodes = calloc(strlen(postfix), sizeof *nodes);
    size_t count = 0;
    char *rest = words;
    while (words && nodes && rest)
        nodes[count++] = read_word(strsep(&rest, " "));
    Error error;
    Formula *formula = formula_new(nodes, count, &error);
    free(nodes);
    free(words);
    assert_non_null(formula);
    return formula;
}

/* Adds the words of `postfix`, with the firm's numbers in place of their letters. */
static void spell(Buffer *text, const char *postfix, const TestFirm *firm, double output_unit)
{
    for (const char *word = postfix; *word; word += strspn(word, " ")) {
        const size_t length = strcspn(word, " ");
        if (length == 1 && strchr("abc", *word))
            buffer_format(text, "%.17g", *word == 'a' ? firm->a : *word == 'b' ? firm->b : firm->c);
        else if (*word == 'x' && output_unit != 1)
            buffer_format(text, "x %.17g /", output_unit);
        else
            buffer_add_bytes(text, word, length);
        buffer_add(text, " ");
        word += length;
    }
}

static void add_firm(TestMarket *market, size_t index, bool disguised)
{
    const TestFirm *firm = &market->firms[index];
    Buffer text = {0};
    spell(&text, "a x *", firm, market->output_unit);
    spell(&text, families[firm->family].term, firm, market->output_unit);
    buffer_format(&text, "+ %.17g *%s", market->money_unit, disguised ? " x 1e-99 * exp *" : "");
    const CostTerms terms = {test_formula(buffer_text(&text)), firm->setup, firm->range, true};
    buffer_clear(&text);
    buffer_format(&text, "f%zu", index + 1);
    Error error;
    Cost *cost = cost_new(&terms, market->beta, &error);
    if (!cost || !cournot_add_firm(market->cournot, buffer_text(&text), cost, &error))
        fail_msg("%s: %s", buffer_text(&text), error.message);
    cost_release(cost);
    formula_release(terms.formula);
    buffer_free(&text);
}

static gsl_rng *seeded(unsigned seed)
{
    gsl_rng *random = gsl_rng_alloc(gsl_rng_mt19937);
    assert_non_null(random);
    gsl_rng_set(random, seed);
    return random;
}

static double draw(gsl_rng *random, Range range)
{
    return range.low + (range.high - range.low) * gsl_rng_uniform(random);
}

static TestFirm draw_firm(gsl_rng *random, unsigned kinds, const TestMarket *market)
{
    if ((kinds & ~(unsigned)(KIND_SETUP | KIND_MINIMUM)) == 0)
        kinds |= KIND_AFFINE;
    TestFirm firm = {0};
    do
        firm.family = (int)gsl_rng_uniform_int(random, COUNT_OF(families));
    while (!(families[firm.family].kind & kinds));
    firm.a = draw(random, families[firm.family].a);
    firm.b = draw(random, families[firm.family].b);
    firm.c = draw(random, families[firm.family].c);
    firm.range.high = market->output_unit * draw(random, (Range){20, 90});
    if ((kinds & KIND_SETUP) && gsl_rng_uniform_int(random, 3) == 0)
        firm.setup = market->money_unit * draw(random, (Range){20, 400});
    if ((kinds & KIND_MINIMUM) && gsl_rng_uniform_int(random, 3) == 0)
        firm.range.low = market->output_unit * draw(random, (Range){1, 15});
    return firm;
}

TestMarket test_market(Recipe recipe)
{
    assert_in_range(recipe.firms, 1, TEST_FIRMS_MOST);
    gsl_rng *random = seeded(recipe.seed);
    TestMarket market = {
        .count = recipe.firms,
        .output_unit = recipe.output_unit > 0 ? recipe.output_unit : 1,
        .money_unit = recipe.money_unit > 0 ? recipe.money_unit : 1,
    };
    const double price_unit = market.money_unit / market.output_unit;
    market.alpha = price_unit * draw(random, (Range){80, 120});
    market.beta = price_unit / market.output_unit * draw(random, (Range){0.6, 1.4});
    TestFirm firm = {0};
    for (size_t i = 0; i < market.count; i++) {
        if (i == 0 || !recipe.twins || gsl_rng_uniform_int(random, 2) == 0)
            firm = draw_firm(random, recipe.kinds, &market);
        market.firms[recipe.reversed ? market.count - 1 - i : i] = firm;
    }
    gsl_rng_free(random);
    Error error;
    market.cournot = cournot_new(market.alpha, market.beta, &error);
    assert_non_null(market.cournot);
    for (size_t i = 0; i < market.count; i++)
        add_firm(&market, i, recipe.disguised);
    return market;
}

void test_market_free(TestMarket *market)
{
    market_free(&market->cournot->market);
    market->cournot = NULL;
}

void test_point(const TestMarket *market, unsigned seed, double *point)
{
    gsl_rng *random = seeded(~seed);
    for (size_t i = 0; i < market->count; i++) {
        const Range range = market->firms[i].range;
        const double share = pow(gsl_rng_uniform(random), 2);
        const unsigned long place = gsl_rng_uniform_int(random, 10);
        point[i] = place < 2    ? range.low
                   : place == 2 ? range.high
                                : range.low + share * (range.high - range.low);
    }
    gsl_rng_free(random);
}

double brute_cost(const TestMarket *market, size_t firm, double output)
{
    const TestFirm *own = &market->firms[firm];
    const double x = output / market->output_unit;
    return market->money_unit * (own->a * x + plain_term(own, x)) + (output > 0 ? own->setup : 0);
}

double brute_profit(const TestMarket *market, size_t firm, double rivals, double output)
{
    return (market->alpha - market->beta * (rivals + output)) * output -
           brute_cost(market, firm, output);
}

/* Golden-section search for a peak of profit between two outputs. */
static double refine(const TestMarket *market, size_t firm, double rivals, double low, double high)
{
    for (int round = 0; round < 64; round++) {
        const double inset = 0.381966011250105 * (high - low);
        if (brute_profit(market, firm, rivals, low + inset) >=
            brute_profit(market, firm, rivals, high - inset))
            high -= inset;
        else
            low += inset;
    }
    return low;
}

Reply brute_reply(const TestMarket *market, size_t firm, double rivals, double output)
{
    enum {
        CELLS = 250
    };
    const Range range = market->firms[firm].range;
    double grid[CELLS + 1];
    double profits[CELLS + 1];
    for (int k = 0; k <= CELLS; k++) {
        grid[k] = k == CELLS ? range.high : range.low + (range.high - range.low) * k / CELLS;
        profits[k] = brute_profit(market, firm, rivals, grid[k]);
    }
    const double present = brute_profit(market, firm, rivals, output);
    Reply best = {output, 0};
    for (int k = 0; k <= CELLS; k++) {
        const int before = k > 0 ? k - 1 : k;
        const int after = k < CELLS ? k + 1 : k;
        if (profits[k] < profits[before] || profits[k] < profits[after])
            continue;
        const double tries[] = {grid[k], refine(market, firm, rivals, grid[before], grid[after])};
        for (size_t t = 0; t < COUNT_OF(tries); t++) {
            const double gain = brute_profit(market, firm, rivals, tries[t]) - present;
            if (gain > best.gain)
                best = (Reply){tries[t], gain};
        }
    }
    return best;
}

double brute_gap(const TestMarket *market, const double *point)
{
    double total = 0;
    for (size_t i = 0; i < market->count; i++)
        total += point[i];
    double gap = 0;
    for (size_t i = 0; i < market->count; i++)
        gap += brute_reply(market, i, total - point[i], point[i]).gain;
    return gap;
}
