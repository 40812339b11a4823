#ifndef COURNOT_FORMULA_POLYNOMIAL_H
#define COURNOT_FORMULA_POLYNOMIAL_H

#include "formula/formula.h"

#include <float.h>
#include <math.h>

enum {
    POLYNOMIAL_DEGREE = 16 /* the highest that is recognised */
};

/* coefficients[k] multiplies x^k. Those above `degree` are zero, and the one at `degree` is not,
 * unless that is the constant. */
typedef struct Polynomial {
    int degree;
    double coefficients[POLYNOMIAL_DEGREE + 1];
} Polynomial;

/* Multiplies out a bound formula. False if it is not written as a polynomial with finite
 * coefficients: x/2, (x + 1)^2 and ln(2) x are, but sqrt(x^2) and x^2/x are not. Terms that cancel
 * up to rounding leave exactly zero. */
bool polynomial_of(const Formula *formula, Polynomial *polynomial);

/* What is left of coefficients that cancel is rounding: 0.3 - 0.1 - 0.2 is meant as zero. */
static inline double add_coefficients(double one, double other)
{
    const double sum = one + other;
    return fabs(sum) < 4 * DBL_EPSILON * fabs(one) ? 0 : sum;
}

#endif
