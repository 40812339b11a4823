/* Prints the seconds that it takes to analyse the costs of one of the paper's markets. The program
 * does that as it reads each firm, so the time that `solve` reports leaves it out.
 *
 * The file holds raw doubles: beta, then a slope, a gamma and a capacity for each firm. */
#include "base/array.h"
#include "base/watch.h"
#include "market/cost.h"
#include "market/random.h"

#include <gsl/gsl_errno.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct Firm {
    CostTerms terms;
    Cost *cost;
} Firm;

typedef struct Firms {
    Firm *items;
    size_t count, capacity;
    double beta;
} Firms;

static bool read_firms(Firms *firms, FILE *file, Error *error)
{
    double numbers[3];
    if (fread(&firms->beta, sizeof firms->beta, 1, file) != 1)
        return fail(error, "the file is empty");
    while (fread(numbers, sizeof numbers, 1, file) == 1) {
        if (!RESERVE(firms->items, firms->capacity, firms->count + 1))
            return fail_memory(error);
        Formula *formula = random_market_cost(numbers[0], numbers[1], error);
        if (!formula)
            return false;
        firms->items[firms->count++] = (Firm){.terms = {formula, 0, {0, numbers[2]}, true}};
    }
    return true;
}

static bool time_costs(Firms *firms, Error *error)
{
    const double started = clock_seconds();
    for (size_t i = 0; i < firms->count; i++) {
        firms->items[i].cost = cost_new(&firms->items[i].terms, firms->beta, error);
        if (!firms->items[i].cost)
            return false;
    }
    printf("%.9f\n", clock_seconds() - started);
    return true;
}

int main(int argc, char **argv)
{
    gsl_set_error_handler_off();
    FILE *file = argc == 2 ? fopen(argv[1], "rb") : NULL;
    if (!file) {
        fprintf(stderr, "usage: prepare FILE\n");
        return 2;
    }
    Firms firms = {0};
    Error error;
    const bool timed = read_firms(&firms, file, &error) && time_costs(&firms, &error);
    if (!timed)
        fprintf(stderr, "prepare: %s\n", error.message);
    for (size_t i = 0; i < firms.count; i++) {
        cost_release(firms.items[i].cost);
        formula_release(firms.items[i].terms.formula);
    }
    free(firms.items);
    fclose(file);
    return timed ? 0 : 1;
}
