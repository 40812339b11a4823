#include "support/searches.h"

#include "support/near.h"

const Method *box_method(unsigned number)
{
    static const Method *const methods[] = {&method_global, &method_local, &method_guided};
    return methods[number % BOX_METHOD_COUNT];
}

TestMarket box_market(unsigned seed)
{
    static const double units[] = {1, 1, 1, 1, 1, 1e6, 1e-6};
    return test_market((Recipe){
        .seed = seed,
        .firms = 1 + seed % 5,
        .kinds = seed % 4 ? KINDS_FOR_BOXES : KIND_CONCAVE,
        .twins = seed % 11 == 0,
        .output_unit = units[seed % 7],
        .money_unit = units[seed / 7 % 7],
    });
}

Search *test_search(const Method *method, const TestMarket *market, double tolerance, Prune prune)
{
    SearchOptions options = SEARCH_DEFAULTS;
    options.tolerance = tolerance;
    options.prune = prune;
    Error error;
    Search *search = search_new(method, &market->cournot->market, &options, NULL, NULL, &error);
    if (!search)
        fail_msg("%s", error.message);
    return search;
}

void test_steps(Search *search, size_t iterations)
{
    Error error;
    for (size_t k = 0; k < iterations && search->status == STATUS_RUNNING; k++)
        if (!search_step(search, &error))
            fail_msg("%s", error.message);
}
