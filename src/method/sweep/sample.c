#include "method/sweep/sample.h"

#include "base/sum.h"
#include "method/equilibria.h"
#include "method/methods.h"

enum {
    CENSUS_MOST_FIRMS = 16,
    CENSUS_MOST_LISTED = 200,
};

static const double CENSUS_SECONDS = 1;
/* Relative differences below these are rounding. */
static const double SAME_PRICE = 1e-7, NO_SALES = 1e-12;

bool sample_solve(Sample *sample, const Market *market, const SearchOptions *options,
                  const Watch *watch, Error *error)
{
    Search *search = search_new(method_to_solve(market), market, options, NULL, watch, error);
    const bool solved = search && search_run(search, error) &&
                        outcome_assess(&sample->outcome, market, search->point,
                                       search->options.tolerance, search->status, error);
    if (solved) {
        sample->iterations = search->iteration;
        sample->seconds = search->seconds;
    }
    search_free(search);
    return solved;
}

static double mean_price(const Market *market, const double *point)
{
    const double total = sum_of(point, market->count);
    double prices = 0;
    for (size_t i = 0; i < market->count; i++) {
        const double rivals = market->rules->rivals(market, i, point, total);
        prices += market->rules->account(market, i, rivals, point[i]).price;
    }
    return prices / (double)market->count;
}

bool sample_take_census(Sample *sample, const Market *market, const Watch *watch, Error *error)
{
    if (!sample_is_solved(sample) || market->count > CENSUS_MOST_FIRMS)
        return true;
    const EquilibriaOptions options = {sample->outcome.tolerance, CENSUS_MOST_LISTED,
                                       CENSUS_SECONDS, false};
    Equilibria list;
    if (!equilibria_find(&list, market, &options, watch, error))
        return false;
    Census *census = &sample->census;
    const double shown = mean_price(market, sample->outcome.point);
    size_t all = 0;
    for (size_t i = 0; i < list.count; i++) {
        const double excess = mean_price(market, list.items[i].point) - shown;
        const size_t arrangements = (size_t)list.items[i].arrangements;
        census->cheaper += excess < -SAME_PRICE * fabs(shown) ? arrangements : 0;
        census->dearer += excess > SAME_PRICE * fabs(shown) ? arrangements : 0;
        all += arrangements;
    }
    census->others = all > 0 ? all - 1 : 0;
    census->continuum = list.continua > 0;
    census->complete = list.coverage <= COVERAGE_CONTINUUM;
    equilibria_free(&list);
    return true;
}

double sample_size(const Sample *sample)
{
    double size = 0;
    for (size_t i = 0; i < sample->outcome.count && sample_is_solved(sample); i++)
        size = fmax(size, fabs(sample->outcome.point[i]));
    return size;
}

bool sample_sells(const Sample *sample, size_t firm)
{
    const Outcome *outcome = &sample->outcome;
    return outcome->firms[firm].account.quantity > NO_SALES * fmax(outcome->totals.quantity, 0);
}

double sample_bend(const Sample *one, const Sample *middle, const Sample *other)
{
    const double *a = one->outcome.point, *m = middle->outcome.point, *b = other->outcome.point;
    double bend = 0;
    for (size_t i = 0; i < middle->outcome.count; i++)
        bend = fmax(bend, fabs(m[i] - (a[i] + b[i]) / 2));
    return bend;
}

double sample_distance(const Sample *one, const Sample *other)
{
    return sample_bend(one, other, one);
}
