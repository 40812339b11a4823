/* One value of a sweep: solving there, and comparing the answer with its neighbours. */
#ifndef COURNOT_METHOD_SWEEP_SAMPLE_H
#define COURNOT_METHOD_SWEEP_SAMPLE_H

#include "method/sweep.h"

/* Fills all but the census. The caller frees the outcome. */
bool sample_solve(Sample *sample, const Market *market, const SearchOptions *options,
                  const Watch *watch, Error *error);
bool sample_take_census(Sample *sample, const Market *market, const Watch *watch, Error *error);

/* The largest action; 0 where there is no equilibrium. */
double sample_size(const Sample *sample);

/* These take solved samples. */

bool sample_sells(const Sample *sample, size_t firm);
/* How far the actions in `middle` are from halfway between two samples. Across a jump this stays at
 * half the jump however close they are; elsewhere it shrinks with them. */
double sample_bend(const Sample *one, const Sample *middle, const Sample *other);
/* The largest change of an action. */
double sample_distance(const Sample *one, const Sample *other);

#endif
