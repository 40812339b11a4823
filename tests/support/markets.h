/* Small seeded Cournot markets, and a brute-force judge of them. The judge works from plain C cost
 * functions and a grid, and shares no code with the formulas, pieces and minimisers under test. */
#ifndef COURNOT_TESTS_MARKETS_H
#define COURNOT_TESTS_MARKETS_H

#include "market/cournot.h"

/* What a market may hold, as a mask. Each firm draws one of the kinds of formula named (affine if
 * none is), and about one in three takes each of a setup cost and a minimum, if named. */
enum {
    KIND_AFFINE = 1 << 0,
    KIND_CONCAVE = 1 << 1,  /* a logarithm, a root or a power, or a falling quadratic */
    KIND_CONVEX = 1 << 2,   /* a quadratic or x^1.5 */
    KIND_KINKED = 1 << 3,   /* the min or the max of two lines, so concave or convex */
    KIND_S_SHAPED = 1 << 4, /* a cubic or a logistic step: the box methods refuse these */
    KIND_SETUP = 1 << 5,
    KIND_MINIMUM = 1 << 6,
    KINDS_ALL = (1 << 7) - 1,
    KINDS_FOR_BOXES = KINDS_ALL & ~KIND_S_SHAPED,
};

enum {
    TEST_FIRMS_MOST = 64
};

/* In the plain units, demand is about 100 - Q and capacities lie between 20 and 90. The units
 * change no draw: outputs are multiplied by `output_unit`, and profits by `money_unit`. */
typedef struct Recipe {
    unsigned seed;
    size_t firms;
    unsigned kinds;
    bool twins;                     /* about half of the firms copy the one before */
    bool reversed;                  /* the same firms, last first */
    bool disguised;                 /* the same costs, written so that no closed form is seen */
    double output_unit, money_unit; /* 0 for 1 */
} Recipe;

typedef struct TestFirm {
    int family;
    double a, b, c; /* the family's coefficients, in the plain units */
    double setup;
    Range range;
} TestFirm;

typedef struct TestMarket {
    Cournot *cournot; /* the same market, for the code under test; its firms are f1, f2, ... */
    double alpha, beta, output_unit, money_unit;
    size_t count;
    TestFirm firms[TEST_FIRMS_MOST];
} TestMarket;

/* Fails the running test if the market cannot be made. */
TestMarket test_market(Recipe recipe);
void test_market_free(TestMarket *market);
/* A seeded point within the ranges, with some firms at an end of theirs. */
void test_point(const TestMarket *market, unsigned seed, double *point);

/* The setup cost included. */
double brute_cost(const TestMarket *market, size_t firm, double output);
double brute_profit(const TestMarket *market, size_t firm, double rivals, double output);
/* Gains are good to about 1e-10 money units, and best replies to about 1e-6 output units. One
 * reply takes some 500 evaluations of the cost. */
Reply brute_reply(const TestMarket *market, size_t firm, double rivals, double output);
double brute_gap(const TestMarket *market, const double *point);

/* A formula from words in postfix order, such as "10 x * x sqrt +". The operators are
 * + - * / ^ neg ln log10 exp sqrt abs min max. */
Formula *test_formula(const char *postfix);

#endif
