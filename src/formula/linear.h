/* Formulas that are linear in several variables, as demands are. */
#ifndef COURNOT_FORMULA_LINEAR_H
#define COURNOT_FORMULA_LINEAR_H

#include "formula/formula.h"

typedef struct LinearTerm {
    Op op; /* OP_VARIABLE or OP_PRICE */
    uint32_t index;
    double weight;
} LinearTerm;

typedef struct LinearForm {
    double constant;
    LinearTerm *terms; /* one for each variable that occurs, by op and then by index */
    size_t count;
    size_t curved; /* the root of a part that is not linear, or SIZE_MAX if all is */
} LinearForm;

/* `values` holds the parameters by index. Fails if a number in the form is not finite. The caller
 * frees `form->terms`, also after a failure. */
bool linear_form(const Formula *formula, const double *values, LinearForm *form, Error *error);

/* A linear formula with every OP_VARIABLE whose index is not 0 set to zero, and the terms that
 * vanish with them left out. */
Formula *linear_keep_first_variable(const Formula *formula, Error *error);

#endif
