/* One firm's cost h over its range, cut once into pieces of known curvature. */
#ifndef COURNOT_MARKET_COST_H
#define COURNOT_MARKET_COST_H

#include "formula/formula.h"
#include "market/market.h"

typedef struct CostTerms {
    Formula *formula; /* bound */
    double setup;     /* paid only when output is above zero */
    Range range;
    bool capacity_given; /* otherwise the top of the range is alpha/beta */
} CostTerms;

/* Every problem of one firm minimises  k x^2/2 - m x + h(x)  for some m, and one of three k. */
typedef enum Objective {
    OBJECTIVE_COST,   /* k = 0: chords and rho */
    OBJECTIVE_SUPPLY, /* k = beta, and m is the price */
    OBJECTIVE_REPLY,  /* k = 2 beta, and m is alpha - beta * rivals */
} Objective;

typedef enum Shape {
    SHAPE_AFFINE,
    SHAPE_CONVEX,
    SHAPE_CONCAVE,
    SHAPE_MIXED, /* never that of a piece */
} Shape;

typedef enum Side {
    SIDE_LEFT,
    SIDE_RIGHT,
} Side;

/* A stretch on which the formula has no kink and the objective has one shape. */
typedef struct CostPiece {
    Range range;
    Shape shape;
} CostPiece;

typedef struct Cost Cost;

/* Retains the formula. Fails, saying where, if it is undefined anywhere in the range. Where no
 * capacity is given and the cost outgrows every revenue, as exp(x) does, the range ends there. */
Cost *cost_new(const CostTerms *terms, double beta, Error *error);
Cost *cost_retain(Cost *cost);
void cost_release(Cost *cost);

const CostTerms *cost_terms(const Cost *cost);
/* Whether firms with these costs can be exchanged; sunk costs do not count. */
bool cost_same(const Cost *one, const Cost *other);
/* Equal for costs that are the same in that sense. */
uint64_t cost_hash(const Cost *cost);

/* The formula's constant term, which no decision depends on and the functions below leave out. */
double cost_sunk(const Cost *cost);
/* The formula alone. */
double cost_running(const Cost *cost, double x);
/* The formula, and the setup cost when x > 0. */
double cost_avoidable(const Cost *cost, double x);
/* Of the formula; one-sided, for kinks. Infinite where the tangent is vertical. */
double cost_slope(const Cost *cost, double x, Side side);
double cost_curvature(const Cost *cost, double x, Side side);
/* Encloses the curvature on `within`, which has no kink inside; the bounds may be infinite. */
Range cost_curvature_bounds(const Cost *cost, Range within);

/* Of the formula over the whole range, kinks included and the setup cost not. With
 * OBJECTIVE_REPLY, affine or convex is the paper's condition h'' >= -2 beta. */
Shape cost_shape(const Cost *cost, Objective objective);
/* The pieces cover the range, in rising order. */
size_t cost_piece_count(const Cost *cost, Objective objective);
CostPiece cost_piece(const Cost *cost, Objective objective, size_t index);
/* The index of the piece that holds `x`; `side` decides at a cut. */
size_t cost_piece_at(const Cost *cost, Objective objective, double x, Side side);

/* Where in `within` the slope of the objective is zero, to rounding precision, or else the end at
 * which it is nearest to zero. The objective must have one `shape` there, convex or concave; kinks
 * that keep that shape are allowed. */
double cost_stationary(const Cost *cost, Objective objective, double m, Range within, Shape shape);
/* The global minimiser of the objective over `within`, setup cost included; the lowest of equals.
 */
double cost_minimiser(const Cost *cost, Objective objective, double m, Range within);
/* The local minimiser that is reached by going downhill from `from`; the better of two, if both
 * ways lead down. A setup cost holds a firm at zero. */
double cost_descend(const Cost *cost, Objective objective, double m, double from);
/* How much the objective, setup cost included, falls on moving from `from` to `to`. */
double cost_improvement(const Cost *cost, Objective objective, double m, double from, double to);
/* Whether the formula falls anywhere as output rises, and one such place. */
bool cost_falls(const Cost *cost, double *where);

#endif
