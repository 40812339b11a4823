/* Any text is either refused with a place inside it, or is a formula that prints and parses back to
 * itself, and that the analysis of costs can take. */
#include "formula/linear.h"
#include "formula/tree.h"
#include "market/cost.h"
#include "support/toy_scope.h"

#include <gsl/gsl_errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void check_round_trip(const Formula *formula)
{
    Error error = {0};
    Buffer text = {0};
    toy_print(formula, &text);
    Formula *again = toy_parse(buffer_text(&text), &error);
    /* The printer's brackets may take a formula at the limit of nesting past it. */
    if (!formula_same(formula, again) && !strstr(error.message, "nested")) {
        fprintf(stderr, "printed as: %s\n%s\n", buffer_text(&text), error.message);
        abort();
    }
    formula_release(again);
    buffer_free(&text);
}

static void analyse(Formula *formula)
{
    enum {
        MOST_ANALYSED = 40 /* nodes; longer costs would leave no time for the parser */
    };
    static const double values[TOY_PARAMETERS] = {2, -0.5, 0};
    Error error;
    LinearForm form;
    linear_form(formula, values, &form, &error);
    free(form.terms);
    const CostTerms terms = {.formula = formula_bind(formula, values, &error), .range = {0, 100}};
    Cost *cost =
        terms.formula && formula->count <= MOST_ANALYSED ? cost_new(&terms, 1, &error) : NULL;
    if (cost) {
        const double reply = cost_minimiser(cost, OBJECTIVE_REPLY, 100, terms.range);
        if (!(reply >= 0 && reply <= 100))
            abort();
        cost_release(cost);
    }
    formula_release(terms.formula);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    gsl_set_error_handler_off();
    char *text = strndup((const char *)data, size);
    if (!text)
        return 0;
    Error error = {0};
    Formula *formula = toy_parse(text, &error);
    if (formula) {
        check_round_trip(formula);
        analyse(formula);
    } else if (!error.placed || error.offset > strlen(text)) {
        abort();
    }
    formula_release(formula);
    free(text);
    return 0;
}
