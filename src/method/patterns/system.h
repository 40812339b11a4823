/* The linear system of one pattern. */
#ifndef COURNOT_METHOD_PATTERNS_SYSTEM_H
#define COURNOT_METHOD_PATTERNS_SYSTEM_H

#include "method/patterns/stance.h"

enum {
    PATTERN_FIRMS_MOST = 12 /* for trying every pattern */
};

typedef struct System {
    const Bertrand *bertrand;
    StanceKind *pattern; /* for the caller to fill */
    double *point;       /* a solution */
    double *direction;   /* along a line of solutions */
    double *matrix, *right, *work;
    size_t *pivots;
} System;

typedef enum Solutions {
    SOLUTIONS_NONE,
    SOLUTIONS_POINT,
    SOLUTIONS_LINE,
    SOLUTIONS_UNKNOWN, /* a plane or more, or numbers too large; `point` may be one of them */
} Solutions;

/* False if memory runs out. Free the system in either case. */
bool system_open(System *system, const Bertrand *bertrand);
void system_free(System *system);

/* Sets `point`, unless the system is singular or nearly so. */
bool system_solve(System *system);
/* Solves singular systems too, for at most PATTERN_FIRMS_MOST firms. */
Solutions system_solve_any(System *system);
/* The steps from `point` along `direction` that leave each firm on the segment of its stance. */
Range system_steps(const System *system);
/* The prices after such a step, with those that rounding took from a bound put back on it. */
void system_prices(const System *system, double step, double *prices);

#endif
