/* The parts from which the box methods make their numbered steps. */
#ifndef COURNOT_METHOD_BOX_STEPS_H
#define COURNOT_METHOD_BOX_STEPS_H

#include "method/box/state.h"

void select_box(Search *search, uint32_t id);
bool select_largest_rho(Search *search, Error *error);

/* Splits the selected box. */
bool bisect(Search *search, Choice choice, Error *error);
bool bisect_by_rule_one(Search *search, Error *error);

/* Computes the points of the halves. */
bool solve_halves(Search *search, Error *error);

typedef enum Measure {
    BY_GAP,
    BY_BOX_GAP,
} Measure;

/* Computes the halves' gaps, and makes a half's point the search's if it is better. */
void keep_best_half(Search *search, Measure measure);
/* Under the search's `prune` option. */
void delete_halves(Search *search);

/* Runs Algorithm 1 on the costs with the new knot, and offers the next u as the search's point. */
bool renew_u(Search *search, Error *error);

/* An equilibrium once the gap is within the tolerance; a limit if no box is left to split. */
Status judge_by_gap(const Search *search);

#endif
