/* The piecewise linear costs of a box method that has a u, and Algorithm 1's last cells. */
#ifndef COURNOT_REPORT_KNOTS_H
#define COURNOT_REPORT_KNOTS_H

#include "method/box/inspect.h"
#include "report/output.h"
#include "report/record.h"

/* Set the first two, and call knots_free afterwards. */
typedef struct Knots {
    const Search *search;
    size_t firm; /* or NO_FIRM for all that are split */

    LastWalk walk;

    /* Of the firm that was last read. The jump of a setup cost is two knots at zero. */
    Edge *pieces;
    double *places, *costs;
    size_t piece_count, piece_capacity, place_capacity, cost_capacity;
    bool failed;
} Knots;

/* A line for each firm, or each piece of the one firm; then the cells. */
bool knots_write(Knots *knots, const Output *out, Error *error);
/* Adds the lists "firms" and "cells". The record borrows `knots`. */
void knots_describe(Knots *knots, Record *record);
void knots_free(Knots *knots);

#endif
