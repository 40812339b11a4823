#include "model/describe.h"

#include "base/number.h"
#include "formula/tree.h"
#include "model/numbers.h"
#include "model/store/journal.h"
#include "model/text/notation.h"

#include <math.h>
#include <stdlib.h>

bool model_demand_line(const Model *model, double *alpha, double *beta)
{
    const Demand *demand = &model->contents->demand;
    *alpha = demand->alpha;
    *beta = demand->beta;
    return demand->equation != NULL;
}

void model_write_demand(const Model *model, int digits, Buffer *text)
{
    const Formula *equation = model->contents->demand.equation;
    const Notation notation = notation_for(model->contents, PURPOSE_MARKET_DEMAND, digits);
    Links *links = formula_links(equation);
    if (!links) {
        text->failed = true;
        return;
    }
    formula_print_part(equation, links[equation->count - 1].left, &notation, text);
    buffer_add(text, " = ");
    formula_print_part(equation, equation->count - 2, &notation, text);
    free(links);
}

void model_write_parameter(const Model *model, size_t parameter, int digits, Buffer *text)
{
    const Notation notation = notation_for(model->contents, PURPOSE_AMOUNT, digits);
    formula_print(model->contents->parameters.roster.entries[parameter]->formula, &notation, text);
}

/* Whether it reads P = NUMBER - Q, or P = NUMBER - NUMBER Q. */
static bool is_plain_line(const Formula *equation)
{
    const Node *nodes = equation->nodes;
    const bool unit = equation->count == 5 && nodes[2].op == OP_VARIABLE;
    const bool scaled =
        equation->count == 7 && nodes[2].op == OP_NUMBER && nodes[4].op == OP_MULTIPLY;
    return (unit || scaled) && nodes[0].op == OP_PRICE && nodes[1].op == OP_NUMBER;
}

void model_explain_demand(const Model *model, int digits, int value_digits, Buffer *text)
{
    const Demand *demand = &model->contents->demand;
    model_write_demand(model, digits, text);
    if (!is_plain_line(demand->equation))
        buffer_format(text, "   # P = %s - %sQ", number_rounded(demand->alpha, value_digits).text,
                      demand->beta == 1 ? "" : number_rounded(demand->beta, value_digits).text);
}

void model_explain_parameter(const Model *model, size_t parameter, int digits, int value_digits,
                             Buffer *text)
{
    const Parameters *parameters = &model->contents->parameters;
    const Entry *entry = parameters->roster.entries[parameter];
    const Formula *formula = entry->formula;
    buffer_format(text, "%s = ", entry->name);
    model_write_parameter(model, parameter, digits, text);
    if (formula->nodes[0].op != OP_NUMBER || formula->count > 2 ||
        fabs(parameters->values[entry->slot]) != formula->nodes[0].number)
        buffer_format(text, "   # %s",
                      number_rounded(parameters->values[entry->slot], value_digits).text);
}

bool model_has_part(const Model *model, size_t firm, Part part)
{
    return model->contents->firms.entries[firm]->terms->parts[part] != NULL;
}

bool model_write_part(const Model *model, size_t firm, Part part, int digits, Buffer *text)
{
    const Formula *formula = model->contents->firms.entries[firm]->terms->parts[part];
    const Notation notation = notation_for(model->contents, part_purpose(part), digits);
    if (formula)
        formula_print(formula, &notation, text);
    return formula != NULL;
}

void model_write_parts(const Model *model, size_t firm, int digits, Buffer *text)
{
    for (Part part = 0; part < PART_COUNT; part++) {
        if (model->contents->firms.entries[firm]->terms->parts[part]) {
            buffer_format(text, " %s ", part_name(part));
            model_write_part(model, firm, part, digits, text);
        }
    }
}

static bool cournot_facts(const Conditions *conditions, Terms *terms, FirmFacts *facts,
                          Error *error)
{
    Cost *cost = NULL;
    Part faulty = PART_COUNT;
    if (!cournot_numbers(conditions, terms, &cost, &faulty, error) ||
        !part_amount(conditions, terms, PART_SETUP, &facts->setup, error) ||
        !part_amount(conditions, terms, PART_MINIMUM, &facts->range.low, error))
        return false;
    if (!cost)
        return true;
    const Shape problem = cost_shape(cost, OBJECTIVE_REPLY);
    facts->range = cost_terms(cost)->range;
    facts->shape_known = true;
    facts->shape = cost_shape(cost, OBJECTIVE_COST);
    facts->falls = cost_falls(cost, &facts->falls_at);
    facts->problem_known = conditions->demand.equation != NULL;
    facts->problem_convex = problem == SHAPE_AFFINE || problem == SHAPE_CONVEX;
    return true;
}

static bool bertrand_facts(const Conditions *conditions, const Entry *firm, FirmFacts *facts,
                           Error *error)
{
    BertrandFirm numbers;
    CrossEffect *effects = NULL;
    Part faulty = PART_COUNT;
    const bool sound =
        bertrand_numbers(conditions, firm, false, &numbers, &effects, &faulty, error);
    free(effects);
    facts->range.high = numbers.ceiling;
    facts->shape_known = true;
    facts->shape = numbers.d == 0 ? SHAPE_AFFINE : numbers.d > 0 ? SHAPE_CONCAVE : SHAPE_CONVEX;
    /* Any concave quadratic falls in the end; it counts if that is within what the firm sells when
     * every price is zero. */
    facts->falls_at = numbers.nu >= 0 && numbers.d > 0 ? numbers.nu / (2 * numbers.d) : 0;
    facts->falls = numbers.nu < 0 || (numbers.d > 0 && facts->falls_at < numbers.gamma);
    facts->problem_known = firm->terms->parts[PART_DEMAND] != NULL;
    facts->problem_convex = numbers.d * numbers.sigma < 1;
    return sound;
}

bool model_firm_facts(const Model *model, size_t firm, FirmFacts *facts, Error *error)
{
    const Conditions conditions = present_conditions(model->contents);
    const Entry *entry = model->contents->firms.entries[firm];
    *facts = (FirmFacts){.range.high = HUGE_VAL};
    const bool sound = model_competition(model) == COMPETITION_COURNOT
                           ? cournot_facts(&conditions, entry->terms, facts, error)
                           : bertrand_facts(&conditions, entry, facts, error);
    return sound || fail_in_firm(entry, error);
}
