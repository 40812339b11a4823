/* Makes a market of a model. */
#include "formula/text/span.h"
#include "market/cournot.h"
#include "model/demand.h"
#include "model/numbers.h"
#include "model/store/journal.h"

#include <stdlib.h>

typedef bool AddFirm(const Conditions *conditions, const Entry *firm, Market *market, Error *error);

static bool add_cournot_firm(const Conditions *conditions, const Entry *firm, Market *market,
                             Error *error)
{
    Cournot *cournot = (Cournot *)market;
    Cost *cost = NULL;
    Part faulty = PART_COUNT;
    const size_t position = firm->position;
    if (position > 0 && conditions->contents->firms.entries[position - 1]->terms == firm->terms)
        cost = cournot->costs[position - 1];
    return (cost || cournot_numbers(conditions, firm->terms, &cost, &faulty, error)) &&
           cournot_add_firm(cournot, firm->name, cost, error);
}

static bool add_bertrand_firm(const Conditions *conditions, const Entry *firm, Market *market,
                              Error *error)
{
    BertrandFirm numbers;
    CrossEffect *effects = NULL;
    Part faulty = PART_COUNT;
    const bool added =
        bertrand_numbers(conditions, firm, true, &numbers, &effects, &faulty, error) &&
        bertrand_add_firm((Bertrand *)market, firm->name, &numbers, error);
    free(effects);
    return added;
}

/* Frees the market if it fails. */
static Market *fill(Market *market, const Conditions *conditions, AddFirm *add, const Watch *watch,
                    Error *error)
{
    const Roster *firms = &conditions->contents->firms;
    bool sound = market != NULL;
    for (size_t i = 0; sound && i < firms->count; i++)
        sound = keep_working(watch, "preparing costs", i, firms->count, error) &&
                (add(conditions, firms->entries[i], market, error) ||
                 fail_in_firm(firms->entries[i], error));
    if (sound)
        return market;
    market_free(market);
    return NULL;
}

static void review_cournot(const Contents *contents, Notes *warnings)
{
    const Roster *firms = &contents->firms;
    const size_t summed = contents->demand.summed;
    if (summed > 0 && summed != firms->count)
        notes_add(warnings,
                  "the demand was typed with %zu output%s, but the market has %zu firm%s; it is "
                  "read as depending on the total Q of all firms",
                  summed, summed == 1 ? "" : "s", firms->count, firms->count == 1 ? "" : "s");
    for (size_t i = 0; i < firms->count; i++) {
        const Entry *firm = firms->entries[i];
        if (!firm->terms->parts[PART_COST] && !firm->terms->parts[PART_MC])
            notes_add(warnings, "firm %s was given no cost, so it produces for free",
                      excerpt_of(firm->name).text);
    }
}

static void review_bertrand(const Bertrand *bertrand, Notes *warnings)
{
    for (size_t i = 0; i < bertrand->market.count; i++)
        if (bertrand->firms[i].effect_count > 0)
            return;
    if (bertrand->market.count > 1)
        notes_add(warnings, "no firm's demand has a rival's price, so each is a monopolist");
}

static bool check_complete(const Contents *contents, Error *error)
{
    const bool cournot = contents->competition == COMPETITION_COURNOT;
    const bool lacks_demand = cournot && !contents->demand.equation;
    if (lacks_demand && contents->firms.count == 0)
        return fail(error, "there is no market yet: it needs a demand, such as `demand 100 - Q`, "
                           "and firms, such as `firm a mc 10`");
    if (lacks_demand)
        return fail(error, "the market has no demand yet; give one such as `demand 100 - Q`");
    return contents->firms.count > 0 ||
           fail(error, "the market has no firms yet; add one such as `firm a %smc 10`",
                cournot ? "" : "demand 100 - 2p1 + p2 ");
}

static Market *build(const Conditions *conditions, const Watch *watch, Notes *warnings,
                     Error *error)
{
    if (!check_complete(conditions->contents, error))
        return NULL;
    if (conditions->contents->competition == COMPETITION_BERTRAND) {
        Market *market =
            fill((Market *)bertrand_new(error), conditions, add_bertrand_firm, watch, error);
        if (market)
            review_bertrand(bertrand_of(market), warnings);
        return market;
    }
    Cournot *cournot = cournot_new(conditions->demand.alpha, conditions->demand.beta, error);
    Market *market = fill((Market *)cournot, conditions, add_cournot_firm, watch, error);
    if (market)
        review_cournot(conditions->contents, warnings);
    return market;
}

Market *model_market(const Model *model, const Watch *watch, Notes *warnings, Error *error)
{
    const Conditions conditions = present_conditions(model->contents);
    return build(&conditions, watch, warnings, error);
}

Market *model_market_with(const Model *model, const char *parameter, double value,
                          const Watch *watch, Notes *warnings, Error *error)
{
    const Contents *contents = model->contents;
    const Entry *fixed = parameters_find(&contents->parameters, parameter);
    if (!fixed) {
        fail(error, "there is no parameter %s", excerpt_of(parameter).text);
        return NULL;
    }
    double *values = calloc(contents->parameters.slot_count, sizeof *values);
    if (!values) {
        fail_memory(error);
        return NULL;
    }
    values[fixed->slot] = value;
    Conditions conditions = {contents, values, contents->demand};
    Market *market = NULL;
    if (parameters_evaluate(&contents->parameters, fixed, values, error) &&
        (!contents->demand.equation || demand_solve(contents, values, &conditions.demand, error)))
        market = build(&conditions, watch, warnings, error);
    free(values);
    return market;
}
