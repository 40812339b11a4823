#include "model/numbers.h"

#include "base/number.h"
#include "formula/polynomial.h"
#include "formula/text/span.h"
#include "formula/tree.h"

#include <math.h>
#include <stdlib.h>

Conditions present_conditions(const Contents *contents)
{
    return (Conditions){contents, contents->parameters.values, contents->demand};
}

bool part_amount(const Conditions *conditions, const Terms *terms, Part part, double *amount,
                 Error *error)
{
    if (!terms->parts[part])
        return true;
    const char *name = part == PART_SETUP ? "setup cost" : part_name(part);
    *amount = formula_amount(terms->parts[part], conditions->values);
    if (isnan(*amount))
        return fail(error, "the %s is undefined or too large", name);
    return *amount >= 0 || fail(error, "the %s, %s, is negative", name, number_exact(*amount).text);
}

static Formula *integral_of(const Polynomial *slope, Error *error)
{
    Node nodes[6 * (POLYNOMIAL_DEGREE + 1)];
    size_t count = 0;
    for (int power = 1; power <= slope->degree + 1; power++) {
        const bool first = count == 0;
        if (slope->coefficients[power - 1] == 0 && power <= slope->degree)
            continue;
        nodes[count++] = (Node){.op = OP_NUMBER, .number = slope->coefficients[power - 1] / power};
        nodes[count++] = (Node){.op = OP_VARIABLE};
        if (power > 1) {
            nodes[count++] = (Node){.op = OP_NUMBER, .number = power};
            nodes[count++] = (Node){.op = OP_POWER};
        }
        nodes[count++] = (Node){.op = OP_MULTIPLY};
        if (!first)
            nodes[count++] = (Node){.op = OP_ADD};
    }
    return formula_new(nodes, count, error);
}

Formula *cost_formula(const Conditions *conditions, const Terms *terms, Error *error)
{
    if (terms->parts[PART_COST])
        return formula_bind(terms->parts[PART_COST], conditions->values, error);
    if (!terms->parts[PART_MC])
        return formula_new(&(Node){.op = OP_NUMBER}, 1, error);
    Formula *marginal = formula_bind(terms->parts[PART_MC], conditions->values, error);
    if (!marginal)
        return NULL;
    Polynomial slope;
    const bool polynomial = polynomial_of(marginal, &slope);
    formula_release(marginal);
    if (polynomial)
        return integral_of(&slope, error);
    fail(error,
         "mc must be a polynomial with finite coefficients, such as 10 + 2x, of degree %d "
         "at most; give any other as a total cost, with cost",
         POLYNOMIAL_DEGREE);
    return NULL;
}

static bool read_amounts(const Conditions *conditions, const Terms *terms, CostTerms *wanted,
                         Part *faulty, Error *error)
{
    const Demand *demand = &conditions->demand;
    Range *range = &wanted->range;
    range->high = demand->equation ? demand->alpha / demand->beta : HUGE_VAL;
    wanted->capacity_given = terms->parts[PART_CAPACITY] != NULL;
    double *const amounts[] = {&wanted->setup, &range->low, &range->high};
    for (*faulty = PART_SETUP; *faulty <= PART_CAPACITY; ++*faulty)
        if (!part_amount(conditions, terms, *faulty, amounts[*faulty - PART_SETUP], error))
            return false;
    *faulty = PART_MINIMUM;
    if (range->low <= range->high)
        return true;
    if (wanted->capacity_given)
        return fail(error, "its range is empty: the minimum, %s, is above the capacity, %s",
                    number_exact(range->low).text, number_exact(range->high).text);
    return fail(error,
                "its range is empty: the minimum, %s, is above the %s at which the price "
                "falls to zero; give it a capacity",
                number_exact(range->low).text, number_exact(range->high).text);
}

static bool is_kept(const Terms *terms, const CostTerms *wanted, double beta)
{
    if (!terms->cost || terms->beta != beta)
        return false;
    const CostTerms *kept = cost_terms(terms->cost);
    return kept->setup == wanted->setup && kept->range.low == wanted->range.low &&
           kept->range.high == wanted->range.high && formula_same(kept->formula, wanted->formula);
}

static bool analyse(Terms *terms, const CostTerms *wanted, double beta, Error *error)
{
    if (is_kept(terms, wanted, beta))
        return true;
    Cost *cost = cost_new(wanted, beta, error);
    if (!cost)
        return false;
    if (terms->cost)
        cost_release(terms->cost);
    terms->cost = cost;
    terms->beta = beta;
    return true;
}

bool cournot_numbers(const Conditions *conditions, Terms *terms, Cost **cost, Part *faulty,
                     Error *error)
{
    CostTerms wanted = {0};
    if (!read_amounts(conditions, terms, &wanted, faulty, error))
        return false;
    *faulty = terms->parts[PART_MC] ? PART_MC : PART_COST;
    wanted.formula = cost_formula(conditions, terms, error);
    if (!wanted.formula)
        return false;
    const bool bounded = isfinite(wanted.range.high);
    if (!bounded)
        wanted.range.high = wanted.range.low;
    /* Where a cost is defined, and its shape, do not depend on beta. */
    const double beta = conditions->demand.equation ? conditions->demand.beta : 1;
    const bool sound = analyse(terms, &wanted, beta, error);
    formula_release(wanted.formula);
    *cost = bounded ? terms->cost : NULL;
    return sound;
}

bool fail_in_firm(const Entry *firm, Error *error)
{
    return fail_within(error, "firm %s", excerpt_of(firm->name).text);
}

bool check_firm(const Contents *contents, const Entry *firm, Part *faulty, Error *error)
{
    const Conditions conditions = present_conditions(contents);
    Cost *cost = NULL;
    BertrandFirm numbers;
    CrossEffect *effects = NULL;
    const bool sound =
        contents->competition == COMPETITION_COURNOT
            ? cournot_numbers(&conditions, firm->terms, &cost, faulty, error)
            : bertrand_numbers(&conditions, firm, false, &numbers, &effects, faulty, error);
    free(effects);
    return sound || fail_in_firm(firm, error);
}

bool keep_working(const Watch *watch, const char *work, size_t done, size_t total, Error *error)
{
    enum {
        FIRMS_A_LOOK = 256
    };
    return done % FIRMS_A_LOOK != FIRMS_A_LOOK - 1 ||
           watch_proceed(watch, work, (double)done, (double)total) || fail(error, "interrupted");
}

bool check_firms(const Contents *contents, const Watch *watch, Error *error)
{
    const Roster *firms = &contents->firms;
    for (size_t i = 0; i < firms->count; i++) {
        Part faulty = PART_COUNT;
        if (!keep_working(watch, "checking firms", i, firms->count, error) ||
            !check_firm(contents, firms->entries[i], &faulty, error))
            return false;
    }
    return true;
}
