/* A smooth function of an output, which is never negative:
 *
 *     constant + linear x + square x^2 + a last term, which its family gives.
 *
 * The constant is kept apart, and no value below includes it: a large one would drown the rest. */
#ifndef COURNOT_FORMULA_ANALYSIS_CURVE_H
#define COURNOT_FORMULA_ANALYSIS_CURVE_H

#include "formula/analysis/interval.h"
#include "formula/formula.h"

typedef enum Family {
    FAMILY_QUADRATIC, /* no last term */
    FAMILY_LOGARITHM, /* weight ln(1 + rate x) */
    FAMILY_POWER,     /* weight x^rate, with a rate above 0 that is neither 1 nor 2 */
    FAMILY_GENERAL,   /* `smooth`, with no linear or square term beside it */
} Family;

typedef struct Curve {
    double constant, linear, square;
    double weight, rate;
    Formula *smooth; /* for the general family; others may keep the formula that they came from */
    Family family;
} Curve;

/* Reads a bound formula as a member of one of the closed families, if it is written as one. */
bool curve_recognise(const Formula *formula, Curve *curve);
/* The constants apart. */
bool curve_same(const Curve *one, const Curve *other);

double curve_value(const Curve *curve, double x);
/* The value at `to` less that at `from`; in a closed family, good to its own last digits. */
double curve_rise(const Curve *curve, double from, double to);
/* For the general family these may be NaN at an end of its domain. */
double curve_slope(const Curve *curve, double x);
double curve_curvature(const Curve *curve, double x);

/* In a closed family the curvature is monotone: it has the sign `before` up to `at`, which may lie
 * outside the domain, and the opposite sign from there. */
typedef struct Inflection {
    double at;
    int before;
} Inflection;

/* Of the curvature plus `shift`. */
Inflection curve_inflection(const Curve *curve, double shift);

#endif
