/* One firm's side of a box, and the chord that stands in for its cost there. */
#ifndef COURNOT_METHOD_BOX_EDGE_H
#define COURNOT_METHOD_BOX_EDGE_H

#include "market/cost.h"

typedef enum Setup {
    SETUP_NONE, /* the firm has no setup cost, or the edge is [0, 0] */
    SETUP_OPEN, /* the edge holds both staying out and producing, and the chord spans the jump */
    SETUP_PAID, /* throughout the edge, even at zero */
} Setup;

/* Like all heights here, the chord leaves out the sunk cost. */
typedef struct Edge {
    Range range;
    double base, slope; /* of the chord, from range.low */
    double rho;         /* 0 exactly when the edge is not to be split */
    uint32_t firm;
    uint32_t lower_half; /* in the table of edges, with the upper half next; 0 for none */
    Setup setup;
    bool exact; /* the formula is convex and kept as it is: the chord is the setup cost's alone */
} Edge;

/* The cost must not be of mixed shape. */
Edge edge_whole(const Cost *cost, size_t firm);
/* Where an edge is split: at its midpoint, or at zero while its setup cost is open. */
double edge_cut(const Edge *edge);
Edge edge_half(const Edge *edge, const Cost *cost, Side side);

/* The cost as the edge counts it, and what the box problem puts in its place. */
double edge_cost(const Edge *edge, const Cost *cost, double x);
double edge_chord(const Edge *edge, const Cost *cost, double x);
/* Of the cost above the chord; 0 if that is mere rounding. */
double edge_height(const Edge *edge, const Cost *cost, double x);
/* Where that height is rho. Just above zero, if the jump of a setup cost is the highest place. */
double edge_peak(const Edge *edge, const Cost *cost);

/* The outputs at which the market charges what the edge counts: not zero, if the setup is paid. */
Range edge_outputs(const Edge *edge);
/* A height without its last digits, so that heights which differ only by rounding tie. */
double height_rank(double height);

#endif
