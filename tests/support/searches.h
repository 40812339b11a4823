/* Searches for tests. Each function fails the running test if the library reports an error. */
#ifndef COURNOT_TESTS_SEARCHES_H
#define COURNOT_TESTS_SEARCHES_H

#include "method/methods.h"
#include "support/markets.h"

enum {
    BOX_METHOD_COUNT = 3
};

/* `global`, `local` and `guided` in turn, for any number. */
const Method *box_method(unsigned number);
/* One to five firms with any costs that the box methods take, some alike, in varying units. */
TestMarket box_market(unsigned seed);

/* A tolerance of 0 is the market's own. */
Search *test_search(const Method *method, const TestMarket *market, double tolerance, Prune prune);
/* Stops sooner if the search ends. */
void test_steps(Search *search, size_t iterations);

#endif
