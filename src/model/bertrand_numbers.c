#include "base/number.h"
#include "formula/linear.h"
#include "formula/polynomial.h"
#include "formula/tree.h"
#include "model/numbers.h"
#include "model/store/prices.h"
#include "model/text/notation.h"

#include <math.h>
#include <stdlib.h>

typedef struct Seller {
    const Conditions *conditions;
    const Entry *firm;
    bool whole;
} Seller;

/* So that p, p2 and p_south are one variable in the demand of south. */
static Node by_position(const void *context, Node leaf)
{
    const Seller *seller = context;
    if (leaf.op == OP_PRICE && price_kind(leaf.index) == PRICE_OWN)
        return price_leaf(PRICE_AT, seller->firm->position);
    return price_pinned(seller->conditions->contents, leaf);
}

static bool add_effect(const Seller *seller, const LinearTerm *term, BertrandFirm *numbers,
                       CrossEffect *effects, Error *error)
{
    const Contents *contents = seller->conditions->contents;
    const size_t rival = price_number(term->index);
    const bool exists = price_kind(term->index) == PRICE_AT && rival < contents->firms.count;
    if (exists && rival == seller->firm->position) {
        numbers->sigma = -term->weight;
    } else if (term->weight < 0) {
        return fail(error,
                    "the term %s %s lowers its demand as a rival's price rises, but the goods "
                    "must be substitutes; its own price is p%u",
                    number_exact(term->weight).text, excerpt_of_price(contents, term->index).text,
                    seller->firm->position + 1);
    } else if (exists) {
        effects[numbers->effect_count++] = (CrossEffect){rival, term->weight};
    } else if (seller->whole) {
        return fail(error, "its demand has the price %s, but %s",
                    excerpt_of_price(contents, term->index).text,
                    price_kind(term->index) == PRICE_DROPPED ? "that firm was dropped"
                                                             : "there is no such firm");
    }
    return true;
}

static bool check_own_effect(const Seller *seller, const LinearForm *form, Error *error)
{
    const uint32_t own = price_leaf(PRICE_AT, seller->firm->position).index;
    double weight = 0;
    for (size_t i = 0; i < form->count; i++)
        weight = form->terms[i].index == own ? form->terms[i].weight : weight;
    if (weight < 0)
        return true;
    const Excerpt price = excerpt_of_price(seller->conditions->contents, own);
    const unsigned position = seller->firm->position + 1;
    if (weight == 0)
        return fail(error,
                    "its demand must fall with its own price, p%u or %s, but has no such term",
                    position, price.text);
    return fail(error, "its demand rises with its own price, %s, in the term %s p%u; it must fall",
                price.text, number_exact(weight).text, position);
}

static bool read_form(const Seller *seller, const LinearForm *form, BertrandFirm *numbers,
                      CrossEffect **effects, Error *error)
{
    if (!check_own_effect(seller, form, error))
        return false;
    numbers->gamma = form->constant;
    numbers->effects = *effects = calloc(form->count + 1, sizeof **effects);
    if (!*effects)
        return fail_memory(error);
    for (size_t i = 0; i < form->count; i++)
        if (!add_effect(seller, &form->terms[i], numbers, *effects, error))
            return false;
    return true;
}

static bool read_demand(const Seller *seller, BertrandFirm *numbers, CrossEffect **effects,
                        Error *error)
{
    Formula *typed = seller->firm->terms->parts[PART_DEMAND];
    if (!typed)
        return !seller->whole ||
               fail(error, "it has no demand; give it one such as `demand 100 - 2p1 + p2`");
    Formula *demand = formula_change_leaves(typed, by_position, seller, error);
    LinearForm form = {0};
    bool sound = demand && linear_form(demand, seller->conditions->values, &form, error);
    if (sound && form.curved != SIZE_MAX)
        sound = fail(
            error, "its demand is not linear in the prices, because of %s",
            excerpt_of_part(seller->conditions->contents, PURPOSE_FIRM_DEMAND, typed, form.curved)
                .text);
    sound = sound && read_form(seller, &form, numbers, effects, error);
    free(form.terms);
    formula_release(demand);
    return sound;
}

static bool fits_degree(const Formula *bound, size_t first, size_t root, int degree)
{
    Error unused;
    Polynomial polynomial;
    Formula *term = formula_new(bound->nodes + first, root - first + 1, &unused);
    const bool fits = term && polynomial_of(term, &polynomial) && polynomial.degree <= degree;
    formula_release(term);
    return fits;
}

/* The root of the last term of a sum that is no polynomial of this degree. */
static size_t stray_term(const Formula *bound, int degree)
{
    Links *links = formula_links(bound);
    size_t root = bound->count - 1;
    while (links && (bound->nodes[root].op == OP_ADD || bound->nodes[root].op == OP_SUBTRACT)) {
        if (!fits_degree(bound, links[root - 1].first, root - 1, degree)) {
            root--;
            break;
        }
        root = links[root].left;
    }
    free(links);
    return root;
}

static bool refuse_cost(const Conditions *conditions, const Terms *terms, Part part, Error *error)
{
    Formula *bound = formula_bind(terms->parts[part], conditions->values, error);
    if (!bound)
        return false;
    const size_t root = stray_term(bound, part == PART_MC ? 1 : 2);
    formula_release(bound);
    return fail(error, "in a Bertrand market the %s, but this has the term %s",
                part == PART_MC ? "mc must be linear, so that the cost is quadratic"
                                : "cost must be quadratic, as 20x - 0.1x^2 + 5 is",
                excerpt_of_part(conditions->contents, PURPOSE_COST, terms->parts[part], root).text);
}

static bool read_cost(const Conditions *conditions, const Terms *terms, Part part,
                      BertrandFirm *numbers, Error *error)
{
    if (!terms->parts[part])
        return true;
    Formula *cost = cost_formula(conditions, terms, error);
    Polynomial polynomial;
    const bool quadratic = cost && polynomial_of(cost, &polynomial) && polynomial.degree <= 2;
    formula_release(cost);
    if (!quadratic)
        return refuse_cost(conditions, terms, part, error);
    numbers->constant = polynomial.coefficients[0];
    numbers->nu = polynomial.coefficients[1];
    numbers->d = -polynomial.coefficients[2];
    return true;
}

bool bertrand_numbers(const Conditions *conditions, const Entry *firm, bool whole,
                      BertrandFirm *numbers, CrossEffect **effects, Part *faulty, Error *error)
{
    *numbers = (BertrandFirm){.ceiling = HUGE_VAL};
    *effects = NULL;
    *faulty = PART_DEMAND;
    if (!read_demand(&(Seller){conditions, firm, whole}, numbers, effects, error))
        return false;
    *faulty = firm->terms->parts[PART_MC] ? PART_MC : PART_COST;
    if (!read_cost(conditions, firm->terms, *faulty, numbers, error))
        return false;
    *faulty = PART_CEILING;
    return part_amount(conditions, firm->terms, PART_CEILING, &numbers->ceiling, error);
}
