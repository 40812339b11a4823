#include "model/demand.h"

#include "base/number.h"
#include "base/text.h"
#include "formula/linear.h"
#include "formula/tree.h"
#include "model/text/heading.h"
#include "model/text/notation.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Far below the costs that the analysis takes to be out of any firm's reach. */
static const double LARGEST_REVENUE = 1e130;

typedef struct Sides {
    Formula *left, *right;
} Sides;

static void sides_release(Sides sides)
{
    formula_release(sides.left);
    formula_release(sides.right);
}

static Formula *difference_of(Sides sides, Error *error)
{
    const size_t left = sides.left->count;
    const size_t count = left + sides.right->count + 1;
    Node *nodes = malloc(count * sizeof *nodes);
    if (!nodes) {
        fail_memory(error);
        return NULL;
    }
    memcpy(nodes, sides.left->nodes, left * sizeof *nodes);
    memcpy(nodes + left, sides.right->nodes, sides.right->count * sizeof *nodes);
    nodes[count - 1] = (Node){.op = OP_SUBTRACT};
    Formula *difference = formula_new(nodes, count, error);
    free(nodes);
    return difference;
}

/* The caller frees the terms, also after a failure. */
static bool form_of(const Contents *contents, const Formula *equation, const double *values,
                    LinearForm *form, Error *error)
{
    if (!linear_form(equation, values, form, error))
        return false;
    return form->curved == SIZE_MAX ||
           fail(error,
                "the demand is not linear, because of %s; only a straight line such as "
                "100 - 2Q can be solved",
                excerpt_of_part(contents, PURPOSE_MARKET_DEMAND, equation, form->curved).text);
}

static double weight_of(const LinearForm *form, Op op)
{
    for (size_t i = 0; i < form->count; i++)
        if (form->terms[i].op == op)
            return form->terms[i].weight;
    return 0;
}

static bool solve_for_price(const LinearForm *form, Demand *demand, Error *error)
{
    const double price = weight_of(form, OP_PRICE);
    const double total = weight_of(form, OP_VARIABLE);
    if (price == 0 || total == 0)
        return fail(error, "demand must be linear and falling, as 100 - 2Q is, but here %s",
                    price == 0 ? "the quantity does not depend on the price"
                               : "the price does not depend on the quantity");
    demand->alpha = -form->constant / price;
    demand->beta = total / price;
    if (demand->beta < 0)
        return fail(error, "demand must be falling, but here the price rises with the quantity");
    if (demand->alpha <= 0)
        return fail(error, "the price at zero output must be above zero, but it is %s",
                    number_exact(demand->alpha).text);
    const double revenue = demand->alpha / demand->beta * demand->alpha;
    return (isnormal(demand->beta) && isnormal(revenue) && revenue < LARGEST_REVENUE) ||
           fail(error, "the demand's numbers are too large or too small to compute with");
}

bool demand_solve(const Contents *contents, const double *values, Demand *demand, Error *error)
{
    LinearForm form;
    const bool solved = form_of(contents, demand->equation, values, &form, error) &&
                        solve_for_price(&form, demand, error);
    free(form.terms);
    return solved;
}

static bool check_weights_at(const Contents *contents, const Formula *equation,
                             const double *values, Error *error)
{
    LinearForm form;
    bool equal = form_of(contents, equation, values, &form, error);
    for (size_t i = 1; equal && i < form.count && form.terms[i].op == OP_VARIABLE; i++)
        if (fabs(form.terms[i].weight - form.terms[0].weight) > 1e-14 * fabs(form.terms[0].weight))
            equal = fail(error, "the outputs need equal weights, as in 100 - 2(q1 + q2), since the "
                                "price depends on their total alone");
    free(form.terms);
    return equal;
}

/* Weights that are equal only by the present values, as in b q1 + c q2, would part at the next
 * `let`. So they are also compared with every parameter moved a little, each by its own amount. */
static bool check_weights(const Contents *contents, const Formula *equation, Error *error)
{
    const Parameters *parameters = &contents->parameters;
    double *moved = calloc(parameters->slot_count + 1, sizeof *moved);
    if (!moved)
        return fail_memory(error);
    for (size_t i = 0; i < parameters->slot_count; i++)
        moved[i] = parameters->values[i] +
                   (fabs(parameters->values[i]) + 1e-3) * 1e-3 / sqrt((double)i + 2);
    const bool equal = check_weights_at(contents, equation, parameters->values, error) &&
                       check_weights_at(contents, equation, moved, error);
    free(moved);
    return equal;
}

