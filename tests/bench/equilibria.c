/* Times the listing of equilibria, without the making of the market or the writing of the list. */
#include "method/equilibria.h"
#include "base/array.h"
#include "market/bertrand.h"
#include "support/markets.h"

#include <gsl/gsl_errno.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* Demand is 100 - Q. Firm i has the cost  (linear + spread * u) x + term,  with u in [0, 1). */
typedef struct Case {
    const char *title;
    size_t firms;
    const char *term; /* in postfix order; NULL for a Bertrand market */
    double linear, spread, setup, capacity;
} Case;

static const Case cases[] = {
    {"logarithmic costs", 20, "60 1 x + ln *", 10, 5, 0, 100},
    {"concave quadratic costs", 20, "-0.6 x x * *", 80, 1, 0, 5},
    {"setup costs", 20, "0", 10, 2, 60, 100},
    {"setup costs", 200, "0", 10, 0.1, 60, 100},
    {"identical, setup costs", 1000, "0", 10, 0, 0.05, 100},
    {"identical, concave quadratic", 1000, "-0.6 x x * *", 80, 0, 0, 0.5},
    {"identical, S-shaped", 1000, "0.05 x 10 - 3 ^ *", 10, 0, 0, 100},
    {"convex", 1000000, "x x *", 10, 0.001, 0, 100},
    {"Bertrand, convex profits", 8, NULL, 16, 4, 0, 30},
    {"Bertrand, convex profits", 12, NULL, 16, 4, 0, 30},
    {"Bertrand, dense", 500, NULL, 5, 30, 0, HUGE_VAL},
};

static double linear_cost(const Case *sample, size_t firm)
{
    return sample->linear + sample->spread * fmod((double)firm * 0.6180339887498949, 1);
}

static bool add_cournot_firms(Cournot *cournot, const Case *sample, Error *error)
{
    bool added = true;
    for (size_t i = 0; added && i < sample->firms; i++) {
        char text[100];
        snprintf(text, sizeof text, "%.17g x * %s +", linear_cost(sample, i), sample->term);
        const CostTerms terms = {test_formula(text), sample->setup, {0, sample->capacity}, true};
        Cost *cost = cost_new(&terms, cournot->beta, error);
        added = cost && cournot_add_firm(cournot, "f", cost, error);
        cost_release(cost);
        formula_release(terms.formula);
    }
    return added;
}

static bool add_bertrand_firms(Bertrand *bertrand, const Case *sample, Error *error)
{
    CrossEffect *effects = calloc(sample->firms, sizeof *effects);
    bool added = effects || fail_memory(error);
    for (size_t i = 0; effects && added && i < sample->firms; i++) {
        BertrandFirm firm = {.gamma = 6, .sigma = 1, .nu = linear_cost(sample, i)};
        firm.d = isfinite(sample->capacity) ? 1.5 : 0.1;
        firm.ceiling = sample->capacity;
        firm.effects = effects;
        for (size_t j = 0; j < sample->firms; j++)
            if (j != i)
                effects[firm.effect_count++] = (CrossEffect){j, 0.8 / (double)sample->firms};
        added = bertrand_add_firm(bertrand, "f", &firm, error);
    }
    free(effects);
    return added;
}

static bool run(const Case *sample, Error *error)
{
    Market *market =
        sample->term ? (Market *)cournot_new(100, 1, error) : (Market *)bertrand_new(error);
    bool done = market && (sample->term ? add_cournot_firms((Cournot *)market, sample, error)
                                        : add_bertrand_firms((Bertrand *)market, sample, error));
    const EquilibriaOptions options = {.limit = sample->firms <= 20 ? 30000 : 1000};
    const double started = clock_seconds();
    Equilibria list = {0};
    done = done && equilibria_find(&list, market, &options, NULL, error);
    if (done)
        printf("%-30s %8zu %8zu %-8s %8.3f\n", sample->title, sample->firms, list.count,
               list.coverage == COVERAGE_COMPLETE ? "yes" : "no", clock_seconds() - started);
    equilibria_free(&list);
    market_free(market);
    return done;
}

int main(void)
{
    gsl_set_error_handler_off();
    printf("%-30s %8s %8s %-8s %8s\n", "market", "firms", "listed", "complete", "seconds");
    for (size_t k = 0; k < COUNT_OF(cases); k++) {
        Error error;
        if (!run(&cases[k], &error)) {
            fprintf(stderr, "%s: %s\n", cases[k].title, error.message);
            return EXIT_FAILURE;
        }
    }
    return EXIT_SUCCESS;
}