/* Numbered outputs must be q1 to qN. One named output alone is no sum, unless it is Qd. */
static bool count_summed(const Roster *indices, size_t *summed, Error *error)
{
    *summed = indices->count;
    for (size_t i = 0; i < indices->count; i++) {
        const char *index = indices->entries[i]->name;
        const bool numbered = symbol_is_digit((unsigned char)index[0]);
        if (numbered && (index[0] == '0' || strtoul(index, NULL, 10) > indices->count))
            return fail(error,
                        "q%s stands without the outputs before it: write the total as Q or "
                        "q1 + q2; if a power was meant, the demand is not linear",
                        excerpt_of(index).text);
        if (numbered || indices->count > 1)
            continue;
        if (!text_same(index, "d"))
            return fail(error,
                        "q_%s is one firm's output, but the price depends on the total, Q; "
                        "for a product, first define %s with let",
                        excerpt_of(index).text, excerpt_of(index).text);
        *summed = 0;
    }
    return true;
}

/* With equal weights, the first output can stand for the total and the others can go. */
static bool fold_outputs(const Contents *contents, Sides *sides, Error *error)
{
    Formula *equation = difference_of(*sides, error);
    const bool equal = equation && check_weights(contents, equation, error);
    formula_release(equation);
    if (!equal)
        return false;
    const Sides typed = *sides;
    sides->left = linear_keep_first_variable(typed.left, error);
    sides->right = linear_keep_first_variable(typed.right, error);
    sides_release(typed);
    return sides->left && sides->right;
}

/* Takes a left side that only names what the right side gives, such as P(Q). */
static Subject take_subject(Vocabulary *vocabulary, Span *text)
{
    const Contents *contents = vocabulary->contents;
    Span rest = *text;
    Heading heading;
    if (!heading_take(&rest, NULL, &heading))
        return SUBJECT_OTHER;
    const Subject subject = heading.subject;
    if (subject != SUBJECT_UNSAID && subject != SUBJECT_PRICE && subject != SUBJECT_OUTPUT &&
        subject != SUBJECT_DEMAND)
        return SUBJECT_OTHER;
    /* With a parameter d, d(q1 + q2) is a product, but D(P) still names the demand. */
    Variable variable;
    if ((variable_of(heading.name.text, &variable) && variable.position > 0) ||
        (parameters_find(&contents->parameters, heading.name.text) && heading.argument != 'p'))
        return SUBJECT_OTHER;
    /* In Q = 100 - 2P + 0.5Y the other letter is no output, but most likely an income. */
    if (subject == SUBJECT_OUTPUT)
        vocabulary->letter = (char)(heading.name.text[0] | 0x20);
    *text = rest;
    return subject;
}

/* Takes the text before an "=", and the sign. False if there is none. */
static bool take_left_side(Span *text, Span *left)
{
    *left = *text;
    for (Span rest = *text; span_peek(rest);) {
        left->end = rest.at;
        if (span_next(&rest) == '=') {
            *text = rest;
            return true;
        }
    }
    return false;
}

static bool read_sides(Vocabulary *vocabulary, Span text, Sides *sides, Error *error)
{
    const Subject subject = take_subject(vocabulary, &text);
    Span left;
    if (subject == SUBJECT_OTHER && take_left_side(&text, &left)) {
        sides->left = vocabulary_parse(vocabulary, left, error);
        if (!sides->left)
            return false;
    }
    sides->right = vocabulary_parse(vocabulary, text, error);
    if (!sides->right || sides->left)
        return sides->right != NULL;
    const bool has_price = formula_has(sides->right, OP_PRICE);
    const bool said = subject == SUBJECT_PRICE || subject == SUBJECT_OUTPUT;
    const bool gives_output = said ? subject == SUBJECT_OUTPUT : has_price;
    if (!said && has_price && formula_has(sides->right, OP_VARIABLE))
        fail(error, "write the price as a function of Q, or Q = a function of P");
    else
        sides->left = formula_new(&(Node){.op = gives_output ? OP_VARIABLE : OP_PRICE}, 1, error);
    return sides->left != NULL;
}

bool demand_read(Contents *contents, Span text, Demand *demand, Error *error)
{
    *demand = (Demand){0};
    Vocabulary vocabulary = {.contents = contents, .purpose = PURPOSE_MARKET_DEMAND};
    Sides sides = {0};
    if (read_sides(&vocabulary, text, &sides, error) &&
        count_summed(&vocabulary.indices, &demand->summed, error) &&
        (demand->summed < 2 || fold_outputs(contents, &sides, error)))
        demand->equation = difference_of(sides, error);
    sides_release(sides);
    roster_free(&vocabulary.indices, entry_free);
    return demand->equation && demand_solve(contents, contents->parameters.values, demand, error);
}
